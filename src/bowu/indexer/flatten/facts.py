"""What a record's fields mean: when, where, which stage, how many."""

from dataclasses import dataclass

from bowu.analyzers.coordinates import Point, PointReading, read_pair, read_point
from bowu.analyzers.dates import date_from_parts, parse_date
from bowu.analyzers.datespans import DateSpan
from bowu.analyzers.folding import fold
from bowu.analyzers.measures import Span, read_length, read_sizes
from bowu.analyzers.places.columns import read_columns
from bowu.analyzers.places.gazetteer import Level, gazetteer
from bowu.analyzers.places.locating import locate
from bowu.analyzers.places.prose import read_distribution
from bowu.analyzers.seasons import read_months
from bowu.analyzers.stages import LifeStage, read_stages
from bowu.analyzers.unreadable import UnreadableValue
from bowu.analyzers.wordlists import derived, read_list
from bowu.indexer.flatten.accounts import divided
from bowu.indexer.problems import Problem
from bowu.indexer.records.flags import read_flag
from bowu.indexer.records.record import Record
from bowu.mappings.profile import Field, FieldType, Kind, Role

# Records of these kinds speak of a taxon at large, not of one creature at one place.
ABOUT_A_TAXON = (Kind.SPECIES, Kind.TAXON)
_NO_POINT = PointReading(None)
_STATUSES = (Role.ENDEMIC, Role.PROTECTED, Role.ALIEN)


@dataclass(frozen=True, slots=True)
class Facts:
    kind: Kind
    date: DateSpan | None
    months: tuple[int, ...]
    places: tuple[str, ...]  # The most exact places that columns and coordinates give.
    range: tuple[str, ...]  # Places where prose says that the taxon occurs.
    point: Point | None
    stages: tuple[LifeStage, ...]  # The creature's own, or those that an account describes.
    absent: bool
    altitude: Span | None  # Metres.
    depth: Span | None  # Metres.
    size: Span | None  # Millimetres, of the adult or of no stage in particular.
    problems: tuple[Problem, ...]


def read_facts(record: Record) -> Facts:
    problems: list[Problem] = []
    kind = _kind(record)
    date = _date(record, problems)
    point = _point(record, problems)
    seasons = {month for text in _words(record, Role.SEASON) for month in read_months(text)}
    said = (key for text in _words(record, Role.DISTRIBUTION) for key in _distribution(text))
    return Facts(
        kind=kind,
        date=date,
        months=tuple(date.months) if date and date.months else tuple(sorted(seasons)),
        places=_places(record, point, problems),
        range=tuple(dict.fromkeys(said)),
        point=point,
        stages=_stages(record, kind),
        absent=_is_absent(record),
        altitude=_length(record, Role.ALTITUDE, problems),
        depth=_length(record, Role.DEPTH, problems),
        size=_size(record),
        problems=tuple(problems),
    )


def own_statuses(record: Record) -> set[str]:
    given = record.by_role.keys() & _STATUSES
    return {role.value for role in given if any(map(read_flag, _words(record, role)))}


