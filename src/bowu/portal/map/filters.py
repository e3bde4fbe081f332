"""`near=latitude,longitude,km`: the records within a radius."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import acos, cos, degrees, pi, radians, sin

from bowu.indexer.engines.query import And, Or, Query, Range
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Language
from bowu.mappings.schema import IndexField
from bowu.portal.search.filter import Filter
from bowu.portal.search.filters import box
from bowu.portal.web.messages import say

EARTH_KM = 6371.0
SHORTEST_KM, LONGEST_KM = 0.01, 1000
# A staircase of this many bands strays from the circle by under 3% of its radius.
_BANDS = 32


def filters(holdings: Holdings) -> Iterator[Filter]:
    yield NearFilter()


class NearFilter(Filter):
    name, order = "near", 81

    def read(self, given: str) -> Sequence[str]:
        try:
            latitude, longitude, km = map(float, given.split(","))
            if abs(latitude) <= 90 and abs(longitude) <= 180 and SHORTEST_KM <= km <= LONGEST_KM:
                return (f"{latitude},{longitude},{km:g}",)
        except ValueError:
            pass
        raise self.not_understood(given, f"latitude,longitude,km ({SHORTEST_KM}…{LONGEST_KM})")

    def query(self, values: Sequence[str]) -> Query:
        return Or(tuple(circle(*map(float, value.split(","))) for value in values))

    def label(self, value: str, language: Language) -> str:
        latitude, longitude, km = value.split(",")
        return say("filter.near_value", language, latitude=latitude, longitude=longitude, km=km)


def circle(latitude: float, longitude: float, km: float) -> Query:
    """Bands of latitude, thinner towards the top and the bottom, where the width changes fast."""
    reach = degrees(km / EARTH_KM)
    lowest, highest = max(latitude - reach, -90), min(latitude + reach, 90)
    steps = [
        lowest + (highest - lowest) * (1 - cos(pi * half / (2 * _BANDS))) / 2
        for half in range(2 * _BANDS + 1)
    ]
    bands = []
    for (south, north), middle in zip(pairwise(steps[::2]), steps[1::2], strict=True):
        width = _half_width(latitude, middle, reach)
        west, east = ((longitude + side + 180) % 360 - 180 for side in (-width, width))
        bands.append(box(west, south, east, north) if width < 180 else box(-180, south, 180, north))
    return And((Range(IndexField.LATITUDE, lowest, highest), Or(tuple(bands))))


def _half_width(centre: float, latitude: float, reach: float) -> float:
    """In degrees of longitude, by the spherical law of cosines."""
    a, b, c = map(radians, (centre, latitude, reach))
    cosine = (cos(c) - sin(a) * sin(b)) / max(cos(a) * cos(b), 1e-15)
    return degrees(acos(max(-1, min(1, cosine))))
