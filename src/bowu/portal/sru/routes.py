"""/sru, by GET, by a posted form and by SOAP. Every fault is answered with a diagnostic."""

import logging
from email.message import Message

from fastapi import APIRouter, Response
from starlette.concurrency import run_in_threadpool

from bowu.errors import BowuError
from bowu.indexer.engines.engine import QueryTooLarge
from bowu.portal.exchange.xml import DECLARATION, element, parent
from bowu.portal.sru.diagnostics import Code, Diagnostic
from bowu.portal.sru.parameters import SOAP, Parameters, read_envelope, read_form
from bowu.portal.web.visit import Visit, Visiting

router = APIRouter(include_in_schema=False)

_SRW = "http://www.loc.gov/zing/srw/"
_LIMIT = {"x-max-bytes": 64_000}


@router.get("/sru")
def by_address(visit: Visiting) -> Response:
    return _answer(visit, Parameters(visit.request.query_params.multi_items()))


@router.post("/sru", openapi_extra=_LIMIT)
async def by_post(visit: Visiting) -> Response:
    body = await visit.request.body()
    content = Message()
    content["Content-Type"] = visit.request.headers.get("content-type", "")
    is_soap = "xml" in content.get_content_type()
    try:
        pairs = (
            read_envelope(body)
            if is_soap
            else read_form(body, content.get_content_charset("utf-8"))
        )
    except Diagnostic as diagnostic:
        return _response(Parameters(()), _failure(visit, Parameters(()), diagnostic), is_soap)
    parameters = Parameters([*visit.request.query_params.multi_items(), *pairs])
    return await run_in_threadpool(_answer, visit, parameters, is_soap)


def _answer(visit: Visit, parameters: Parameters, is_soap: bool = False) -> Response:
    # The CQL parser is loaded by the first who needs it.
    from bowu.portal.sru.catalogue import Catalogue
    from bowu.portal.sru.explaining import explain
    from bowu.portal.sru.retrieving import search_retrieve
    from bowu.portal.sru.scanning import scan

    operations = {"explain": explain, "scan": scan, "searchRetrieve": search_retrieve}
    try:
        parameters.check()
        body = operations[parameters.operation](Catalogue(visit), parameters)
    except Diagnostic as diagnostic:
        body = _failure(visit, parameters, diagnostic)
    except QueryTooLarge as error:
        code = Code.TOO_MANY_BOOLEAN_OPERATORS_IN_QUERY
        body = _failure(visit, parameters, Diagnostic(code, advice=str(error)))
    except BowuError as error:  # The engine's message is for the operator alone.
        logging.getLogger("bowu").error("%s", error)
        body = _failure(visit, parameters, Diagnostic(Code.SYSTEM_TEMPORARILY_UNAVAILABLE))
    return _response(parameters, body, is_soap)


def _failure(visit: Visit, parameters: Parameters, diagnostic: Diagnostic) -> str:
    """With the elements that each response must have whatever happens."""
    from bowu.portal.sru.explaining import description

    match parameters.operation:
        case "searchRetrieve":
            return element("zs:numberOfRecords", 0) + diagnostic.as_xml()
        case "scan":
            return diagnostic.as_xml()
    return description(visit, parameters.version) + diagnostic.as_xml()


def _response(parameters: Parameters, body: str, is_soap: bool) -> Response:
    name = parameters.operation if parameters.operation in ("searchRetrieve", "scan") else "explain"
    body = element("zs:version", parameters.version) + body
    document = parent(f"zs:{name}Response", body, {"xmlns:zs": _SRW})
    if is_soap:
        document = parent("soap:Envelope", parent("soap:Body", document), {"xmlns:soap": SOAP})
    return Response(DECLARATION + document, 200, {"Access-Control-Allow-Origin": "*"}, "text/xml")
