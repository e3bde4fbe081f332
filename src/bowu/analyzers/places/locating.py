"""Which township, island or waters a point lies in."""

import json
from functools import cache
from math import cos, hypot, radians
from typing import TYPE_CHECKING

from bowu.analyzers.places.gazetteer import Level, gazetteer
from bowu.analyzers.wordlists import PACKAGED, derived

if TYPE_CHECKING:
    from shapely import STRtree

KM_PER_DEGREE = 111.2
# The outlines are simplified and a label's coordinates are rounded, so a beach can fall at sea.
SHORE_KM = 0.5
# 24 nautical miles, the contiguous zone.
WATERS_KM = 44.4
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


@derived(1 << 16)
def locate(latitude: float, longitude: float) -> tuple[str, ...]:
    """The township and island; at sea the waters and the county that they adjoin; else ()."""
    if not (9.5 < latitude < 27 and 113.5 < longitude < 123):
        return ()
    places = gazetteer()
    land, distance = min(
        _nearest_islet(latitude, longitude),
        _nearest_township(latitude, longitude),
        key=lambda found: found[1],
    )
    if not land:
        return ()
    line = (land, *places.ancestors(land))
    if distance <= SHORE_KM:
        township = next(key for key in line if places[key].level is Level.TOWNSHIP)
        return tuple(dict.fromkeys((township, land, *places.same_ground(township))))
    county = next(key for key in line if places[key].level is Level.COUNTY)
    if distance > NARROW_WATERS_KM.get(county, WATERS_KM):
        return ()
    waters = _WATERS_OFF.get(land) or _WATERS_OFF.get(county, "西部海域")
    # A dive off 綠島 is a record of 綠島.
    islands = [key for key in line if places[key].level is Level.ISLAND and distance < 5]
    return (waters, county, *(same for island in islands for same in places.same_ground(island)))


def _nearest_islet(latitude: float, longitude: float) -> tuple[str, float]:
    squeeze = cos(radians(latitude))
    nearest = ("", WATERS_KM)
    for key, north, east, radius in _islets():
        if abs(latitude - north) < 0.5 and abs(longitude - east) < 0.5:
            km = hypot(latitude - north, (longitude - east) * squeeze) * KM_PER_DEGREE - radius
            if km < nearest[1]:
                nearest = (key, km)
    return nearest


@derived()
def _islets() -> list[tuple[str, float, float, float]]:
    known = (place for place in gazetteer() if place.key in ISLETS_KM)
    return [(p.key, *p.centre, ISLETS_KM[p.key]) for p in known if p.centre]


def _nearest_township(latitude: float, longitude: float) -> tuple[str, float]:
    import shapely

    keys, tree = _townships()
    point = shapely.points(longitude, latitude)
    for index in tree.query(point):
        if shapely.intersects(tree.geometries[index], point):
            return keys[index], 0.0
    reach = WATERS_KM / KM_PER_DEGREE
    indexes, degrees = tree.query_nearest(point, max_distance=reach, return_distance=True)
    return (keys[indexes[0]], degrees[0] * KM_PER_DEGREE) if len(indexes) else ("", WATERS_KM)


@cache
def _townships() -> tuple[list[str], "STRtree"]:
    import shapely

    features = json.loads((PACKAGED / "township-outlines.json").read_bytes())["features"]
    pieces = [
        (feature["properties"]["key"], shapely.Polygon(rings[0], rings[1:]))
        for feature in features
        for rings in feature["geometry"]["coordinates"]
    ]
    polygons = [polygon for _, polygon in pieces]
    shapely.prepare(polygons)
    return [key for key, _ in pieces], shapely.STRtree(polygons)
