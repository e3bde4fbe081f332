"""Withholding where a protected creature was found."""

import math
import re

from pydantic import Field as Constrained

from bowu.analyzers.coordinates import Point
from bowu.analyzers.places.gazetteer import Level, gazetteer
from bowu.analyzers.wordlists import derived
from bowu.indexer.flatten.facts import ABOUT_A_TAXON, Facts, places_around
from bowu.indexer.records.aspects import aspect
from bowu.indexer.records.record import Record
from bowu.mappings.profile import Declaration, FieldType, Role

LOCATING = frozenset(
    {Role.TOWNSHIP, Role.LOCALITY, Role.LATITUDE, Role.LONGITUDE, Role.COORDINATES, Role.ALTITUDE}
)
_NAMING = (Role.NAME, Role.ALIAS, Role.SYNONYM, Role.LINEAGE, Role.COUNTRY)
_WIDE = (Level.COUNTRY, Level.AREA, Level.COUNTY, Level.ISLAND)
_WRITTEN_COORDINATE = re.compile(
    r"\d{1,3}\.\d{3,}|\d{1,3}\s*[°度]\s*\d{1,2}\s*['′’分][\d.\s\"″”秒]*"
)
_WITHHELD = "…"


class ProtectionRule(Declaration):
    """The `[protection]` table of site.toml."""

    enabled: bool = True
    cell_degrees: float = Constrained(0.1, gt=0, le=10)
    also: tuple[str, ...] = ()  # Taxa, by their keys, to treat as protected with all below them.
    exempt: tuple[str, ...] = ()

    def covers(self, is_marked: bool, lineage: tuple[str, ...]) -> bool:
        if not self.enabled or (self.exempt and not set(self.exempt).isdisjoint(lineage)):
            return False
        return is_marked or bool(self.also and not set(self.also).isdisjoint(lineage))


def withhold(record: Record, facts: Facts, rule: ProtectionRule) -> tuple[Record, Facts]:
    """Leave the county and the centre of a cell. A published range is no locality, and stays."""
    is_account = facts.kind in ABOUT_A_TAXON
    hidden_roles = LOCATING if is_account else LOCATING | {Role.DISTRIBUTION}
    found_at = facts.places if is_account else facts.places + facts.range
    counties, others = places_around(found_at)
    countries = tuple(key for key in others if gazetteer()[key].level is Level.COUNTRY)
    quoted = _WRITTEN_COORDINATE if is_account else _quotations(record)
    values = {}
    for key, given in record.values.items():
        field = record.profile.by_key[key]
        if field.role in hidden_roles:
            continue
        if field.role is Role.COUNTY and not all(map(_is_wide, given)):
            given = counties  # The column may go on to the township.
        elif not is_account and field.role not in _NAMING and field.type is not FieldType.MEDIA:
            given = tuple(quoted.sub(_WITHHELD, value) for value in given)
        if given:
            values[key] = given
    return Record(record.profile, values), facts._replace(
        places=counties or countries,
        range=facts.range if is_account else (),
        point=facts.point and _cell_centre(facts.point, rule.cell_degrees),
        altitude=None,
    )


@aspect(Role.LOCALITY, Role.TOWNSHIP, size=2_000)
def _quotations(record: Record) -> re.Pattern[str]:
    """Remarks and captions often repeat the locality, or give the coordinates in words."""
    written = (*record.all(Role.LOCALITY), *record.all(Role.TOWNSHIP))
    names = {text for text in written if len(text) > 1 and not text.isdecimal()}
    longest_first = sorted((name for name in names if not _is_wide(name)), key=len, reverse=True)
    return re.compile("|".join([*map(re.escape, longest_first), _WRITTEN_COORDINATE.pattern]))


@derived(2_000)
def _is_wide(name: str) -> bool:
    return any(place.level in _WIDE for place in gazetteer().find(name)[:1])


def _cell_centre(point: Point, degrees: float) -> Point:
    def centre(value: float) -> float:
        return round((math.floor(round(value / degrees, 9)) + 0.5) * degrees, 6)

    return Point(centre(point.latitude), centre(point.longitude))
