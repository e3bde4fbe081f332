"""Pages described for other programs, in Open Graph and in schema.org's terms."""

from dataclasses import dataclass
from typing import Any

from bowu.indexer.engines.engine import Request, Sort
from bowu.indexer.engines.query import And
from bowu.indexer.flatten.public_record import Media, PublicRecord
from bowu.indexer.taxonomy.tree import Taxon
from bowu.mappings.schema import IndexField
from bowu.portal.exchange.credit import media_address
from bowu.portal.records.display import RecordDisplay
from bowu.portal.search.subsets import PICTURED
from bowu.portal.search.taxon_filters import taxon_query
from bowu.portal.web.visit import Audience, record_path, taxon_path

_LONGEST_SUMMARY = 200
_TYPES = {"literature": "ScholarlyArticle", "media": "MediaObject"}


@dataclass(frozen=True, slots=True)
class Description:
    summary: str
    picture: str
    data: dict[str, Any]


def describe_site(audience: Audience) -> Description:
    identity = audience.identity
    search = audience.absolute("/search") + "?q={search_term_string}"
    action = {"@type": "SearchAction", "target": search}
    data = {
        "@type": "WebSite",
        "name": audience.say(identity.name),
        "url": audience.absolute("/"),
        "potentialAction": action | {"query-input": "required name=search_term_string"},
    }
    logo = audience.absolute("/logo") if identity.logo else ""
    return _described(audience.say(identity.tagline), logo, data)


def describe_record(audience: Audience, display: RecordDisplay) -> Description:
    """It gives no coordinates: out of their page, a protected record's would look exact."""
    record = display.record
    taxa = filter(None, map(audience.holdings.taxonomy.get, record.taxa))
    collection = audience.absolute("/search", {"collection": record.collection})
    data = {
        "@type": _TYPES.get(record.kind, "CreativeWork"),
        "name": record.title,
        "identifier": record.id,
        "url": audience.absolute(record_path(record)),
        "about": [_taxon(audience, taxon) for taxon in taxa],
        "temporalCoverage": record.date,
        "spatialCoverage": [{"@type": "Place", "name": name} for _, name in display.places],
        "isPartOf": {
            "@type": "Collection",
            "name": audience.say(display.profile.label),
            "url": collection,
        },
    }
    words = (audience.t(f"kind.{record.kind}"), record.scientific_name, *display.facts)
    return _described(" · ".join(filter(None, words)), _address(audience, display.picture), data)


def describe_taxon(audience: Audience, taxon: Taxon) -> Description:
    taxonomy = audience.holdings.taxonomy
    parent = taxonomy.get(taxon.parent)
    names = (taxon.chinese, *taxon.aliases, *taxon.synonyms)
    data = _taxon(audience, taxon) | {
        "alternateName": [name for name in names if name],
        "parentTaxon": _taxon(audience, parent) if parent else None,
    }
    above = [each for each in taxonomy.lineage(taxon.parent) if taxonomy.is_upper(each.key)]
    line = [each.latin or each.name if audience.language == "en" else each.name for each in above]
    words = (
        " ".join(filter(None, (taxon.chinese, taxon.latin, taxon.author))),
        " ".join(line[-3:]),
        *(audience.t(f"status.{status}") for status in taxon.statuses),
    )
    picture = _address(audience, _picture_of(audience, taxon))
    return _described(" · ".join(filter(None, words)), picture, data)


def _taxon(audience: Audience, taxon: Taxon) -> dict[str, Any]:
    return {
        "@type": "Taxon",
        "name": taxon.latin or taxon.chinese,
        "taxonRank": taxon.rank.value,
        "url": audience.absolute(taxon_path(taxon.key)),
    }


def _picture_of(audience: Audience, taxon: Taxon) -> Media | None:
    holdings = audience.holdings
    query = And((PICTURED, taxon_query(holdings.taxonomy, [taxon.key])))
    [response] = holdings.engine.search(Request(query, 1, sort=Sort(IndexField.BY_DEFAULT)))
    pictures = [p for hit in response.hits for p in PublicRecord.from_json(hit.stored).pictures]
    return min(pictures, key=lambda each: each.stage not in ("", "adult"), default=None)


def _address(audience: Audience, picture: Media | None) -> str:
    return media_address(audience, picture) if picture else ""


def _described(summary: str, picture: str, data: dict[str, Any]) -> Description:
    summary = summary[:_LONGEST_SUMMARY]
    whole = {"@context": "https://schema.org", **data, "description": summary, "image": picture}
    return Description(summary, picture, {name: value for name, value in whole.items() if value})
