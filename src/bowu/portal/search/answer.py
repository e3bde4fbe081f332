"""A search's answer as JSON, and the models that describe it to the API's readers."""

from typing import Any, Literal

from pydantic import BaseModel

from bowu.portal.records.answer import RecordSummary, record_summary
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


class SearchAnswer(BaseModel):
    total: int
    match: Literal["all", "any"]
    page: int
    size: int
    hits: list[RecordSummary]
    facets: dict[str, list[FacetEntry]]
    suggestions: list[str]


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
