"""Dates as labels and spreadsheets write them. What could mean two days is refused."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta
from functools import lru_cache
from typing import Literal

from bowu.analyzers.datespans import DateSpan, PartialDate
from bowu.analyzers.numerals import plain, with_digits
from bowu.analyzers.unreadable import UnreadableValue

__all__ = ["MONTH_NAMES", "Calendar", "DateSpan", "date_from_parts", "parse_date"]

Calendar = Literal["gregorian", "minguo"]

LONGEST = 100
# The year before each era's first, and how many years the era has.
_ERAS = {
    **dict.fromkeys(("中華民國", "中华民国", "民國", "民国", "民", "roc"), (1911, 189)),
    **dict.fromkeys(("明治", "meiji"), (1867, 45)),
    **dict.fromkeys(("大正", "taisho"), (1911, 15)),
    **dict.fromkeys(("昭和", "showa"), (1925, 64)),
    **dict.fromkeys(("平成", "heisei"), (1988, 31)),
    **dict.fromkeys(("令和", "reiwa"), (2018, 82)),
}
_ENGLISH = "january february march april may june july august september october november december"
MONTH_NAMES = {"sept": 9} | {
    name[:size]: month for month, name in enumerate(_ENGLISH.split(), 1) for size in (3, 9)
}
_ROMAN = "i ii iii iv v vi vii viii ix x xi xii"
_MONTHS = MONTH_NAMES | {name: month for month, name in enumerate(_ROMAN.split(), 1)}

_ISO = re.compile(r"([12][0-9]{3})-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])")
_CLOCK = r"\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?(?: ?(?:z|utc|gmt))?(?: ?[+-]\d\d:?\d\d\b)?"
_NOISE = re.compile(
    rf"(?:(?<=\d)t|,? |(?<=日))(?:[上下]午 ?)?{_CLOCK}(?: ?[/~-] ?{_CLOCK})?(?:[+-]\d\d$)?"
    r"|(?<=\d)t\d\d(?:\d\d){0,2}z?|(?<=日) ?(?:[上下]午)?\d+[時时點].*|(?<=\d)(?:st|nd|rd|th)\b"
    r"|西元|公元|\(?(?:星期|週|周)[1-6日天]\)?|\([1-6日]\)|\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?"
)
_ERA = re.compile(f"({'|'.join(_ERAS)})?[ .]*(.*)")
_LABELLED = re.compile(r"(?:(\d+) ?年)? ?(?:(\d+) ?(?:月份?|$))? ?(?:(\d+) ?[日號号]?)?")
_NUMERIC = re.compile(r"(\d+) ?([-/., ]) ?(\d+)(?: ?\2 ?(\d+))?")
_BETWEEN = re.compile(r"~|至|到|\bto\b|\.\.|--?|/")


@lru_cache(maxsize=8192)
def parse_date(text: str, calendar: Calendar | None = None) -> DateSpan:
    """The date or range in `text`. `calendar` settles years of one or two digits."""
    if found := _ISO.fullmatch(text):
        day = PartialDate(int(found[1]), int(found[2]), int(found[3]))
        return DateSpan(day, day)
    if len(text) > LONGEST:
        raise UnreadableValue(f"a date has at most {LONGEST} characters")
    text = _clean(text)
    if re.search(r"\d ?[-/~]$", text):
        raise UnreadableValue("the range has no end: give both ends, or one date")
    if found := re.fullmatch(r"(\d{3}0)(?:'?s|年代)", text):
        return DateSpan(PartialDate(int(found[1])), PartialDate(int(found[1]) + 9))
    if found := re.fullmatch(r"(\d\d)(\d\d)[-/](\d\d)", text):
        century, first, last = map(int, found.groups())
        if last > max(12, first):
            text = f"{century}{first:02}~{century}{last}"
    # In "June 20-24, 1983" each end lacks something that the other has.
    text = re.sub(r"^([a-z]+)[. ]+(\d\d? ?[-~] ?\d\d?),? (\d{4})$", r"\2 \1 \3", text)
    if single := _single(text, calendar):
        return DateSpan(single, single)
    return _range(text, calendar)


@lru_cache(maxsize=8192)
def date_from_parts(year: str, month: str, day: str, calendar: Calendar | None = None) -> DateSpan:
    """A date kept in three columns. A month may stand without a year."""
    if max(len(year), len(month), len(day)) > LONGEST:
        raise UnreadableValue(f"a date has at most {LONGEST} characters")
    year, month, day = (re.sub(r"\.0+$| ?[年月日]$", "", _clean(p)) for p in (year, month, day))
    era, year = _split_era(year)
    month = str(_MONTHS.get(month, month))
    for name, part in (("year", year), ("month", month), ("day", day)):
        if part and not part.isdecimal():
            raise UnreadableValue(f"the {name} “{part}” is not a number")
    single = _build(era, year if year.strip("0") else "", month, day, calendar)
    return DateSpan(single, single)


def _clean(text: str) -> str:
    text = with_digits(plain(text)).replace("元年", "1年")
    return _NOISE.sub("", re.sub("[元正]月", "1月", text)).strip(" .,")


def _split_era(text: str) -> tuple[str, str]:
    found = _ERA.fullmatch(text)
    return (found[1] or "", found[2]) if found else ("", text)


def _single(text: str, calendar: Calendar | None) -> PartialDate | None:
    """None if `text` is not shaped like one date. Raises if it is, but names no one day."""
    if found := re.fullmatch(r"--(\d\d)(?:-(\d\d))?", text):
        return _build("", "", found[1], found[2] or "", calendar)
    era, text = _split_era(text.strip(" .,"))
    if not era and re.fullmatch(r"[1-7]\d{4}(\.\d+)?", text):
        # Serials of four digits would be 1902 to 1927, but are far more often years.
        day = date(1899, 12, 30) + timedelta(days=int(text[:5]))
        return PartialDate(day.year, day.month, day.day)
    parts = _compact(text, bool(era) or calendar == "minguo") or _labelled(text)
    parts = parts or _with_month_name(text, bool(era)) or _numeric(text, bool(era))
    return _build(era, *parts, calendar) if parts else None


def _compact(text: str, short_years: bool) -> tuple[str, str, str] | None:
    text = text.removesuffix(".0")
    if not text.isdecimal() or len(text) > 8:
        return None
    if len(text) <= 4:
        return text, "", ""
    if len(text) == 6 and not short_years and text[:2] in ("18", "19", "20"):
        return text[:4], text[4:], ""
    return text[:-4], text[-4:-2], text[-2:]


def _labelled(text: str) -> tuple[str, str, str] | None:
    found = _LABELLED.fullmatch(text) if "年" in text or "月" in text else None
    return (found[1] or "", found[2] or "", found[3] or "") if found else None


def _with_month_name(text: str, year_first: bool) -> tuple[str, str, str] | None:
    tokens = re.findall(r"\d+|[a-z]+|[^-/., ']", text)
    names = [token for token in tokens if not token.isdecimal()]
    if len(names) != 1 or names[0] not in _MONTHS or len(tokens) > 3:
        return None
    month, numbers = str(_MONTHS[names[0]]), [token for token in tokens if token.isdecimal()]
    years = [n for n in numbers if len(n) > 2 or int(n) > 31] or numbers[:year_first]
    if len(years) > 1:
        return None
    if numbers and not years:
        raise UnreadableValue("it is not clear which number is the year: write it in four digits")
    days = [number for number in numbers if number is not years[0]]
    return "".join(years), month, days[0] if days else ""


def _numeric(text: str, year_first: bool) -> tuple[str, str, str] | None:
    found = _NUMERIC.fullmatch(text)
    if not found:
        return None
    *front, last = numbers = [n for n in found.group(1, 3, 4) if n]
    if all(len(number) <= 2 for number in numbers[1:]):
        if len(numbers) == 2 and len(numbers[0]) <= 2 and int(numbers[0]) <= 31 and not year_first:
            raise UnreadableValue("it has no clear year: write it as 2015-08-18 or 2015-08")
        return numbers[0], numbers[1], found[4] or ""
    if len(last) != 4 or any(len(number) > 2 for number in front):
        return None
    if len(front) == 1:
        return last, front[0], ""
    month, day = sorted(map(int, front))
    if month != day and day <= 12:
        raise UnreadableValue("it is ambiguous, day or month first: write it year-month-day")
    return last, str(month), str(day)


def _build(era: str, year: str, month: str, day: str, calendar: Calendar | None) -> PartialDate:
    """Databases write an unknown month or day as 00."""
    full = _year(era, int(year), len(year), calendar) if year else None
    return PartialDate(full, int(month or 0) or None, int(day or 0) or None)


def _year(era: str, year: int, digits: int, calendar: Calendar | None) -> int:
    if not era and year >= 1000:
        return year
    if not era and (calendar == "minguo" or (calendar is None and digits == 3)):
        era = "民國"
    if era:
        before, length = _ERAS[era]
        if not 1 <= year <= length:
            raise UnreadableValue(f"{era} has no year {year}")
        return before + year
    if calendar == "gregorian" and 40 <= year <= 99:
        return 1900 + year
    cure = "" if calendar else ", or name the calendar in the profile"
    raise UnreadableValue(f"the year {year} is ambiguous: write it in four digits{cure}")


def _range(text: str, calendar: Calendar | None) -> DateSpan:
    """Hyphens and slashes also stand inside dates, so every one is tried as the divide."""
    spans: set[DateSpan] = set()
    causes = []
    for divide in _BETWEEN.finditer(text):
        left, right = text[: divide.start()].strip(), text[divide.end() :].strip()
        ends = list(_ends(left, right, calendar))
        for start, end in ends:
            try:
                spans.add(DateSpan(start, end))
            except UnreadableValue as error:
                causes.append(error.cause)
    if len(spans) == 1:
        return spans.pop()
    if spans:
        raise UnreadableValue("the range is ambiguous: write it as 1983-06-20/1983-06-24")
    unknown = "it is not a date that can be read: write it as 2015-08-18, 2015-08 or 2015"
    raise UnreadableValue(causes[0] if causes else unknown)


def _ends(
    left: str, right: str, calendar: Calendar | None
) -> Iterator[tuple[PartialDate, PartialDate]]:
    start, end = _attempt(left, calendar), _attempt(right, calendar)
    # One end may leave out what it shares with the other: 1983/6/20-24, 20-24.VI.1983.
    if start and (start.year or not end) and (short := _shortened(right, start, day_first=False)):
        over_new_year = start.year and (start.month or 0) - (short.month or 0) >= 6
        with suppress(UnreadableValue):
            year = start.year + 1 if start.year and over_new_year else start.year
            yield start, PartialDate(year, short.month, short.day)
        return
    if end and (end.year or not start):
        shorts = {_shortened(left, end, day_first) for day_first in (True, False)} - {None}
        yield from ((short, end) for short in shorts if short)
        if shorts:
            return
    if (era := _split_era(left)[0]) and not _split_era(right)[0]:
        end = _attempt(era + right, calendar) or end
    if start and end:
        yield start, end


def _attempt(text: str, calendar: Calendar | None) -> PartialDate | None:
    try:
        return _single(text, calendar)
    except UnreadableValue:
        return None


def _shortened(text: str, whole: PartialDate, day_first: bool) -> PartialDate | None:
    """`text` as a month, a day or both, with the rest taken from `whole`."""
    tokens = re.findall(r"\d+ ?月|\d+|[a-z]+|[^-/., 日號号]", text)
    months = [_MONTHS.get(t) or int(t[:-1]) for t in tokens if t in _MONTHS or t[1:][-1:] == "月"]
    numbers = [int(token) for token in tokens if token.isdecimal()]
    if not whole.month or len(months) + len(numbers) != len(tokens) or len(months) > 1:
        return None
    parts = months + (numbers[::-1] if day_first else numbers)
    if whole.day and len(parts) == 1 and not months:
        parts.insert(0, whole.month)
    if len(parts) != (2 if whole.day else 1):
        return None
    try:
        return PartialDate(whole.year, *parts)
    except UnreadableValue:
        return None
