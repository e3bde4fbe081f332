"""Records as RDF, written one at a time so that any number of them can stream."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple
from urllib.parse import quote

import orjson

from bowu.indexer.flatten.media import is_address
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.mappings.profile import Kind
from bowu.portal.exchange import credit, xml
from bowu.portal.exchange.darwin_core import (
    BORROWED,
    DCTERMS,
    DWC,
    darwin_core,
    is_listing,
    is_occurrence,
)
from bowu.portal.exchange.dublin_core import DC, DCMI_TYPES, dublin_core
from bowu.portal.web.visit import Audience, taxon_path

PREFIXES = {
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "dc": DC,
    "dcterms": DCTERMS,
    "dcmitype": "http://purl.org/dc/dcmitype/",
    "dwc": DWC,
    "dwciri": "http://rs.tdwg.org/dwc/iri/",
    "foaf": "http://xmlns.com/foaf/0.1/",
}
_MEDIA_TYPES = DCMI_TYPES | {"link": "Text"}


class Link(NamedTuple):
    iri: str


class Node(NamedTuple):
    iri: str
    type: str
    says: list[tuple[str, str | Link]]


def nodes(audience: Audience, record: PublicRecord) -> Iterator[Node]:
    """The record, then its taxa and its media."""
    says: list[tuple[str, str | Link]] = [("rdfs:label", record.title)]
    says += [(f"dc:{n}", v) for n, lines in dublin_core(audience, record).items() for v in lines]
    for term, value in darwin_core(audience, record).items():
        if term not in ("references", "type"):
            name = f"{'dcterms' if term in BORROWED else 'dwc'}:{term}"
            says.append((name, _link(value) if term == "license" and is_address(value) else value))
    whole = audience.absolute("/search", {"collection": record.collection})
    says.append(("dcterms:isPartOf", _link(whole)))
    others = []
    for taxon in filter(None, map(audience.holdings.taxonomy.get, record.taxa)):
        link = _link(audience.absolute(taxon_path(taxon.key)))
        says.append(("dwciri:toTaxon" if is_occurrence(record) else "dcterms:subject", link))
        names = {"scientificName": taxon.latin, "vernacularName": taxon.chinese}
        names["taxonRank"] = taxon.rank.value
        others.append(Node(link.iri, "dwc:Taxon", [(f"dwc:{k}", v) for k, v in names.items() if v]))
    for media in record.media:
        link = _link(credit.media_address(audience, media))
        says.append(("foaf:depiction" if media.kind == "picture" else "dcterms:relation", link))
        about = {"description": media.caption, "creator": media.creator, "rights": media.licence}
        kind = f"dcmitype:{_MEDIA_TYPES[media.kind]}"
        others.append(Node(link.iri, kind, [(f"dc:{k}", v) for k, v in about.items() if v]))
    yield Node(_link(credit.page_address(audience, record)).iri, _type(record), says)
    yield from others


def turtle(graph: Iterable[Node]) -> Iterator[str]:
    def written(value: str | Link) -> str:
        # A JSON string is a Turtle string too.
        return f"<{value.iri}>" if isinstance(value, Link) else orjson.dumps(value).decode()

    yield "".join(f"@prefix {prefix}: <{iri}> .\n" for prefix, iri in PREFIXES.items())
    for node in graph:
        said = "".join(f" ;\n    {name} {written(value)}" for name, value in node.says)
        yield f"\n<{node.iri}> a {node.type}{said} .\n"


def rdf_xml(graph: Iterable[Node]) -> Iterator[str]:
    def written(name: str, value: str | Link) -> str:
        if isinstance(value, Link):
            return xml.element(name, "", {"rdf:resource": value.iri})
        return xml.element(name, value)

    namespaces = {f"xmlns:{prefix}": iri for prefix, iri in PREFIXES.items()}
    yield xml.DECLARATION + xml.opening("rdf:RDF", namespaces) + "\n"
    for node in graph:
        said = "".join(f"\n  {written(name, value)}" for name, value in node.says)
        yield xml.parent(node.type, said + "\n", {"rdf:about": node.iri}) + "\n"
    yield "</rdf:RDF>\n"


def json_ld(graph: Iterable[Node]) -> Iterator[str]:
    """The context is inline, so that a reader fetches nothing."""
    yield f'{{"@context":{orjson.dumps(PREFIXES).decode()},"@graph":['
    for position, node in enumerate(graph):
        said: dict[str, list[object]] = {}
        for name, value in node.says:
            said.setdefault(name, []).append(
                {"@id": value.iri} if isinstance(value, Link) else value
            )
        plain = {name: values if len(values) > 1 else values[0] for name, values in said.items()}
        content = orjson.dumps({"@id": node.iri, "@type": node.type, **plain}).decode()
        yield f"{',' if position else ''}\n{content}"
    yield "\n]}\n"


def _type(record: PublicRecord) -> str:
    if is_occurrence(record) or is_listing(record):
        return "dwc:Taxon" if is_listing(record) else "dwc:Occurrence"
    if record.kind == Kind.MEDIA:
        return f"dcmitype:{_MEDIA_TYPES[record.media[0].kind] if record.media else 'Image'}"
    return "dcterms:BibliographicResource" if record.kind == Kind.LITERATURE else "rdfs:Resource"


def _link(address: str) -> Link:
    return Link(quote(address, safe="%/:?#@!$&'()*+,;=[]"))
