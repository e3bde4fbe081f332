"""Colours, patterns and shapes read out of descriptions."""

from bowu.analyzers.traits.accounts import split_by_stage
from bowu.analyzers.traits.growth import read_days
from bowu.analyzers.traits.looks import Trait, parse_looks, read_traits
from bowu.analyzers.traits.terms import Term, TraitKind, vocabulary

__all__ = [
    "Term",
    "Trait",
    "TraitKind",
    "parse_looks",
    "read_days",
    "read_traits",
    "split_by_stage",
    "vocabulary",
]
