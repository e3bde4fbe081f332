"""The tree of taxa, opened level by level."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from bowu.indexer.engines.engine import Request
from bowu.indexer.engines.query import Everything
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxon
from bowu.mappings.schema import IndexField
from bowu.portal.search.taxon_filters import taxon_query
from bowu.portal.taxa.accounts import taxa_in

BRANCHES_AT_ONCE = 200


@dataclass(frozen=True, slots=True)
class Branch:
    taxon: Taxon
    species: int
    records: int
    forks: bool
    level: "Level | None" = None  # Where it is open.


@dataclass(frozen=True, slots=True)
class Level:
    """Some of one taxon's children."""

    parent: str
    branches: list[Branch]
    page: int
    later: int  # How many come after these.


def tree(holdings: Holdings, open: str = "", page: int = 1) -> Level:
    """Open down to one taxon, whose children are paged, and on for as long as it does not fork."""
    path = [taxon.key for taxon in holdings.taxonomy.lineage(open)]
    return _level(holdings, None, path, page)


def children(holdings: Holdings, key: str) -> Level:
    every = holdings.taxonomy.children(key)
    shown = list(_branches(holdings, every[:BRANCHES_AT_ONCE]))
    return Level(key, shown, 1, len(every) - len(shown))


def record_counts(holdings: Holdings, keys: Sequence[str]) -> Mapping[str, int]:
    """Genera and species are too many to count at large, so only those asked for are."""
    upper = holdings.derived(_upper_counts)
    lower = [key for key in keys if not holdings.taxonomy.is_upper(key)]
    counted = taxa_in(holdings, taxon_query(holdings.taxonomy, lower)) if lower else {}
    return {key: upper.get(key) or counted.get(key, 0) for key in keys}


def _upper_counts(holdings: Holdings) -> Mapping[str, int]:
    [response] = holdings.engine.search(Request(Everything(), count=(IndexField.UPPER_TAXON,)))
    return response.counts.get(IndexField.UPPER_TAXON, {})


def _level(holdings: Holdings, parent: str | None, path: Sequence[str], page: int) -> Level:
    every = holdings.taxonomy.children(parent)
    here = page
    if path:
        here = [taxon.key for taxon in every].index(path[0]) // BRANCHES_AT_ONCE + 1
    shown = every[(here - 1) * BRANCHES_AT_ONCE : here * BRANCHES_AT_ONCE]
    branches = []
    for branch in _branches(holdings, shown):
        key, inside = branch.taxon.key, None
        if branch.forks and (key in path[:1] or len(every) == 1):
            inside = _level(holdings, key, path[1:], page if path else 1)
        branches.append(Branch(branch.taxon, branch.species, branch.records, branch.forks, inside))
    return Level(parent or "", branches, here, max(0, len(every) - here * BRANCHES_AT_ONCE))


def _branches(holdings: Holdings, taxa: Sequence[Taxon]) -> Iterator[Branch]:
    taxonomy = holdings.taxonomy
    counts = record_counts(holdings, [taxon.key for taxon in taxa])
    for taxon in taxa:
        forks = bool(taxonomy.children(taxon.key))
        yield Branch(taxon, taxonomy.species_count(taxon.key), counts[taxon.key], forks)