@derived(20_000)
def places_around(keys: tuple[str, ...]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """These places with all that they lie in: the counties, and the others."""
    places = gazetteer()
    around = dict.fromkeys(each for key in keys for each in (key, *places.ancestors(key)))
    counties = tuple(key for key in around if places[key].level is Level.COUNTY)
    return counties, tuple(key for key in around if key not in counties)


def _words(record: Record, role: Role) -> list[str]:
    given = record.by_role.get(role)
    return [record.decoded(field, value) for field, value in given] if given else []


def _first(record: Record, role: Role) -> str:
    given = record.by_role.get(role)
    return record.decoded(*given[0]) if given else ""


def _completed(record: Record, role: Role) -> str:
    given = record.by_role.get(role)
    return record.completed(*given[0]) if given else ""


def _warning(cause: str, record: Record, *roles: Role) -> Problem:
    given = [pair for role in roles for pair in record.having(role)]
    labels = dict.fromkeys(field.label.zh for field, _ in given)
    return Problem("warning", cause, field=", ".join(labels), value=", ".join(v for _, v in given))


def _kind(record: Record) -> Kind:
    for field, value in record.having(Role.KIND):
        for word in (value, record.decoded(field, value)):
            if kind := _kind_words().get(fold(word).replace(" ", "").replace("_", "")):
                return kind
    return record.profile.kind


@derived()
def _kind_words() -> dict[str, Kind]:
    return {fold(word): Kind(row[0]) for row in read_list("record-kinds") for word in row[1:]}


def _date(record: Record, problems: list[Problem]) -> DateSpan | None:
    calendar = record.profile.calendar
    start = end = None
    try:
        if text := record.first(Role.DATE):
            start = parse_date(text, calendar)
    except UnreadableValue as error:
        problems.append(_warning(str(error), record, Role.DATE))
    year, month = record.first(Role.YEAR), record.first(Role.MONTH)
    try:
        if start is None and (year or month):
            start = date_from_parts(year, month, record.first(Role.DAY), calendar)
    except UnreadableValue as error:
        problems.append(_warning(str(error), record, Role.YEAR, Role.MONTH, Role.DAY))
    try:
        if text := record.first(Role.END_DATE):
            end = parse_date(text, calendar)
            return start.until(end) if start else end
    except UnreadableValue as error:
        problems.append(_warning(str(error), record, Role.END_DATE))
    return start


def _point(record: Record, problems: list[Problem]) -> Point | None:
    datum = record.first(Role.DATUM) or record.profile.datum
    county = _first(record, Role.COUNTY)
    latitude, longitude = _completed(record, Role.LATITUDE), _completed(record, Role.LONGITUDE)
    reading = _NO_POINT
    if latitude or longitude:
        reading = read_point(latitude, longitude, datum, county)
    elif pair := record.first(Role.COORDINATES):
        reading = read_pair(pair, datum, county)
    if reading.warning:
        roles = Role.LATITUDE, Role.LONGITUDE, Role.COORDINATES
        problems.append(_warning(reading.warning, record, *roles))
    return reading.point


def _places(record: Record, point: Point | None, problems: list[Problem]) -> tuple[str, ...]:
    country, county = _first(record, Role.COUNTRY), _first(record, Role.COUNTY)
    township = _first(record, Role.TOWNSHIP)
    reading = read_columns(country, county, township, tuple(_words(record, Role.LOCALITY)))
    if not (reading.keys or reading.doubts):  # The first column of each role may say 不詳.
        later = [w for role in (Role.COUNTY, Role.TOWNSHIP) for w in _words(record, role)[1:]]
        reading = read_columns(localities=tuple(later))
    located = locate(point.latitude, point.longitude) if point else ()
    doubts = () if located else reading.doubts
    problems += [_warning(d, record, Role.COUNTY, Role.TOWNSHIP, Role.LOCALITY) for d in doubts]
    keys, agree = _reconciled(reading.keys, located)
    if not agree:
        cause = f"the coordinates lie in {located[0]}, not in {reading.keys[0]}"
        problems.append(_warning(cause, record, Role.LATITUDE, Role.LONGITUDE, Role.COORDINATES))
    return keys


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


@derived(5_000)
def _distribution(text: str) -> tuple[str, ...]:
    return read_distribution(text)


def _stages(record: Record, kind: Kind) -> tuple[LifeStage, ...]:
    fields = record.profile.by_key
    found = {stage for key in record.values if (stage := fields[key].stage)}
    for text in _words(record, Role.STAGE):
        found.update(read_stages(text))
    if kind in ABOUT_A_TAXON:
        found.update(stage for _, _, shares in divided(record) for stage in shares)
    return tuple(found) if len(found) < 2 else tuple(stage for stage in LifeStage if stage in found)


def _is_absent(record: Record) -> bool:
    presence = fold(_first(record, Role.PRESENCE))
    if presence and ("absen" in presence or read_flag(presence) is False):
        return True
    counts = [fold(count) for count in record.all(Role.COUNT)]
    return bool(counts) and all(count[:1] == "0" and not count.strip("0.") for count in counts)


def _length(record: Record, role: Role, problems: list[Problem]) -> Span | None:
    spans = []
    for field, value in record.having(role):
        try:
            spans.append(read_length(record.completed(field, value), field.unit or "m"))
        except UnreadableValue as error:
            if field.type is not FieldType.PROSE:
                problems.append(Problem("warning", str(error), field=field.label.zh, value=value))
    return _covering(spans)


def _size(record: Record) -> Span | None:
    if Role.SIZE not in record.by_role:
        return None
    grown = (pair for pair in record.having(Role.SIZE) if pair[0].stage in (None, LifeStage.ADULT))
    return _covering([span for field, value in grown for span in sizes_in(record, field, value)])


def sizes_in(record: Record, field: Field, value: str) -> tuple[Span, ...]:
    """In millimetres. A bare number with no declared unit says nothing."""
    if field.unit or field.completed_by:
        try:
            metres = read_length(record.completed(field, value), field.unit or "mm")
            return (Span(metres.low * 1000, metres.high * 1000),)
        except UnreadableValue:
            pass
    return read_sizes(value)


def _covering(spans: list[Span]) -> Span | None:
    return Span(min(s.low for s in spans), max(s.high for s in spans)) if spans else None
