"""One table, applied character by character, under which all ways to write a word are equal.

OpenCC is asked about single characters only: its phrase conversion depends on context, so a query
and a record could fold apart.
"""

import unicodedata
from collections.abc import Iterator
from functools import cache

import opencc

from bowu.analyzers.wordlists import derived, read_list

# Characters that are written without spaces and are each a unit of search: Han with all its
# extensions, kana, zhuyin, hangul, and the private-use areas in which old files keep rare names.
HAN = (
    "\u3005\u3007\u3041-\u3096\u30a1-\u30fa\u30fc\u3105-\u312f\u3400-\u4dbf\u4e00-\u9fff"
    "\uac00-\ud7a3\ue000-\ufaff\U00020000-\U0003ffff\U000f0000-\U0010fffd"
)

_COMMON = (range(0x3400, 0xA000),)
_ALL = (*_COMMON, range(0x20000, 0x323B0))
# Japanese short forms that are other words in Chinese: 芸香科 is not 藝香科.
_CHINESE_IN_THEIR_OWN_RIGHT = frozenset("予弁欠糸芸缶沪浜豊")
_LETTERS = {"æ": "ae", "œ": "oe", "ø": "o", "đ": "d", "ð": "d", "ł": "l", "þ": "th", "ı": "i"}


def fold(text: str) -> str:
    """`text` in Simplified, lower-case, unaccented, half-width characters."""
    return text.lower() if text.isascii() else text.translate(_table())


def fold_with_offsets(text: str) -> tuple[str, list[int]]:
    """The folded text, and for each of its characters the index in `text` that it came from."""
    table = _table()
    parts = [table[ord(character)] for character in text]
    return "".join(parts), [index for index, part in enumerate(parts) for _ in part]


class _Table(dict[int, str]):
    """Fills itself as characters are met, so that start-up need not walk all of Unicode."""

    def __init__(self, han: dict[str, str]) -> None:
        self._han = han

    def __missing__(self, code: int) -> str:
        character = chr(code)
        plain = character if character in self._han else _plain(character)
        folded = self[code] = "".join(self._han.get(part, part) for part in plain)
        return folded


def _plain(character: str) -> str:
    lowered = unicodedata.normalize("NFKC", character).casefold()
    kept = (part for part in unicodedata.normalize("NFKD", lowered) if not _is_unseen(part))
    return unicodedata.normalize("NFC", "".join(_LETTERS.get(p, p) for p in kept)).casefold()


def _is_unseen(character: str) -> bool:
    """Accents, variation selectors, and formatting marks such as the zero-width space."""
    return (
        "\u0300" <= character <= "\u036f"
        or "\ufe00" <= character <= "\ufe0f"
        or "\U000e0100" <= character <= "\U000e01ef"
        or unicodedata.category(character) == "Cf"
    )


@derived()
def _table() -> _Table:
    classes: dict[str, set[str]] = {}
    for one, other in _equal_pairs():
        joined = classes.get(one, {one}) | classes.get(other, {other})
        classes.update(dict.fromkeys(joined, joined))
    chosen: dict[str, str] = {}
    for character, members in classes.items():
        if character not in chosen:
            chosen.update(dict.fromkeys(members, min(members, key=_unfamiliarity)))
    return _Table(chosen)


def _equal_pairs() -> Iterator[tuple[str, str]]:
    yield from _converted("t2s", _ALL).items()
    for conversion in ("tw2s", "hk2s", "s2t"):
        yield from _converted(conversion, _COMMON).items()
    for short, full in _converted("jp2t", _COMMON).items():
        if short not in _CHINESE_IN_THEIR_OWN_RIGHT:
            yield short, full
    for row in read_list("character-variants"):
        characters = "".join("".join(row).split())
        yield from ((characters[0], other) for other in characters[1:])


def _unfamiliarity(character: str) -> tuple[bool, bool, bool, str]:
    """A class is written as its everyday Simplified member, which jieba's dictionary knows."""
    return (
        "\ue000" <= character <= "\uf8ff",
        not character.encode("gb2312", "ignore"),
        character not in _simplified_forms(),
        character,
    )


@cache
def _simplified_forms() -> frozenset[str]:
    return frozenset(_converted("t2s", _ALL).values())


@cache
def _converted(conversion: str, blocks: tuple[range, ...]) -> dict[str, str]:
    characters = [chr(code) for block in blocks for code in block]
    results = opencc.OpenCC(conversion).convert("\n".join(characters)).split("\n")
    return {a: b for a, b in zip(characters, results, strict=True) if a != b and len(b) == 1}
