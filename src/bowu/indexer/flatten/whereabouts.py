"""Where a record is from, as its place columns and its coordinates say together."""

from typing import NamedTuple

from bowu.analyzers.coordinates import Point, PointReading, read_pair, read_point
from bowu.analyzers.places.columns import read_columns
from bowu.analyzers.places.gazetteer import Level, gazetteer
from bowu.analyzers.places.locating import locate
from bowu.analyzers.wordlists import derived
from bowu.indexer.problems import Problem
from bowu.indexer.records.aspects import aspect
from bowu.indexer.records.checking import warning_on
from bowu.indexer.records.record import Record
from bowu.mappings.profile import Role

_NO_POINT = PointReading(None)
_LATITUDE, _LONGITUDE, _PAIR = _OF_A_POINT = Role.LATITUDE, Role.LONGITUDE, Role.COORDINATES


class _Written(NamedTuple):
    keys: tuple[str, ...]
    doubts: tuple[Problem, ...]
    county: str
    datum: str | None


def read_whereabouts(record: Record) -> tuple[Point | None, tuple[str, ...], tuple[Problem, ...]]:
    """The point, the most exact places, and what is wrong with them."""
    written = _written(record)
    reading = _point(record, written)
    point = reading.point
    located = locate(point.latitude, point.longitude) if point else ()
    keys, agree = _reconciled(written.keys, located)
    problems = () if located else written.doubts
    if reading.warning:
        problems = (warning_on(reading.warning, record, *_OF_A_POINT), *problems)
    if not agree:
        cause = f"the coordinates lie in {located[0]}, not in {written.keys[0]}"
        problems += (warning_on(cause, record, *_OF_A_POINT),)
    return point, keys, problems


@derived(20_000)
def places_around(keys: tuple[str, ...]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """These places with all that they lie in: the counties, and the others."""
    places = gazetteer()
    around = dict.fromkeys(each for key in keys for each in (key, *places.ancestors(key)))
    counties = tuple(key for key in around if places[key].level is Level.COUNTY)
    return counties, tuple(key for key in around if key not in counties)


@aspect(Role.COUNTRY, Role.COUNTY, Role.TOWNSHIP, Role.LOCALITY, Role.DATUM, size=30_000)
def _written(record: Record) -> _Written:
    columns = [record.words(role) or [""] for role in (Role.COUNTRY, Role.COUNTY, Role.TOWNSHIP)]
    (country, *_), (county, *counties), (township, *townships) = columns
    reading = read_columns(country, county, township, tuple(record.words(Role.LOCALITY)))
    if not (reading.keys or reading.doubts):  # The first column of each role may say 不詳.
        reading = read_columns(localities=(*counties, *townships))
    roles = Role.COUNTY, Role.TOWNSHIP, Role.LOCALITY
    doubts = tuple(warning_on(doubt, record, *roles) for doubt in reading.doubts)
    return _Written(reading.keys, doubts, county, record.first(Role.DATUM) or record.profile.datum)


def _point(record: Record, written: _Written) -> PointReading:
    latitude, longitude = _completed(record, _LATITUDE), _completed(record, _LONGITUDE)
    if latitude or longitude:
        return read_point(latitude, longitude, written.datum, written.county)
    pair = record.first(_PAIR)
    return read_pair(pair, written.datum, written.county) if pair else _NO_POINT


def _completed(record: Record, role: Role) -> str:
    given = record.having(role)
    return record.completed(*given[0]) if given else ""


@derived(20_000)
def _reconciled(written: tuple[str, ...], located: tuple[str, ...]) -> tuple[tuple[str, ...], bool]:
    """What is written is believed; coordinates add detail where they agree with it."""
    places = gazetteer()
    counties = set(places_around(written)[0])
    if counties and located and counties.isdisjoint(places_around(located)[0]):
        return written, False
    if any(places[key].level is Level.TOWNSHIP for key in written):
        return written, True
    return places.most_exact((*written, *located)), True
