"""Lengths with their units: altitudes and depths in cells, and body sizes in prose."""

import re
from dataclasses import dataclass
from functools import lru_cache

from bowu.analyzers.numerals import NUMERALS, plain, with_digits
from bowu.analyzers.unreadable import UnreadableValue

LONGEST = 100

_SPELLINGS = {
    "mm 公釐 公厘 毫米 millimeter millimetre millimeters millimetres": 0.001,
    "cm 公分 厘米 釐米 centimeter centimetre centimeters centimetres": 0.01,
    "m 公尺 米 meter metre meters metres": 1.0,
    "km 公里 kilometer kilometre kilometers kilometres": 1000.0,
    "inch inches 英寸 英吋 吋": 0.0254,
    "ft feet foot 英尺 英呎 呎 '": 0.3048,
    "尺 台尺 日尺": 10 / 33,
    "fm fms fathom fathoms 噚": 1.8288,
}
_METRES = {name: size for names, size in _SPELLINGS.items() for name in names.split()}
_UNIT = f"(?:{'|'.join(sorted(_METRES, key=len, reverse=True))})(?![a-z])"
_NUMBER = r"(?:\d{1,9}(?:\.\d+)?|\.\d+)"
_TO = r"(?:--?|~|至|到|to)"
_RANGE = rf"({_NUMBER}) ?({_UNIT})?(?: ?{_TO} ?({_NUMBER}) ?({_UNIT})?)?"
_CELL = re.compile(_RANGE.replace(_NUMBER, f"[+-]?{_NUMBER}"))
_IN_PROSE = re.compile(rf"(?<![\d.])(?<!\d、){_RANGE}")
_OF_A_PART = re.compile(r"[長长]?的.{0,2}[毛尾角喙牙舌刺鬚爪羽]")
_ASIDES = re.compile(
    r"海拔|標高|高度|水深|深度|大?[約约]|左右|附近|之?間|approx\.?|about|altitude|alt\.?|elevation"
    r"|elev\.?|depth|deep|ca\.?|c\.|a\.?s\.?l\.?|:|^~|± ?[\d.]+|\(.*\)|\.$"
)
_BELOW = re.compile(r"^(?:<=?|≤|≦|小於|低於|未滿|up to|under|below)|以[下內淺]$")
_ABOVE = re.compile(r"^(?:>=?|≥|≧|大於|高於|超過|over|above)|(?:以[上深]|\+)$")

# In prose the nearest of these words before a length says what it measures.
_SUBJECT = re.compile(
    r"(?P<body>[體体身全][長长]|展翅|翅展|翼展|前翅[長长]|直[徑径]|卵[徑径]|蛹[長长]|[甲殼壳][長长]|標準長"
    r"|最大長|吻肛長|大小|wingspan|(?:body|total|standard) length|diameter)"
    r"|海拔|[深高距重厚]|[尾角耳喙嘴腳足肢毛舌牙齒頸翼臂鼻爪吻顎鰭鬚頭刺洞巢穴][部巴]?的?(?:長|可|約|達)"
    r"|範圍|跳|躍|離|外|depth|deep|altitude|elevation|tail|high"
)


@dataclass(frozen=True, slots=True)
class Span:
    low: float
    high: float


@lru_cache(maxsize=8192)
def read_length(text: str, default_unit: str = "m") -> Span:
    """An altitude, depth or size in metres. `<50` is 0 to 50; `>50` is 50, all that is known."""
    if len(text) > LONGEST:
        raise UnreadableValue(f"a length has at most {LONGEST} characters")
    default = plain(default_unit or "m")
    if default not in _METRES and default != "in":
        raise UnreadableValue(f"the unit “{default_unit}” is not known: use m, cm, mm or ft")
    cleaned = _ASIDES.sub("", _without_commas(with_digits(plain(text)))).strip()
    cleaned, below = _BELOW.subn("", re.sub(r"(?<![a-z])in$", "inch", cleaned))
    found = _CELL.fullmatch(_ABOVE.sub("", cleaned).strip())
    if not found:
        raise UnreadableValue("it is not a length such as 1200, 1,200 m or 10-30公尺")
    span = _span(found, "inch" if default == "in" else default, 1)
    return Span(min(0.0, span.low), span.high) if below else span


def read_sizes(prose: str) -> tuple[Span, ...]:
    """The body sizes in a description, in millimetres; not altitudes, depths or tails."""
    text = re.sub(
        f"[{NUMERALS}]{{1,8}}(?=公[分尺釐]|[至到~-])", lambda n: with_digits(n[0]), plain(prose)
    )
    sizes = []
    for sentence in re.split(r"[。;!?]|\. ", _without_commas(text)):
        for found in _IN_PROSE.finditer(sentence):
            unit = found[4] or (None if found[3] else found[2])
            if not unit or unit == "'" or _OF_A_PART.match(sentence, found.end()):
                continue
            subjects = list(_SUBJECT.finditer(sentence, max(0, found.start() - 40), found.start()))
            # With no subject, metres are a distance far more often than an animal.
            if subjects[-1]["body"] if subjects else _METRES[unit] < 0.1:
                sizes.append(_span(found, unit, 1000))
    return tuple(dict.fromkeys(sizes))


def _without_commas(text: str) -> str:
    return re.sub(r"(?<=\d),(?=\d{3}(?!\d))", "", text)


def _span(found: re.Match[str], default_unit: str, scale: int) -> Span:
    low, low_unit, high, high_unit = found.groups()
    ends = (
        float(low) * _METRES[low_unit or high_unit or default_unit],
        float(high or low) * _METRES[high_unit or low_unit or default_unit],
    )
    return Span(*sorted(round(end * scale, 6) for end in ends))
