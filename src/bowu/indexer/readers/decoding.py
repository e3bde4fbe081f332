"""Which encoding a file is in, and its text."""

import codecs
import io
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TextIO

from bowu.indexer.problems import Problem, UnreadableFile
from bowu.indexer.readers.members import Member

_CHUNK = 1 << 20
_EVIDENCE_BYTES = 200_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (b"\x84\x31\x95\x33", "gb18030"),
)
# Files that name the narrower standard were written by Windows in the wider one.
_WIDER = {
    "big5": "cp950",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "iso8859-1": "cp1252",
    "utf-8-sig": "utf-8",
}
_SPELLINGS = {"windows-950": "cp950", "x-windows-950": "cp950", "big-5": "cp950"}
# CP950's areas for characters that users draw themselves (造字): first and last lead byte, and
# where Windows puts the area in Unicode. Python's codec lacks them.
_USER_DEFINED = ((0xFA, 0xFE, 0xE000), (0x8E, 0xA0, 0xE311), (0x81, 0x8D, 0xEEB8))
# Big5 read as GB, or the reverse, is often valid Chinese, but seldom these characters.
_FREQUENT = frozenset(
    "的一是不了在有人中大上下為为個个和與与及於于以可其之等或多少小長长高低年月日時时期間间"
    "名稱称學学號号編编數数量類类型種种屬属科目綱纲門门界亞亚俗文英標标本採采集者記记錄录"
    "地點点區区縣县市鄉乡鎮镇村里臺台灣湾北南東东西山水河溪湖海島岛林園园國国省經经緯纬度"
    "花蓮莲蘭兰新竹苗栗雲云嘉義义屏宜桃投彰化金動动植物生態态鳥鸟魚鱼蟲虫蛙蝶蛾蛇龜龟蟹貝贝"
    "鳳凤樹树草葉叶果木石虎鹿猴鼠熊羌雞鸡鴨鸭體体頭头尾翅色黑白紅红黃黄綠绿藍蓝青褐斑紋纹"
    "雄雌成幼卵蛹公母分布特保育備备註注說说明描述調调查資资料來来源無无未知否氏，。、；：（）"
)
_WESTERN = re.compile(
    r"(?<![^\x00-\x7f])"
    r"(?:(?<=[A-Za-z])[À-ÿŒœŠšŽž]{1,2}|[À-ÿŠŽ](?=[a-z]{2})|(?<=\d)[ºª]|[°±×µ²³©®–—‘’“”…€£\xa0])"
    r"(?![^\x00-\x7f])"
)
_EVERYDAY = re.compile(
    "[\u2010-\u2030\u3000-\u9fff\uff01-\uff5e]|(?<=[A-Za-z])[À-ž]|[À-ž](?=[a-z])|°"
)


@dataclass(frozen=True, slots=True)
class Encoding:
    name: str
    rival: str = ""  # Another reading that is nearly as likely.

    def doubts(self, file: str) -> Iterator[Problem]:
        if self.rival:
            cause = (
                f"was read as {self.name} but may be {self.rival}; "
                "if its text looks wrong, name the encoding or save it as UTF-8"
            )
            yield Problem("warning", cause, file)


def find_encoding(member: Member, chosen: str | None = None, declared: str = "") -> Encoding:
    """The user's choice wins; then a mark; then valid UTF-8; then what the file declares."""
    head = member.head()
    evident = next((name for mark, name in _MARKS if head.startswith(mark)), "") or _utf16(head)
    if chosen:
        name = _codec(chosen)
        if not name:
            raise UnreadableFile(
                f"{member.name}: there is no encoding called {chosen!r}. "
                "Try utf-8, utf-16, cp950, gb18030 or cp1252."
            )
        if name in ("utf-16", "utf-32"):
            name = evident if evident.startswith(name) else f"{name}-le"
        return Encoding(name)
    if evident:
        return Encoding(evident)
    if _is_utf8(member) and not (member.size == len(head) and _is_utf8_by_chance(head)):
        return Encoding("utf-8")
    evidence = _lines_beyond_ascii(member)
    as_utf8 = evidence.decode("utf-8", "replace")
    # Chinese in a code page often forms valid UTF-8 by chance, but seldom everyday characters.
    if len(_EVERYDAY.findall(as_utf8)) >= max(1, as_utf8.count("\ufffd")):
        return Encoding("utf-8")
    name = _codec(declared)
    return Encoding(name) if name and not name.startswith("utf") else likeliest_code_page(evidence)


def likeliest_code_page(evidence: bytes) -> Encoding:
    scores = {name: _chinese_score(evidence, name) for name in ("cp950", "gb18030")}
    scores["cp1252"] = _western_score(evidence)
    best, second, _ = sorted(scores, key=lambda name: -scores[name])
    # Korean decodes as everyday Chinese too, but without the frequent characters.
    if scores[best] < (1.05 if best == "gb18030" else 0.5):
        return Encoding(best, "in another encoding")
    return Encoding(best, second if scores[best] - scores[second] < 0.15 else "")


