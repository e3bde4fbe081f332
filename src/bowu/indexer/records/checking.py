"""A record held against its profile. Dates, coordinates and names have checks of their own."""

import re
from collections.abc import Iterator

from bowu.analyzers.folding import fold
from bowu.indexer.problems import Problem
from bowu.indexer.records.record import Record
from bowu.mappings.profile import Field, FieldType, Profile, Role

_NUMBER = r"[-+−]?(?:\d[\d,]*(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?"
_UNIT = r"(?:\s*(?:[mck]?m|k?g|ft|%|°c?|公尺|公分|公厘|公里|公克|公斤|[毫厘]?米|只|尾|天|日))?"
# Measurements come as 約 30, 10-20 and 350 m as well as bare.
_AMOUNT = re.compile(
    rf"(?:[约<>≤≥~]|ca?\.?)?\s*{_NUMBER}{_UNIT}(?:\s*[-–—~〜至到]\s*{_NUMBER}{_UNIT})?\+?"
)
_CHECKED_ELSEWHERE = frozenset(
    {Role.LATITUDE, Role.LONGITUDE, Role.COORDINATES, Role.YEAR, Role.MONTH, Role.DAY}
)


class Checker:
    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        self._required = [field for field in profile.fields if field.required]
        self._ruled = {f.key: f for f in profile.fields if f.pattern or f.codes or _is_numeric(f)}

    def problems(self, record: Record) -> list[Problem]:
        values, needed = record.values, self._profile.needs_one_of
        if needed and not any(any(values.get(key, ())) for key in needed):
            names = " / ".join(self._profile.by_key[key].label.zh for key in needed)
            cause = "is empty" if len(needed) == 1 else "are all empty"
            return [Problem("rejected", f"{cause}, so the row is not a record", field=names)]
        found = [
            Problem("warning", "is required but empty", field=field.label.zh)
            for field in self._required
            if not any(values.get(field.key, ()))
        ]
        for key in filter(values.__contains__, self._ruled):
            field = self._ruled[key]
            for value in filter(None, values[key]):
                for cause in self._faults(field, value):
                    found.append(Problem("warning", cause, field=field.label.zh, value=value))
        return found

    def _faults(self, field: Field, value: str) -> Iterator[str]:
        if field.codes and value not in self._profile.code_tables.get(field.codes, ()):
            yield f"unknown code, kept; add it to codes/{field.codes}.toml"
        if field.pattern and not re.fullmatch(field.pattern, value):
            yield f"does not have the form {field.pattern}"
        if _is_numeric(field) and not (value.isdecimal() or _AMOUNT.fullmatch(fold(value))):
            yield "is not a number; kept as written"


def warning_on(cause: str, record: Record, *roles: Role) -> Problem:
    """A warning that names the fields with these roles, and their values."""
    given = [pair for role in roles for pair in record.having(role)]
    labels = dict.fromkeys(field.label.zh for field, _ in given)
    return Problem("warning", cause, field=", ".join(labels), value=", ".join(v for _, v in given))


def _is_numeric(field: Field) -> bool:
    return field.type is FieldType.NUMBER and field.role not in _CHECKED_ELSEWHERE
