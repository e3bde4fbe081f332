"""What the site holds, as the home page invites one to browse it."""

from collections.abc import Mapping
from dataclasses import dataclass

from bowu.indexer.engines.engine import Request, Sort
from bowu.indexer.engines.query import And, Everything, Query, Terms
from bowu.indexer.flatten.public_record import Media, PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxon
from bowu.mappings.schema import IndexField
from bowu.portal.search.subsets import PICTURED

_FAMILIES = 12
_COUNTED = (IndexField.COLLECTION, IndexField.KIND, IndexField.REGION, IndexField.STAGE)


@dataclass(frozen=True, slots=True)
class Family:
    taxon: Taxon
    species: int
    picture: Media | None


@dataclass(frozen=True, slots=True)
class Overview:
    total: int
    species: int
    counts: Mapping[IndexField, Mapping[str, int]]
    families: list[Family]
    stage_pictures: Mapping[str, Media]
    examples: list[str]  # Queries that have results on this site.


def overview(holdings: Holdings) -> Overview:
    taxonomy = holdings.taxonomy
    every, pictured = holdings.engine.search(
        Request(Everything(), count=(*_COUNTED, IndexField.UPPER_TAXON)),
        Request(PICTURED, count=(IndexField.UPPER_TAXON,)),
    )
    records, pictures = (each.counts.get(IndexField.UPPER_TAXON, {}) for each in (every, pictured))
    families = [t for t in map(taxonomy.get, records) if t and t.rank == "family"]
    families.sort(key=lambda t: (-pictures.get(t.key, 0), -records[t.key], t.key))
    shown = [(t, _first(holdings, IndexField.UPPER_TAXON, t.key)) for t in families[:_FAMILIES]]
    stages = every.counts.get(IndexField.STAGE, {})
    staged = ((stage, _first(holdings, IndexField.STAGE, stage)) for stage in stages)
    leading = [record for _, record in shown if record]
    return Overview(
        total=every.total,
        species=taxonomy.species_count(None),
        counts={field: every.counts.get(field, {}) for field in _COUNTED},
        families=[
            Family(
                taxon,
                taxonomy.species_count(taxon.key),
                next(iter(r.pictures), None) if r else None,
            )
            for taxon, r in shown
        ],
        stage_pictures={
            stage: picture
            for stage, record in staged
            for picture in reversed(record.pictures if record else [])
            if picture.stage == stage
        },
        examples=[each.title for each in leading[:2]]
        + [key for r in leading[2:3] for key in r.taxa],
    )


def _first(holdings: Holdings, field: IndexField, value: str) -> PublicRecord | None:
    """The first record with a picture, or else the first."""
    having: Query = Terms(field, (value,))
    order = Sort(IndexField.BY_DEFAULT)
    responses = holdings.engine.search(
        *(Request(query, limit=1, sort=order) for query in (And((having, PICTURED)), having))
    )
    return next((PublicRecord.from_json(hit.stored) for r in responses for hit in r.hits), None)
