"""What a change of name brings with it: a line of history, a synonym, other records."""

from collections.abc import Callable
from dataclasses import dataclass

from bowu.indexer.editing import names
from bowu.indexer.editing.cells import revised
from bowu.indexer.editing.clock import local_time
from bowu.indexer.editing.desk import Desk, id_after
from bowu.indexer.editing.faults import is_keyed_by_name, key_faults
from bowu.indexer.flatten.facts import ABOUT_A_TAXON
from bowu.indexer.readers.source import Cells
from bowu.indexer.records.record import Record
from bowu.indexer.store.records import StoredRecord
from bowu.mappings.profile import Kind, Role

_IDENTIFIED = (Kind.SPECIMEN, Kind.OBSERVATION, Kind.MEDIA, Kind.OTHER)
_CLAIMING = """state = 'published' AND collection != ? AND number IN (
    SELECT record FROM record_claims WHERE claim IN (
        SELECT number FROM claims WHERE json_extract(claim, '$.latin') = ?))"""


@dataclass(frozen=True, slots=True)
class Carried:
    renamed: int = 0  # Accounts and entries that took the new name.
    left: int = 0  # Those that could not: another's collection, a higher authority, a taken key.


def keeping_old_name(desk: Desk, stored: StoredRecord, cells: Cells) -> Cells:
    """A species keeps its old name as a synonym, and a specimen as an earlier identification."""
    collection, reader = stored.collection, desk.reader(stored.collection)
    before, kind = reader.read(stored.cells), reader.profile.kind
    old, new = names.name_of(before), names.name_of(reader.read(cells))
    is_species = kind in ABOUT_A_TAXON
    if not old or old == new or not (old.isascii() if is_species else kind in _IDENTIFIED):
        return cells
    role = Role.SYNONYM if is_species else Role.FORMER_NAME
    if names.memory_field(reader.profile, role) is None:
        declaration = desk.store.collections.all()[collection].declaration
        desk.store.collections.declare(
            collection, names.with_memory(declaration, reader.profile, role)
        )
        desk.profiles = desk.site.profiles(desk.store)
        reader = desk.reader(collection)
    # A site's own file for the collection takes the place of the declaration.
    field = names.memory_field(reader.profile, role) or next(
        iter(reader.profile.with_role(role)), None
    )
    if field is None:
        return cells
    record = reader.read(cells)
    gone = names.without_synonym(record, new) if is_species else names.left_behind(record, before)
    record = reader.read(cells := revised(reader, cells, gone))
    kept = old if is_species else names.name_as_written(before)
    said_before = 0 if is_species else before.all(role).count(kept)
    if record.all(role).count(kept) > said_before:  # The cataloguer has entered it already.
        return cells
    on = local_time(desk.change.at)[:10]
    by = desk.change.by.rpartition(" (")[0] or desk.change.by
    return revised(reader, cells, names.remembering(record, before, field, kept, by, on))


def carry_along(
    desk: Desk,
    collection: str,
    before: Record,
    after: Record,
    may_edit: Callable[[str], bool],
    keeps_old_name: bool,
) -> Carried:
    """Rename the species in the other collections that list it, or are keyed by its name.

    Specimens, pictures and papers keep the name on their labels, and follow by the synonym.
    """
    old, new = names.name_of(before), names.name_of(after)
    if after.profile.kind not in ABOUT_A_TAXON or old == new or " " not in old or " " not in new:
        return Carried()
    listing = [
        (other, profile)
        for other in desk.store.records.where(_CLAIMING, collection, old)
        if (profile := desk.profiles.get(other.collection))
        and (profile.kind in ABOUT_A_TAXON or is_keyed_by_name(profile))
    ]
    if any(profile.authority > after.profile.authority for _, profile in listing):
        return Carried(left=len(listing))
    renamed = 0
    for other, profile in listing:
        reader = desk.reader(other.collection)
        cells = revised(reader, other.cells, names.renamed(reader.read(other.cells), old, new))
        id = id_after(reader, other, cells)
        is_taken = any(key_faults(desk.store, other.collection, profile, id, other.id))
        if may_edit(other.collection) and cells != other.cells and not is_taken:
            cells = revised(reader, cells, names.without_synonym(reader.read(cells), new))
            if keeps_old_name and names.memory_field(profile, Role.SYNONYM):
                cells = keeping_old_name(desk, other, cells)
            desk.replace(other, id, cells, other.media, other.state)
            renamed += 1
    return Carried(renamed, len(listing) - renamed)
