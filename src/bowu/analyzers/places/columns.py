"""Reading the places that a record's country, county, township and locality columns support."""

import re
from dataclasses import dataclass, replace

from bowu.analyzers.folding import fold
from bowu.analyzers.places.gazetteer import TAIWAN, Level, gazetteer, spelling
from bowu.analyzers.places.mentions import Mention, cue, mentions, names_a_road
from bowu.analyzers.wordlists import derived

# Darwin Core's countryCode, for the countries that Taiwan's collections mostly hold.
_COUNTRY_CODES = {
    **dict.fromkeys(("tw", "twn", "roc"), TAIWAN),
    **{"jp": "日本", "cn": "中國", "hk": "香港", "kr": "韓國", "ph": "菲律賓", "vn": "越南"},
    **{"th": "泰國", "my": "馬來西亞", "id": "印尼", "in": "印度", "us": "美國", "au": "澳洲"},
}
_LIST_MARK = re.compile("[、;/及与和]")


@dataclass(frozen=True, slots=True)
class PlaceReading:
    keys: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()
    """Sentences for a curator, each about a value that could not be settled."""


@derived(1 << 16)
def read_columns(
    country: str = "", county: str = "", township: str = "", localities: tuple[str, ...] = ()
) -> PlaceReading:
    """The most exact places. Wider columns are believed first, and narrow the later ones."""
    reader = _Reader()
    reader.read_country(country)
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
        self.unsettled: list[tuple[Mention, str, bool]] = []
        self.elsewhere = False

    def read_country(self, text: str) -> None:
        if (code := _COUNTRY_CODES.get(spelling(text))) and self.places.get(code):
            self.keys.append(code)
        elif _says_something(text):
            self.read(text, Level.COUNTRY)
            self.elsewhere = not self.keys and not self.unsettled

    def read(self, text: str, column: Level | None) -> None:
        if self.elsewhere or not _says_something(text):
            return
        folded = fold(text)
        found = [m for m in mentions(folded) if not names_a_road(folded, m)]
        if not found and column and not self._is_abroad():
            self.doubts.append(f"“{text}” is not a {column} that the gazetteer knows")
        # Each entry of a list stands by itself: only the earlier columns narrow it.
        earlier = list(self.keys) if _LIST_MARK.search(folded) else self.keys
        # English labels run from narrow to wide, so the widest name is read first.
        for mention in sorted(found, key=self._narrowness):
            alone = spelling(mention.name) == spelling(text)
            if self.places.is_ordinary_word(mention.name) and not self._is_credible(
                folded, mention, found, alone and column is not None
            ):
                if alone and len(mention.keys) > 1:
                    self.unsettled.append((mention, text, False))
                continue
            fitting = tuple(key for key in mention.keys if column is self.places[key].level)
            chosen = replace(mention, keys=fitting) if fitting and not mention.together else mention
            self._take(chosen, text, earlier, column is not None)

    def finish(self) -> PlaceReading:
        waiting, self.unsettled = self.unsettled, []
        for mention, text, complain in waiting:
            self._take(mention, text, self.keys, complain)
        for mention, text, _ in self.unsettled:
            keys = [key for key in mention.keys if self._agrees(key, self.keys)]
            if mention.together:
                self.keys += keys
            else:
                self.doubts.append(f"“{text}” may be {' or '.join(keys)}: give its county")
                self.keys += self._shared_county(keys)
        return PlaceReading(self.places.most_exact(self.keys), tuple(dict.fromkeys(self.doubts)))

    def _take(self, mention: Mention, text: str, context: list[str], complain: bool) -> None:
        keys = self.places.widest(key for key in mention.keys if self._agrees(key, context))
        if len(keys) == 1:
            self.keys += keys
        elif keys:
            self.unsettled.append((mention, text, complain))
        elif complain and not self._is_abroad():
            self.doubts.append(f"“{text}” is not in {self.places.most_exact(context)[0]}")

    def _agrees(self, key: str, context: list[str]) -> bool:
        """No level at which the place lies in one division and the context in another."""
        for level in (Level.COUNTRY, Level.COUNTY, Level.TOWNSHIP):
            own = self._divisions([key], level)
            given = self._divisions(context, level)
            if own and given and own.isdisjoint(given):
                return False
        return True

    def _divisions(self, keys: list[str], level: Level) -> set[str]:
        line = (k for key in keys for k in (key, *self.places.ancestors(key)))
        return {key for key in line if self.places[key].level is level}

    def _shared_county(self, keys: list[str]) -> set[str]:
        counties = [self._divisions([key], Level.COUNTY) for key in keys]
        return set.intersection(*counties) if counties else set()

    def _is_abroad(self) -> bool:
        return bool(self._divisions(self.keys, Level.COUNTRY) - {TAIWAN})

    def _is_credible(self, folded: str, mention: Mention, found: list[Mention], own: bool) -> bool:
        """An everyday word is a place if it fills its column, or its county is known and it ends."""
        if own:
            return True
        rest = folded[mention.end :]
        ends = not rest[:1].isalpha() or any(other.start == mention.end for other in found)
        begins = not folded[: mention.start][-1:].isalpha() or any(
            other.end == mention.start for other in found
        )
        counties = self._divisions(self.keys, Level.COUNTY)
        if begins and ends and self.places[mention.keys[0]].level is Level.SITE:
            return True
        return begins and ends and bool(counties & self._divisions([*mention.keys], Level.COUNTY))

    def _narrowness(self, mention: Mention) -> tuple[bool, int]:
        level = self.places[mention.keys[0]].level
        rank = list(Level).index(level)
        # A township is an address, which a landmark's name beside it must not overrule.
        return (
            self.places.is_ordinary_word(mention.name),
            list(Level).index(Level.ISLAND) if level is Level.TOWNSHIP else rank,
        )


def _says_something(text: str) -> bool:
    return bool(spelling(text)) and not cue("unknown").fullmatch(fold(text).strip())
