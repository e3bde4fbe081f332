"""From what a form holds back to a row's cells, leaving alone all that was not changed."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import zip_longest

from bowu.indexer.readers.source import Cells
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.records.record import Values
from bowu.mappings.binding import Binder
from bowu.mappings.profile import Field, Profile

# Fields that change as one: a repeating group, or a field by itself.
Unit = tuple[Field, ...]
Typed = Mapping[str, Sequence[str]]

_CONTROLS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


def units_of(profile: Profile) -> list[Unit]:
    units: dict[tuple[str, str], list[Field]] = {}
    for field in profile.fields:
        units.setdefault((field.group or "", "" if field.group else field.key), []).append(field)
    return [tuple(unit) for unit in units.values()]


def tidy(text: str) -> str:
    """Browsers send every line break as CRLF."""
    return _CONTROLS.sub("", text.replace("\r\n", "\n").replace("\r", "\n")).strip()


def rows_of(unit: Unit, values: Typed) -> list[tuple[str, ...]]:
    """A unit's instances, without the empty ones."""
    columns = (map(tidy, values.get(field.key, ())) for field in unit)
    return list(filter(any, zip_longest(*columns, fillvalue="")))


def differing(profile: Profile, one: Typed, other: Typed) -> list[Unit]:
    return [unit for unit in units_of(profile) if rows_of(unit, one) != rows_of(unit, other)]


def merged(profile: Profile, base: Typed, mine: Typed, theirs: Typed) -> dict[str, Sequence[str]]:
    """Their values, but for the units that I changed."""
    changed = (field.key for unit in differing(profile, base, mine) for field in unit)
    return {**theirs, **{key: mine.get(key, ()) for key in changed}}


def header_for(binder: Binder, field: Field) -> str:
    """A column name that leads back to this field: another field may have the same label."""
    names = (field.label.zh, *field.sources, field.key, field.label.en)
    return next((name for name in names if binder.field_for(name) is field), field.key)


def unknown_cells(profile: Profile, cells: Cells) -> Cells:
    binder = Binder(profile)
    return {column: cell for column, cell in cells.items() if binder.field_for(column) is None}


def revised(reader: RecordReader, cells: Cells, typed: Typed) -> Cells:
    """`cells`, made to read as `typed`. A field that `typed` lacks keeps its values."""
    binder, before = Binder(reader.profile), reader.read(cells).values
    after = {**before, **typed}
    for unit in differing(reader.profile, before, after):
        wanted = _columns(unit, after)
        held = _columns(unit, before)
        whole = _rewritten(binder, cells, unit, wanted)
        least = _rewritten(binder, cells, (f for f in unit if wanted[f.key] != held[f.key]), wanted)
        # The untouched columns of a group can stay only if its instances still line up.
        cells = least if reader.read(least).values == reader.read(whole).values else whole
    return cells


def _columns(unit: Unit, values: Typed) -> Values:
    rows = rows_of(unit, values)
    columns = {field.key: tuple(row[at] for row in rows) for at, field in enumerate(unit)}
    return {key: column if any(column) else () for key, column in columns.items()}


def _rewritten(binder: Binder, cells: Cells, fields: Iterable[Field], values: Values) -> Cells:
    cells = dict(cells)
    for field in fields:
        columns = [column for column in cells if binder.field_for(column) is field]
        leading = (column for column in columns if not binder.place_of(column)[1])
        target = next(leading, None) or header_for(binder, field)
        given = values[field.key]
        for column in columns:
            if column != target or not given:
                del cells[column]
        if given:
            cells[target] = list(given) if field.group or len(given) > 1 else given[0]
    return cells
