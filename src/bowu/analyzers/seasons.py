"""The months that a description names: 3~10月, 十月至翌年三月, 春夏, 除冬季外."""

import re
from collections.abc import Iterator

from bowu.analyzers.dates import MONTH_NAMES
from bowu.analyzers.folding import fold
from bowu.analyzers.numerals import NUMERALS, plain, with_digits
from bowu.analyzers.wordlists import derived

_YEAR = frozenset(range(1, 13))
# Each season's first month, as Taiwan's weather service counts them.
_SEASONS = {"春": 3, "夏": 6, "秋": 9, "冬": 12}
_SEASONS |= {"spring": 3, "summer": 6, "autumn": 9, "fall": 9, "winter": 12}

# The patterns are written for folded text.
_TO = r" ?(?:[-~至到]+|to|through|until) ?(?:[翌隔次来明]年的?)? ?"
_AND = r" ?[、,及和与或/] ?"
_MONTH = r"(?:1[0-2]|0?[1-9])(?!\d)"
_PART = r"份?(?:[上中下]旬|[初中底末]|开始|起)?"
_NUMBERED = re.compile(
    rf"(?<![\d.]){_MONTH}(?:(?: ?月{_PART})?(?:{_TO}|{_AND}){_MONTH}){{0,12}}"
    r" ?月(?![龄形牙纹状]|大(?![量发多]))"
)
_ONE_SEASON = r"[初早晚暮盛仲深隆]?[春夏秋冬][季天末初]?"
_SEASONAL = re.compile(rf"{_ONE_SEASON}(?:(?:{_TO}|{_AND})?{_ONE_SEASON}){{0,8}}")
_SEASON_FOLLOWS = re.compile(r"[2-4两]季|之[际间交]|时|间|[、,]|$")
_NAME = rf"\b(?:{'|'.join([*MONTH_NAMES, 'spring', 'summer', 'autumn', 'fall', 'winter'])})\b\.?"
_ENGLISH = re.compile(rf"{_NAME}(?:(?:{_TO}|,? and |, ){_NAME}){{0,12}}")
_ALL_YEAR = re.compile(r"全年|终年|整年|[4四]季(?![豆春])|[1一]年到头|year.round|all year")
_EXCEPT = re.compile(
    r"(?<![清去排])除了?(.{1,24}?)外|(?:^|,)([^,]{1,24}?)(?:除外|以外)|except(.{1,40})"
)
_ABSENT = re.compile(r"不见|未见|不出现|不活动|[冬休]眠|[越过度渡]冬")


@derived(4096)
def read_months(prose: str) -> tuple[int, ...]:
    """In calendar order. Durations (3個月) and names (弦月紋, 冬青) are no months."""
    text = fold(plain(prose))
    if re.fullmatch(rf"{_MONTH}(?:(?:{_TO}|{_AND}){_MONTH})*", text):
        text += "月"
    text = re.sub(r"[元正]月", "1月", text)
    text = re.sub(f"[{NUMERALS}]{{1,4}}(?=[-~至到、及和与或月])", _as_months, text)
    months: set[int] = set()
    for sentence in re.split(r"[。;!?]", text):
        excepted: set[int] = set()
        for found in _EXCEPT.finditer(sentence):
            if named := _named(found[1] or found[2] or found[3]):
                excepted |= named
                sentence = sentence.replace(found[0], ",")
        named = set()
        for clause in re.split(r"(?<![\d月]),", sentence):
            # 冬季以蛹越冬 says when the animal is not seen.
            named |= set() if _ABSENT.search(clause) else _named(clause)
        months |= (named or _YEAR) - excepted if excepted else named
        if excepted and _ALL_YEAR.search(sentence):
            months |= _YEAR - excepted
    return tuple(sorted(months))


def _as_months(run: re.Match[str]) -> str:
    """七八月 is July and August; 兩月 is a duration."""
    if "两" in run[0]:
        return run[0]
    return with_digits(run[0] if "十" in run[0] else "、".join(run[0]))


def _named(text: str) -> set[int]:
    if _ALL_YEAR.search(text):
        return set(_YEAR)
    months = {month for run in _NUMBERED.finditer(text) for month in _walk(run[0], r"\d+")}
    for run in _ENGLISH.finditer(text):
        # "may" and "fall" alone are more often verbs.
        if run[0].rstrip(".") not in ("may", "fall") or re.search(rf"(^|in ){run[0]}(?! \w)", text):
            months.update(_walk(run[0], _NAME))
    if months:
        return months
    for run in _SEASONAL.finditer(text):
        alone = run.start() == 0 and _SEASON_FOLLOWS.match(text, run.end())
        if len(run[0]) > 1 or alone:
            months.update(_walk(run[0], "[初早晚暮盛仲深隆]?[春夏秋冬][末初]?"))
    return months


def _walk(run: str, item: str) -> Iterator[int]:
    """The months of each item in a run, and those between two that a "to" joins."""
    previous = position = 0
    for found in re.finditer(item, run):
        first, last = _bounds(found[0].rstrip("."))
        if previous and re.search(_TO, run[position : found.start()]):
            first = previous
        yield from ((first - 1 + step) % 12 + 1 for step in range((last - first) % 12 + 1))
        previous, position = first, found.end()


def _bounds(word: str) -> tuple[int, int]:
    if word.isdecimal() or word in MONTH_NAMES:
        month = MONTH_NAMES.get(word) or int(word)
        return month, month
    first = _SEASONS[word.strip("初早晚暮盛仲深隆末")]
    last = (first + 1) % 12 + 1
    if set(word) & set("初早"):
        return first, first
    return (last, last) if set(word) & set("晚暮深末") else (first, last)
