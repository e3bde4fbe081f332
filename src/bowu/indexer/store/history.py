"""A record's earlier versions, which the store keeps at every write."""

from dataclasses import replace

import orjson

from bowu.indexer.store.database import Database
from bowu.indexer.store.records import State, StoredRecord


def versions_of(database: Database, record: StoredRecord) -> list[StoredRecord]:
    """The record as it has ever been, the present version first."""
    rows = database.execute(
        """SELECT version, cells, media, state, changed_at, changed_by FROM versions
           WHERE record = ? ORDER BY version DESC""",
        (record.number,),
    )
    return [record] + [
        replace(
            record,
            version=version,
            cells=orjson.loads(cells),
            media=orjson.loads(media),
            state=State(state),
            changed_at=at,
            changed_by=by,
        )
        for version, cells, media, state, at, by in rows
    ]


def copy_with_history(database: Database, record: StoredRecord, id: str) -> None:
    """Start a record under an unused id, with another's stamps and versions. Save it next."""
    (number,) = database.execute(
        """INSERT INTO records (collection, id, cells, media, state, version, created_at,
                                created_by, changed_at, changed_by, edited, change)
           SELECT collection, ?, cells, media, state, version, created_at,
                  created_by, changed_at, changed_by, 1, change
           FROM records WHERE number = ? RETURNING number""",
        (id, record.number),
    ).fetchone()
    database.execute(
        """INSERT INTO versions (record, version, cells, media, state, changed_at, changed_by)
           SELECT ?, version, cells, media, state, changed_at, changed_by
           FROM versions WHERE record = ?""",
        (number, record.number),
    )
