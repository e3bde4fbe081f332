"""A rectangle of the globe."""

from typing import NamedTuple

from bowu.indexer.engines.query import Query
from bowu.indexer.flatten.grid import step_of
from bowu.portal.search.filters import box
from bowu.portal.web.refusals import Refusal

# A centimetre. A cell holds its south and west edges only, and a range holds both of its ends.
HAIR = 1e-7


class Window(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @classmethod
    def read(cls, given: str) -> "Window":
        try:
            west, south, east, north = map(float, given.split(","))
            if -180 <= west <= east <= 180 and -90 <= south <= north <= 90:
                return cls(west, south, east, north)
        except ValueError:
            pass
        expected = "west,south,east,north (±180, ±90)"
        raise Refusal("refusal.value", name="window", value=given, expected=expected)

    @classmethod
    def of_cell(cls, row: int, column: int, size: float) -> "Window":
        west, south = round(column * size, 7), round(row * size, 7)
        east, north = min(west + size - HAIR, 180), min(south + size - HAIR, 90)
        return cls(
            max(west, -180), max(south, -90), round(max(east, west), 7), round(max(north, south), 7)
        )

    @classmethod
    def around(cls, latitude: float, longitude: float, size: float) -> "Window":
        """The cell of this size that holds a point."""
        return cls.of_cell(step_of(latitude, size), step_of(longitude, size), size)

    @property
    def span(self) -> float:
        return max(self.east - self.west, self.north - self.south)

    def holds(self, latitude: float, longitude: float) -> bool:
        return self.south <= latitude <= self.north and self.west <= longitude <= self.east

    def steps(self, size: float) -> tuple[range, range]:
        """The rows and the columns of the cells of this size that it touches."""
        return (
            range(step_of(self.south, size), step_of(self.north, size) + 1),
            range(step_of(self.west, size), step_of(self.east, size) + 1),
        )

    def in_whole_cells(self, size: float) -> "Window":
        first = self.around(self.south, self.west, size)
        last = self.around(self.north, self.east, size)
        return Window(first.west, first.south, last.east, last.north)

    def query(self) -> Query:
        return box(*self)


# From Kinmen to Pengjia Islet, and from Orchid Island to Matsu.
AROUND_TAIWAN = Window(118, 21.5, 122.5 - HAIR, 26.5 - HAIR)
