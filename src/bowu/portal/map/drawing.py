"""What a drawn map shows: of a search, of a taxon, of one record."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.indexer.flatten.facts import places_around
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.portal.map import outline
from bowu.portal.map.cells import Cell
from bowu.portal.map.presence import ACCOUNTS, PlaceCount, place_name
from bowu.portal.map.shades import Legend
from bowu.portal.map.window import Window
from bowu.portal.web.visit import Audience

Box = tuple[int, int, int, int]


@dataclass(frozen=True, slots=True)
class Paint:
    style: str  # A class of map.css.
    note: str = ""
    url: str = ""


@dataclass(frozen=True, slots=True)
class Shape:
    key: str
    name: str
    path: str
    paint: Paint
    box: Box | None  # Around an island that is drawn away from where it lies.


@dataclass(frozen=True, slots=True)
class Drawing:
    shapes: Sequence[Shape]
    squares: Sequence[tuple[Box, str]]
    dot: tuple[int, int] | None
    size: tuple[int, int] = (outline.WIDTH, outline.HEIGHT)


def draw(
    audience: Audience,
    paints: Mapping[str, Paint],
    cells: Iterable[Cell] = (),
    point: Sequence[float] = (),
) -> Drawing:
    places = gazetteer()
    boxes = {inset.key: inset.box for inset in outline.INSETS}
    paths = dict(outline.county_paths())
    for key in outline.ISLETS:
        if (centre := places[key].centre) and (at := outline.position(*centre)):
            paths[key] = f"M{at[0] - 9} {at[1]}a9 9 0 1 0 18 0a9 9 0 1 0-18 0z"
    shapes = [
        Shape(
            key,
            place_name(places[key], audience.language).removesuffix(
                " County" if key in boxes else ""
            ),
            path,
            paints.get(key, Paint("none")),
            boxes.get(key),
        )
        for key, path in paths.items()
    ]
    squares = [
        (box, "withheld" if cell.withheld else "found")
        for cell in cells
        if (box := outline.rectangle(cell.window))
    ]
    return Drawing(shapes, squares, outline.position(*point) if point else None)


def by_count(audience: Audience, counted: Iterable[PlaceCount], legend: Legend) -> dict[str, Paint]:
    return {
        each.key: Paint(
            f"shade-{legend.shade(each.count) or 1}",
            audience.t("count.records", count=each.count),
            each.url,
        )
        for each in counted
    }


def by_evidence(audience: Audience, counted: Iterable[PlaceCount]) -> dict[str, Paint]:
    """A find outweighs an account. Absences and papers paint nothing."""
    styles = ((each, "recorded" if each.recorded else "said") for each in counted)
    return {
        each.key: Paint(style, audience.t(f"map.{style}"), each.url)
        for each, style in styles
        if each.recorded or each.said
    }


def of_record(audience: Audience, record: PublicRecord, link: Callable[[str], str]) -> Drawing:
    own = "absent" if record.absent else "said" if record.kind in ACCOUNTS else "recorded"
    paints = {}
    for keys, style in ((record.range, "said"), (record.places, own)):
        known = tuple(key for key in keys if gazetteer().get(key))
        for key in (key for level in places_around(known) for key in level):
            paints[key] = Paint(style, audience.t(f"map.{style}"), link(key))
    if record.absent or not record.point:
        return draw(audience, paints)
    if record.withheld:
        area = Window.around(record.point[0], record.point[1], record.withheld)
        return draw(audience, paints, [Cell(area, 1, withheld=True)])
    return draw(audience, paints, point=record.point)
