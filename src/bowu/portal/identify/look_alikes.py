"""The species that one is most easily taken for."""

from collections.abc import Iterator

from bowu.analyzers.ranks import Rank
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.portal.identify.species import ADULT, Described, described_species, species_of

# Added to the share of traits in common. A white butterfly must be nearer to any butterfly than
# to a white bird, yet nearer to a white one of another family than to a black one of its own.
_KINSHIP = {Rank.PHYLUM: 0.3, Rank.CLASS: 1.0, Rank.ORDER: 2.0, Rank.FAMILY: 2.25, Rank.GENUS: 2.5}
_MOST_KIN = 200


def look_alikes(holdings: Holdings, taxon_key: str, limit: int) -> list[str]:
    """Keys of other species, the most alike first. Where nothing is described, the nearest kin."""
    taxonomy, described = holdings.taxonomy, described_species(holdings)
    species = species_of(taxonomy, taxon_key)
    if species is None:
        return []
    lineage = taxonomy.lineage(species.key)
    kinship = {taxon.key: _KINSHIP.get(taxon.rank, 0) for taxon in lineage}
    own = _signs(described.get(species.key))
    lineages = {key: each.lineage for key, each in described.items()}
    lineages |= {key: taxonomy.lineage(key) for key in _kin(taxonomy, species.key)}
    lineages.pop(species.key, None)

    def likeness(key: str) -> float:
        other = _signs(described.get(key))
        shared = len(own & other) / len(own | other) if own and other else 0
        return shared + max(kinship.get(taxon.key, 0) for taxon in lineages[key])

    scores = {key: likeness(key) for key in lineages}
    alike = (key for key, score in scores.items() if score)
    return sorted(alike, key=lambda key: (-scores[key], key not in described, key))[:limit]


def _signs(species: Described | None) -> set[tuple[str, bool]]:
    looks = species.looks.get(ADULT) if species else None
    return {(trait.value, trait.present) for trait in looks.traits} if looks else set()


def _kin(taxonomy: Taxonomy, key: str) -> list[str]:
    """Outwards from its genus."""
    found: dict[str, None] = {}
    for ancestor in reversed(taxonomy.lineage(key)[:-1]):
        for relative in _species_under(taxonomy, ancestor.key):
            found[relative] = None
            if len(found) > _MOST_KIN:
                return list(found)
    return list(found)


def _species_under(taxonomy: Taxonomy, key: str) -> Iterator[str]:
    for child in taxonomy.children(key):
        if child.rank is Rank.SPECIES:
            yield child.key
        else:
            yield from _species_under(taxonomy, child.key)
