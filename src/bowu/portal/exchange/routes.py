"""OpenSearch, Atom, and each record as the union catalogue would show it."""

from fastapi import APIRouter, Response

from bowu.portal.exchange import credit, feeds
from bowu.portal.exchange.dublin_core import dublin_core
from bowu.portal.exchange.union import faults
from bowu.portal.records.routes import public_record
from bowu.portal.search.parameters import SEARCH_PARAMETERS
from bowu.portal.search.results import search
from bowu.portal.search.state import state_of
from bowu.portal.web.visit import Visiting, record_path

router = APIRouter(tags=["Exchange"])


@router.get("/opensearch.xml", response_class=Response)
def opensearch_description(visit: Visiting) -> Response:
    """How a browser or another portal searches this site."""
    return Response(feeds.description(visit), media_type=feeds.OPENSEARCH_TYPE)


@router.get("/search.atom", response_class=Response, openapi_extra=SEARCH_PARAMETERS)
def search_as_atom(visit: Visiting) -> Response:
    """One page of a search, with each record's Dublin Core."""
    results = search(visit.holdings, state_of(visit), facets=())
    return Response(feeds.atom(visit, results), media_type=feeds.ATOM_TYPE)


@router.get("/union/{collection}/{id:path}", include_in_schema=False)
def union_preview(visit: Visiting, collection: str, id: str) -> Response:
    record = public_record(visit, collection, id)
    elements = dublin_core(visit, record)
    pictures = [visit.media_url(picture, "large") for picture in record.pictures]
    return visit.page(
        "exchange_union.html",
        record=record,
        titles=elements.pop("title", [record.title]),
        elements=elements,
        pictures=(pictures or credit.picture_addresses(visit, record))[:1],
        original=visit.url(record_path(record)),
        address=credit.page_address(visit, record),
        citation=credit.record_citation(visit, record),
        faults=faults(visit, record),
    )
