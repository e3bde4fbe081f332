"""The grids on which the engine counts points for the map."""

import math

from bowu.analyzers.coordinates import Point
from bowu.mappings.schema import IndexField

CELLS_PER_DEGREE = {
    IndexField.CELL_COARSE: 1,
    IndexField.CELL_MEDIUM: 10,
    IndexField.CELL_FINE: 100,
}
_SIZES = [(field, 1 / count) for field, count in CELLS_PER_DEGREE.items()]


def cells_of(point: Point) -> dict[IndexField, list[str]]:
    """Each cell is named by its row and column, counted from latitude and longitude zero."""
    north, east = point.latitude, point.longitude
    return {field: [f"{step_of(north, size)},{step_of(east, size)}"] for field, size in _SIZES}


def row_and_column(cell: str) -> tuple[int, int]:
    row, column = cell.split(",")
    return int(row), int(column)


def step_of(degrees: float, size: float) -> int:
    """The row or column that holds this angle. In floating point, 120.85 / 0.01 is 12084.99…"""
    return math.floor(degrees / size + 5e-10)
