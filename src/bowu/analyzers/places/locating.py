"""Which township, island or waters a point lies in."""

import json
from functools import cache, lru_cache
from math import cos, hypot, radians
from typing import TYPE_CHECKING, Any

from bowu.analyzers.places.gazetteer import Level, gazetteer
from bowu.analyzers.wordlists import PACKAGED, derived

if TYPE_CHECKING:
    from numpy.typing import NDArray
    from shapely import STRtree

KM_PER_DEGREE = 111.2
_CELLS_PER_DEGREE = 50
_SEA_CELL = 0.1
# A degree of longitude in degrees of latitude, at Taiwan.
_SQUEEZE = cos(radians(23.7))
# The outlines are simplified and a label's coordinates are rounded, so a beach can fall at sea.
SHORE_KM = 0.5
# 24 nautical miles, the contiguous zone.
WATERS_KM = 44.4
# A dive off 綠島 is a record of 綠島.
ISLAND_WATERS_KM = 5.0
# Kinmen and Matsu lie within sight of Fujian, whose land must not count as their waters.
NARROW_WATERS_KM = {"金門縣": 2.0, "連江縣": 6.0}
# Islets that the outlines lack, or draw as part of a township: the radius of each in km.
ISLETS_KM = {
    "東沙島": 2.0,
    "太平島": 1.5,
    "彭佳嶼": 1.2,
    "棉花嶼": 0.7,
    "花瓶嶼": 0.5,
    "基隆嶼": 0.9,
    "龜山島": 2.2,
    "小蘭嶼": 1.5,
    "東吉嶼": 1.5,
    "西吉嶼": 1.2,
    "東嶼坪嶼": 0.7,
    "西嶼坪嶼": 0.6,
    "吉貝嶼": 2.0,
    "貓嶼": 0.8,
}
_WATERS = {
    "北部海域": "基隆市 臺北市 新北市 桃園市",
    "東部海域": "宜蘭縣 花蓮縣 臺東縣",
    "南部海域": "高雄市 屏東縣",
    "澎湖海域": "澎湖縣",
    "金門海域": "金門縣",
    "馬祖海域": "連江縣",
    "東沙海域": "東沙島",
    "南沙海域": "太平島",
}
_WATERS_OFF = {land: waters for waters, lands in _WATERS.items() for land in lands.split()}


@derived(1 << 13)
def locate(latitude: float, longitude: float) -> tuple[str, ...]:
    """The township and island; at sea the waters and the county that they adjoin; else ()."""
    if not (9.5 < latitude < 27 and 113.5 < longitude < 123):
        return ()
    cell = int(latitude * _CELLS_PER_DEGREE), int(longitude * _CELLS_PER_DEGREE)
    township = _township_at(latitude, longitude, cell)
    if township and not _may_hold_an_islet(*cell):
        return _ashore(township)
    land, distance = _nearest_islet(latitude, longitude)
    if distance > 0:
        if township:
            return _ashore(township)
        shore = _nearest_shore(latitude, longitude)
        # An islet's circle stands for it even where the outlines draw it as its township.
        if shore[1] + SHORE_KM < distance or not land:
            land, distance = shore
    if not land:
        return ()
    return _ashore(land) if distance <= SHORE_KM else _afloat(land, distance)


@derived()
def _ashore(land: str) -> tuple[str, ...]:
    places = gazetteer()
    township = next(key for key in _line(land) if places[key].level is Level.TOWNSHIP)
    return tuple(dict.fromkeys((township, land, *places.same_ground(township))))


def _afloat(land: str, distance: float) -> tuple[str, ...]:
    places = gazetteer()
    county = next(key for key in _line(land) if places[key].level is Level.COUNTY)
    if distance > NARROW_WATERS_KM.get(county, WATERS_KM):
        return ()
    waters = _WATERS_OFF.get(land) or _WATERS_OFF.get(county, "西部海域")
    near = _line(land) if distance < ISLAND_WATERS_KM else ()
    islands = (key for key in near if places[key].level is Level.ISLAND)
    return (waters, county, *(same for island in islands for same in places.same_ground(island)))


