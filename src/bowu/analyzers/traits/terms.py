"""The controlled vocabulary of traits, from `traits.tsv`."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from bowu.analyzers.folding import fold
from bowu.analyzers.wordlists import derived, read_list
from bowu.errors import BowuError


class TraitKind(StrEnum):
    COLOUR = "colour"
    PATTERN = "pattern"
    SHAPE = "shape"


@dataclass(frozen=True, slots=True)
class Term:
    kind: TraitKind
    value: str
    zh: str
    en: str
    swatch: str | None
    is_outline: bool  # A shape that counts only when it is said of the whole creature.
    words: tuple[str, ...]

    def label(self, language: str) -> str:
        return self.en if language == "en" else self.zh


@derived()
def vocabulary() -> tuple[Term, ...]:
    """Every trait, in the order in which to offer them. No two share a value."""
    terms = {}
    for row in read_list("traits"):
        if len(row) != 7 or row[0] not in {*TraitKind, "ignore"}:
            raise BowuError(
                f"traits.tsv: the row “{' '.join(row[:3])}” needs seven cells, "
                "the first being colour, pattern, shape or ignore"
            )
        kind, value, zh, en, swatch, scope, words = row
        if kind != "ignore":
            listed = scope == "outline", tuple(fold(words).split())
            terms[value] = Term(TraitKind(kind), value, zh, en, swatch or None, *listed)
    return tuple(terms.values())


@derived()
def terms_by_value() -> Mapping[str, Term]:
    return {term.value: term for term in vocabulary()}


def ignored_words() -> list[str]:
    return [
        word for row in read_list("traits") if row[0] == "ignore" for word in fold(row[-1]).split()
    ]
