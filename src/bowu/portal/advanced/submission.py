"""A filled-in form, as the parameters of an ordinary search."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest

from starlette.datastructures import ImmutableMultiDict

from bowu.portal.advanced.ranges import RANGES

Given = ImmutableMultiDict[str, str]

_OWN = ("op", "field", "words", "more", "names", "lang")
_ENDS = tuple(f"{each.name}_{end}" for each in RANGES for end in ("from", "to"))
_QUOTES = re.compile('["“”＂「」『』]')
_BRACKETS = re.compile("[()（）]")
_ONE_WORD = re.compile(r'\w[\w*.:-]*|"[^"]*"')


@dataclass(frozen=True, slots=True)
class Row:
    op: str = "AND"
    field: str = ""
    words: str = ""

    @property
    def typed(self) -> str:
        """As it would be typed. No stray bracket or quotation mark reaches into the next row."""
        words, quotes = _QUOTES.subn('"', _BRACKETS.sub(" ", self.words))
        words = " ".join((words.replace('"', " ") if quotes % 2 else words).split())
        if not words:
            return ""
        is_bare = _ONE_WORD.fullmatch(words) and words not in ("AND", "OR", "NOT")
        return f"{self.field}{':' if self.field else ''}{words if is_bare else f'({words})'}"


def rows_of(given: Given) -> list[Row]:
    columns = (given.getlist(name) for name in ("op", "field", "words"))
    return [Row(*cells) for cells in zip_longest(*columns, fillvalue="")]


def search_parameters(given: Given) -> Iterator[tuple[str, str]]:
    """All but the list of names."""
    if q := _query(rows_of(given)):
        # Someone who joins fields by AND does not want the closest records instead of none.
        yield from (("q", q), ("match", "all"))
    yield from (pair for pair in given.multi_items() if pair[0] not in (*_OWN, *_ENDS))
    for each in RANGES:
        low, high = (given.get(f"{each.name}_{end}", "").strip() for end in ("from", "to"))
        if low or high:
            yield each.name, f"{low}..{high}"


def _query(rows: list[Row]) -> str:
    parts: list[str] = []
    for row in rows:
        if typed := row.typed:
            joint = "-" if row.op == "NOT" else "OR " if row.op == "OR" and parts else ""
            parts.append(joint + typed)
    return " ".join(parts)
