"""One cell's way to a field's values: split, emptied, and spelt as the profile spells it."""

import re
import unicodedata
from collections.abc import Iterator

from bowu.analyzers.folding import fold
from bowu.indexer.readers.source import Cell
from bowu.mappings.codelists import code_key, spellings
from bowu.mappings.profile import Field, Profile

_LEADING_DIGITS = re.compile(r"\d+(?=$|-)")
_BRACKETED = r"[(（][^()（）]*[)）]|「[^「」]*」"
_THOUSANDS = r"(?<!\d)\d{1,3}(?:,\d{3})+(?!\d)"


def restore_zeros(field: Field, value: str) -> str:
    """198 as 000198, and 2157-1 as 002157-1, where the field has a width of six."""
    if not field.width:
        return value
    plain = unicodedata.normalize("NFKC", value).removesuffix(".0")
    digits = _LEADING_DIGITS.match(plain)
    return digits[0].zfill(field.width) + plain[digits.end() :] if digits else value


class Cleaner:
    def __init__(self, profile: Profile, field: Field) -> None:
        self.field = field
        self.key = field.key
        self._grouped = field.group is not None
        self._empty = frozenset(map(fold, profile.empty))
        self._longest_empty = max(map(len, profile.empty), default=0)
        table = profile.code_tables.get(field.codes or "", {})
        self._table = table
        self._codes = spellings(table)
        # Brackets and 1,500 are matched only to be stepped over.
        marks = f"{_BRACKETED}|{_THOUSANDS}|(?P<mark>[{re.escape(field.split)}])"
        self._marks = re.compile(marks) if field.split else None
        self._plain = not (field.split or field.width or table)

    def values(self, cell: Cell) -> tuple[str, ...]:
        """In a group, an empty value keeps its place."""
        if isinstance(cell, str):
            cell = cell.strip()
            if self._plain and len(cell) > self._longest_empty:
                return (cell,)
            found = list(self._parts(cell))
        elif self._grouped:  # Each item is one instance already.
            found = [self._value(item) for item in cell]
        else:
            found = [part for item in cell for part in self._parts(item)]
        return tuple(found if self._grouped else filter(None, found))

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
        return "" if self._is_empty(text) else restore_zeros(self.field, text)
