"""The site's Chinese names by how they sound, for those who cannot type a character."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from bowu.analyzers.characters.readings import is_pinyin, mainland_reading, pinyin, zhuyin_to_pinyin
from bowu.analyzers.folding import HAN, fold
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy

_LONGEST_TYPED = 100
_ZHUYIN = "ㄅ-ㄩ"
_TONES = re.compile("[ˊˇˋ˙ˉ]")
# The character 一 is often typed for the letter ㄧ.
_PIECE = re.compile(rf"(一?[{_ZHUYIN}][{_ZHUYIN}一丨]*)|([a-z]+)[1-5]?|([{HAN}])|[\s'’-]+|(.)")


@dataclass(frozen=True, slots=True)
class Sound:
    """What was typed, as toneless pinyin with u for ü."""

    letters: str
    breaks: frozenset[int]  # Where a space, a tone or a character ends a syllable.
    characters: str  # Those typed as characters, folded: the 石 of 石ㄅㄧㄣ.

    @property
    def is_spelt(self) -> bool:
        """Whether any of it was typed as a sound."""
        return len(self.characters) <= len(self.breaks)


class Heard(NamedTuple):
    name: str
    start: int
    end: int

    @property
    def part(self) -> str:
        return self.name[self.start : self.end]


def read_sound(typed: str) -> Sound | None:
    """None if `typed` holds anything but pinyin, zhuyin, tones and Chinese characters."""
    if len(typed) > _LONGEST_TYPED:
        return None
    pieces, characters = [], ""
    for zhuyin, letters, character, other in _PIECE.findall(fold(_TONES.sub(" ", typed))):
        if zhuyin or letters or character:
            said = zhuyin_to_pinyin(zhuyin) or (letters,) if not character else _said(character)
            pieces.append("".join(said).replace("v", "u"))
            characters += character
        elif other:
            return None
    if not pieces or not all(pieces):
        return None
    return Sound("".join(pieces), frozenset(accumulate(map(len, pieces[:-1]))), characters)


def names_sounding_like(holdings: Holdings, typed: str, limit: int = 10) -> list[str]:
    """Names as the site writes them: those read so, those that start so, then those that hold it.

    The last syllable may be unfinished. Characters alone are no sound, and give nothing.
    """
    sound = read_sound(typed)
    if sound is None or not sound.is_spelt:
        return []
    found = sorted(
        _heard(holdings, sound, unfinished=typed[-1] not in "ˊˇˋ˙12345 "),
        key=lambda each: (each.start > 0, len(each.name) - each.end, len(each.name), each.name),
    )
    return list(dict.fromkeys(each.name for each in found))[:limit]


def spelt_parts(holdings: Holdings, typed: str) -> tuple[list[str], list[str]]:
    """The whole names, and the parts of names (the commonest first), that `typed` spells out."""
    sound = read_sound(typed)
    if sound is None or not sound.is_spelt or not is_pinyin(sound.letters):
        return [], []
    return _wholes_and_parts(list(_heard(holdings, sound)))


def homophones(holdings: Holdings, written: str) -> tuple[list[str], list[str]]:
    """The whole names, and the parts of names, that are read as these characters are."""
    said = _said(written)
    if not all(said):
        return [], []
    sound = Sound("".join(said), frozenset(accumulate(map(len, said[:-1]))), "")
    found = _heard(holdings, sound)
    return _wholes_and_parts([each for each in found if each.end - each.start == len(written)])


def _wholes_and_parts(found: list[Heard]) -> tuple[list[str], list[str]]:
    wholes = {fold(each.name): each.name for each in found if each.part == each.name}
    counts = Counter(each.part for each in found)
    parts: dict[str, str] = {}
    for part, _ in counts.most_common():
        if fold(part) not in wholes:
            parts.setdefault(fold(part), part)
    return list(wholes.values()), list(parts.values())


def _heard(holdings: Holdings, sound: Sound, unfinished: bool = False) -> Iterator[Heard]:
    for heard in holdings.of_taxonomy(_Readings).find(sound, unfinished):
        if not sound.characters or set(sound.characters) <= set(fold(heard.part)):
            yield heard


def _said(name: str) -> tuple[str, ...]:
    return tuple(syllable.replace("v", "u") for syllable in pinyin(name, tones=False))


class _Readings:
    """Every name's letters in one string, which `str.find` crosses in under a millisecond."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self._names: list[tuple[str, tuple[int, ...]]] = []
        lines = []
        for name in taxonomy.chinese_names():
            here = _said(name)
            abroad = (mainland_reading(character).replace("v", "u") for character in name)
            elsewhere = tuple(other or own for other, own in zip(abroad, here, strict=True))
            for said in dict.fromkeys((here, elsewhere)):
                syllables = [syllable or "?" for syllable in said]
                self._names.append((name, (0, *accumulate(map(len, syllables)))))
                lines.append("".join(syllables))
        self._starts = [0, *accumulate(len(line) + 1 for line in lines)]
        self._letters = "\n".join(lines)

    def find(self, sound: Sound, unfinished: bool) -> Iterator[Heard]:
        at = -1
        while (at := self._letters.find(sound.letters, at + 1)) >= 0:
            line = bisect_right(self._starts, at) - 1
            name, edges = self._names[line]
            start = at - self._starts[line]
            end = start + len(sound.letters)
            if start not in edges or not (unfinished or end in edges):
                continue
            if all(start + each in edges for each in sound.breaks):
                yield Heard(name, edges.index(start), bisect_right(edges, end - 1))
