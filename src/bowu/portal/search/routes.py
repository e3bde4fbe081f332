"""The results page and its JSON twin."""

from typing import Annotated

from fastapi import APIRouter, Query, Response

from bowu.portal.search.answer import SearchAnswer, facet_entry, search_answer
from bowu.portal.search.links import SearchLinks
from bowu.portal.search.long_facets import facet_page
from bowu.portal.search.page import ResultsPage
from bowu.portal.search.parameters import SEARCH_PARAMETERS
from bowu.portal.search.results import search
from bowu.portal.search.state import LONGEST_QUERY, SearchState, state_of
from bowu.portal.web.recent import kept_while_current
from bowu.portal.web.visit import Visit, Visiting, json_response

router = APIRouter(tags=["Search"])

Find = Annotated[str, Query(max_length=LONGEST_QUERY, description="Part of a value's name.")]
Part = Annotated[int, Query(ge=1, description="The page of values.")]


def warm_up(visit: Visit) -> None:
    for q in ("", "臺灣的蝴蝶", "Papilio"):
        _page(visit, SearchState(q))


@router.get("/search", include_in_schema=False)
@kept_while_current
def results_page(visit: Visiting) -> Response:
    return _page(visit, state_of(visit))


@router.get("/api/search", response_model=SearchAnswer, openapi_extra=SEARCH_PARAMETERS)
@kept_while_current
def search_records(visit: Visiting) -> Response:
    """Values of one filter are ORed, and filters are ANDed. A facet ignores its own filter."""
    return json_response(search_answer(visit, search(visit.holdings, state_of(visit))))


@router.get("/search/facets/{name}", include_in_schema=False)
@kept_while_current
def facet_values_page(visit: Visiting, name: str, find: Find = "", part: Part = 1) -> Response:
    state = state_of(visit, "find", "part")
    found = facet_page(visit, state, name, find, part)
    links = SearchLinks(visit, state)
    return visit.page("facet.html", found=found, state=state, links=links, find=find)


@router.get("/api/facets/{name}", openapi_extra=SEARCH_PARAMETERS)
@kept_while_current
def list_facet_values(visit: Visiting, name: str, find: Find = "", part: Part = 1) -> Response:
    """Every value of one facet under a search, a hundred at a time."""
    found = facet_page(visit, state_of(visit, "find", "part"), name, find, part).values
    return json_response({"total": found.total, "values": list(map(facet_entry, found.rows))})


def _page(visit: Visit, state: SearchState) -> Response:
    results = search(visit.holdings, state)
    page = ResultsPage(visit, results)
    return visit.page("search.html", page=page, results=results, state=results.state)
