"""The six verbs. Datestamps and deletions come from the store, and content from the index."""

import re
from dataclasses import replace
from urllib.parse import quote, unquote, urlsplit

from bowu.indexer.flatten.public_record import PublicRecord, document_key
from bowu.indexer.store.database import now
from bowu.indexer.store.store import Store
from bowu.portal.exchange.credit import DOMAIN, exchange_options
from bowu.portal.exchange.darwin_core import BORROWED, DCTERMS, DWC, darwin_core
from bowu.portal.exchange.dublin_core import DC, dc_elements, with_addresses
from bowu.portal.exchange.xml import XSI, element, parent
from bowu.portal.oai import publications
from bowu.portal.oai.publications import Header
from bowu.portal.oai.requests import OaiError, checked_prefix, read_listing, set_spec
from bowu.portal.web.visit import Audience

OAI = "http://www.openarchives.org/OAI/2.0/"
# Each format's namespace and schema.
_FORMATS = {
    "oai_dc": (f"{OAI}oai_dc/", f"{OAI}oai_dc.xsd"),
    "dwc": (
        "http://rs.tdwg.org/dwc/xsd/simpledarwincore/",
        "http://rs.tdwg.org/dwc/xsd/tdwg_dwc_simple.xsd",
    ),
}


class IndexBehind(Exception):
    """The index lacks a record that the store has published."""


def repository_name(audience: Audience) -> str:
    host = urlsplit(audience.identity.url or "").hostname or ""
    named = exchange_options(audience.site).repository
    return named or (host if re.fullmatch(DOMAIN, host) else "bowu.local")


class Repository:
    def __init__(self, audience: Audience, store: Store) -> None:
        self._audience, self._store = audience, store
        self._options = exchange_options(audience.site)
        self._name = repository_name(audience)

    def answer(self, arguments: dict[str, str]) -> str:
        match verb := arguments["verb"]:
            case "Identify":
                content = self._identify()
            case "ListMetadataFormats":
                content = self._formats(arguments)
            case "ListSets":
                content = self._sets(arguments)
            case "GetRecord":
                header = self._find(arguments["identifier"])
                content = self._records([header], checked_prefix(arguments))
            case _:
                content = self._list(arguments)
        return parent(verb, content)

    def _identify(self) -> str:
        scheme = {
            "scheme": "oai",
            "repositoryIdentifier": self._name,
            "delimiter": ":",
            "sampleIdentifier": f"oai:{self._name}:collection/id",
        }
        about = {
            "repositoryName": self._audience.say(self._audience.identity.name),
            "baseURL": self._audience.absolute("/oai"),
            "protocolVersion": "2.0",
            "adminEmail": self._options.admin_email,
            "earliestDatestamp": publications.earliest_datestamp(self._store) or now(),
            "deletedRecord": "persistent",
            "granularity": "YYYY-MM-DDThh:mm:ssZ",
        }
        space = f"{OAI}oai-identifier"
        located = {"xmlns": space, "xsi:schemaLocation": f"{space} {space}.xsd"}
        identifier = parent("oai-identifier", _elements(scheme), located)
        return _elements(about) + parent("description", identifier)

    def _formats(self, arguments: dict[str, str]) -> str:
        if "identifier" in arguments and self._find(arguments["identifier"]).is_deleted:
            raise OaiError("noMetadataFormats", "This record was withdrawn.")
        described = (
            {"metadataPrefix": prefix, "schema": schema, "metadataNamespace": namespace}
            for prefix, (namespace, schema) in _FORMATS.items()
        )
        return "".join(parent("metadataFormat", _elements(each)) for each in described)

    def _sets(self, arguments: dict[str, str]) -> str:
        if "resumptionToken" in arguments:
            raise OaiError("badResumptionToken", "The sets come in one response.")
        profiles = self._audience.holdings.collections
        names = {
            set_spec(id): self._audience.say(profiles[id].label) if id in profiles else id
            for id in self._collections()
        }
        sets = ({"setSpec": spec, "setName": name} for spec, name in names.items())
        return "".join(parent("set", _elements(each)) for each in sets)

    def _list(self, arguments: dict[str, str]) -> str:
        listing = read_listing(arguments, self._store.database.fact("store"))
        if listing.collection:
            self._collections()
        size = self._options.page_size
        found = publications.headers(self._store, listing, size + 1)
        if not found:
            raise OaiError("noRecordsMatch", "No record has that set and datestamp.")
        page, has_more = found[:size], len(found) > size
        if arguments["verb"] == "ListRecords":
            content = self._records(page, listing.prefix)
        else:
            content = "\n".join(map(self._header, page))
        if not has_more and not listing.cursor:
            return content
        done = listing.cursor + len(page)
        whole = max(listing.size or publications.count(self._store, listing), done + has_more)
        token = replace(listing, after=page[-1].number, cursor=done, size=whole).token()
        place = {"completeListSize": whole if has_more else done, "cursor": listing.cursor}
        return content + element("resumptionToken", token if has_more else "", place)

    def _collections(self) -> list[str]:
        if ids := publications.collection_ids(self._store):
            return ids
        raise OaiError("noSetHierarchy", "This site has no collection yet.")

    def _find(self, identifier: str) -> Header:
        opening = f"oai:{self._name}:"
        collection, _, id = map(unquote, identifier.removeprefix(opening).partition("/"))
        header = publications.header_of(self._store, collection, id)
        if header is None or not identifier.startswith(opening):
            raise OaiError("idDoesNotExist", f"An identifier here is {opening}collection/id.")
        return header

    def _records(self, headers: list[Header], prefix: str) -> str:
        keys = [document_key(h.collection, h.id) for h in headers if not h.is_deleted]
        public = self._audience.holdings.records(keys) if keys else []
        if len(public) < len(keys):
            raise IndexBehind
        metadata = (parent("metadata", self._metadata(record, prefix)) for record in public)
        return "\n".join(
            parent("record", self._header(header) + ("" if header.is_deleted else next(metadata)))
            for header in headers
        )

    def _header(self, header: Header) -> str:
        local = f"{quote(header.collection, safe='')}/{quote(header.id, safe='')}"
        parts = {
            "identifier": f"oai:{self._name}:{local}",
            "datestamp": header.datestamp,
            "setSpec": set_spec(header.collection),
        }
        return parent(
            "header", _elements(parts), {"status": "deleted"} if header.is_deleted else {}
        )

    def _metadata(self, record: PublicRecord, prefix: str) -> str:
        namespace, schema = _FORMATS[prefix]
        located = {"xmlns:xsi": XSI, "xsi:schemaLocation": f"{namespace} {schema}"}
        if prefix == "oai_dc":
            content = dc_elements(with_addresses(self._audience, record))
            return parent(
                "oai_dc:dc", content, {"xmlns:oai_dc": namespace, "xmlns:dc": DC} | located
            )
        terms = darwin_core(self._audience, record)
        named = {f"{'dcterms' if t in BORROWED else 'dwc'}:{t}": v for t, v in terms.items()}
        spaces = {"xmlns": namespace, "xmlns:dwc": DWC, "xmlns:dcterms": DCTERMS}
        content = parent("SimpleDarwinRecord", _elements(named))
        return parent("SimpleDarwinRecordSet", content, spaces | located)


def _elements(texts: dict[str, str]) -> str:
    return "".join(element(name, text) for name, text in texts.items())