def _line(key: str) -> tuple[str, ...]:
    return (key, *gazetteer().ancestors(key))


def _nearest_islet(latitude: float, longitude: float) -> tuple[str, float]:
    nearest = ("", WATERS_KM)
    for key, north, east, radius in _islets():
        if abs(latitude - north) < 0.5 and abs(longitude - east) < 0.5:
            km = hypot(latitude - north, (longitude - east) * _SQUEEZE) * KM_PER_DEGREE - radius
            if km < nearest[1]:
                nearest = (key, km)
    return nearest


@derived(1 << 14)
def _may_hold_an_islet(row: int, column: int) -> bool:
    centre = (row + 0.5) / _CELLS_PER_DEGREE, (column + 0.5) / _CELLS_PER_DEGREE
    return _nearest_islet(*centre)[1] < KM_PER_DEGREE / _CELLS_PER_DEGREE


@derived()
def _islets() -> list[tuple[str, float, float, float]]:
    known = (place for place in gazetteer() if place.key in ISLETS_KM)
    return [(p.key, *p.centre, ISLETS_KM[p.key]) for p in known if p.centre]


def _township_at(latitude: float, longitude: float, cell: tuple[int, int]) -> str | None:
    keys, outlines = _cell(*cell)
    if outlines is None:
        return keys[0] if keys else None
    import shapely

    # One call for them all: the call costs more than the test.
    holding = shapely.intersects_xy(outlines, longitude, latitude).tolist()
    return keys[holding.index(True)] if True in holding else None


@cache
def _cell(row: int, column: int) -> tuple[list[str], "NDArray[Any] | None"]:
    """The townships that a cell touches; with their outlines, if a border runs through it."""
    import shapely

    keys, tree = _townships()
    box = shapely.box(*(edge / _CELLS_PER_DEGREE for edge in (column, row, column + 1, row + 1)))
    found = tree.query(box, predicate="intersects")
    outlines = tree.geometries[found]
    is_settled = not len(found) or shapely.covers(outlines[0], box)
    return [keys[i] for i in found], None if is_settled else outlines


def _nearest_shore(latitude: float, longitude: float) -> tuple[str, float]:
    point = complex(longitude * _SQUEEZE, latitude)
    owners, vertices = _shore_near(round(point.imag / _SEA_CELL), round(point.real / _SEA_CELL))
    degrees = abs(vertices - point)
    nearest = degrees.argmin()
    km = float(degrees[nearest]) * KM_PER_DEGREE
    return (_townships()[0][owners[nearest]], km) if km <= WATERS_KM else ("", WATERS_KM)


@lru_cache(maxsize=4096)
def _shore_near(row: int, column: int) -> tuple["NDArray[Any]", "NDArray[Any]"]:
    """The only vertices that can be the nearest to some point of this cell of the sea."""
    owners, vertices = _vertices()
    degrees = abs(vertices - complex(column, row) * _SEA_CELL)
    reach = min(degrees.min(), WATERS_KM / KM_PER_DEGREE) + _SEA_CELL * 2**0.5
    near = degrees <= max(reach, degrees.min())
    return owners[near], vertices[near]


@cache
def _vertices() -> tuple["NDArray[Any]", "NDArray[Any]"]:
    """Points at most 330 m apart along all outlines, as complex numbers, and whose each is."""
    import shapely

    outlines = shapely.segmentize(_townships()[1].geometries, 0.003)
    points, owners = shapely.get_coordinates(outlines, return_index=True)
    return owners, points[:, 0] * _SQUEEZE + points[:, 1] * 1j


@cache
def _townships() -> tuple[list[str], "STRtree"]:
    import numpy
    import shapely

    features = json.loads((PACKAGED / "township-outlines.json").read_bytes())["features"]
    pieces = [
        (feature["properties"]["key"], shapely.Polygon(numpy.array(rings[0]), rings[1:]))
        for feature in features
        for rings in feature["geometry"]["coordinates"]
    ]
    polygons = [polygon for _, polygon in pieces]
    shapely.prepare(polygons)
    return [key for key, _ in pieces], shapely.STRtree(polygons)
