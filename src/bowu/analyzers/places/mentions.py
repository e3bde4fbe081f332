"""Finding the names of places in folded text, before judging what they mean there."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from bowu.analyzers.folding import HAN, fold
from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.wordlists import derived, read_list

_UNITS = (*"县市乡镇区", "county", "city", "township", "district", "dist", "hsien", "hsiang")
_START = re.compile(f"[{HAN}]|[a-z0-9]+")
_NEXT = re.compile(f"-?([{HAN}])|(?:[-'’ ]|\\. ?)([a-z0-9]+)")
_ROAD_PART = re.compile(r"[东西南北中一二三四五六七八九]?\s?")


@dataclass(frozen=True, slots=True)
class Mention:
    start: int
    end: int
    name: str
    keys: tuple[str, ...]
    together: bool
    """The name means all of `keys`, as 花東 does, rather than one of them."""

    @property
    def has_unit(self) -> bool:
        return self.name.endswith(_UNITS)


def mentions(folded: str) -> Iterator[Mention]:
    """The longest name at each point, left to right. Romanised names are whole words."""
    places = gazetteer()
    position = 0
    while first := _START.search(folded, position):
        position = first.end()
        if end := _longest_name(folded, first):
            name = folded[first.start() : end]
            several = places.expand(name)
            keys = tuple(place.key for place in several or places.find(name))
            if keys:
                yield Mention(first.start(), end, name, keys, bool(several))
            position = end


def names_a_road(folded: str, mention: Mention) -> bool:
    """南投路 and 基隆路 are in other cities; but 南投縣中正路 is in 南投縣."""
    if mention.has_unit:
        return False
    part = _ROAD_PART.match(folded, mention.end)
    if folded.startswith(("路边", "路旁"), mention.end):
        return False
    return any(cue("road").match(folded, at) for at in (mention.end, part.end() if part else 0))


def _longest_name(folded: str, first: re.Match[str]) -> int | None:
    names, beginnings = _lexicon()
    form, end, longest = first[0], first.end(), None
    while form in beginnings:
        if form in names:
            longest = end
        if not (following := _NEXT.match(folded, end)):
            break
        form, end = form + (following[1] or following[2]), following.end()
    return longest


@derived()
def _lexicon() -> tuple[frozenset[str], frozenset[str]]:
    # A false friend is matched like a name, and so hides the name in it, but means no place.
    names = gazetteer().spellings() | {word.replace(" ", "") for word in cue_words("false friend")}
    return names, frozenset(name[:end] for name in names for end in range(1, len(name) + 1))


def cue_words(kind: str) -> list[str]:
    rows = (cells for label, *cells in read_list("place-cues") if label == kind)
    return [fold(word) for cells in rows for cell in cells for word in cell.split("|") if word]


@derived()
def cue(kind: str) -> re.Pattern[str]:
    """Matches any of the words of this kind in place-cues.tsv, the longest first."""
    words = sorted(cue_words(kind), key=len, reverse=True)
    patterns = (rf"\b{re.escape(w)}(?![a-z])" if w.isascii() else re.escape(w) for w in words)
    return re.compile(f"(?:{'|'.join(patterns) or '(?!)'})", re.ASCII)
