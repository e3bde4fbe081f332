"""The store's tables, behind one connection."""

from collections.abc import Iterable, Mapping

from bowu.indexer.store.claims import Claims
from bowu.indexer.store.collections import Collections
from bowu.indexer.store.database import Database, now
from bowu.indexer.store.records import Records


class Store:
    def __init__(self, database: Database) -> None:
        self.database = database
        self.transaction = database.transaction
        self.collections = Collections(database)
        self.records = Records(database)
        self.claims = Claims(database)

    def put_notes(self, notes: Mapping[str, str]) -> None:
        """Keep these texts for the index. Only those that differ enter the change log."""
        for name, text in notes.items():
            query = "SELECT 1 FROM notes WHERE name = ? AND text = ?"
            if not self.database.execute(query, (name, text)).fetchone():
                row = name, self.database.next_change(), text
                self.database.execute("INSERT OR REPLACE INTO notes VALUES (?, ?, ?)", row)

    def note(self, name: str) -> str:
        query = "SELECT text FROM notes WHERE name = ?"
        return str(self.database.execute(query, (name,)).fetchone()[0])

    def notes_since(self, change: int) -> dict[str, str]:
        query = "SELECT name, text FROM notes WHERE change > ?"
        return dict(self.database.execute(query, (change,)))

    def note_changes(self) -> dict[str, int]:
        return dict(self.database.execute("SELECT name, change FROM notes"))

    def publish(self, digests: Mapping[int, bytes]) -> None:
        """Move the datestamps of those records whose public form differs."""
        stamp = now()
        self.database.executemany(
            """INSERT INTO publications VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE
               SET digest = ?2, datestamp = ?3 WHERE digest IS NOT ?2""",
            ((record, digest, stamp) for record, digest in digests.items()),
        )

    def withdraw(self, records: Iterable[int]) -> None:
        stamp = now()
        self.database.executemany(
            """UPDATE publications SET digest = NULL, datestamp = ?
               WHERE record = ? AND digest IS NOT NULL""",
            ((stamp, record) for record in records),
        )
