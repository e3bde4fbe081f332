"""Located records counted on a grid. The number of cells does not depend on that of records."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from bowu.indexer.engines.engine import Request
from bowu.indexer.engines.query import And, Not, Or, Query, Range, Terms
from bowu.indexer.flatten.facets import NOT_RECORDED
from bowu.indexer.flatten.grid import CELLS_PER_DEGREE, row_and_column, step_of
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.schema import IndexField
from bowu.portal.map.window import AROUND_TAIWAN, HAIR, Window

MOST_ACROSS = 50
_MOST_FAR_CELLS = 600
_FINEST = 1 / CELLS_PER_DEGREE[IndexField.CELL_FINE]
# The index's grids, and cells merged from them: a field and a size in degrees, finest first.
_LADDER = [
    *((IndexField.CELL_FINE, size) for size in (0.01, 0.02, 0.05)),
    *((IndexField.CELL_MEDIUM, size) for size in (0.1, 0.2, 0.5)),
    *((IndexField.CELL_COARSE, size) for size in (1, 2, 5, 10)),
]


@dataclass(frozen=True, slots=True)
class Cell:
    window: Window
    count: int
    withheld: bool = False  # These records lie somewhere in the cell, and no more is public.


def cells_in(holdings: Holdings, query: Query, window: Window, withheld: float) -> list[Cell]:
    """`withheld` is the size of the cells that stand for protected localities, or 0."""
    field, size = next(step for step in _LADDER if window.span / step[1] <= MOST_ACROSS)
    shown = And((query, window.in_whole_cells(size).query()))
    if withheld <= size:
        [response] = holdings.engine.search(Request(shown, count=(field,)))
        return _merged(response.counts.get(field, {}), field, size)
    exact, blurred = holdings.engine.search(
        Request(And((shown, Not(at_centres(window, withheld, size)))), count=(field,)),
        _blurred(query, window, withheld),
    )
    return [
        *_as_withheld(blurred.counts, withheld),
        *_merged(exact.counts.get(field, {}), field, size),
    ]


def withheld_cells_in(holdings: Holdings, query: Query, window: Window, size: float) -> list[Cell]:
    [response] = holdings.engine.search(_blurred(query, window, size))
    return _as_withheld(response.counts, size)


def cells_beyond_counties(holdings: Holdings, query: Query, withheld: float) -> list[Cell]:
    """What shaded counties cannot show: records far out at sea, and abroad."""
    in_no_county = And((query, Terms(IndexField.REGION, (NOT_RECORDED,))))
    field = IndexField.CELL_COARSE
    far = And((query, Not(AROUND_TAIWAN.query())))
    [response] = holdings.engine.search(Request(far, count=(field,)))
    sizes = (size for each, size in _LADDER if each is field and size >= withheld)
    for size in sizes:
        cells = _merged(response.counts.get(field, {}), field, size)
        if len(cells) <= _MOST_FAR_CELLS:
            break
    return cells + cells_in(holdings, in_no_county, AROUND_TAIWAN, withheld)


def at_centres(window: Window, size: float, margin: float = 0) -> Query:
    """Records at the very centre of a cell, which is where the index puts a protected one."""

    def centres(field: IndexField, low: float, high: float) -> Query:
        steps = range(step_of(low - margin, size), step_of(high + margin, size) + 1)
        middles = (round((step + 0.5) * size, 6) for step in steps)
        return Or(tuple(Range(field, middle - HAIR, middle + HAIR) for middle in middles))

    rows = centres(IndexField.LATITUDE, window.south, window.north)
    return And((rows, centres(IndexField.LONGITUDE, window.west, window.east)))


def _blurred(query: Query, window: Window, size: float) -> Request:
    return Request(And((query, at_centres(window, size))), count=(IndexField.CELL_FINE,))


def _as_withheld(counts: Mapping[IndexField, Mapping[str, int]], size: float) -> list[Cell]:
    field = IndexField.CELL_FINE
    cells = _merged(counts.get(field, {}), field, max(size, _FINEST))
    return [Cell(cell.window, cell.count, withheld=True) for cell in cells]


def _merged(counts: Mapping[str, int], field: IndexField, size: float) -> list[Cell]:
    merged: Counter[tuple[int, int]] = Counter()
    for name, count in counts.items():
        row, column = ((step + 0.5) / CELLS_PER_DEGREE[field] for step in row_and_column(name))
        merged[step_of(row, size), step_of(column, size)] += count
    return [Cell(Window.of_cell(*at, size), count) for at, count in sorted(merged.items())]
