"""The stored records. Every write keeps the version before it and enters the change log."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple

import orjson

from bowu.indexer.readers.source import Cells
from bowu.indexer.store.database import Database, now


class State(StrEnum):
    PUBLISHED = "published"
    UNPUBLISHED = "unpublished"
    DELETED = "deleted"


@dataclass(frozen=True, slots=True)
class StoredRecord:
    number: int
    collection: str
    id: str
    cells: Cells
    media: Mapping[str, str]  # A file as the cells name it, to its name in the media folder.
    state: State
    version: int
    created_at: str
    created_by: str
    changed_at: str
    changed_by: str


@dataclass(frozen=True, slots=True)
class Change:
    """Who is writing, and the place of their writes in the log."""

    number: int
    at: str
    by: str  # An account's name, or "" for an import.


class NewRow(NamedTuple):
    """A row as the store writes it, under an id that its collection has never had."""

    id: str
    cells: str
    media: str
    file_digest: bytes | None

    @classmethod
    def of(cls, id: str, cells: Cells, media: Mapping[str, str], digest: bytes | None) -> "NewRow":
        return cls(id, orjson.dumps(cells).decode(), orjson.dumps(media).decode(), digest)


# What an import needs to know of a record: its row as last imported, whether a person has
# changed it since, and its state.
Imported = tuple[bytes | None, bool, State]

_COLUMNS = """number, collection, id, cells, media, state, version,
              created_at, created_by, changed_at, changed_by"""
_STATES = {state.value: state for state in State}


class Records:
    def __init__(self, database: Database) -> None:
        self._database = database

    def begin_change(self, by: str = "") -> Change:
        return Change(self._database.next_change(), now(), by)

    def get(self, collection: str, id: str) -> StoredRecord | None:
        return next(self.where("collection = ? AND id = ?", collection, id), None)

    def where(self, condition: str, *values: Any) -> Iterator[StoredRecord]:
        rows = self._database.execute(f"SELECT {_COLUMNS} FROM records WHERE {condition}", values)
        for number, collection, id, cells, media, state, *stamps in rows:
            content = orjson.loads(cells), orjson.loads(media), _STATES[state]
            yield StoredRecord(number, collection, id, *content, *stamps)

    def count(self, condition: str, *values: Any) -> int:
        query = f"SELECT count(*) FROM records WHERE {condition}"
        return int(self._database.execute(query, values).fetchone()[0])

    def imported(self, collection: str) -> dict[str, Imported]:
        rows = self._database.execute(
            "SELECT id, file_digest, edited, state FROM records WHERE collection = ?", (collection,)
        )
        return {id: (digest, bool(edited), _STATES[state]) for id, digest, edited, state in rows}

    def save(
        self,
        change: Change,
        collection: str,
        id: str,
        cells: Cells,
        media: Mapping[str, str],
        state: State,
        file_digest: bytes | None = None,
    ) -> int:
        """Add a record or its next version, and give its number. No digest: a person's edit."""
        content = orjson.dumps(cells).decode(), orjson.dumps(media).decode(), state.value
        row = self._database.execute(
            """INSERT INTO records
               VALUES (NULL, ?1, ?2, ?3, ?4, ?5, 1, ?6, ?7, ?6, ?7, ?8, ?8 IS NULL, ?9)
               ON CONFLICT DO UPDATE SET
                   cells = ?3, media = ?4, state = ?5, version = version + 1, changed_at = ?6,
                   changed_by = ?7, file_digest = coalesce(?8, file_digest), edited = ?8 IS NULL,
                   change = ?9
               RETURNING number""",
            (collection, id, *content, change.at, change.by, file_digest, change.number),
        ).fetchone()
        return int(row[0])

    def add(self, change: Change, collection: str, rows: Sequence[NewRow]) -> range:
        """Publish many new records at once, and give their numbers."""
        query = "SELECT coalesce(max(number), 0) + 1 FROM records"
        (first,) = self._database.execute(query).fetchone()
        stamps = collection, change.at, change.by, change.number
        self._database.executemany(
            """INSERT INTO records
               VALUES (?1, ?6, ?2, ?3, ?4, 'published', 1, ?7, ?8, ?7, ?8, ?5, ?5 IS NULL, ?9)""",
            [(number, *row, *stamps) for number, row in enumerate(rows, first)],
        )
        return range(first, first + len(rows))

    def log(self, since: int) -> Iterator[tuple[int, str, str, Cells | None, Mapping[str, str]]]:
        """The number, collection, id, cells and media of later changes. No cells: not published."""
        rows = self._database.execute(
            """SELECT number, collection, id, CAST(cells AS BLOB), media, state = 'published'
               FROM records WHERE change > ? ORDER BY change, number""",
            (since,),
        )
        for number, collection, id, cells, media, is_public in rows:
            yield (
                number,
                collection,
                id,
                orjson.loads(cells) if is_public else None,
                orjson.loads(media),
            )

    def note_same_row(self, number: int, file_digest: bytes) -> None:
        """The file now spells this record differently, and says the same."""
        self._database.execute(
            "UPDATE records SET file_digest = ? WHERE number = ?", (file_digest, number)
        )

    def drop(self, change: Change, collection: str, id: str) -> int:
        """Delete a record that its file no longer holds. Importing it again brings it back."""
        row = self._database.execute(
            """UPDATE records SET state = 'deleted', version = version + 1, changed_at = ?,
                   changed_by = ?, edited = 0, change = ?
               WHERE collection = ? AND id = ? RETURNING number""",
            (change.at, change.by, change.number, collection, id),
        ).fetchone()
        return int(row[0])

    def touch(self, collection: str) -> None:
        """Have the index take a whole collection again."""
        self._database.execute(
            "UPDATE records SET change = ? WHERE collection = ?",
            (self._database.next_change(), collection),
        )
