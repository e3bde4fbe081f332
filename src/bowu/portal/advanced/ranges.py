"""Filters written `low..high`, which find the records whose own span overlaps theirs."""

import re
from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

from bowu.analyzers.dates import parse_date
from bowu.analyzers.folding import fold
from bowu.analyzers.unreadable import UnreadableValue
from bowu.indexer.engines.query import And, Or, Query, Range
from bowu.mappings.profile import Language, Role
from bowu.mappings.schema import IndexField
from bowu.portal.search.filter import Filter
from bowu.portal.web.messages import say

_BETWEEN = re.compile(r"\.\.|[~～]")
_NUMBER = re.compile(r"-?([0-9]{1,9}(\.[0-9]{1,6})?|\.[0-9]{1,6})")
_LONGEST = 100


@dataclass(frozen=True, slots=True)
class End:
    """One end as it was meant: the year 1935 runs from 19350101 to 19351231."""

    text: str
    first: float
    last: float


@dataclass
class RangeFilter(Filter):
    name: str
    roles: tuple[Role, ...]  # A profile with none of these has nothing to filter.
    start: IndexField
    end: IndexField
    example: tuple[str, str]
    order: int = 72

    @abstractmethod
    def _end(self, text: str) -> End: ...

    def read(self, given: str) -> Sequence[str]:
        try:
            low, high = self._ends(given[:_LONGEST])
        except UnreadableValue:
            low = high = None
        if not (low or high) or (low and high and low.first > high.last):
            raise self.not_understood(given, "{0}..{1}, {0}.., ..{1}".format(*self.example))
        return ("..".join(end.text if end else "" for end in (low, high)),)

    def query(self, values: Sequence[str]) -> Query:
        return Or(tuple(self._overlapping(*self._ends(value)) for value in values))

    def label(self, value: str, language: Language) -> str:
        low, high = value.split("..")
        form = "exactly" if low == high else "between" if low and high else "from" if low else "to"
        return say(f"advanced.span.{form}", language, low=low, high=high)

    def _ends(self, given: str) -> tuple[End | None, End | None]:
        parts = [part.strip() for part in _BETWEEN.split(given, maxsplit=1)]
        low, high = (self._end(part) if part else None for part in (parts[0], parts[-1]))
        return low, high

    def _overlapping(self, low: End | None, high: End | None) -> Query:
        ends_after = Range(self.end, low.first if low else None, None)
        return And((ends_after, Range(self.start, None, high.last if high else None)))


class DateRange(RangeFilter):
    def _end(self, text: str) -> End:
        date = parse_date(text)
        if not (date.first and date.last) or "-" in date.iso[:1] or "/" in date.iso:
            raise UnreadableValue("one date with its year is needed")
        return End(date.iso, date.first, date.last)


class NumberRange(RangeFilter):
    def _end(self, text: str) -> End:
        if not _NUMBER.fullmatch(digits := fold(text).replace(",", "")):
            raise UnreadableValue("not a number")
        # Lengths are converted between units, after which 7 cm is 70.00000000000001 mm.
        number, slack = float(digits), 1e-7
        return End(f"{number:f}".rstrip("0").rstrip("."), number - slack, number + slack)


RANGES = (
    DateRange(
        "date",
        (Role.DATE, Role.YEAR),
        IndexField.DATE_FROM,
        IndexField.DATE_TO,
        ("1930", "2001-07"),
    ),
    NumberRange("depth", (Role.DEPTH,), IndexField.DEPTH_FROM, IndexField.DEPTH_TO, ("10", "200")),
    NumberRange(
        "altitude",
        (Role.ALTITUDE,),
        IndexField.ALTITUDE_FROM,
        IndexField.ALTITUDE_TO,
        ("500", "2000"),
    ),
    NumberRange("size_mm", (Role.SIZE,), IndexField.SIZE_FROM, IndexField.SIZE_TO, ("50", "300")),
)
