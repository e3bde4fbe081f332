"""The same taxon in other databases. These are links by name: nothing is fetched."""

from collections.abc import Iterator, Sequence
from urllib.parse import quote, urlencode

from bowu.analyzers.ranks import Rank
from bowu.indexer.taxonomy.tree import Taxon

# Checklists differ on which of these is the class.
_FISHES = frozenset(
    {
        *("Actinopterygii", "Actinopteri", "Teleostei", "Osteichthyes", "Sarcopterygii", "Pisces"),
        *("Chondrichthyes", "Elasmobranchii", "Holocephali", "Dipneusti", "Coelacanthi"),
        *("Myxini", "Petromyzonti", "Cephalaspidomorphi", "Cladistii"),
    }
)


def links_out(lineage: Sequence[Taxon]) -> Iterator[tuple[str, str]]:
    """The name of each database, and the taxon's address there."""
    taxon = lineage[-1]
    keyword = urlencode({"keyword": taxon.latin or taxon.chinese})
    yield "TaiCOL", f"https://taicol.tw/catalogue?{keyword}"
    if taxon.latin:
        yield "GBIF", f"https://www.gbif.org/species/search?{urlencode({'q': taxon.latin})}"
    species = next((each for each in lineage if each.rank is Rank.SPECIES), None)
    if species and species.latin and any(map(_is_class_of_fishes, lineage)):
        name = quote(species.latin.replace(" ", "-"))
        yield "FishBase", f"https://www.fishbase.se/summary/{name}.html"


def _is_class_of_fishes(taxon: Taxon) -> bool:
    return taxon.latin in _FISHES or taxon.chinese.endswith("魚綱")
