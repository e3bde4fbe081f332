"""The species that one is most easily taken for."""

from collections import defaultdict
from collections.abc import Mapping

from bowu.analyzers.ranks import Rank
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.portal.identify.species import (
    ADULT,
    Described,
    described_species,
    species_of,
    species_under,
)

# Added to the share of traits in common. A white butterfly must be nearer to any butterfly than
# to a white bird, yet nearer to a white one of another family than to a black one of its own.
_KINSHIP = {Rank.PHYLUM: 0.3, Rank.CLASS: 1.0, Rank.ORDER: 2.0, Rank.FAMILY: 2.25, Rank.GENUS: 2.5}
_MOST_KIN = 200
_ALL = ""  # Stands above every root of the tree.


def look_alikes(holdings: Holdings, taxon_key: str, limit: int) -> list[str]:
    """Keys of other species, the most alike first. Where nothing is described, the nearest kin."""
    taxonomy, described = holdings.taxonomy, described_species(holdings)
    species = species_of(taxonomy, taxon_key)
    if species is None:
        return []
    lineage = taxonomy.lineage(species.key)
    kinship = {taxon.key: _KINSHIP.get(taxon.rank, 0) for taxon in lineage}
    own = _signs(described.get(species.key))

    def shared(key: str) -> float:
        other = _signs(described.get(key))
        return len(own & other) / len(own | other) if own and other else 0

    scores = {
        key: shared(key) + max(kinship.get(taxon.key, 0) for taxon in taxonomy.lineage(key))
        for key in _kin(taxonomy, species.key)
        if key != species.key
    }
    under = holdings.derived(_described_under)
    for ancestor, bonus in sorted([*kinship.items(), (_ALL, 0)], key=lambda pair: -pair[1]):
        if sum(score > bonus + 1 for score in scores.values()) >= limit:
            break  # No species this far out could pass those, though it shared every trait.
        further = (key for key in under.get(ancestor, ()) if key not in scores)
        scores |= {key: shared(key) + bonus for key in further if key != species.key}
    alike = (key for key, score in scores.items() if score)
    return sorted(alike, key=lambda key: (-scores[key], key not in described, key))[:limit]


def _described_under(holdings: Holdings) -> Mapping[str, list[str]]:
    under: dict[str, list[str]] = defaultdict(list)
    for key, species in described_species(holdings).items():
        for ancestor in (_ALL, *(taxon.key for taxon in species.lineage)):
            under[ancestor].append(key)
    return under


def _signs(species: Described | None) -> set[tuple[str, bool]]:
    looks = species.looks.get(ADULT) if species else None
    return {(trait.value, trait.present) for trait in looks.traits} if looks else set()


def _kin(taxonomy: Taxonomy, key: str) -> list[str]:
    """Outwards from its genus."""
    found: dict[str, None] = {}
    for ancestor in reversed(taxonomy.lineage(key)[:-1]):
        for relative in species_under(taxonomy, ancestor):
            found[relative.key] = None
            if len(found) > _MOST_KIN:
                return list(found)
    return list(found)