def open_text(member: Member, encoding: Encoding) -> TextIO:
    """The text without its mark, line ends as they are, a lone surrogate for each bad byte."""
    codecs.register_error("bowu", _mark_undecodable)
    marks = (mark for mark, name in _MARKS if name == encoding.name)
    skip = sum(len(mark) for mark in marks if member.head().startswith(mark))
    stream = member.open()
    stream.read(skip)
    return io.TextIOWrapper(stream, encoding.name, "bowu", newline="")


def is_binary(head: bytes) -> bool:
    if head.startswith(tuple(mark for mark, _ in _MARKS)) or _utf16(head):
        return False
    controls = len(re.findall(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]", head))
    return controls > max(2, len(head) // 40) or head.startswith((b"%PDF", b"{\\rtf"))


def _mark_undecodable(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    pair = error.object[error.start : error.start + 2]
    if error.encoding == "cp950" and len(pair) == 2:
        lead, trail = pair
        if 0x40 <= trail <= 0x7E or 0xA1 <= trail <= 0xFE:
            place = trail - (0x40 if trail <= 0x7E else 0x62)
            for first, last, start in _USER_DEFINED:
                if first <= lead <= last:
                    return chr(start + (lead - first) * 157 + place), error.start + 2
    return "\udcff", error.end


def _codec(name: str) -> str:
    name = name.strip().lower()
    try:
        codec = codecs.lookup(_SPELLINGS.get(name, name)).name
        b"text".decode(codec, "replace")  # Refuses codecs such as base64 that give no text.
    except (LookupError, ValueError):
        return ""
    return _WIDER.get(codec, codec)


def _utf16(head: bytes) -> str:
    """UTF-16 with no mark shows in its line ends and delimiters: a zero byte on one side."""
    if head.count(0) < max(2, len(head) // 50):
        return ""
    found = {}
    for name in ("utf-16-le", "utf-16-be"):
        text = head.decode(name, "replace")
        if not re.search("[\x00-\x08]", text):
            found[name] = len(re.findall("[\t\n\r -~]", text))
    best = max(found, key=lambda name: found[name], default="")
    return best if best and found[best] * 2 > head.count(0) else ""


def _is_utf8(member: Member) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    with member.open() as stream:
        try:
            while chunk := stream.read(_CHUNK):
                decoder.decode(chunk)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return False
    return True


def _is_utf8_by_chance(content: bytes) -> bool:
    """山羌 in GB is also valid UTF-8, for two letters that nobody uses: ɽǼ."""
    text = content.decode()
    if _EVERYDAY.search(text) or not re.search("[\u0180-\u02af\u0500-\u07ff]", text):
        return False
    return max(_chinese_score(content, name) for name in ("cp950", "gb18030")) > 1.2


def _lines_beyond_ascii(member: Member) -> bytes:
    """Lines that tell encodings apart, drawn from the whole length of the file."""
    share = max(1000, _EVIDENCE_BYTES // (member.size // _CHUNK + 1))
    parts = []
    with member.open() as stream:
        while chunk := stream.read(_CHUNK) + stream.readline(_CHUNK):
            if not chunk.isascii():
                lines = (line for line in chunk.splitlines() if not line.isascii())
                parts.append(re.sub(rb"[ -~]{40,}", b"aa  aa", b"\n".join(lines))[:share])
    return b"\n".join(parts)


def _chinese_score(evidence: bytes, encoding: str) -> float:
    counts = Counter(c for c in evidence.decode(encoding, "replace") if not c.isascii())
    total = sum(_likelihood(character) * count for character, count in counts.items())
    return total / max(1, counts.total())


def _likelihood(character: str) -> float:
    if character in _FREQUENT:
        return 2
    if character == "\ufffd":
        return -2
    big5, gb = character.encode("cp950", "ignore"), character.encode("gb2312", "ignore")
    # Both standards put their everyday characters in a first level, after the punctuation.
    if b"\xa4\x40" <= big5 <= b"\xc6\x7e" or b"\xb0\xa1" <= gb <= b"\xd7\xf9":
        return 1
    if "\uff01" <= character <= "\uff5e" or b"\xa1" <= gb < b"\xa2":
        return 0.8
    return 0.3 if big5 >= b"\xc9" or gb >= b"\xd8" or "À" <= character <= "ÿ" else -1


def _western_score(evidence: bytes) -> float:
    text = evidence.decode("cp1252", "replace")
    beyond_ascii = max(1, sum(not character.isascii() for character in text))
    return 2.3 * sum(map(len, _WESTERN.findall(text))) / beyond_ascii - 1
