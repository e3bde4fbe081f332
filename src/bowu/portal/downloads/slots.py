"""The download menu of a search, and a record's links to its data."""

from collections.abc import Mapping
from typing import Any

from bowu.indexer.flatten.public_record import PublicRecord
from bowu.mappings.profile import Kind
from bowu.portal.downloads.formats import FORMATS, OCCURRENCES, TAXA
from bowu.portal.downloads.negotiation import BY_SUFFIX, LINKED
from bowu.portal.search.results import Results
from bowu.portal.web.parts import Part
from bowu.portal.web.visit import Visit, record_path

_NAMES = {"jsonld": "JSON-LD", "turtle": "Turtle", "rdfxml": "RDF/XML", "xml": "XML"}
_NAMES |= {"ris": "RIS", "bibtex": "BibTeX"}


def _menu(visit: Visit, results: Results, **_: Any) -> Mapping[str, Any] | None:
    """Only the formats that suit the kinds of record found."""
    if not results.total:
        return None
    profiles = visit.holdings.collections
    kinds = _found(results, "kind") or set(Kind)
    collections = _found(results, "collection") & set(profiles)
    standards = {name for id in collections for name in profiles[id].crosswalks}
    has_occurrences, has_taxa = (not kinds.isdisjoint(each.kinds) for each in (OCCURRENCES, TAXA))
    suits = {
        **dict.fromkeys(("dwca", "geojson"), has_occurrences),
        "dwca-taxa": has_taxa,
        "coldp": has_occurrences or has_taxa,
        **dict.fromkeys(("ris", "bibtex"), Kind.LITERATURE in kinds),
        **{name: name in standards for name in ("species2000", "nbn")},
        **dict.fromkeys(("turtle", "rdfxml"), False),
    }
    state = results.state.but(view="brief", open="", sort="relevance", size=20)
    formats = [name for name in FORMATS if suits.get(name, True)]
    return {"formats": formats, "parameters": state.parameters()}


def _found(results: Results, facet: str) -> set[str]:
    counted = {value for value, count in results.counts.get(facet, {}).items() if count}
    return set(results.state.filters.get(facet, ())) or counted


def _links(visit: Visit, record: PublicRecord, **_: Any) -> Mapping[str, Any]:
    path = record_path(record)
    links = [
        (_NAMES[name], FORMATS[name].media_type, visit.path(f"{path}.{suffix}"))
        for suffix, name in BY_SUFFIX.items()
        if FORMATS[name].can_hold(visit, record)
    ]
    preview = visit.url("/union" + path.removeprefix("/records"))
    return {"links": links, "linked": LINKED, "preview": preview}


SLOTS = [
    Part("results_tools", "downloads_menu.html", _menu, order=70),
    Part("record_head", "downloads_alternates.html", _links),
    Part("record_side", "downloads_links.html", _links, order=90),
]
