"""Points in decimal degrees, degrees-minutes-seconds and Taiwan's TM2 grids, as WGS84."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from bowu.analyzers.numerals import plain
from bowu.analyzers.unreadable import UnreadableValue

if TYPE_CHECKING:
    from pyproj import Transformer

LONGEST = 100

# pyproj's EPSG:3828 silently skips the 830 m between TWD67 and WGS84, so the shift is spelt out.
_ELLIPSOIDS = {"twd67": "+ellps=aust_SA +towgs84=-752,-358,-179", "twd97": "+ellps=GRS80"}
_DATUMS = {
    "twd67": r"twd\W*(19)?67|^67$|\b(3821|3827|3828)\b",
    "twd97": r"twd\W*(19)?97|^97$|\b(3824|3825|3826)\b",
    "wgs84": r"wgs\W*(19)?84|^84$|\b4326\b|grs\W*80|itrf",
    "": r"^(|unknown|not.?recorded|n/?a|不詳|未知|tm2|二度分帶)$",
}
# These counties use zone 119. An easting below the figure can only be in zone 121, which some
# files use for the whole country.
_ZONE_119 = {
    "澎湖|penghu": 200_000,
    "金門|金门|kinmen": 120_000,
    "連江|连江|馬祖|马祖|lienchiang|matsu": 250_000,
}
_SIDES = {"北緯": "n", "北纬": "n", "南緯": "s", "南纬": "s", "東經": "e", "东经": "e", "西經": "w"}
_SIDES |= {"西经": "w", "north": "n", "south": "s", "east": "e", "west": "w"}
_SIDE = re.compile("|".join(_SIDES))
_LABEL = re.compile(r"(?:緯度|經度|纬度|经度|lat(?:itude)?|lon(?:gitude|g)?|lng|\b[xy])[ .:=]*")
_NUMBER = r"\d+(?:\.\d+)?"
_ANGLE = re.compile(
    rf"([nsew])?[ :]*([+-])? ?({_NUMBER}|\.\d+)(?:(?: ?[°度d:-] ?| )({_NUMBER})"
    rf"(?:(?: ?['分m:-] ?| )({_NUMBER}) ?(?:\"|''|'|秒)?| ?['分m])?| ?[°度])? ?([nsew])?"
)
_SWAPPED = re.compile("[ew],|,[ns]")
_DECIMAL = re.compile(r"-?[0-9]{1,3}(?:\.[0-9]+)?")
# Most points are decimals that need no mending, shifting or rounding.
_USUAL_LATITUDE = re.compile(r"-?[1-8][0-9](?:\.[0-9]{1,7})?").fullmatch
_USUAL_LONGITUDE = re.compile(r"-?1[0-7][0-9](?:\.[0-9]{1,7})?").fullmatch
_AS_GIVEN = ("", "wgs84", "twd97")


@dataclass(frozen=True, slots=True)
class Point:
    latitude: float
    longitude: float


@dataclass(frozen=True, slots=True)
class PointReading:
    """A point may come with a warning. Two empty cells give neither."""

    point: Point | None
    warning: str | None = None


@lru_cache(maxsize=8192)
def read_point(
    latitude: str, longitude: str, datum: str | None = None, county: str = ""
) -> PointReading:
    """The point in two cells. On a grid they hold northing and easting, in either order."""
    if (
        _USUAL_LATITUDE(latitude)
        and _USUAL_LONGITUDE(longitude)
        and _datum(datum or "") in _AS_GIVEN
    ):
        return PointReading(Point(float(latitude), float(longitude)))
    if not latitude.strip() and not longitude.strip():
        return PointReading(None)
    try:
        (north, north_side), (east, east_side) = _angle(latitude), _angle(longitude)
        if max(abs(north), abs(east)) > 100_000:
            return _from_grid(north, east, datum or "", county)
        return _from_degrees(north, east, north_side + "," + east_side, datum or "")
    except UnreadableValue as error:
        return PointReading(None, error.cause)


@lru_cache(maxsize=8192)
def read_pair(text: str, datum: str | None = None, county: str = "") -> PointReading:
    """The point in one cell, in either order. The cell may name its own datum."""
    if len(text) > 2 * LONGEST:
        return PointReading(None, f"a pair of coordinates has at most {2 * LONGEST} characters")
    text = plain(text)
    if not text:
        return PointReading(None)
    if named := re.search(r"(twd|wgs)\W?(67|97|84):?", text):
        datum, text = named[0], text.replace(named[0], " ")
    longitude_first = bool(re.match(r"point|lon|lng|經度|经度", text))
    text = re.sub(r"point|tm2|[()\[\]]", " ", _LABEL.sub(" ", text)).strip()
    text = _SIDE.sub(lambda side: _SIDES[side[0]], text)
    halves = _halves(text)
    if not halves:
        return PointReading(None, "it is not a pair of coordinates such as 25.04, 121.51")
    (first, side), (_, other_side) = map(_angle, halves)
    if longitude_first or side in ("e", "w") or other_side in ("n", "s") or abs(first) > 90:
        return read_point(halves[1], halves[0], datum, county)
    return read_point(*halves, datum, county)


def _halves(text: str) -> tuple[str, str] | None:
    """Of the cuts that leave two coordinates, the one whose halves are written most alike."""
    cuts = []
    for cut in re.finditer(r"[,;、/ ]+|(?<=[nsew])|(?=[nsew])", text):
        halves = text[: cut.start()].strip(), text[cut.end() :].strip()
        try:
            sides = [bool(_angle(half)[1]) for half in halves]
        except UnreadableValue:
            continue
        one, other = (len(re.findall(_NUMBER, half)) for half in halves)
        cuts.append((sides[0] != sides[1], abs(one - other), halves))
    return min(cuts)[2] if cuts else None


def _angle(text: str) -> tuple[float, str]:
    """The signed number, and the compass letter if there is one."""
    if _DECIMAL.fullmatch(text):
        return float(text), ""
    if not text.strip():
        raise UnreadableValue("only one of latitude and longitude is given")
    if len(text) > LONGEST:
        raise UnreadableValue(f"a coordinate has at most {LONGEST} characters")
    cleaned = _LABEL.sub("", _SIDE.sub(lambda side: _SIDES[side[0]], plain(text)))
    if re.fullmatch(r"(\d{3}|\d,\d{3}),\d{3}(\.\d+)?", cleaned):
        cleaned = cleaned.replace(",", "")
    cleaned = re.sub(r"^(-?\d+),(\d+)$", r"\1.\2", cleaned)
    cleaned = re.sub(r"(\dm ?[\d.]+)s", r'\1"', cleaned)
    found = _ANGLE.fullmatch(cleaned)
    if not found or (found[1] and found[6]):
        raise UnreadableValue(f"“{text}” is not a coordinate such as 23.5 or 23°30′00″N")
    side = found[1] or found[6] or ""
    parts = [part for part in found.group(3, 4, 5) if part]
    if any(float(part) >= 60 for part in parts[1:]):
        raise UnreadableValue(f"minutes and seconds must be under 60 in “{text}”")
    if any("." in part for part in parts[:-1]):
        raise UnreadableValue(f"only the last number may have decimals in “{text}”")
    if found[2] == "-" and side in ("n", "e"):
        raise UnreadableValue(f"the sign and the compass letter disagree in “{text}”")
    size = sum(float(part) / 60**place for place, part in enumerate(parts))
    return (-size if found[2] == "-" or side in ("s", "w") else size), side


def _from_degrees(latitude: float, longitude: float, sides: str, datum: str) -> PointReading:
    if latitude == longitude == 0:
        raise UnreadableValue("(0, 0) stands for no position, so it is not mapped")
    if sides in ("n,n", "n,s", "s,n", "s,s", "e,e", "e,w", "w,e", "w,w"):
        raise UnreadableValue("both coordinates lie along the same axis")
    warnings = []
    is_swapped = abs(latitude) > 90 >= abs(longitude) if sides == "," else _SWAPPED.search(sides)
    if is_swapped:
        latitude, longitude = longitude, latitude
        warnings.append("latitude and longitude were swapped, and are read the other way round")
    if abs(latitude) > 90 or abs(longitude) > 180:
        raise UnreadableValue("latitude must be within ±90 and longitude within ±180")
    known = _datum(datum)
    if known == "twd67":
        longitude, latitude = _transformer(known, None).transform(longitude, latitude)
    elif known is None:
        warnings.append(f"the datum “{datum}” is not known, so it is read as WGS84")
    return PointReading(Point(round(latitude, 7), round(longitude, 7)), "; ".join(warnings) or None)


def _from_grid(one: float, other: float, datum: str, county: str) -> PointReading:
    easting, northing = sorted((one, other))
    if not (-60_000 <= easting <= 520_000 and 2_400_000 <= northing <= 2_950_000):
        raise UnreadableValue("the numbers are neither degrees nor TM2 metres within Taiwan")
    known, warning = _datum(datum), None
    if known is None:
        raise UnreadableValue(f"the grid “{datum}” is not known: use TWD97 or TWD67")
    if known not in _ELLIPSOIDS:
        known = "twd97"
        warning = "TM2 is read as TWD97; if it is TWD67, name the datum or it lies 830 m off"
    western = re.search(r"119|3825|3827", datum) or any(
        easting >= least and re.search(names, county.lower()) for names, least in _ZONE_119.items()
    )
    longitude, latitude = _transformer(known, 119 if western else 121).transform(easting, northing)
    return PointReading(Point(round(latitude, 7), round(longitude, 7)), warning)


@lru_cache(maxsize=256)
def _datum(name: str) -> str | None:
    return next((key for key, names in _DATUMS.items() if re.search(names, plain(name))), None)


@cache
def _transformer(datum: str, zone: int | None) -> "Transformer":
    from pyproj import Transformer

    projection = f"tmerc +lon_0={zone} +k=0.9999 +x_0=250000" if zone else "longlat"
    source = f"+proj={projection} {_ELLIPSOIDS[datum]}"
    return Transformer.from_crs(source, "+proj=longlat +datum=WGS84", always_xy=True)
