"""Which species and records a search or a list makes a lesson of."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from bowu.indexer.engines.engine import Request, Sort
from bowu.indexer.engines.query import And, Keys, Not, Or, Query, Terms
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.mappings.profile import Role
from bowu.mappings.schema import IndexField
from bowu.portal.identify.species import described_species, species_of
from bowu.portal.lists.entries import Entry
from bowu.portal.search.subsets import ACCOUNTS, PICTURED, PRESENT
from bowu.portal.search.taxon_filters import taxon_query
from bowu.portal.taxa.accounts import is_low, species_in, taxa_in
from bowu.portal.taxa.relations import Relations, query_of

_MOST_RECORDS = 300


@dataclass(frozen=True)
class Pick:
    taxon: str = ""  # A key; empty for a record that is of no one species.
    records: list[PublicRecord] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def picks_of_search(holdings: Holdings, query: Query, young_first: bool) -> list[Pick]:
    """Its species, those best known first, and then its pictures of anything else."""
    species = ranked_species(holdings, query, young_first)
    shown = sorted(holdings.derived(pictured_species).intersection(species))
    others = And((query, PICTURED, Not(taxon_query(holdings.taxonomy, shown))))
    records = (each for each in _first(holdings, others) if not each.absent)
    return [*map(Pick, species), *(Pick(records=[record]) for record in records)]


def picks_of_list(holdings: Holdings, entries: Sequence[Entry], query: Query | None) -> list[Pick]:
    """In the list's order, each species once. A genus or a family stands for its species."""
    picks: dict[str, Pick] = {}
    for entry in entries:
        if entry.record:
            key = _low_taxon(holdings.taxonomy, entry.record)
            found = [picks.setdefault(key or entry.reference, Pick(key))]
            found[0].records.append(entry.record)
        elif entry.taxon:
            keys = [entry.taxon.key]
            if not is_low(entry.taxon):
                keys = ranked_species(holdings, taxon_query(holdings.taxonomy, keys)) or keys
            found = [picks.setdefault(key, Pick(key)) for key in keys]
        else:
            continue
        if entry.note:
            found[0].notes.append(entry.note)
    if query is None:
        return list(picks.values())
    own = Keys(tuple(entry.reference for entry in entries if entry.record))
    kept = {*taxa_in(holdings, And((query, PRESENT)))}
    kept |= {record.key for record in holdings.scan(And((query, own)))}
    return [pick for key, pick in picks.items() if key in kept]


def with_pictures(holdings: Holdings, query: Query, picks: Sequence[Pick]) -> list[Pick]:
    """Each species with those of the search's records that show it."""
    shown: dict[str, list[PublicRecord]] = {pick.taxon: [] for pick in picks if pick.taxon}
    of_these = taxon_query(holdings.taxonomy, list(shown))
    for record in _first(holdings, And((query, PICTURED, of_these))):
        for key in {t.key for each in record.taxa for t in holdings.taxonomy.lineage(each)}:
            shown.get(key, []).append(record)
    return [Pick(pick.taxon, shown.get(pick.taxon, pick.records)) for pick in picks]


def ranked_species(holdings: Holdings, query: Query, young_first: bool = False) -> list[str]:
    """The pictured, the described, the often recorded. Worksheets need those with known young."""
    counts, pictured = species_in(holdings, query), holdings.derived(pictured_species)
    known = holdings.derived(_with_known_young) if young_first else frozenset()
    described = described_species(holdings)
    return sorted(
        counts, key=lambda k: (k not in known, k not in pictured, k not in described, -counts[k], k)
    )


def pictured_species(holdings: Holdings) -> frozenset[str]:
    return frozenset(species_in(holdings, PICTURED))


def _with_known_young(holdings: Holdings) -> frozenset[str]:
    relations, role = holdings.derived(Relations), Role.HOST_PLANT
    hosts = query_of(m for name in relations.names(role) for m in relations.of_name(role, name))
    young = Or((Terms(IndexField.STAGE, ("larva", "pupa")), hosts))
    return frozenset(species_in(holdings, And((ACCOUNTS, young))))


def _first(holdings: Holdings, query: Query) -> list[PublicRecord]:
    request = Request(query, _MOST_RECORDS, sort=Sort(IndexField.BY_DEFAULT))
    return [PublicRecord.from_json(hit.stored) for hit in holdings.engine.search(request)[0].hits]


def _low_taxon(taxonomy: Taxonomy, record: PublicRecord) -> str:
    """The species rather than the subspecies, since that is what gets described."""
    species = species_of(taxonomy, record.taxa[0]) if len(record.taxa) == 1 else None
    return species.key if species else ""
