"""Located records counted on a grid. The number of cells does not depend on that of records."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from bowu.indexer.engines.engine import Request
from bowu.indexer.engines.query import And, Everything, Not, Query, Terms
from bowu.indexer.flatten.facets import NOT_RECORDED, WITHHELD
from bowu.indexer.flatten.grid import CELLS_PER_DEGREE, row_and_column, step_of
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.schema import IndexField
from bowu.portal.map.window import AROUND_TAIWAN, Window

MOST_ACROSS = 50
IS_WITHHELD = Terms(IndexField.STATUS, (WITHHELD,))
_MOST_TERMS = 700
_MOST_FAR_CELLS = 600
_FINEST = 1 / CELLS_PER_DEGREE[IndexField.CELL_FINE]
# The index's grids, and cells merged from them: a field and a size in degrees, finest first.
_LADDER = [
    *((IndexField.CELL_FINE, size) for size in (0.01, 0.02, 0.05)),
    *((IndexField.CELL_MEDIUM, size) for size in (0.1, 0.2, 0.5)),
    *((IndexField.CELL_COARSE, size) for size in (1, 2, 5, 10)),
]

Counts = Mapping[tuple[int, int], int]  # By row and column.


@dataclass(frozen=True, slots=True)
class Cell:
    window: Window
    count: int
    withheld: bool = False  # These records lie somewhere in the cell, and no more is public.


def cells_in(holdings: Holdings, query: Query, window: Window, withheld: float) -> list[Cell]:
    """`withheld` is the size of the cells that stand for protected localities, or 0."""
    field, size = next(step for step in _LADDER if window.span / step[1] <= MOST_ACROSS)
    if withheld <= size:
        return _counted(holdings, query, window, field, size)
    exact = _counted(holdings, And((query, Not(IS_WITHHELD))), window, field, size)
    return withheld_cells_in(holdings, query, window, withheld) + exact


def withheld_cells_in(holdings: Holdings, query: Query, window: Window, size: float) -> list[Cell]:
    blurred, size = And((query, IS_WITHHELD)), max(size, _FINEST)
    cells = _counted(holdings, blurred, window, IndexField.CELL_FINE, size)
    return [Cell(cell.window, cell.count, withheld=True) for cell in cells]


def cells_beyond_counties(holdings: Holdings, query: Query, withheld: float) -> list[Cell]:
    """What shaded counties cannot show: records far out at sea, and abroad."""
    in_no_county = And((query, Terms(IndexField.REGION, (NOT_RECORDED,))))
    field = IndexField.CELL_COARSE
    far = And((query, Not(_cells_over(AROUND_TAIWAN, IndexField.CELL_MEDIUM))))
    [response] = holdings.engine.search(Request(far, count=(field,)))
    sizes = (size for each, size in _LADDER if each is field and size >= withheld)
    for size in sizes:
        merged = _merged(response.counts.get(field, {}), field, size)
        if len(merged) <= _MOST_FAR_CELLS:
            break
    return _as_cells(merged, size) + cells_in(holdings, in_no_county, AROUND_TAIWAN, withheld)


def _counted(
    holdings: Holdings, query: Query, window: Window, field: IndexField, size: float
) -> list[Cell]:
    """The cells of this size that the window touches, each counted whole."""
    around = _roughly_in(window.in_whole_cells(size))
    [response] = holdings.engine.search(Request(And((query, around)), count=(field,)))
    rows, columns = window.steps(size)
    merged = _merged(response.counts.get(field, {}), field, size)
    return _as_cells(
        {at: n for at, n in merged.items() if at[0] in rows and at[1] in columns}, size
    )


def _roughly_in(window: Window) -> Query:
    """All that lies in it, and more. Terms are matched ten times as fast as two ranges are."""
    for field in (IndexField.CELL_MEDIUM, IndexField.CELL_COARSE):
        rows, columns = window.steps(1 / CELLS_PER_DEGREE[field])
        if len(rows) * len(columns) <= _MOST_TERMS:
            return _cells_over(window, field)
    return Everything()


@lru_cache(maxsize=16)
def _cells_over(window: Window, field: IndexField) -> Query:
    rows, columns = window.steps(1 / CELLS_PER_DEGREE[field])
    return Terms(field, tuple(f"{row},{column}" for row in rows for column in columns))


def _merged(counts: Mapping[str, int], field: IndexField, size: float) -> Counts:
    merged: Counter[tuple[int, int]] = Counter()
    for name, count in counts.items():
        row, column = ((step + 0.5) / CELLS_PER_DEGREE[field] for step in row_and_column(name))
        merged[step_of(row, size), step_of(column, size)] += count
    return merged


def _as_cells(counts: Counts, size: float) -> list[Cell]:
    return [Cell(Window.of_cell(*at, size), count) for at, count in sorted(counts.items())]
