"""One cell's way to a field's values: split, emptied, and spelt as the profile spells it."""

import re
from collections.abc import Iterator
from functools import lru_cache

from bowu.analyzers.folding import fold
from bowu.analyzers.ranks import Rank
from bowu.indexer.readers.source import Cell
from bowu.mappings.codelists import code_key, shared_width, spellings
from bowu.mappings.profile import Field, Profile, Role

_LEADING_DIGITS = re.compile(r"([0-9]+)(?:\.0)?(?=$|-)")
_CAPITALISED_WORD = re.compile(r"[A-Z][a-z-]+")
_HALF_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F) if chr(code).isalnum()}
_HALF_WIDTH[ord("－")] = ord("-")
# A cell is not split inside brackets, nor inside 1,500 or &amp;.
_UNBROKEN = r"[(（][^()（）]*[)）]|「[^「」]*」|(?<!\d)\d{1,3}(?:,\d{3})+(?!\d)|&#?\w{2,10};"


def plain_key(text: str, width: int | None) -> str:
    """In half-width, singly spaced; at a width of six, 198 is 000198 and 2157-1 is 002157-1."""
    text = " ".join((text if text.isascii() else text.translate(_HALF_WIDTH)).split())
    if width and (digits := _LEADING_DIGITS.match(text)):
        return digits[1].zfill(width) + text[digits.end() :]
    return text


class Cleaner:
    def __init__(self, profile: Profile, field: Field, instance: int = 0) -> None:
        self.key = field.key
        self.instance = instance  # 1 for the second column of one header.
        self._grouped = field.group is not None
        self._empty = frozenset(map(fold, profile.empty))
        self._longest_empty = max(map(len, profile.empty), default=0)
        self._table = profile.code_tables.get(field.codes or "", {})
        self._codes = spellings(self._table)
        # An unknown 5 and an unknown 05 are one code too.
        self._width = field.width or shared_width(self._table)
        self._keyed = bool(self._width or field.pattern)
        self._epithet = field.role is Role.LINEAGE and field.rank in (Rank.SPECIES, Rank.SUBSPECIES)
        marks = f"{_UNBROKEN}|(?P<mark>[{re.escape(field.split)}])"
        self._marks = re.compile(marks) if field.split else None
        self._plain = not (field.split or self._table or self._keyed or self._epithet)
        # Codes and lists repeat down a column.
        self._values_in = lru_cache(maxsize=512)(self._values)

    def values(self, cell: Cell) -> tuple[str, ...]:
        """In a group, an empty value keeps its place."""
        if not isinstance(cell, str):
            return self._values(cell)
        cell = cell.strip()
        is_said = cell and (len(cell) > self._longest_empty or fold(cell) not in self._empty)
        return (cell,) if is_said and self._plain else self._values_in(cell)

    def _values(self, cell: Cell) -> tuple[str, ...]:
        if isinstance(cell, str):
            found = list(self._parts(cell))
        elif self._grouped:  # Each item is one instance already.
            found = [self._value(item) for item in cell]
        else:
            found = [part for item in cell for part in self._parts(item)]
        return tuple(found if self._grouped else filter(None, found))

    def after(self, earlier: tuple[str, ...], found: tuple[str, ...]) -> tuple[str, ...]:
        """This column's values, following those that other columns gave the field."""
        if self._grouped:
            return earlier + ("",) * (self.instance - len(earlier)) + found
        return earlier + tuple(value for value in found if value not in earlier)

    def _parts(self, text: str) -> Iterator[str]:
        start = 0
        if self._marks and not self._is_whole(text):
            for match in self._marks.finditer(text):
                if match["mark"]:
                    yield self._value(text[start : match.start()])
                    start = match.end()
        yield self._value(text[start:])

    def _is_whole(self, text: str) -> bool:
        """N/A is not split at its stroke, nor a code's label at its comma."""
        return self._is_empty(text.strip()) or bool(self._codes and code_key(text) in self._codes)

    def _is_empty(self, text: str) -> bool:
        return len(text) <= self._longest_empty and fold(text) in self._empty

    def _value(self, text: str) -> str:
        text = text.strip()
        if text in self._table:
            return text
        # Codes come first, since 無 may be one.
        if self._codes and (code := self._codes.get(code_key(text))):
            return code
        if self._is_empty(text):
            return ""
        if self._epithet and _CAPITALISED_WORD.fullmatch(text):
            return text.lower()
        return plain_key(text, self._width) if self._keyed else text
