"""How many of a search's records each place has, and what they show."""

from collections.abc import Mapping
from dataclasses import dataclass

from bowu.analyzers.places.gazetteer import TAIWAN, Level, Place, gazetteer
from bowu.indexer.engines.engine import Request, Response
from bowu.indexer.engines.query import And, Everything, Query, Terms
from bowu.indexer.flatten.facts import ABOUT_A_TAXON
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Kind, Language
from bowu.mappings.schema import IndexField
from bowu.portal.search.subsets import PRESENT

FINDS = (Kind.SPECIMEN.value, Kind.OBSERVATION.value, Kind.MEDIA.value)
ACCOUNTS = tuple(kind.value for kind in ABOUT_A_TAXON)
RECORDED = And((Terms(IndexField.KIND, FINDS), PRESENT))
SAID = Terms(IndexField.KIND, ACCOUNTS)
_PLACES = (IndexField.REGION, IndexField.PLACE)


@dataclass(frozen=True, slots=True)
class PlaceCount:
    key: str
    label: str
    count: int
    recorded: int
    said: int
    url: str


@dataclass(frozen=True, slots=True)
class Presence:
    """Each mapping counts records by the keys of places."""

    total: int
    located: int  # Those with coordinates. An absence has none in the index.
    counts: Mapping[str, int]
    recorded: Mapping[str, int]  # Specimens, observations and media, without absences.
    said: Mapping[str, int]  # Species accounts.

    def abroad(self) -> list[Place]:
        """The most exact places outside Taiwan, and any wider one with records of its own."""
        places = gazetteer()
        counted = [place for place in map(places.get, self.counts) if place]
        found = [
            place
            for place in counted
            if not places.is_within(place.key, TAIWAN)
            and self.counts[place.key]
            > sum(self.counts.get(child.key, 0) for child in places.children(place.key))
        ]
        return sorted(found, key=lambda place: (-self.counts[place.key], place.key))


def presence_of(holdings: Holdings, query: Query) -> Presence:
    return holdings.derived(_of_everything) if query == Everything() else _count(holdings, query)


def _of_everything(holdings: Holdings) -> Presence:
    return _count(holdings, Everything())


def _count(holdings: Holdings, query: Query) -> Presence:
    every, recorded, said = holdings.engine.search(
        Request(query, count=(*_PLACES, IndexField.CELL_COARSE)),
        Request(And((query, RECORDED)), count=_PLACES),
        Request(And((query, SAID)), count=_PLACES),
    )
    located = sum(every.counts[IndexField.CELL_COARSE].values())
    return Presence(every.total, located, *map(_by_place, (every, recorded, said)))


def place_name(place: Place, language: Language) -> str:
    """A township's comes with its county's."""
    if language != "en":
        return place.key
    county = gazetteer().get(place.key[:3]) if place.level is Level.TOWNSHIP else None
    return f"{place.en}, {county.en}" if county else place.en


def _by_place(response: Response) -> dict[str, int]:
    return {key: n for field in _PLACES for key, n in response.counts.get(field, {}).items()}
