"""What a place's page shows, and its addresses."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from urllib.parse import quote

from bowu.analyzers.places.gazetteer import TAIWAN, Level, Place, gazetteer
from bowu.indexer.engines.query import Everything
from bowu.indexer.flatten.facts import places_around
from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.map.drawing import Drawing, Paint, draw
from bowu.portal.map.presence import place_name, presence_of
from bowu.portal.regions.checklist import Entry, Evidence, checklist, count_said
from bowu.portal.web.paging import Paged
from bowu.portal.web.visit import Audience

PAGE_SIZE = 200
_SMALL = (Level.TOWNSHIP, Level.ISLAND, Level.PARK, Level.SITE)


@dataclass(frozen=True, slots=True)
class PlaceLink:
    key: str
    label: str
    level: Level
    records: int
    url: str


def region_path(key: str) -> str:
    return f"/regions/{quote(key, safe='')}"


def places_named(name: str) -> list[Place]:
    """One place; or several, for 東區 and for 花東; or none."""
    places = gazetteer()
    if place := places.get(name):
        return [place]
    widest = places.widest(place.key for place in places.find(name))
    return list(places.expand(name) or (places[key] for key in widest))


def links_to(audience: Audience, places: Iterable[Place], short: bool = False) -> list[PlaceLink]:
    """`short` leaves a township's county out of its name."""
    counts = presence_of(audience.holdings, Everything()).counts
    english = audience.language == "en"
    return [
        PlaceLink(
            place.key,
            (place.en if english else place.zh) if short else place_name(place, audience.language),
            place.level,
            counts.get(place.key, 0),
            audience.url(region_path(place.key)),
        )
        for place in places
    ]


class RegionPage:
    def __init__(self, audience: Audience, place: Place, evidence: Evidence, group: str) -> None:
        self.audience, self.place = audience, place
        self.evidence, self.group = evidence, group
        [self.itself] = links_to(audience, [place])
        self._all = checklist(audience.holdings, place.key)
        self._in_group = [e for e in self._all if not group or (e.group and e.group.key == group)]
        self.entries = [entry for entry in self._in_group if entry.has(evidence)]

    def paged(self, page: int) -> Paged[Entry]:
        return Paged.of(self.entries, page, PAGE_SIZE)

    def link(self, suffix: str = "", **changes: object) -> str:
        given = {"evidence": self.evidence.value, "group": self.group, **changes}
        kept = {name: value for name, value in given.items() if value not in ("any", 1)}
        return self.audience.url(region_path(self.place.key) + suffix, kept)

    @property
    def tallies(self) -> dict[str, int]:
        return {each.value: sum(e.has(each) for e in self._in_group) for each in Evidence}

    @property
    def groups(self) -> list[tuple[Taxon, int]]:
        found = Counter(e.group for e in self._all if e.group and e.has(self.evidence))
        return found.most_common()

    @property
    def other_names(self) -> list[str]:
        """Without the forms that only drop a unit, such as 屏東."""
        own = f"{self.place.key} {self.place.en}"
        return [name for name in gazetteer().names_of(self.place.key) if name not in own]

    @property
    def parents(self) -> list[PlaceLink]:
        """The widest first. Within Taiwan they start there."""
        places = gazetteer()
        keys = places.ancestors(self.place.key)
        if TAIWAN in keys:
            keys = tuple(key for key in keys if places.is_within(key, TAIWAN))
        ordered = sorted(keys, key=lambda key: len(places.ancestors(key)))
        return links_to(self.audience, (places[key] for key in ordered), short=True)

    @cached_property
    def children(self) -> dict[Level, list[PlaceLink]]:
        links = links_to(self.audience, gazetteer().children(self.place.key), short=True)
        by_level = {level: [each for each in links if each.level is level] for level in Level}
        return {level: found for level, found in by_level.items() if found}

    @cached_property
    def county(self) -> tuple[PlaceLink, int] | None:
        """For a small place: its county, and how many species are said to occur in that."""
        counties = places_around((self.place.key,))[0]
        if self.place.level is Level.COUNTY or not counties:
            return None
        [link] = links_to(self.audience, [gazetteer()[counties[0]]])
        said = count_said(self.audience.holdings, link.key)
        return (link, said) if said else None

    @property
    def is_small(self) -> bool:
        return self.place.level in _SMALL

    @property
    def drawing(self) -> Drawing | None:
        places, key = gazetteer(), self.place.key
        if not places.is_within(key, TAIWAN):
            return None
        paints = {
            each.key: Paint(_style(each.key, key), url=each.url)
            for each in links_to(self.audience, places.counties())
        }
        is_pointed = self.is_small or self.place.level is Level.WATERS
        return draw(self.audience, paints, point=(is_pointed and self.place.centre) or ())


def _style(county: str, key: str) -> str:
    places = gazetteer()
    if places.is_within(county, key):
        return "shade-3"
    return "shade-1" if places.is_within(key, county) else "none"
