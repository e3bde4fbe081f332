"""The ranks of classification, highest first."""

from enum import StrEnum


class Rank(StrEnum):
    KINGDOM = "kingdom"
    PHYLUM = "phylum"
    CLASS = "class"
    ORDER = "order"
    FAMILY = "family"
    GENUS = "genus"
    SPECIES = "species"
    SUBSPECIES = "subspecies"  # Also varieties and forms.

    @property
    def depth(self) -> int:
        return _DEPTHS[self]


_DEPTHS = {rank: depth for depth, rank in enumerate(Rank)}
