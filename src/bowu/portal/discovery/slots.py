"""What the head of a page tells search engines and link previews."""

from collections.abc import Mapping
from typing import Any

from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.discovery.addresses import canonical, telling_parameters
from bowu.portal.discovery.descriptions import describe_record, describe_site, describe_taxon
from bowu.portal.records.display import RecordDisplay
from bowu.portal.web.parts import Part
from bowu.portal.web.visit import Visit

Context = Mapping[str, Any] | None


def _addresses(visit: Visit, **others: object) -> Context:
    if visit.request.method != "GET":
        return None
    names = {name for name, _ in telling_parameters(visit)} - {"page"}
    return {
        "chinese": canonical(visit, "zh-Hant"),
        "english": canonical(visit, "en"),
        "is_a_search": visit.here.startswith("/search") and bool(names),
    }


def _site(visit: Visit, **others: object) -> Context:
    return {"described": describe_site(visit)} if visit.here == "/" else None


def _record(visit: Visit, display: RecordDisplay, **others: object) -> Context:
    return {"described": describe_record(visit, display)}


def _taxon(visit: Visit, taxon: Taxon, **others: object) -> Context:
    return {"described": describe_taxon(visit, taxon)}


SLOTS = [
    Part("page_head", "discovery_addresses.html", _addresses),
    Part("page_head", "discovery_description.html", _site),
    Part("record_head", "discovery_description.html", _record),
    Part("taxon_head", "discovery_description.html", _taxon),
]
