"""The authority of places: what each is called, and what it lies in."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum

from bowu.analyzers.folding import fold
from bowu.analyzers.wordlists import derived, read_list
from bowu.errors import BowuError

TAIWAN = "臺灣"
OUTLYING = "離島"


class Level(StrEnum):
    WORLD = "world"
    CONTINENT = "continent"
    OCEAN = "ocean"
    REGION = "region"
    COUNTRY = "country"
    AREA = "area"
    COUNTY = "county"
    ISLAND = "island"
    PARK = "park"
    SITE = "site"
    TOWNSHIP = "township"
    WATERS = "waters"


@dataclass(frozen=True, slots=True)
class Place:
    key: str
    zh: str
    en: str
    level: Level
    parents: tuple[str, ...]
    centre: tuple[float, float] | None


def spelling(name: str) -> str:
    """What is left to compare: `Hsin-yi`, `hsin yi` and `Hsinyi` are one name."""
    return re.sub(r"[\W_]", "", fold(name))


class Gazetteer:
    def __init__(
        self,
        places: Iterable[Place],
        other_names: Iterable[tuple[str, str]],
        short_forms: Iterable[tuple[str, tuple[str, ...]]],
        ordinary_words: Iterable[str],
    ) -> None:
        self._places = {place.key: place for place in places}
        self._ordinary = frozenset(map(spelling, ordinary_words))
        self._short_forms = dict(short_forms)
        self._expansions = {spelling(name): keys for name, keys in self._short_forms.items()}
        self._children: dict[str, list[Place]] = {key: [] for key in self._places}
        self._names = {place.key: list(_own_names(place)) for place in self}
        for place in self:
            for parent in place.parents:
                self._children[self._known(parent, place.key)].append(place)
        for key, name in other_names:
            self._names[self._known(key, name)].append(name)
        for name, keys in self._short_forms.items():
            for key in keys:
                self._known(key, name)
        self._ancestors = {key: self._climb(key) for key in self._places}
        self._by_spelling: dict[str, dict[str, Place]] = {}
        for place in sorted(self, key=_unlikeliness):
            for name in self._names[place.key]:
                self._by_spelling.setdefault(spelling(name), {})[place.key] = place
        current = set(self._by_spelling)
        for place in self:
            for form in _with_other_units(place, self._names[place.key]):
                if form not in current:
                    self._by_spelling.setdefault(form, {})[place.key] = place

    def __iter__(self) -> Iterator[Place]:
        return iter(self._places.values())

    def get(self, key: str) -> Place | None:
        return self._places.get(key)

    def __getitem__(self, key: str) -> Place:
        return self._places[key]

    def find(self, name: str) -> tuple[Place, ...]:
        """The places that `name` may mean, the likeliest first. It may start with the county."""
        form = spelling(name)
        if form in self._by_spelling:
            return tuple(self._by_spelling[form].values())
        for cut in (3, 2):
            outer = self._by_spelling.get(form[:cut], {}).keys()
            inner = self._by_spelling.get(form[cut:], {}).values()
            if found := tuple(p for p in inner if outer & set(self.ancestors(p.key))):
                return found
        return ()

    def expand(self, name: str) -> tuple[Place, ...]:
        """The places that a short form such as 花東 means together; () for any other name."""
        return tuple(self[key] for key in self._expansions.get(spelling(name), ()))

    def ancestors(self, key: str) -> tuple[str, ...]:
        """The keys of all that the place lies in, nearest first, without its own."""
        return self._ancestors.get(key, ())

    def children(self, key: str) -> tuple[Place, ...]:
        return tuple(self._children.get(key, ()))

    def counties(self) -> tuple[Place, ...]:
        """North to south as Taiwan lists them: by area, with the east and the islands last."""
        return tuple(place for place in self if place.level is Level.COUNTY)

    def names_of(self, key: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self._names.get(key, ())))

    def all_names(self) -> tuple[str, ...]:
        written = (name for names in self._names.values() for name in names)
        return tuple(dict.fromkeys((*written, *self._short_forms)))

    def spellings(self) -> frozenset[str]:
        return frozenset((*self._by_spelling, *self._expansions))

    def is_ordinary_word(self, name: str) -> bool:
        return spelling(name) in self._ordinary

    def is_within(self, key: str, outer: str) -> bool:
        return key == outer or outer in self.ancestors(key)

    def widest(self, keys: Iterable[str]) -> tuple[str, ...]:
        """`keys` without those that lie in another of them."""
        given = dict.fromkeys(keys)
        return tuple(key for key in given if given.keys().isdisjoint(self.ancestors(key)))

    def most_exact(self, keys: Iterable[str]) -> tuple[str, ...]:
        """`keys` without those that another implies; an island with the township that it is."""
        given = dict.fromkeys(same for key in keys for same in self.same_ground(key))
        implied = {
            a for key in given for a in self.ancestors(key) if a not in self.same_ground(key)
        }
        return tuple(key for key in given if key not in implied)

    def same_ground(self, key: str) -> tuple[str, ...]:
        """The place, with its twin if it is an island that is one township, as 蘭嶼 is 蘭嶼鄉."""
        place = self[key]
        if place.level is Level.ISLAND:
            towns = [p.key for p in self._children[key] if p.level is Level.TOWNSHIP]
            return (key, *towns) if len(towns) == 1 else (key,)
        if place.level is Level.TOWNSHIP:
            islands = (p for p in place.parents if self[p].level is Level.ISLAND)
            return (*(island for island in islands if key in self.same_ground(island)), key)
        return (key,)

    def _climb(self, key: str) -> tuple[str, ...]:
        line = [key]
        for step in line:
            line.extend(parent for parent in self[step].parents if parent not in line)
        return tuple(line[1:])

    def _known(self, key: str, user: str) -> str:
        if key not in self._places:
            raise BowuError(f"In the lists of places, {user} refers to {key}, which is no place.")
        return key


_ENGLISH_UNITS = re.compile(r" (County|City|Township|District)$")
_POINTS = frozenset(("East", "West", "North", "South", "Central", "West Central"))
_UNITS = {
    Level.COUNTY: ("county", "co", "city", "hsien", "xian", "pref", "prefecture"),
    Level.TOWNSHIP: ("township", "district", "dist", "town", "city", "hsiang", "xiang"),
}


def _unlikeliness(place: Place) -> tuple[int, bool]:
    """臺東 is the county before the city, and a naturalist's 信義 is the 鄉 before a city's 區."""
    return list(Level).index(place.level), place.zh.endswith("區")


def _own_names(place: Place) -> Iterator[str]:
    yield from (place.zh, place.key, place.en)
    if place.level in _UNITS:
        if len(place.zh) > 2:
            yield place.zh[:-1]
        if (stem := _ENGLISH_UNITS.sub("", place.en)) not in _POINTS:
            yield stem


def _with_other_units(place: Place, names: list[str]) -> Iterator[str]:
    """瑞芳鎮 became 瑞芳區 when its county became a city, and labels put any unit after a name."""
    if place.level is Level.TOWNSHIP and len(place.zh) > 2:
        yield from (spelling(place.zh[:-1] + unit) for unit in "鄉鎮市區")
    for name in names:
        if name.isascii() and place.level in _UNITS and not _ENGLISH_UNITS.search(name):
            stem = spelling(name)
            yield from (stem + unit for unit in _UNITS[place.level])


def _place(row: list[str]) -> Place:
    key, en, level, parents, centre = (*row, "", "", "", "")[:5]
    try:
        latitude, longitude = map(float, centre.split()) if centre else (None, None)
        kind = Level(level)
    except ValueError:
        raise BowuError(
            f"In places.tsv, {key} needs a level ({', '.join(Level)}) in its third column, "
            "and a latitude and a longitude, or nothing, in its fifth."
        ) from None
    point = None if latitude is None or longitude is None else (latitude, longitude)
    zh = key.removeprefix(parents[:3]) if kind is Level.TOWNSHIP else key
    return Place(key, zh, en or zh, kind, tuple(parents.split()), point)


@derived()
def gazetteer() -> Gazetteer:
    rows = [
        row for name in ("place-divisions", "places-abroad", "places") for row in read_list(name)
    ]
    places = {row[0]: _place(row) for row in rows}
    names = [(row[0], name) for row in rows for cell in row[5:6] for name in cell.split("|")]
    for key, *cells in read_list("place-names"):
        names += [(key, name) for cell in cells for name in cell.split("|")]
    for island, township in (row[:2] for row in read_list("place-islands")):
        places[township] = replace(places[township], parents=(island, *places[township].parents))
    return Gazetteer(
        places.values(),
        [(key, name) for key, name in names if name],
        [
            (name, tuple(" ".join(keys).split()))
            for forms, *keys in read_list("place-short-forms")
            for name in forms.split("|")
        ],
        [
            word
            for row in read_list("place-ordinary-words")
            for cell in row
            for word in cell.split()
        ],
    )
