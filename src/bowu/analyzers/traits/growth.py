"""How long a stage takes."""

import re

from bowu.analyzers.folding import fold
from bowu.analyzers.measures import Span
from bowu.analyzers.numerals import plain, with_digits

# The patterns are written for folded text.
_DAYS = {"天": 1, "日": 1, "day": 1, "周": 7, "星期": 7, "week": 7, "个月": 30, "month": 30}
_UNIT = f"个?({'|'.join(_DAYS)})s?"
_NUMBER = r"(\d{1,4}(?:\.\d+)?)"
_DURATION = re.compile(
    rf"(?<![\d.月每第]){_NUMBER} ?(?:(?:{_UNIT})? ?(?:[-~至到]|to) ?{_NUMBER})? ?{_UNIT}"
    r"(?![龄大中内])"
)
_GROWTH = re.compile(r"[卵虫蛹蚪]期|发育|孵|羽化|化蛹|变态|历时|hatch|incubat|develop|stage|pupat")
_SOMETHING_ELSE = re.compile(r"寿命|存活|怀孕|妊娠|哺乳|断奶|离巢|成熟|[孵羽]化后|孵出后|每")
_ONLY_A_DURATION = re.compile(r"(?:大?约|[为需]|左右|不[定等]|about|[ ,.。])*")


def read_days(prose: str) -> tuple[Span, ...]:
    """The days of growth in 卵期約為4~6日 or a bare 20-25天; not a lifespan or a date."""
    text = with_digits(fold(plain(prose)))
    bare = _ONLY_A_DURATION.fullmatch(_DURATION.sub("", text))
    spans = []
    for clause in re.split(r"[,。;]", text):
        if bare or (_GROWTH.search(clause) and not _SOMETHING_ELSE.search(clause)):
            for low, low_unit, high, unit in _DURATION.findall(clause):
                ends = float(low) * _DAYS[low_unit or unit], float(high or low) * _DAYS[unit]
                spans.append(Span(*sorted(ends)))
    return tuple(dict.fromkeys(spans))
