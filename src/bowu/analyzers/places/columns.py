"""Reading the places that a record's country, county, township and locality columns support."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from math import dist

from bowu.analyzers.folding import HAN, fold
from bowu.analyzers.places.gazetteer import TAIWAN, Level, gazetteer, spelling
from bowu.analyzers.places.mentions import Mention, cue, mentions, names_a_road
from bowu.analyzers.wordlists import derived, read_list

# Darwin Core's countryCode, for the countries that Taiwan's collections mostly hold.
_COUNTRY_CODES = {
    **dict.fromkeys(("tw", "twn", "roc"), TAIWAN),
    **{"jp": "日本", "cn": "中國", "hk": "香港", "kr": "韓國", "ph": "菲律賓", "vn": "越南"},
    **{"th": "泰國", "my": "馬來西亞", "id": "印尼", "in": "印度", "us": "美國", "au": "澳洲"},
}
# Without 縣 or 市 these are a city or the county around it. The first is taken if nothing tells.
_CITY_OR_COUNTY = {
    "臺北市": ("臺北市", "新北市"),
    "新竹市": ("新竹縣", "新竹市"),
    "嘉義市": ("嘉義縣", "嘉義市"),
}
_LIST_MARK = re.compile("[、;/]")
# Old tables pad short names to one width: 西  區, 台 北 市.
_PADDING = re.compile(f"(?<=(?<![{HAN}])[{HAN}]) +(?=[{HAN}])")
# From a county's centre to the farthest landmark on its border, in degrees.
_COUNTY_REACH = 0.8


@dataclass(frozen=True, slots=True)
class PlaceReading:
    keys: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()
    """Sentences for a curator, each about a value that could not be settled."""


@derived(1 << 13)
def read_columns(
    country: str = "", county: str = "", township: str = "", localities: tuple[str, ...] = ()
) -> PlaceReading:
    """The most exact places. Wider columns are believed first, and narrow the later ones."""
    reader = _Reader()
    if code := _COUNTRY_CODES.get(spelling(country)):
        reader.keys.append(code)
    elif _says_something(country):
        reader.read(country, Level.COUNTRY)
        if not reader.context:
            # A country that the gazetteer lacks is abroad all the same.
            return reader.finish()
    reader.read(county, Level.COUNTY)
    reader.read(township, Level.TOWNSHIP)
    for locality in localities:
        reader.read(locality, None)
    return reader.finish()


class _Reader:
    def __init__(self) -> None:
        self.places = gazetteer()
        self.keys: list[str] = []
        self.doubts: list[str] = []
        self.ambiguous: list[tuple[str, tuple[str, ...]]] = []
        # Counties that narrow what follows, though only one of each pair will be kept.
        self.either: list[tuple[str, tuple[str, ...]]] = []

    @property
    def context(self) -> list[str]:
        pairs = (key for _, pair in self.either for key in pair)
        return list(dict.fromkeys((*self.keys, *pairs)))

    def read(self, text: str, column: Level | None) -> None:
        if not _says_something(text):
            return
        folded = _PADDING.sub("", fold(text).strip())
        found = self._mentions(folded)
        if not found and column and not self._is_abroad():
            self.doubts.append(f"“{text}” is not a {column} that the gazetteer knows")
        # Each entry of a list stands by itself: only the earlier columns narrow it.
        earlier = self.context if _LIST_MARK.search(folded) else None
        starts, ends = {m.start for m in found}, {m.end for m in found}
        # English labels run from narrow to wide, so the widest name is read first.
        for mention in sorted(found, key=self._narrowness):
            fills_column = column is not None and len(mention.name) == len(folded)
            # Nothing but punctuation or another place's name touches it.
            set_apart = (
                mention.start in ends or not folded[mention.start - 1 : mention.start].isalpha()
            ) and (mention.end in starts or not folded[mention.end : mention.end + 1].isalpha())
            if fills_column or self._is_credible(mention, set_apart):
                fitting = tuple(key for key in mention.keys if self.places[key].level is column)
                chosen = replace(mention, keys=fitting) if fitting else mention
                self._take(chosen, text, self.context if earlier is None else earlier, column)

    def finish(self) -> PlaceReading:
        for text, candidates in self.ambiguous:
            keys = [key for key in candidates if self._agrees(key, self.context)]
            if len(keys) > 1:
                self.doubts.append(f"“{text}” may be {' or '.join(keys)}: give its county")
            else:
                self.keys += keys
        for text, pair in self.either:
            if _divisions(self.keys, Level.COUNTY).isdisjoint(pair):
                self.keys.append(pair[0])
                if pair[0][:2] == pair[1][:2]:
                    self.doubts.append(f"“{text}” was read as {pair[0]}, but may be {pair[1]}")
        return PlaceReading(self.places.most_exact(self.keys), tuple(dict.fromkeys(self.doubts)))

    def _mentions(self, folded: str) -> list[Mention]:
        if not self.places.expand(folded) and (whole := self.places.find(folded)):
            return [Mention(0, len(folded), folded, tuple(place.key for place in whole), False)]
        return [mention for mention in mentions(folded) if not names_a_road(folded, mention)]

    def _take(self, mention: Mention, text: str, context: list[str], column: Level | None) -> None:
        keys = self.places.widest(key for key in mention.keys if self._agrees(key, context))
        pair = _CITY_OR_COUNTY.get(mention.keys[0], ())
        undecided = not mention.has_unit and set(mention.keys) <= set(pair)
        if undecided and all(self._agrees(key, context) for key in pair):
            self.either.append((text, pair))
        elif len(keys) == 1 or (keys and mention.together):
            self.keys += [key for key in keys if key not in self.keys]
        elif keys:
            self.ambiguous.append((text, keys))
        elif column and not self._is_abroad():
            self.doubts.append(f"“{text}” is not in {self.places.most_exact(context)[0]}")

    def _agrees(self, key: str, context: list[str]) -> bool:
        """No level at which the place lies in one division and the context in another."""
        for level in (Level.COUNTRY, Level.AREA, Level.COUNTY, Level.TOWNSHIP):
            own, given = _divisions([key], level), _divisions(context, level)
            if own and given and own.isdisjoint(given):
                return False
        place, counties = self.places[key], _divisions(context, Level.COUNTY)
        if place.level in (Level.SITE, Level.PARK) and place.centre and counties:
            centres = (self.places[county].centre or place.centre for county in counties)
            near = any(dist(place.centre, centre) < _COUNTY_REACH for centre in centres)
            return near or bool(_divisions([key], Level.COUNTY))
        return True

    def _is_abroad(self) -> bool:
        return bool(_divisions(self.keys, Level.COUNTRY) - {TAIWAN})

    def _is_credible(self, mention: Mention, set_apart: bool) -> bool:
        """Whether a name within a longer text means the place, as it does not in 淡水池塘."""
        place = self.places[mention.keys[0]]
        if not self.places.is_within(place.key, TAIWAN):
            return set_apart or TAIWAN not in _divisions(self.context, Level.COUNTRY)
        in_its_county = not _divisions(self.context, Level.COUNTY).isdisjoint(
            _divisions(mention.keys, Level.COUNTY)
        )
        shared = place.level is Level.TOWNSHIP and cue("common name").fullmatch(fold(place.zh[:-1]))
        if shared and not mention.has_unit and not _is_old_name(mention):
            return set_apart and in_its_county
        return set_apart or not self.places.is_ordinary_word(mention.name)

    def _narrowness(self, mention: Mention) -> tuple[bool, int]:
        level = self.places[mention.keys[0]].level
        # A township is an address, which a landmark's name beside it must not overrule.
        rank = list(Level).index(Level.ISLAND if level is Level.TOWNSHIP else level)
        return self.places.is_ordinary_word(mention.name), rank


def _divisions(keys: Iterable[str], level: Level) -> set[str]:
    return {division for key in keys for division in _divisions_around(key, level)}


@derived()
def _divisions_around(key: str, level: Level) -> tuple[str, ...]:
    places = gazetteer()
    return tuple(step for step in (key, *places.ancestors(key)) if places[step].level is level)


def _says_something(text: str) -> bool:
    return bool(spelling(text)) and not cue("unknown").fullmatch(fold(text).strip())


def _is_old_name(mention: Mention) -> bool:
    """Taihorin is one place, though many are called 大林."""
    return (mention.keys[0], spelling(mention.name)) in _old_names()


@derived()
def _old_names() -> frozenset[tuple[str, str]]:
    rows = read_list("place-names")
    return frozenset(
        (key, spelling(name)) for key, *cells in rows for cell in cells for name in cell.split("|")
    )
