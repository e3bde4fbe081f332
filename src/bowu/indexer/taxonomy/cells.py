"""The few values of a record that may enter a claim."""

from typing import NamedTuple

from bowu.analyzers.ranks import Rank
from bowu.indexer.records.flags import read_flag
from bowu.indexer.records.record import Record
from bowu.mappings.profile import Field, FieldType, Profile, Role

_OF_ANY_RECORD = (
    Role.NAME,
    Role.ALIAS,
    Role.SYNONYM,
    Role.ACCEPTED_NAME,
    Role.AUTHOR,
    Role.AUTHOR_YEAR,
    Role.LINEAGE,
    Role.TAXON_RANK,
)
# A specimen's protected flag speaks of that specimen, and its ids would only multiply claims.
_OF_A_LISTING = (
    *_OF_ANY_RECORD,
    Role.TAXON_ID,
    Role.ACCEPTED_ID,
    Role.NAME_STATUS,
    Role.ENDEMIC,
    Role.PROTECTED,
    Role.ALIEN,
)
_FLAGS = (Role.ENDEMIC, Role.PROTECTED, Role.ALIEN)
_MOST_PROFILES = 256


class Cell(NamedTuple):
    role: Role
    key: str
    rank: Rank | None
    displayed: bool
    text: str
    latin: bool = True  # Declared so; otherwise what is not Chinese may be English.


# A profile cannot be hashed. Each entry holds its profile, so that the id stays taken.
_plans: dict[tuple[int, bool], tuple[Profile, tuple[tuple[Role, Field], ...]]] = {}


def relevant_cells(record: Record, listing: bool) -> tuple[Cell, ...]:
    values = record.values
    return tuple(
        Cell(role, field.key, field.rank, field.displayed, text, field.type is FieldType.LATIN)
        for role, field in _plan(record.profile, listing)
        for value in values.get(field.key, ())
        if value
        for text in (_decoded(record.profile, field, value) if field.codes else (value,))
    )


def _plan(profile: Profile, listing: bool) -> tuple[tuple[Role, Field], ...]:
    key = (id(profile), listing)
    if plan := _plans.get(key):
        return plan[1]
    fields = tuple(
        (role, field)
        for role in (_OF_A_LISTING if listing else _OF_ANY_RECORD)
        for field in profile.with_role(role)
        if _may_speak(field)
    )
    if len(_plans) >= _MOST_PROFILES:
        _plans.clear()
    _plans[key] = (profile, fields)
    return fields


def _may_speak(field: Field) -> bool:
    if field.role in (Role.ALIAS, Role.SYNONYM):
        return field.displayed
    if field.role is Role.LINEAGE and not field.rank:
        return False
    return field.role is Role.PROTECTED or not field.private


def _decoded(profile: Profile, field: Field, code: str) -> tuple[str, ...]:
    label = profile.code_tables.get(field.codes or "", {}).get(code)
    if not label:
        return (code,)
    if field.role in _FLAGS:
        # Unknown text reads as a yes, so a denial in either language decides.
        return (label.zh,) if all(map(read_flag, (label.zh, label.en))) else ()
    return (label.en,) if field.role is Role.TAXON_RANK else (label.zh, label.en)
