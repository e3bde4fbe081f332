"""explain: the service described in ZeeRex 2.0."""

from urllib.parse import urlsplit

from bowu.portal.exchange.xml import element, parent
from bowu.portal.sru.catalogue import CONTEXT_SETS, Catalogue
from bowu.portal.sru.parameters import Parameters
from bowu.portal.sru.retrieving import MOST_RECORDS, SCHEMAS, USUAL_RECORDS, packed_record
from bowu.portal.sru.scanning import LISTINGS, MOST_TERMS, USUAL_TERMS
from bowu.portal.sru.translation import MODIFIERS, RELATIONS, SORTS
from bowu.portal.web.visit import Audience

ZEEREX = "http://explain.z3950.org/dtd/2.0/"


def explain(catalogue: Catalogue, parameters: Parameters) -> str:
    schemas = (
        parent("schema", element("title", "Dublin Core"), {"identifier": identifier, "name": name})
        for name, (identifier, _) in SCHEMAS.items()
    )
    parts = parent("indexInfo", _indexes(catalogue)) + parent("schemaInfo", "".join(schemas))
    parts += parent("configInfo", _configuration())
    return description(catalogue.audience, parameters.version, parameters.packing, parts)


def description(audience: Audience, version: str, packing: str = "xml", parts: str = "") -> str:
    """Without `parts` it needs no engine, and an explain response may never lack its record."""
    address, identity = urlsplit(audience.absolute("/sru")), audience.identity
    port = address.netloc.rpartition(":")[2]
    server = element("host", address.hostname or "")
    server += element(
        "port", port if port.isdecimal() else 443 if address.scheme == "https" else 80
    )
    server += element("database", address.path.lstrip("/"))
    about = "".join(
        element(name, label.zh, {"lang": "zh-Hant", "primary": "true"})
        + element(name, label.en, {"lang": "en"})
        for name, label in (("title", identity.name), ("description", identity.tagline))
    )
    protocol = {"protocol": "SRU", "version": version, "transport": address.scheme}
    head = parent("serverInfo", server, protocol) + parent("databaseInfo", about)
    return packed_record(ZEEREX, packing, parent("explain", head + parts, {"xmlns": ZEEREX}))


def _indexes(catalogue: Catalogue) -> str:
    listed = [element("set", "", {"name": n, "identifier": uri}) for n, uri in CONTEXT_SETS.items()]
    for full, index in catalogue.indexes.items():
        context_set, _, name = full.partition(".")
        can = {"search": True, "scan": full in LISTINGS, "sort": full in SORTS}
        relations = "".join(element("supports", r, {"type": "relation"}) for r in index.relations)
        parts = element("title", full) + parent("map", element("name", name, {"set": context_set}))
        flags = {flag: str(value).lower() for flag, value in can.items()}
        listed.append(parent("index", parts + parent("configInfo", relations), flags))
    return "".join(listed)


def _configuration() -> str:
    entries = [
        ("default", "numberOfRecords", USUAL_RECORDS),
        ("default", "numberOfTerms", USUAL_TERMS),
        ("default", "contextSet", "dc"),
        ("default", "index", "cql.serverChoice"),
        ("default", "relation", "="),
        ("default", "retrieveSchema", "dc"),
        ("setting", "maximumRecords", MOST_RECORDS),
        ("setting", "maximumTerms", MOST_TERMS),
        *(("supports", "relation", each) for each in RELATIONS),
        *(("supports", "relationModifier", each) for each in MODIFIERS),
        *(("supports", "maskingCharacter", each) for each in "*?"),
        ("supports", "anchoring", "^"),
        ("supports", "sort", ""),
    ]
    return "".join(element(kind, value, {"type": name}) for kind, name, value in entries)
