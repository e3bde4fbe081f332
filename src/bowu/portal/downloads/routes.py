"""Downloads of a search, and of one record."""

from fastapi import APIRouter, FastAPI, Response

from bowu.indexer.recognition.choice import slug
from bowu.portal.downloads.export import Export
from bowu.portal.downloads.formats import FORMATS, Format
from bowu.portal.downloads.negotiation import Negotiation
from bowu.portal.exchange.credit import page_address
from bowu.portal.records.routes import public_record
from bowu.portal.search.parameters import SEARCH_PARAMETERS
from bowu.portal.search.selection import select
from bowu.portal.search.state import state_of
from bowu.portal.web.attachments import attachment
from bowu.portal.web.refusals import NotFound
from bowu.portal.web.visit import Visiting

router = APIRouter(tags=["Exchange"])

_HEADERS = {"X-Robots-Tag": "noindex", "Access-Control-Allow-Origin": "*"}


def install(app: FastAPI) -> None:
    app.add_middleware(Negotiation, portal=app.state.portal)


@router.get("/download/{format}", response_class=Response, openapi_extra=SEARCH_PARAMETERS)
def download_search(visit: Visiting, format: str) -> Response:
    """Every record of a search, as `xlsx`, `csv`, `dwca`, `dwca-taxa`, `geojson`, `coldp`, `ris`,
    `bibtex`, `species2000`, `nbn`, `union`, `xml`, `jsonld`, `turtle` or `rdfxml`."""
    chosen, state = _format(format), state_of(visit).but()
    query = select(visit.holdings, state).query()
    address = visit.absolute("/search", state.parameters())
    export = Export(visit, chosen.records(visit, query), address, visit.holdings.count(query))
    topic = " ".join((state.q, *state.filters.get("collection", ())))
    kind = "" if format == chosen.suffix else format
    name = f"{slug(f'bowu {topic} {kind} {export.date}')}.{chosen.suffix}"
    response = attachment(name, chosen.media_type, chosen.write(export))
    response.headers.update(_HEADERS)
    return response


@router.get("/data/{format}/{collection}/{id:path}", include_in_schema=False)
def record_data(visit: Visiting, format: str, collection: str, id: str) -> Response:
    chosen, record = _format(format), public_record(visit, collection, id)
    if not chosen.can_hold(visit, record):
        raise NotFound("downloads.unsuited", format=format)
    content = b"".join(chosen.write(Export(visit, [record], page_address(visit, record))))
    return Response(content, 200, _HEADERS, chosen.media_type)


def _format(name: str) -> Format:
    if name not in FORMATS:
        raise NotFound("downloads.no_format", format=name, formats=", ".join(FORMATS))
    return FORMATS[name]
