"""All the values of one facet, searched and paged."""

from dataclasses import dataclass

from bowu.analyzers.tokens import exact_key
from bowu.portal.search.facet_lists import FacetValue, facet_value
from bowu.portal.search.filter import Facet
from bowu.portal.search.results import search
from bowu.portal.search.state import SearchState
from bowu.portal.web.paging import Paged
from bowu.portal.web.refusals import NotFound
from bowu.portal.web.visit import Audience

PAGE_SIZE = 100


@dataclass(frozen=True, slots=True)
class FacetPage:
    facet: Facet
    values: Paged[FacetValue]


def facet_page(
    audience: Audience, state: SearchState, name: str, find: str, page: int
) -> FacetPage:
    results = search(audience.holdings, state.but(size=0), facets=(name,))
    if not results.facets:
        raise NotFound("refusal.facet", name=name)
    [facet], counts = results.facets, results.counts[name]
    ordered = list(facet.ordered(counts))
    if sought := exact_key(find):
        names = {v: (v, facet.label(v, "zh-Hant"), facet.label(v, "en")) for v in ordered}
        ordered = [v for v in ordered if any(sought in exact_key(each) for each in names[v])]
    start = (page - 1) * PAGE_SIZE
    values = [
        facet_value(facet, value, counts[value], state, audience.language)
        for value in ordered[start : start + PAGE_SIZE]
    ]
    return FacetPage(facet, Paged(values, len(ordered), page, PAGE_SIZE))
