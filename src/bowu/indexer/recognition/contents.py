"""What a column's values look like. Each test is about one value; `mostly` is about a column."""

import re
import unicodedata
from collections.abc import Callable, Sequence

from bowu.analyzers.dates import parse_date
from bowu.analyzers.folding import HAN, fold
from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.stages import read_stages
from bowu.analyzers.unreadable import UnreadableValue

Test = Callable[[str], object]

_JUDGED = 300  # Values enough to know a share within a few per cent.


def share(values: Sequence[str], test: Test) -> float:
    judged = values[:: len(values) // _JUDGED + 1]
    return sum(bool(test(value)) for value in judged) / len(judged) if judged else 0.0


def mostly(values: Sequence[str], test: Test, least: float = 0.7) -> bool:
    return share(values, test) >= least


def _written(pattern: str) -> Callable[[str], re.Match[str] | None]:
    """A test of the text with its case, at half width."""
    search = re.compile(pattern).search
    return lambda text: search(unicodedata.normalize("NFKC", text))


def _folded(pattern: str) -> Test:
    """A test of the folded text, so the pattern is in Simplified characters."""
    search = re.compile(pattern).search
    return lambda text: search(fold(text))


is_chinese = _written(f"[{HAN}]")
is_number = _written(r"^[-+]?(0|[1-9]\d*)(\.\d+)?([eE]-\d+)?$")
is_measured = _written(r"^[-+]?\d+\.\d{4}")  # Nobody searches for 0.010088084.
is_amount = _written(r"^\W{0,2}\d")
is_year = _folded(r"^(民国|昭和|大正|明治)? ?\d{2,4}(\.0)? ?年?$")
is_url = _written(r"^https?://\S+$")
is_image = _folded(r"\.(jpe?g|png|gif|webp|tiff?)(\?\S*)?$")
is_recording = _folded(r"\.(mp[34]|m4a|wav|ogg|webm)(\?\S*)?$")
is_other_file = _folded(r"\.(pdf|docx?|xlsx?|csv|txt|zip|html?|mp[34]|wav|mov|avi)$")
is_epithet = _written(r"^[A-Za-z][a-zë-]+\.?$")
is_small_epithet = _written(r"^[a-z][a-zë-]+\.?( ?\d+)?$")
is_two_words = _written(r"[A-Z][a-z]*\.? +(\([A-Z][a-z]+\) +)?[×x]? ?[a-z][a-z.-]+")
# English names in sentence case (Giant panda) have the same shape, so ask for Latin endings.
is_binomial = _written(
    rf"^[{HAN}\s(]*[A-Z][a-z]+ +(\([A-Z][a-z]+\) +)?"
    r"(spp?\.|[a-z-]{2,}(us|a|um|is|i|ae|es|ns|ex|ix|or|don|ps|as|os)\b)"
)
is_latin_family = _written(rf"^[{HAN}\s(]*[A-Z][a-z]+(idae|aceae)\)?$")
is_chinese_family = _written(rf"^[{HAN}]{{1,7}}科$")
is_chinese_name = _folded(
    rf"^[{HAN}]{{1,9}}[蛙蟾蜍螈蝶蛾蜂蚁蝉蜓蟌蟋蟀螳螂蝽蛛虫蟹虾螺贝鱼鲷鲨鳗鲤鰕蛇蜥龟"
    r"鸟雀莺鹭鹰鸮鸭鸥鸠鸽鹊鸦鸫鹎鹟鹬鸻雉燕鼠蝠猴鹿羌獾蕨榕栎楠]$"
)
is_stage_word = _written(r"^\D.{0,19}$")
is_presence = _folded(r"^(present|absent)$")
is_red_list_category = _written(r"\bN?(EX|EW|RE|CR|EN|VU|NT|LC|DD|NE)\b|[易近无無极極]危|暫無危機")
is_rank = _folded(
    r"^(kingdom|phylum|class|order|family|genus|(sub)?species|variety|form|[界门纲目科属种]|[亚变]种)$"
)
is_basis = _folded(r"specimen|observation|occurrence|sample|citation|标本|观[察测]")
is_pair = _written(r"^\(?-?\d{1,3}\.\d{3,}°?[NS]? *[,; ] *-?\d{1,3}\.\d{3,}°?[EW]?\)?$")
is_north = _written(r"^(北緯|N) ?\d+[°度]|^\d+[°度].*N$")
is_east = _written(r"^(東經|E) ?\d+[°度]|^\d+[°度].*E$")
is_shape = _folded(r"^(multi)?(point|polygon|linestring) ?\(")
is_full_date = _folded(r"^(民国)?\d{2,4}[-/.年]\d{1,2}[-/.月]\d{1,4}日?($|[ t])")
_is_address = _folded(rf"^[{HAN}]{{2}}[县市]|^[{HAN}]{{1,3}}[乡镇区村]$")

_CONTACT = re.compile(
    r"\w@[a-z\d-]+(\.[a-z\d-]+)*\.[a-z]{2,}"
    r"|(?<![a-z\d./=_-])(09\d\d[- ]?\d{3}[- ]?\d{3}|\(0\d{1,2}\) ?\d{3,4}[- ]?\d{4}"
    r"|0[2-8]\d?[- ]\d{3,4}[- ]?\d{4}|\+886[- ]?\d[\d -]{7,11})(?![\d_-]|\.\w)"
)

# Quick, and needs no folding, so that every row of a large file can be asked.
may_have_contact = re.compile(r"[@＠+＋０]|0(?<![\da-z.-]0)[2-9][-) \d]{7}").search


def has_contact(text: str) -> bool:
    """An e-mail address or a Taiwanese phone number, anywhere in the text."""
    found = may_have_contact(text) and _CONTACT.search(fold(text))
    return bool(found) and not is_url(text) and not is_image(text)


def is_date(text: str) -> bool:
    try:
        parse_date(text, "minguo" if re.match(r"\d\d\D", text) else None)
    except UnreadableValue:
        return False
    return True


def is_stage(text: str) -> bool:
    return bool(is_stage_word(text) and read_stages(text))


def is_place(text: str) -> bool:
    return len(text) < 40 and bool(_is_address(text) or gazetteer().find(text))


def is_county(text: str) -> bool:
    return fold(text)[2:] in ("县", "市") and is_place(text)


def between(low: float, high: float) -> Test:
    return lambda text: (number := is_number(text)) and low <= float(number[0]) <= high


# Taiwan with its outlying islands, and the TM2 grid over it.
is_latitude, is_longitude = between(21, 27), between(118, 123)
is_northing, is_easting = between(2_300_000, 3_000_000), between(10_000, 400_000)


def is_prose(values: Sequence[str]) -> bool:
    return mostly(values, lambda text: len(text) > 60 or "。" in text or "，" in text, 0.3)
