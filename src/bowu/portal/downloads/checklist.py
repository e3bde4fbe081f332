"""A Catalogue of Life Data Package: the records' taxa, with all above them."""

from collections.abc import Iterator

import orjson

from bowu.analyzers.ranks import Rank
from bowu.indexer.taxonomy.naming import is_chinese
from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.downloads.export import Export
from bowu.portal.downloads.streams import spool, zipped
from bowu.portal.exchange import credit
from bowu.portal.web.visit import taxon_path

_USAGES = ["ID", "parentID", "status", "rank", "scientificName", "authorship", "link", "remarks"]
_NAMES = ["taxonID", "name", "language", "preferred"]
_AREAS = ["taxonID", "area", "gazetteer"]


def as_package(export: Export) -> Iterator[bytes]:
    audience, taxonomy = export.audience, export.audience.holdings.taxonomy
    areas: dict[str, dict[str, None]] = {}
    collections = set()
    for record in export.records:
        collections.add(record.collection)
        for key in record.taxa:
            areas.setdefault(key, {}).update(dict.fromkeys(record.range))
    met = set()
    with spool() as usages, spool() as names, spool() as ranges:
        for key in sorted(areas):
            # A checklist is of Latin names: a taxon that has none is passed over.
            lineage = [taxon for taxon in taxonomy.lineage(key) if taxon.latin]
            for above, taxon in zip([None, *lineage], lineage, strict=False):
                if taxon.key in met:
                    continue
                met.add(taxon.key)
                link = audience.absolute(taxon_path(taxon.key))
                usages.add(_usage(taxon, above, lineage[0]) | {"link": link})
                for synonym in taxon.synonyms:
                    id = f"{taxon.key}={synonym}"
                    usages.add(
                        dict(zip(_USAGES, (id, taxon.key, "synonym", "", synonym), strict=False))
                    )
                for name in filter(None, (taxon.chinese, *taxon.aliases)):
                    language = "zho" if is_chinese(name) else ""
                    row = taxon.key, name, language, str(name == taxon.chinese).lower()
                    names.add(dict(zip(_NAMES, row, strict=True)))
                for area in areas.get(taxon.key, ()):
                    ranges.add(dict(zip(_AREAS, (taxon.key, area, "text"), strict=True)))
        members = {
            "metadata.yaml": _metadata(export, collections),
            "NameUsage.tsv": usages.tsv(_USAGES),
            "VernacularName.tsv": names.tsv(_NAMES),
            "Distribution.tsv": ranges.tsv(_AREAS),
        }
        yield from zipped(members)


def _usage(taxon: Taxon, above: Taxon | None, root: Taxon) -> dict[str, str]:
    # The tree does not tell a plant's subspecies from its varieties and forms.
    is_unranked = taxon.rank is Rank.SUBSPECIES and root.latin != "Animalia"
    return {
        "ID": taxon.key,
        "parentID": above.key if above else "",
        "status": "accepted",
        "rank": "infraspecific name" if is_unranked else taxon.rank.value,
        "scientificName": taxon.latin,
        "authorship": taxon.author,
        "remarks": ", ".join(taxon.statuses),
    }


def _metadata(export: Export, collections: set[str]) -> Iterator[str]:
    sources = export.sources(collections)
    licences = {source["licence"] for source in sources}
    told = (f"{source['citation']} ({source['licence']})" for source in sources)
    metadata = {
        "title": sources[0]["title"] if len(sources) == 1 else export.title,
        "description": "\n".join((export.citation, *told)),
        "issued": export.date,
        "version": export.date,
        "creator": [{"organisation": credit.site_publisher(export.audience)}],
        "license": licences.pop() if len(licences) == 1 else "other",
        "url": export.address,
    }
    # A JSON value is YAML too.
    return (f"{key}: {orjson.dumps(value).decode()}\n" for key, value in metadata.items())
