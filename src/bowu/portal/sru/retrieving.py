"""searchRetrieve."""

from bowu.indexer.engines.engine import WINDOW, Request, Sort
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.mappings.schema import IndexField
from bowu.portal.exchange.dublin_core import DC, dc_elements, with_addresses
from bowu.portal.exchange.xml import element, escape, parent
from bowu.portal.search.reading.nodes import stretches
from bowu.portal.sru.catalogue import Catalogue
from bowu.portal.sru.diagnostics import Code, Diagnostic
from bowu.portal.sru.parameters import Parameters
from bowu.portal.sru.parsing import parse
from bowu.portal.sru.translation import meaning_of, query_of, sort_of

USUAL_RECORDS, MOST_RECORDS = 10, 100

_OAI_DC = "http://www.openarchives.org/OAI/2.0/oai_dc/"
# Each schema's identifier, and the namespace of its root.
SCHEMAS = {
    "dc": ("info:srw/schema/1/dc-v1.1", "info:srw/schema/1/dc-schema"),
    "oai_dc": (_OAI_DC, _OAI_DC),
}


def search_retrieve(catalogue: Catalogue, parameters: Parameters) -> str:
    text, packing = parameters.required("query"), parameters.packing
    start = parameters.number("startRecord", 1, least=1)
    most = min(parameters.number("maximumRecords", USUAL_RECORDS, least=0), MOST_RECORDS)
    schema = _schema(parameters.get("recordSchema", "dc"))
    root = parse(text)
    meaning = meaning_of(catalogue, root, {})
    sort = sort_of(catalogue, root, parameters.get("sortKeys"))
    sort = sort or (None if any(stretches(meaning)) else Sort(IndexField.BY_DEFAULT))
    limit = max(0, min(most, WINDOW - start + 1))
    request = Request(query_of(meaning, catalogue.holdings), limit, start - 1 if limit else 0, sort)
    [response] = catalogue.holdings.engine.search(request)
    total = element("zs:numberOfRecords", response.total)
    if most and start > min(max(response.total, 1), WINDOW):
        advice = f"pages reach the first {WINDOW:,} records; OAI-PMH gives them all"
        code = Code.FIRST_RECORD_POSITION_OUT_OF_RANGE
        return total + Diagnostic(code, start, advice if start <= response.total else "").as_xml()
    identifier, namespace = SCHEMAS[schema]
    prefix = "srw_dc" if schema == "dc" else schema
    records = ""
    for position, hit in enumerate(response.hits, start):
        elements = with_addresses(catalogue.audience, PublicRecord.from_json(hit.stored))
        spaces = {f"xmlns:{prefix}": namespace, "xmlns:dc": DC}
        data = parent(f"{prefix}:dc", dc_elements(elements), spaces)
        records += packed_record(identifier, packing, data, position)
    following = start + len(response.hits)
    more = element("zs:nextRecordPosition", following) if following <= response.total else ""
    return total + (parent("zs:records", records) + more if records else "")


def packed_record(schema: str, packing: str, data: str, position: int = 0) -> str:
    return parent(
        "zs:record",
        element("zs:recordSchema", schema)
        + element("zs:recordPacking", packing)
        + parent("zs:recordData", data if packing == "xml" else escape(data))
        + (element("zs:recordPosition", position) if position else ""),
    )


def _schema(asked: str) -> str:
    for name, identifiers in SCHEMAS.items():
        if asked.lower() == name or asked in identifiers:
            return name
    raise Diagnostic(Code.UNKNOWN_SCHEMA_FOR_RETRIEVAL, asked)
