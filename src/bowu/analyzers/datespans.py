"""A date that keeps its precision and its range."""

from calendar import isleap
from dataclasses import dataclass

from bowu.analyzers.unreadable import UnreadableValue

# Wide enough for any label, and narrow enough that a stray number is not taken for a year.
YEARS = range(1500, 2101)
_DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


def _days_in(year: int | None, month: int) -> int:
    return _DAYS[month - 1] + (month == 2 and isleap(year or 2000))


@dataclass(frozen=True, slots=True)
class PartialDate:
    """A day, a month or a year. A month may lack its year."""

    year: int | None
    month: int | None = None
    day: int | None = None

    def __post_init__(self) -> None:
        if self.year is None and self.month is None:
            raise UnreadableValue("a date needs a year or a month")
        if self.year is not None and self.year not in YEARS:
            raise UnreadableValue(f"the year {self.year} is outside {YEARS[0]} to {YEARS[-1]}")
        if self.month is not None and not 1 <= self.month <= 12:
            raise UnreadableValue(f"there is no month {self.month}")
        if self.day is None:
            return
        if self.month is None:
            raise UnreadableValue("a day is given without its month")
        if not 1 <= self.day <= _days_in(self.year, self.month):
            raise UnreadableValue(f"month {self.month} has no day {self.day}")

    @property
    def iso(self) -> str:
        month = f"-{self.month:02}" if self.month else ""
        return f"{self.year or '-'}{month}" + (f"-{self.day:02}" if self.day else "")

    @property
    def first(self) -> int:
        return (self.year or 0) * 10000 + (self.month or 1) * 100 + (self.day or 1)

    @property
    def last(self) -> int:
        month = self.month or 12
        day = self.day or _days_in(self.year, month)
        return (self.year or 0) * 10000 + month * 100 + day


@dataclass(frozen=True, slots=True)
class DateSpan:
    start: PartialDate
    end: PartialDate

    def __post_init__(self) -> None:
        if self.start is self.end:
            return
        if (self.start.year is None) != (self.end.year is None):
            raise UnreadableValue("only one end of the range has a year")
        if self.start.year and self.end.last < self.start.first:
            raise UnreadableValue(f"it ends ({self.end.iso}) before it starts ({self.start.iso})")

    def until(self, other: "DateSpan") -> "DateSpan":
        """From the start of this to the end of `other`. Raises if that runs backwards."""
        return DateSpan(self.start, other.end)

    @property
    def iso(self) -> str:
        """`1932`, `1935-07`, `1983-06-20/1983-06-24`, or `--07` for July of no year."""
        is_one = self.start is self.end or self.start == self.end
        return self.start.iso if is_one else f"{self.start.iso}/{self.end.iso}"

    @property
    def first(self) -> int | None:
        """The first day that it may mean, as YYYYMMDD."""
        return self.start.first if self.start.year else None

    @property
    def last(self) -> int | None:
        return self.end.last if self.end.year else None

    @property
    def years(self) -> tuple[int, ...]:
        if self.start.year is None or self.end.year is None:
            return ()
        return tuple(range(self.start.year, self.end.year + 1))

    @property
    def months(self) -> tuple[int, ...]:
        """The months that it touches, from its start. A whole year says nothing of the season."""
        if self.start.month is None or self.end.month is None:
            return ()
        if self.start is self.end:
            return (self.start.month,)
        count = self.end.month - self.start.month
        count = count + 12 * (len(self.years) - 1) if self.years else count % 12
        if count >= 11:
            return ()
        return tuple((self.start.month - 1 + step) % 12 + 1 for step in range(count + 1))
