"""Finding stored records by any field, private ones too. It reads a collection through."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from bowu.analyzers.folding import fold
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.store.records import State, StoredRecord
from bowu.indexer.store.store import Store


@dataclass(frozen=True, slots=True)
class Lookup:
    collection: str
    words: str = ""  # Each must be part of some value.
    field: str = ""  # A key; else any field, and the id.
    state: State | None = None  # Else all that are not deleted.


def look_up(store: Store, reader: RecordReader, lookup: Lookup) -> Iterator[StoredRecord]:
    """The last changed first."""
    words = fold(lookup.words).split()
    tables = reader.profile.code_tables.values()
    decoded = fold(" ".join(f"{c} {w.zh} {w.en}" for table in tables for c, w in table.items()))
    # Reading a row costs far more than a glance at its cells, where most words must stand as
    # they are. A code's label and a restored leading zero need not.
    literal = [word for word in words if word not in decoded and not word.startswith("0")]
    for stored in _in_order(store, lookup):
        cells = (
            cell if isinstance(cell, str) else " ".join(cell) for cell in stored.cells.values()
        )
        glance = fold(" ".join((stored.id, *cells))) if literal else ""
        if all(word in glance for word in literal):
            text = _text(reader, stored, lookup.field) if words else ""
            if all(word in text for word in words):
                yield stored


def page_of(
    store: Store, reader: RecordReader, lookup: Lookup, start: int, size: int
) -> tuple[int, list[StoredRecord]]:
    """How many there are, and some of them."""
    if not lookup.words.strip():
        total = store.records.count(_condition(lookup), lookup.collection)
        return total, list(_in_order(store, lookup, f"LIMIT {size:d} OFFSET {start:d}"))
    found = look_up(store, reader, lookup)
    skipped = sum(1 for _ in islice(found, start))
    page = list(islice(found, size))
    return skipped + len(page) + sum(1 for _ in found), page


def _condition(lookup: Lookup) -> str:
    state = f"= '{lookup.state.value}'" if lookup.state else "!= 'deleted'"
    return f"collection = ? AND state {state}"


def _in_order(store: Store, lookup: Lookup, limit: str = "") -> Iterator[StoredRecord]:
    order = f"ORDER BY changed_at DESC, id {limit}"
    return store.records.where(f"{_condition(lookup)} {order}", lookup.collection)


def _text(reader: RecordReader, stored: StoredRecord, key: str) -> str:
    record, texts = reader.read(stored.cells), [] if key else [stored.id]
    for each in [key] if key else record.values:
        field = reader.profile.by_key[each]
        for value in record.values.get(each, ()):
            texts += [value, record.decoded(field, value), record.decoded(field, value, "en")]
    return fold("\n".join(dict.fromkeys(texts)))
