"""The places by which one browses: Taiwan's, and the world's."""

from dataclasses import dataclass

from bowu.analyzers.places.gazetteer import TAIWAN, Level, gazetteer
from bowu.portal.map.drawing import Drawing, Paint, draw
from bowu.portal.map.shades import Legend
from bowu.portal.regions.page import PlaceLink, links_to
from bowu.portal.web.visit import Audience

Shelf = tuple[PlaceLink, list[PlaceLink]]


@dataclass(frozen=True, slots=True)
class RegionIndex:
    drawing: Drawing
    legend: Legend
    areas: list[Shelf]  # Each with its counties.
    by_level: dict[Level, list[PlaceLink]]
    world: list[Shelf]  # Each continent and ocean, with its places that have records.


def region_index(audience: Audience) -> RegionIndex:
    places = gazetteer()
    every = links_to(audience, places)
    counties = [each for each in every if each.level is Level.COUNTY]
    legend = Legend.of(each.records for each in counties)
    paints = {
        each.key: Paint(
            f"shade-{legend.shade(each.records) or min(each.records, 1)}",
            audience.t("count.records", count=each.records),
            each.url,
        )
        for each in every
        if each.level in (Level.COUNTY, Level.ISLAND)
    }

    def inside(outer: PlaceLink, links: list[PlaceLink]) -> list[PlaceLink]:
        return [each for each in links if outer.key in places.ancestors(each.key)]

    abroad = [e for e in every if e.records and TAIWAN not in places.ancestors(e.key)]
    abroad.sort(key=lambda each: -each.records)
    return RegionIndex(
        draw(audience, paints),
        legend,
        [(area, inside(area, counties)) for area in every if area.level is Level.AREA],
        {
            level: [each for each in every if each.level is level]
            for level in (Level.PARK, Level.ISLAND, Level.WATERS)
        },
        [(root, inside(root, abroad)) for root in every if not places[root.key].parents],
    )
