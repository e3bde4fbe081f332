"""What a record takes from its taxon: names, lineage and status."""

from dataclasses import dataclass
from sys import intern

import orjson

from bowu.analyzers.ranks import Rank
from bowu.analyzers.wordlists import derived
from bowu.indexer.taxonomy.tree import Taxonomy

# What is worked out for a taxon is kept for this many. Taiwan's checklist has some 65,000 species.
TAXA_KEPT = 40_000


@dataclass(frozen=True, slots=True, eq=False)
class Inheritance:
    key: str = ""  # Empty for a name that joined no taxon.
    chinese: str = ""
    latin: str = ""
    other_names: tuple[str, ...] = ()  # Aliases and synonyms, and a subspecies' species' names.
    upper: tuple[str, ...] = ()  # Keys from the root to the family.
    lower: tuple[str, ...] = ()  # Keys from the genus down.
    lineage_names: tuple[str, ...] = ()
    statuses: tuple[str, ...] = ()
    may_be_protected: bool = False  # Its name is ambiguous, and one that bears it is protected.

    def to_json(self) -> str:
        return orjson.dumps(self).decode()


def inheritance_of(taxonomy: Taxonomy, key: str | None, candidates: tuple[str, ...]) -> Inheritance:
    doubted = filter(None, map(taxonomy.get, candidates))
    may_be_protected = any("protected" in taxon.statuses for taxon in doubted)
    if key is None:
        return Inheritance(may_be_protected=may_be_protected)
    *ancestors, taxon = lineage = taxonomy.lineage(key)
    other_names = [*taxon.aliases, *taxon.synonyms]
    lineage_names: list[str] = []
    for ancestor in ancestors:
        names = (ancestor.chinese, ancestor.latin, *ancestor.aliases, *ancestor.synonyms)
        (other_names if ancestor.rank is Rank.SPECIES else lineage_names).extend(names)
    return Inheritance(
        key=key,
        chinese=taxon.chinese,
        latin=taxon.latin,
        other_names=tuple(dict.fromkeys(filter(None, other_names))),
        upper=tuple(each.key for each in lineage if taxonomy.is_upper(each.key)),
        lower=tuple(each.key for each in lineage if not taxonomy.is_upper(each.key)),
        lineage_names=tuple(filter(None, lineage_names)),
        statuses=tuple(sorted(taxon.statuses)),
        may_be_protected=may_be_protected,
    )


@derived(TAXA_KEPT)
def read_inheritance(text: str | bytes) -> Inheritance:
    """The same object for the same text, so that what is worked out from it can be cached."""
    values = orjson.loads(text).values()
    # Thousands of taxa have the same ancestors.
    return Inheritance(*[tuple(map(intern, v)) if type(v) is list else v for v in values])  # type: ignore[arg-type]
