"""Taiwan's counties as SVG paths, with the far islands brought near in boxes."""

from dataclasses import dataclass
from functools import cache
from math import cos, radians

import orjson

from bowu.portal.map.window import Window
from bowu.portal.web.templating import STATIC

_FRAME = Window(119.15, 21.8, 122.2, 25.7)
_UNITS_A_DEGREE = 200
_SQUEEZE = cos(radians(23.7))
# Vertices nearer than this to the last one are left out: about a pixel on a large map.
_SHORTEST_EDGE = 3
WIDTH = round((_FRAME.east - _FRAME.west) * _UNITS_A_DEGREE * _SQUEEZE)
HEIGHT = round((_FRAME.north - _FRAME.south) * _UNITS_A_DEGREE)


@dataclass(frozen=True, slots=True)
class Inset:
    key: str
    ground: Window
    left: int
    top: int
    scale: float  # Units a degree.

    @property
    def box(self) -> tuple[int, int, int, int]:
        return (self.left, self.top, *self._offset(self.ground.south, self.ground.east))

    def place(self, latitude: float, longitude: float) -> tuple[int, int]:
        x, y = self._offset(latitude, longitude)
        return self.left + x, self.top + y

    def _offset(self, latitude: float, longitude: float) -> tuple[int, int]:
        across = (longitude - self.ground.west) * _SQUEEZE
        return round(across * self.scale), round((self.ground.north - latitude) * self.scale)


_MAIN = Inset("", _FRAME, 0, 0, _UNITS_A_DEGREE)
INSETS = (
    Inset("連江縣", Window(119.8, 25.9, 120.6, 26.5), 8, 8, 200),
    Inset("金門縣", Window(118.1, 24.3, 118.6, 24.6), 8, 170, 320),
    Inset("東沙島", Window(116.5, 20.5, 117.0, 20.8), 8, 600, 200),
    Inset("太平島", Window(114.1, 10.2, 114.6, 10.5), 8, 690, 200),
)
# The outlines lack these, so each is a ring in its box.
ISLETS = ("東沙島", "太平島")


def position(latitude: float, longitude: float) -> tuple[int, int] | None:
    """None for a point that is off the drawing."""
    part = _part_with(latitude, longitude)
    return part.place(latitude, longitude) if part else None


def rectangle(window: Window) -> tuple[int, int, int, int] | None:
    """Left, top, width and height."""
    part = _part_with((window.south + window.north) / 2, (window.west + window.east) / 2)
    if part is None:
        return None
    left, top = part.place(window.north, window.west)
    right, bottom = part.place(window.south, window.east)
    return left, top, max(right - left, 3), max(bottom - top, 3)


@cache
def county_paths() -> dict[str, str]:
    features = orjson.loads((STATIC / "outlines" / "counties.json").read_bytes())["features"]
    return {
        feature["properties"]["key"]: "".join(
            _path(ring) for polygon in feature["geometry"]["coordinates"] for ring in polygon
        )
        for feature in features
    }


def _part_with(latitude: float, longitude: float) -> Inset | None:
    return next((p for p in (*INSETS, _MAIN) if p.ground.holds(latitude, longitude)), None)


def _path(ring: list[list[float]]) -> str:
    part = _part_with(ring[0][1], ring[0][0])
    if part is None:
        return ""
    first, *others = (part.place(latitude, longitude) for longitude, latitude in ring)
    (x, y), edges = first, []
    for to_x, to_y in others:
        if max(abs(to_x - x), abs(to_y - y)) >= _SHORTEST_EDGE:
            edges.append(f"{to_x - x} {to_y - y}")
            x, y = to_x, to_y
    outline = " ".join(edges).replace(" -", "-") if len(edges) > 2 else "2 0 0 2-2 0"
    return f"M{first[0]} {first[1]}l{outline}z"
