"""A Darwin Core Archive with EML: of occurrences, or of taxa where the records hold none."""

from collections.abc import Iterator

from bowu.indexer.flatten.public_record import Media
from bowu.portal.downloads.export import Export
from bowu.portal.downloads.streams import spool, zipped
from bowu.portal.exchange import credit
from bowu.portal.exchange.darwin_core import BORROWED, DCTERMS, DWC, darwin_core, is_occurrence
from bowu.portal.exchange.dublin_core import DCMI_TYPES
from bowu.portal.exchange.xml import DECLARATION, XSI, element, parent

_MULTIMEDIA = "http://rs.gbif.org/terms/1.0/Multimedia"
_MEDIA_TERMS = ["id", "identifier", "type", "title", "creator", "license"]
_EML = "eml://ecoinformatics.org/eml-2.1.1"


def as_archive(export: Export) -> Iterator[bytes]:
    """Its records are all occurrences or all taxa: an archive has one core."""
    audience = export.audience
    core, collections = "Occurrence", set()
    with spool() as rows, spool() as media:
        for record in export.records:
            core = "Occurrence" if is_occurrence(record) else "Taxon"
            collections.add(record.collection)
            rows.add({"id": record.key, **darwin_core(audience, record)})
            for each in record.media:
                address = credit.media_address(audience, each)
                media.add({"id": record.key, "identifier": address, **_described(each)})
        header = ["id", *(term for term in rows.columns if term != "id")]
        name = f"{core.lower()}.txt"
        terms = [(DCTERMS if term in BORROWED else DWC) + term for term in header[1:]]
        tables = _table("core", DWC + core, name, terms or [DWC + "scientificName"])
        members = {name: rows.tsv(header if terms else ["id", "scientificName"])}
        if media.count:
            terms = [DCTERMS + term for term in _MEDIA_TERMS[1:]]
            tables += _table("extension", _MULTIMEDIA, "multimedia.txt", terms)
            members["multimedia.txt"] = media.tsv(_MEDIA_TERMS)
        about = {"xmlns": "http://rs.tdwg.org/dwc/text/", "metadata": "eml.xml"}
        meta = DECLARATION + parent("archive", f"\n{tables}", about)
        eml = _eml(export, collections, _scope(export, core, rows.count))
        yield from zipped({"meta.xml": [meta], "eml.xml": [eml], **members})


def _described(media: Media) -> dict[str, str]:
    return {
        "type": DCMI_TYPES.get(media.kind, ""),
        "title": media.caption,
        "creator": media.creator,
        "license": media.licence,
    }


def _table(name: str, row_type: str, file: str, terms: list[str]) -> str:
    parts = [
        parent("files", element("location", file)),
        element("id" if name == "core" else "coreid", "", {"index": 0}),
        *(element("field", "", {"index": at, "term": term}) for at, term in enumerate(terms, 1)),
    ]
    layout = 'encoding="UTF-8" fieldsTerminatedBy="\\t" linesTerminatedBy="\\n" fieldsEnclosedBy=""'
    content = "".join(f"  {part}\n" for part in parts)
    return f'<{name} {layout} ignoreHeaderLines="1" rowType="{row_type}">\n{content}</{name}>\n'


def _scope(export: Export, core: str, held: int) -> list[str]:
    """What the archive says of itself when it holds only part of its search."""
    key = f"downloads.partial.{core.lower()}"
    return [export.audience.t(key, held=held, found=export.found)] if held < export.found else []


def _eml(export: Export, collections: set[str], scope: list[str]) -> str:
    audience, sources = export.audience, export.sources(collections)
    profiles = [audience.holdings.collections[source["collection"]] for source in sources]
    publishers = dict.fromkeys(credit.publisher_of(audience, profile) for profile in profiles)
    site = element("organizationName", credit.site_publisher(audience))
    licences = dict.fromkeys(source["licence"] for source in sources)
    each = (f"{source['title']}: {source['licence']}" for source in sources)
    rights = "; ".join(licences if len(licences) == 1 else each)
    cited = [source["citation"] for source in sources] or [export.citation]
    dataset = [
        element("title", sources[0]["title"] if len(sources) == 1 else export.title),
        *(parent("creator", element("organizationName", name)) for name in publishers),
        "" if publishers else parent("creator", site),
        parent("metadataProvider", site),
        element("pubDate", export.date),
        element("language", "zho"),
        parent("abstract", "".join(element("para", each) for each in (*scope, *cited))),
        parent("intellectualRights", element("para", rights)) if rights else "",
        parent("distribution", parent("online", element("url", export.address))),
        parent("contact", site),
    ]
    gbif = element("dateStamp", f"{export.date}T00:00:00Z") + element("citation", export.citation)
    more = parent("additionalMetadata", parent("metadata", parent("gbif", gbif)))
    attributes = {
        "xmlns:eml": _EML,
        "xmlns:xsi": XSI,
        "xsi:schemaLocation": f"{_EML} http://rs.gbif.org/schema/eml-gbif-profile/1.1/eml.xsd",
        "packageId": export.address,
        "system": audience.absolute("/"),
        "scope": "system",
    }
    content = parent("dataset", "\n".join(filter(None, dataset))) + more
    return DECLARATION + parent("eml:eml", content, attributes)
