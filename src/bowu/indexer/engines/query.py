"""The typed query tree. Values are ready tokens: users' text never meets an engine's parser."""

from dataclasses import dataclass

from bowu.mappings.schema import IndexField


@dataclass(frozen=True, slots=True)
class Everything:
    pass


@dataclass(frozen=True, slots=True)
class Keys:
    """The documents with these keys."""

    keys: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Terms:
    """Any of these exact values, thousands if need be. Scores 1."""

    field: IndexField
    values: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Phrase:
    """One token, or several in a row, in a text field. Scores by BM25."""

    field: IndexField
    tokens: tuple[str, ...]


# Most tokens are catalogue numbers or Chinese. Both engines read this regular expression alike.
WORD_START = "[^0-9=\u4e00-\u9fff]"


@dataclass(frozen=True, slots=True)
class Pattern:
    """A token made of these literal parts with anything between them. Scores 1.

    `("graph", "")` is a prefix, and `("", "pedon")` a suffix.
    """

    field: IndexField
    parts: tuple[str, ...]
    # A promise that any token that fits begins as `WORD_START` does, so the rest need no reading.
    is_alphabetic: bool = False


@dataclass(frozen=True, slots=True)
class Range:
    """Both ends are included, and `None` is open. Scores 1."""

    field: IndexField
    low: float | None
    high: float | None


@dataclass(frozen=True, slots=True)
class And:
    """All of them; with none, everything. Scores add up."""

    parts: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class Or:
    """Any of them; with none, nothing. The scores of those that match add up."""

    parts: tuple["Query", ...]


@dataclass(frozen=True, slots=True)
class Not:
    """Everything else. Scores 0."""

    part: "Query"


@dataclass(frozen=True, slots=True)
class Fixed:
    """Matches as `part` does, with this score. A filter is `Fixed(part, 0)`."""

    part: "Query"
    score: float


@dataclass(frozen=True, slots=True)
class Boost:
    part: "Query"
    factor: float


@dataclass(frozen=True, slots=True)
class Ranked:
    """Matches as `part` does; each of `extras` that also matches adds its score."""

    part: "Query"
    extras: tuple["Query", ...]


Query = (
    Everything | Keys | Terms | Phrase | Pattern | Range | And | Or | Not | Fixed | Boost | Ranked
)
