"""Saving a form, withdrawing a record, and bringing an earlier version back."""

import secrets
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from bowu.indexer.editing import names
from bowu.indexer.editing.cells import Typed, revised
from bowu.indexer.editing.desk import Desk, id_after
from bowu.indexer.editing.faults import Fault, Rejected, faults_in, key_faults
from bowu.indexer.editing.renaming import Carried, carry_along, keeping_old_name
from bowu.indexer.readers.source import Cells
from bowu.indexer.records.record import Record
from bowu.indexer.store.history import versions_of
from bowu.indexer.store.records import State, StoredRecord

MayEdit = Callable[[str], bool]


@dataclass(frozen=True, slots=True)
class Edit:
    typed: Typed
    uploads: Mapping[str, str] = field(default_factory=dict)  # As a stored record's media.
    keeps_old_name: bool = True  # Not when the old name was a slip of the pen.


@dataclass(frozen=True, slots=True)
class Saved:
    id: str
    is_changed: bool = True
    carried: Carried = field(default_factory=Carried)


def made_id() -> str:
    return secrets.token_hex(5)


def create(desk: Desk, collection: str, edit: Edit, state: State, spare_id: str) -> Saved:
    """`spare_id` serves a record with no key. It comes with the form, so one sent twice is seen."""
    cells, record = _checked(desk, collection, {}, edit, None, edit.uploads)
    id = desk.reader(collection).id_of(record) or spare_id
    _refuse(*key_faults(desk.store, collection, record.profile, id, None))
    desk.put(collection, id, cells, _named_in(record, edit.uploads), state)
    return Saved(id)


def update(desk: Desk, stored: StoredRecord, edit: Edit, may_edit: MayEdit) -> Saved:
    reader = desk.reader(stored.collection)
    before, files = reader.read(stored.cells), {**stored.media, **edit.uploads}
    cells, record = _checked(desk, stored.collection, stored.cells, edit, before, files)
    media = _named_in(record, files)
    state = _state_before_deletion(desk, stored)
    if (cells, media, state) == (stored.cells, stored.media, stored.state):
        return Saved(stored.id, is_changed=False)
    if edit.keeps_old_name:
        cells = keeping_old_name(desk, stored, cells)
    return _replace(desk, stored, cells, media, state, may_edit, edit.keeps_old_name)


def restore(desk: Desk, stored: StoredRecord, earlier: StoredRecord, may_edit: MayEdit) -> Saved:
    """The earlier content becomes the next version. What is unpublished stays so."""
    state = _state_before_deletion(desk, stored)
    return _replace(desk, stored, earlier.cells, earlier.media, state, may_edit, False)


def set_state(desk: Desk, stored: StoredRecord, state: State | None) -> Saved:
    """With no state, a deletion is undone."""
    state = state or _state_before_deletion(desk, stored)
    if state is not stored.state:
        desk.put(stored.collection, stored.id, stored.cells, stored.media, state)
    return Saved(stored.id, state is not stored.state)


def _checked(
    desk: Desk,
    collection: str,
    cells: Cells,
    edit: Edit,
    before: Record | None,
    files: Mapping[str, str],
) -> tuple[Cells, Record]:
    reader = desk.reader(collection)
    cells = revised(reader, cells, edit.typed)
    cells = revised(reader, cells, names.in_step(reader.read(cells), before or reader.read({})))
    record = reader.read(cells)
    _refuse(*faults_in(record, before, files))
    return cells, record


def _replace(
    desk: Desk,
    stored: StoredRecord,
    cells: Cells,
    media: Mapping[str, str],
    state: State,
    may_edit: MayEdit,
    keeps_old_name: bool,
) -> Saved:
    reader = desk.reader(stored.collection)
    id = id_after(reader, stored, cells)
    if id != stored.id:
        _refuse(*key_faults(desk.store, stored.collection, reader.profile, id, stored.id))
    desk.replace(stored, id, cells, media, state)
    if state is not State.PUBLISHED:
        return Saved(id)
    before, after = reader.read(stored.cells), reader.read(cells)
    return Saved(
        id, True, carry_along(desk, stored.collection, before, after, may_edit, keeps_old_name)
    )


def _state_before_deletion(desk: Desk, stored: StoredRecord) -> State:
    if stored.state is not State.DELETED:
        return stored.state
    states = (each.state for each in versions_of(desk.store.database, stored))
    return next((state for state in states if state is not State.DELETED), State.PUBLISHED)


def _named_in(record: Record, files: Mapping[str, str]) -> dict[str, str]:
    named = {value for values in record.values.values() for value in values}
    return {name: kept for name, kept in files.items() if name in named}


def _refuse(*faults: Fault) -> None:
    if faults:
        raise Rejected(*faults)
