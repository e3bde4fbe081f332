"""What the teachers' page offers. Each is counted first, so that no link is empty."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.ranks import Rank
from bowu.indexer.engines.query import Everything
from bowu.indexer.flatten.public_record import Media
from bowu.indexer.publishing.holdings import Holdings, Memo
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.portal.identify.species import species_under
from bowu.portal.search.filter import filters_of
from bowu.portal.search.selection import select
from bowu.portal.search.state import SearchState
from bowu.portal.taxa.accounts import species_in
from bowu.portal.teaching.choosing import pictured_species
from bowu.portal.teaching.lesson import Lesson
from bowu.portal.teaching.sheets import SHEETS
from bowu.portal.web.visit import Audience

_SEASONS = {"spring": "3 4 5", "summer": "6 7 8", "autumn": "9 10 11", "winter": "12 1 2"}
_STEPS = ("slides", "guide", "life-cycles", "food-plants", "quiz")
_FEWEST_SPECIES = 2
_MOST_FAMILIES = 8
_MOST_PATHS = 4
_SPECIES_A_PATH = 6


@dataclass(frozen=True, slots=True)
class Start:
    filter: str
    values: tuple[str, ...]
    species: int
    message: str = ""  # Its name, where the filter's own label will not do.

    @property
    def parameters(self) -> list[tuple[str, str]]:
        return [(self.filter, value) for value in self.values]

    def label(self, audience: Audience) -> str:
        if self.message:
            return audience.t(self.message)
        return filters_of(audience.holdings)[self.filter].label(self.values[0], audience.language)


@dataclass(frozen=True, slots=True)
class StudyPath:
    topic: Start
    parameters: list[tuple[str, str]]
    steps: list[str]  # Names of sheets.
    picture: Media | None


@dataclass(frozen=True, slots=True)
class StartingPoints:
    places: list[Start]
    seasons: list[Start]
    topics: list[Start]
    paths: list[StudyPath]


def starting_points(audience: Audience) -> StartingPoints:
    """They hold no words, so that one reckoning serves both languages until the index changes."""
    return audience.holdings.derived(_memo).get(_reckon, audience)


def _memo(holdings: Holdings) -> Memo:
    return Memo()


def _reckon(audience: Audience) -> StartingPoints:
    holdings = audience.holdings

    def counted(filter: str, choices: Iterable[tuple[Iterable[str], str]]) -> list[Start]:
        starts = []
        for values, message in choices:
            state = SearchState().filtered(filter, values)
            count = len(species_in(holdings, select(holdings, state).query()))
            starts.append(Start(filter, state.filters[filter], count, message))
        return [start for start in starts if start.species >= _FEWEST_SPECIES]

    families = counted("taxon", (([key], "") for key in _families(holdings)))
    statuses = (([each], f"teaching.topic.{each}") for each in ("endemic", "protected", "alien"))
    themes = counted("status", statuses) + counted("stage", [(["larva"], "teaching.topic.larva")])
    return StartingPoints(
        counted("region", (([county.key], "") for county in gazetteer().counties())),
        counted("month", ((m.split(), f"teaching.season.{s}") for s, m in _SEASONS.items())),
        themes + families,
        list(_paths(audience, [*families[:2], *themes[:1], *families[2:]][:_MOST_PATHS])),
    )


def _families(holdings: Holdings) -> list[str]:
    """Those with most pictured species, or else with most species."""
    family_of = holdings.of_taxonomy(_family_of)
    every, pictured = (
        Counter(family_of[key] for key in species if key in family_of)
        for species in (species_in(holdings, Everything()), holdings.derived(pictured_species))
    )
    return sorted(every, key=lambda key: (-pictured[key], -every[key], key))[:_MOST_FAMILIES]


def _family_of(taxonomy: Taxonomy) -> dict[str, str]:
    families = (taxon for taxon in taxonomy if taxon.rank is Rank.FAMILY)
    return {each.key: family.key for family in families for each in species_under(taxonomy, family)}


def _paths(audience: Audience, topics: Iterable[Start]) -> Iterator[StudyPath]:
    for topic in topics:
        parameters = [*topic.parameters, ("count", str(_SPECIES_A_PATH))]
        usual, of_young = (Lesson(audience, parameters, young_first=x) for x in (False, True))
        sheets = (SHEETS[name] for name in _STEPS)
        steps = [s.name for s in sheets if s.material(of_young if s.young_first else usual)]
        yield StudyPath(topic, parameters, steps, usual.subjects[0].picture)
