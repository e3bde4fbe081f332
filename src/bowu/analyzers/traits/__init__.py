"""Colours, patterns and shapes read out of descriptions."""

from bowu.analyzers.traits.accounts import split_by_stage
from bowu.analyzers.traits.growth import read_days
from bowu.analyzers.traits.looks import Trait, parse_looks, read_code, read_traits
from bowu.analyzers.traits.terms import Term, TraitKind, terms_by_value, vocabulary

__all__ = [
    "Term",
    "Trait",
    "TraitKind",
    "parse_looks",
    "read_code",
    "read_days",
    "read_traits",
    "split_by_stage",
    "terms_by_value",
    "vocabulary",
]
