"""From a name that someone typed, or put in an address, to the taxa that it may mean."""

from bowu.analyzers.tokens import exact_key
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import NameMatch, Taxon, Taxonomy

_MOST_GUESSES = 40


def named(taxonomy: Taxonomy, name: str) -> list[NameMatch]:
    """Those that bear it in the closest way: an own name hides others' aliases."""
    matches = taxonomy.find(name) or taxonomy.find(name.replace("_", " "))
    closest = [match for match in matches if match.via == matches[0].via]
    # A species and its one subspecies here share a Chinese name, and the species' page has both.
    keys = {match.taxon.key for match in closest}
    return [match for match in closest if match.taxon.parent not in keys]


def guesses(holdings: Holdings, name: str) -> list[Taxon]:
    """Names that hold it, higher and shorter ones first; failing those, its near misses."""
    key = exact_key(name)
    holding = [t for names, t in holdings.of_taxonomy(_searchable) if key and key in names]
    holding.sort(key=lambda taxon: (taxon.rank.depth, len(taxon.name), taxon.key))
    return holding[:_MOST_GUESSES] or [match.taxon for match in holdings.taxonomy.near(name, 5)]


def _searchable(taxonomy: Taxonomy) -> list[tuple[str, Taxon]]:
    return [(f"{exact_key(t.chinese)} {t.latin.lower().replace(' ', '')}", t) for t in taxonomy]
