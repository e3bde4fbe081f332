"""What a record's fields mean: when, where, which stage, how many."""

from typing import NamedTuple

from bowu.analyzers.coordinates import Point
from bowu.analyzers.dates import date_from_parts, parse_date
from bowu.analyzers.datespans import DateSpan
from bowu.analyzers.folding import fold
from bowu.analyzers.measures import Span, read_length, read_sizes
from bowu.analyzers.places.prose import read_distribution
from bowu.analyzers.seasons import read_months
from bowu.analyzers.stages import LifeStage, read_stages
from bowu.analyzers.unreadable import UnreadableValue
from bowu.analyzers.wordlists import derived, read_list
from bowu.indexer.flatten.accounts import divided
from bowu.indexer.flatten.whereabouts import places_around, read_whereabouts
from bowu.indexer.problems import Problem
from bowu.indexer.records.aspects import aspect
from bowu.indexer.records.checking import warning_on
from bowu.indexer.records.flags import read_flag
from bowu.indexer.records.record import Record
from bowu.mappings.plans import per_profile
from bowu.mappings.profile import Field, FieldType, Kind, Profile, Role

__all__ = [
    "ABOUT_A_TAXON",
    "Facts",
    "own_statuses",
    "places_around",
    "problems_in",
    "read_facts",
    "sizes_in",
]

# Records of these kinds speak of a taxon at large, not of one creature at one place.
ABOUT_A_TAXON = (Kind.SPECIES, Kind.TAXON)
_STATUSES = (Role.ENDEMIC, Role.PROTECTED, Role.ALIEN)


class Facts(NamedTuple):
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
    kind, stages, absent = _creature(record)
    if kind in ABOUT_A_TAXON or _staged_fields(record.profile):
        stages = _with_described_stages(record, kind, stages)
    date, months, of_date = _date(record)
    point, places, of_place = read_whereabouts(record)
    altitude, depth, of_lengths = _lengths(record)
    seasons, said, size = _habits(record)
    problems = of_date + of_place + of_lengths
    return Facts(
        kind,
        date,
        months or seasons,
        places,
        said,
        point,
        stages,
        absent,
        altitude,
        depth,
        size,
        problems,
    )


def problems_in(record: Record) -> tuple[Problem, ...]:
    """`read_facts(record).problems`, without reading the prose, which never has any."""
    return _date(record)[2] + read_whereabouts(record)[2] + _lengths(record)[2]


@aspect(*_STATUSES, size=1_000)
def own_statuses(record: Record) -> frozenset[str]:
    return frozenset(role.value for role in _STATUSES if any(map(read_flag, record.words(role))))


@aspect(Role.KIND, Role.STAGE, Role.PRESENCE, Role.COUNT, size=5_000)
def _creature(record: Record) -> tuple[Kind, tuple[LifeStage, ...], bool]:
    stages = {stage for text in record.words(Role.STAGE) for stage in read_stages(text)}
    return _kind(record), _in_order_of_life(stages), _is_absent(record)


def _kind(record: Record) -> Kind:
    for field, value in record.having(Role.KIND):
        for word in (value, record.decoded(field, value)):
            if kind := _kind_words().get(fold(word).replace(" ", "").replace("_", "")):
                return kind
    return record.profile.kind


@derived()
def _kind_words() -> dict[str, Kind]:
    return {fold(word): Kind(row[0]) for row in read_list("record-kinds") for word in row[1:]}


# Enough for each day of a century.
@aspect(Role.DATE, Role.END_DATE, Role.YEAR, Role.MONTH, Role.DAY, size=40_000)
def _date(record: Record) -> tuple[DateSpan | None, tuple[int, ...], tuple[Problem, ...]]:
    problems: list[Problem] = []
    date = _span(record, problems)
    return date, date.months if date else (), tuple(problems)


def _span(record: Record, problems: list[Problem]) -> DateSpan | None:
    calendar = record.profile.calendar
    start = end = None
    try:
        if text := record.first(Role.DATE):
            start = parse_date(text, calendar)
    except UnreadableValue as error:
        problems.append(warning_on(str(error), record, Role.DATE))
    year, month = record.first(Role.YEAR), record.first(Role.MONTH)
    try:
        if start is None and (year or month):
            start = date_from_parts(year, month, record.first(Role.DAY), calendar)
    except UnreadableValue as error:
        problems.append(warning_on(str(error), record, Role.YEAR, Role.MONTH, Role.DAY))
    try:
        if text := record.first(Role.END_DATE):
            end = parse_date(text, calendar)
            return start.until(end) if start else end
    except UnreadableValue as error:
        problems.append(warning_on(str(error), record, Role.END_DATE))
    return start


@aspect(Role.SEASON, Role.DISTRIBUTION, Role.SIZE, size=2_000)
def _habits(record: Record) -> tuple[tuple[int, ...], tuple[str, ...], Span | None]:
    seasons = {month for text in record.words(Role.SEASON) for month in read_months(text)}
    said = (key for text in record.words(Role.DISTRIBUTION) for key in read_distribution(text))
    return tuple(sorted(seasons)), tuple(dict.fromkeys(said)), _size(record)


@per_profile
def _staged_fields(profile: Profile) -> dict[str, LifeStage]:
    return {field.key: field.stage for field in profile.fields if field.stage}


def _with_described_stages(
    record: Record, kind: Kind, named: tuple[LifeStage, ...]
) -> tuple[LifeStage, ...]:
    staged = _staged_fields(record.profile)
    found = {*named, *(staged[key] for key in staged.keys() & record.values.keys())}
    if kind in ABOUT_A_TAXON:
        found.update(stage for _, _, shares in divided(record) for stage in shares)
    return _in_order_of_life(found)


def _in_order_of_life(stages: set[LifeStage]) -> tuple[LifeStage, ...]:
    return tuple(stages) if len(stages) < 2 else tuple(s for s in LifeStage if s in stages)


def _is_absent(record: Record) -> bool:
    presence = fold(next(iter(record.words(Role.PRESENCE)), ""))
    if presence and ("absen" in presence or read_flag(presence) is False):
        return True
    counts = [fold(count) for count in record.all(Role.COUNT)]
    return bool(counts) and all(count[:1] == "0" and not count.strip("0.") for count in counts)


@aspect(Role.ALTITUDE, Role.DEPTH, size=10_000)
def _lengths(record: Record) -> tuple[Span | None, Span | None, tuple[Problem, ...]]:
    problems: list[Problem] = []
    altitude, depth = (_length(record, role, problems) for role in (Role.ALTITUDE, Role.DEPTH))
    return altitude, depth, tuple(problems)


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
