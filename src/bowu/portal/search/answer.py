"""A search's answer as JSON, and the models that describe it to the API's readers."""

from typing import Any, Literal

from pydantic import BaseModel

from bowu.portal.records.answer import RecordSummary, record_summary
from bowu.portal.search.explanation import condition_label
from bowu.portal.search.facet_lists import FacetValue
from bowu.portal.search.results import Results
from bowu.portal.web.visit import Audience

# Of each facet; /api/facets/{name} pages through all of them.
FACET_VALUES = 100


class FacetEntry(BaseModel):
    value: str
    label: str
    count: int
    selected: bool
    latin: str | None = None
    parent: str | None = None


class OtherNameEntry(BaseModel):
    """A name in the query that is not the taxon's own."""

    name: str
    via: Literal["alias", "synonym", "former"]
    taxon: str
    chinese_name: str
    scientific_name: str


class RespellingEntry(BaseModel):
    """What else was searched for: 鱲 for 魚巤, 青帶鳳蝶 for qingdaifengdie, 蝦虎 for 鰕虎."""

    typed: str
    read_as: list[str]
    by: Literal["parts", "sound", "variant"]


class ConditionEntry(BaseModel):
    """Words of a question, and the filter that they stand for. `literal=true` turns this off."""

    typed: str
    filter: str
    values: list[str]
    label: str


class SearchAnswer(BaseModel):
    total: int
    match: Literal["all", "any"]
    page: int
    size: int
    hits: list[RecordSummary]
    facets: dict[str, list[FacetEntry]]
    suggestions: list[str]
    names: list[OtherNameEntry] = []
    respellings: list[RespellingEntry] = []
    question: list[ConditionEntry] = []
    partial_words: bool = False


def search_answer(audience: Audience, results: Results) -> dict[str, Any]:
    state, in_full = results.state, results.state.view == "full"
    lists = results.facet_lists(audience.language, FACET_VALUES)
    return {
        "total": results.total,
        "match": results.selection.match,
        "page": state.page,
        "size": state.size,
        "hits": [record_summary(audience, record, in_full) for record in results.records],
        "facets": {each.facet.name: list(map(facet_entry, each.values)) for each in lists},
        "suggestions": results.suggestions,
        **_how_it_was_read(audience, results),
    }


def _how_it_was_read(audience: Audience, results: Results) -> dict[str, Any]:
    selection = results.selection
    question = selection.interpretation.question
    return {
        "names": [
            {
                "name": each.name,
                "via": each.via,
                "taxon": each.taxon.key,
                "chinese_name": each.taxon.chinese,
                "scientific_name": each.taxon.latin,
            }
            for each in results.other_names
        ],
        "respellings": [
            {"typed": each.typed, "read_as": list(each.read_as), "by": each.by}
            for each in selection.interpretation.respellings
        ],
        "question": [
            {
                "typed": each.typed,
                "filter": each.name,
                "values": list(each.values),
                "label": condition_label(selection, each, audience.language),
            }
            for each in (question.conditions if question else ())
        ],
        "partial_words": selection.by_parts,
    }


def facet_entry(entry: FacetValue) -> dict[str, Any]:
    known = {"latin": entry.latin, "parent": entry.parent}
    return {
        "value": entry.value,
        "label": entry.label,
        "count": entry.count,
        "selected": entry.selected,
        **{name: value for name, value in known.items() if value},
    }
