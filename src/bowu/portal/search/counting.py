"""Exact facet counts, each ignoring its own filter, in as few passes as that allows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bowu.indexer.engines.engine import Request, Response
from bowu.indexer.engines.query import And, Query
from bowu.mappings.schema import IndexField
from bowu.portal.search.filter import Facet, filters_of
from bowu.portal.search.selection import Selection
from bowu.portal.search.stage_counts import FOR_STAGES, stage_counts
from bowu.portal.search.taxon_filters import taxon_query


@dataclass(frozen=True, slots=True)
class _Ask:
    facet: Facet
    query: Query
    fields: tuple[IndexField, ...] = ()  # Count these fields' values; or else
    value: str = ""  # the total is this value's count.


def offered_facets(selection: Selection) -> list[Facet]:
    chosen = selection.state.filters
    every = filters_of(selection.holdings).values()
    return [each for each in every if isinstance(each, Facet) and each.is_offered(chosen)]


def search_and_count(
    selection: Selection, page: Request, facets: Sequence[Facet]
) -> tuple[Response, Mapping[str, Mapping[str, int]]]:
    """Answer `page`, and give each facet's counts."""
    asks = [ask for facet in facets for ask in _asks(selection, facet, page.query)]
    # Comparing query trees is slow, and asks that share a query share the object.
    passes: dict[int, tuple[Query, dict[IndexField, None]]] = {id(page.query): (page.query, {})}
    for ask in asks:
        fields = passes.setdefault(id(ask.query), (ask.query, {}))[1]
        fields.update(dict.fromkeys(ask.fields))
    (_, first), *others = passes.values()
    responses = selection.holdings.engine.search(
        Request(page.query, page.limit, page.offset, page.sort, tuple(first)),
        *(Request(query, count=tuple(fields)) for query, fields in others),
    )
    answers = dict(zip(passes, responses, strict=True))
    counts: dict[str, dict[str, int]] = {facet.name: {} for facet in facets}
    for ask in asks:
        answer = answers[id(ask.query)]
        if ask.fields is FOR_STAGES:
            counts[ask.facet.name] = stage_counts(selection, answer.counts)
        elif ask.fields:
            counts[ask.facet.name].update(ask.facet.counts(answer.counts.get(ask.fields[0], {})))
        elif answer.total:
            counts[ask.facet.name][ask.value] = answer.total
    return responses[0], counts


def _asks(selection: Selection, facet: Facet, whole: Query) -> list[_Ask]:
    chosen = selection.state.filters.get(facet.name, ())
    others = selection.query(without=facet.name) if chosen else whole
    if facet.name == "stage" and selection.has_words:
        return [_Ask(facet, others, FOR_STAGES)]
    asks = [_Ask(facet, others, (facet.field,))]
    if facet.name == "taxon":
        # Genera and species are too many to count at large: only under the families in view.
        taxonomy = selection.holdings.taxonomy
        lines = (taxonomy.lineage(key) for key in (*chosen, selection.state.open))
        ends = [
            [taxon.key for taxon in line if taxonomy.is_upper(taxon.key)][-1:] for line in lines
        ]
        families = [key for end in ends for key in end if _has_lower_children(selection, key)]
        if families:
            within = And((others, taxon_query(taxonomy, families)))
            asks.append(_Ask(facet, within, (IndexField.LOWER_TAXON,)))
        return asks
    singles = (value for value in chosen if not facet.is_counted(value))
    return asks + [_Ask(facet, selection.only(facet.name, v), value=v) for v in singles]


def _has_lower_children(selection: Selection, key: str) -> bool:
    taxonomy = selection.holdings.taxonomy
    return any(not taxonomy.is_upper(child.key) for child in taxonomy.children(key))
