"""The species of a place, by family: those recorded there, and those said to occur there."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import groupby

from bowu.analyzers.ranks import Rank
from bowu.indexer.engines.query import And, Not, Query
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxon, Taxonomy
from bowu.portal.map.presence import RECORDED
from bowu.portal.search.filters import RegionFacet
from bowu.portal.taxa.accounts import species_in


class Evidence(StrEnum):
    ANY = "any"
    RECORDED = "recorded"
    SAID = "said"


@dataclass(frozen=True, slots=True)
class Entry:
    taxon: Taxon
    family: Taxon | None
    group: Taxon | None  # Its class; or else its phylum or kingdom.
    recorded: int  # Specimens, observations and media.
    said: bool  # By a species account; or named for the place in a paper or a reference.

    def has(self, evidence: Evidence) -> bool:
        return evidence is Evidence.ANY or bool(getattr(self, evidence.value))


def in_place(key: str) -> Query:
    return RegionFacet().query((key,))


def checklist(holdings: Holdings, key: str) -> list[Entry]:
    """In the order of the classification, with the species of no known family last."""
    recorded = species_in(holdings, And((in_place(key), RECORDED)))
    said = species_in(holdings, And((in_place(key), Not(RECORDED))))
    order = holdings.of_taxonomy(_listing_order)
    return [
        Entry(*order[each][1], recorded.get(each, 0), each in said)
        for each in sorted(recorded.keys() | said.keys(), key=lambda each: order[each][0])
    ]


def count_said(holdings: Holdings, key: str) -> int:
    return len(species_in(holdings, And((in_place(key), Not(RECORDED)))))


def by_family(entries: Sequence[Entry]) -> Iterator[tuple[Taxon | None, list[Entry]]]:
    return ((family, list(found)) for family, found in groupby(entries, lambda e: e.family))


def _listing_order(
    taxonomy: Taxonomy,
) -> dict[str, tuple[int, tuple[Taxon, Taxon | None, Taxon | None]]]:
    """Each species' place in a list, and itself with its family and its group."""
    rows = []
    for taxon in taxonomy:
        if taxon.rank is Rank.SPECIES:
            line = taxonomy.lineage(taxon.key)
            family = next((each for each in line if each.rank is Rank.FAMILY), None)
            groups = [each for each in line if each.rank.depth <= Rank.CLASS.depth]
            rank = (family is None, not groups, [each.key for each in line])
            rows.append((rank, (taxon, family, groups[-1] if groups else None)))
    rows.sort(key=lambda row: row[0])
    return {found[0].key: (at, found) for at, (_, found) in enumerate(rows)}
