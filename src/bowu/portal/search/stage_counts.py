"""The life-stage facet of a search with words, which each stage reads in its own way.

Choosing a stage keeps the words out of other stages' descriptions. A record of one stage has no
others, so the search's own pass counts it; only records of several stages are searched again.
"""

from collections.abc import Mapping

from bowu.analyzers.stages import LifeStage
from bowu.indexer.engines.engine import Request
from bowu.indexer.engines.query import And, Query, Terms
from bowu.indexer.flatten.facets import among_stages
from bowu.mappings.schema import IndexField
from bowu.portal.search.reading.nodes import is_plain
from bowu.portal.search.selection import Selection

FOR_STAGES = (IndexField.STAGE, IndexField.STATUS)


def stage_counts(
    selection: Selection, counted: Mapping[IndexField, Mapping[str, int]]
) -> dict[str, int]:
    """`counted` holds the fields in `FOR_STAGES`, for the search without its stage filter."""
    if is_plain(selection.meaning):
        stages, statuses = (counted.get(field, {}) for field in FOR_STAGES)
        mixed = {stage: statuses.get(among_stages(stage), 0) for stage in LifeStage}
        counts = {stage: stages.get(stage, 0) - mixed[stage] for stage in LifeStage}
        again = {stage: _among_others(selection, stage) for stage in LifeStage if mixed[stage]}
    else:
        counts = dict.fromkeys(LifeStage, 0)
        again = {stage: selection.only("stage", stage.value) for stage in LifeStage}
    if again:
        responses = selection.holdings.engine.search(*map(Request, again.values()))
        for stage, response in zip(again, responses, strict=True):
            counts[stage] += response.total
    return {stage.value: count for stage, count in counts.items() if count}


def _among_others(selection: Selection, stage: LifeStage) -> Query:
    having = Terms(IndexField.STATUS, (among_stages(stage),))
    return And((having, selection.only("stage", stage.value)))
