"""A search as the map shows it: by counties from afar, then on a grid, then spot by spot."""

from collections.abc import Sequence
from functools import cached_property

from bowu.analyzers.places.gazetteer import Place, gazetteer
from bowu.indexer.engines.query import And, Not
from bowu.indexer.flatten.facets import NOT_RECORDED
from bowu.portal.map.cells import (
    IS_WITHHELD,
    Cell,
    cells_beyond_counties,
    cells_in,
    withheld_cells_in,
)
from bowu.portal.map.options import withheld_size
from bowu.portal.map.presence import PlaceCount, Presence, place_name, presence_of
from bowu.portal.map.shades import Legend
from bowu.portal.map.spots import Spot, spots_in
from bowu.portal.map.window import Window
from bowu.portal.search.selection import Selection
from bowu.portal.web.visit import Audience

# Degrees across the window, about a county.
WIDEST_FOR_SPOTS = 0.5


class SearchMap:
    def __init__(self, audience: Audience, selection: Selection) -> None:
        self.audience, self.state = audience, selection.state
        self._holdings, self._query = selection.holdings, selection.query()
        self._withheld = withheld_size(audience.site)

    @cached_property
    def presence(self) -> Presence:
        return presence_of(self._holdings, self._query)

    @cached_property
    def counties(self) -> list[PlaceCount]:
        """Under `region=屏東縣`, a species that lives everywhere shades that county alone."""
        places, chosen = gazetteer(), self.state.filters.get("region", ())
        related = [
            county
            for county in places.counties()
            if any(
                places.is_within(k, county.key) or places.is_within(county.key, k) for k in chosen
            )
        ]
        return sorted(self.counted(related or places.counties()), key=lambda each: -each.count)

    @cached_property
    def abroad(self) -> list[PlaceCount]:
        return self.counted(self.presence.abroad())

    @property
    def in_no_county(self) -> int:
        return self.presence.counts.get(NOT_RECORDED, 0)

    @cached_property
    def legend(self) -> Legend:
        return Legend.of(county.count for county in self.counties)

    @cached_property
    def beyond(self) -> list[Cell]:
        if not self.presence.located:
            return []
        return cells_beyond_counties(self._holdings, self._query, self._withheld)

    def within(self, window: Window) -> tuple[list[Cell], list[Spot] | None]:
        if window.span <= WIDEST_FOR_SPOTS and (near := self._spot_by_spot(window)):
            return near
        return cells_in(self._holdings, self._query, window, self._withheld), None

    def counted(self, places: Sequence[Place]) -> list[PlaceCount]:
        found = self.presence
        return [
            PlaceCount(
                place.key,
                place_name(place, self.audience.language),
                found.counts[place.key],
                found.recorded.get(place.key, 0),
                found.said.get(place.key, 0),
                self.link_to(place.key),
            )
            for place in places
            if place.key in found.counts
        ]

    def link_to(self, key: str) -> str:
        """A township that is chosen already stays so when its county is clicked."""
        chosen = self.state.filters.get("region", ())
        inside = [each for each in chosen if gazetteer().is_within(each, key)]
        state = self.state.filtered("region", inside or [key])
        return self.audience.url("/search", state.parameters())

    def _spot_by_spot(self, window: Window) -> tuple[list[Cell], list[Spot]] | None:
        query, size = And((self._query, window.query())), self._withheld
        spots = spots_in(self._holdings, And((query, Not(IS_WITHHELD))) if size else query)
        if spots is None:
            return None
        cells = withheld_cells_in(self._holdings, self._query, window, size) if size else []
        # A record's own word counts too: the site's rule may have changed since it was indexed.
        exact = []
        for spot in spots:
            if blur := max(record.withheld for record in spot.records):
                area = Window.around(spot.latitude, spot.longitude, blur)
                cells.append(Cell(area, spot.count, withheld=True))
            else:
                exact.append(spot)
        return cells, exact
