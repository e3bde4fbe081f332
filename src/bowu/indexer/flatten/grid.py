"""The grids on which the engine counts points for the map."""

import math

from bowu.analyzers.coordinates import Point
from bowu.mappings.schema import IndexField

CELLS_PER_DEGREE = {
    IndexField.CELL_COARSE: 1,
    IndexField.CELL_MEDIUM: 10,
    IndexField.CELL_FINE: 100,
}


def cells_of(point: Point) -> dict[IndexField, list[str]]:
    """Each cell is named by its row and column, counted from latitude and longitude zero."""
    return {
        field: [f"{math.floor(point.latitude * count)},{math.floor(point.longitude * count)}"]
        for field, count in CELLS_PER_DEGREE.items()
    }
