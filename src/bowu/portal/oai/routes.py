"""`/oai`, by GET or POST."""

import re
import time
from urllib.parse import parse_qsl, quote

from fastapi import APIRouter, Response
from starlette.concurrency import run_in_threadpool

from bowu.indexer.store.database import now
from bowu.portal.exchange.xml import DECLARATION, XSI, element, parent
from bowu.portal.oai.publications import is_settled
from bowu.portal.oai.repository import OAI, IndexBehind, Repository
from bowu.portal.oai.requests import OaiError, read_arguments
from bowu.portal.web.visit import Visit, Visiting

router = APIRouter(tags=["Exchange"])

_LIMIT = {"x-max-bytes": 20_000}
_PATIENCE = (0.1, 0.2, 0.4, 0.8)  # Seconds: long enough for one edit to be indexed.
_OF_RECORDS = ("GetRecord", "ListIdentifiers", "ListRecords")
_URI = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:(?!//)(?:[\w.~:/@!$&'()*+,;=-]|%[0-9A-Fa-f]{2})*", re.A)


@router.get("/oai", response_class=Response)
def oai_pmh(visit: Visiting) -> Response:
    """OAI-PMH 2.0. Start with `?verb=Identify`."""
    return _respond(visit, visit.request.query_params.multi_items())


@router.post("/oai", include_in_schema=False, openapi_extra=_LIMIT)
async def oai_pmh_by_post(visit: Visiting) -> Response:
    body = await visit.request.body()
    pairs = parse_qsl(body.decode(errors="replace"), keep_blank_values=True)
    return await run_in_threadpool(
        _respond, visit, pairs or visit.request.query_params.multi_items()
    )


def _respond(visit: Visit, pairs: list[tuple[str, str]]) -> Response:
    # Taken first: whatever this response misses must have a later datestamp.
    date = now()
    arguments: dict[str, str] = {}
    try:
        arguments = read_arguments(pairs)
        content = _answer(visit, arguments)
    except OaiError as error:
        content = element("error", error, {"code": error.code})
    except IndexBehind:
        advice = "The index is catching up with an import. Try again shortly.\n"
        return Response(advice, 503, {"Retry-After": "10"}, "text/plain")
    if not _URI.fullmatch(arguments.get("identifier", "a:")):  # The schema asks for a URI.
        arguments["identifier"] = quote(arguments["identifier"], safe="")
    head = element("responseDate", date) + element("request", visit.absolute("/oai"), arguments)
    spaces = {"xmlns": OAI, "xmlns:xsi": XSI, "xsi:schemaLocation": f"{OAI} {OAI}OAI-PMH.xsd"}
    return Response(DECLARATION + parent("OAI-PMH", head + content, spaces), media_type="text/xml")


def _answer(visit: Visit, arguments: dict[str, str]) -> str:
    pauses = list(_PATIENCE)
    with visit.site.reading() as store:
        while arguments["verb"] in _OF_RECORDS and not is_settled(visit.site, store):
            if not pauses:
                raise IndexBehind
            time.sleep(pauses.pop(0))
        return Repository(visit, store).answer(arguments)
