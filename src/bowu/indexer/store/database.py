"""One connection to the store, with its transactions and its change counter."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from bowu.errors import BowuError
from bowu.indexer.store.format import STEPS, migrate


class StoreUnavailable(BowuError):
    """The store cannot be read or written: a full disk, a damaged file, no permission."""


class Database:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection
        self.execute = connection.execute
        self.executemany = connection.executemany

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """All or nothing."""
        self.execute("BEGIN IMMEDIATE")
        try:
            yield
            self._connection.commit()
        except BaseException:
            self._connection.rollback()
            raise

    def fact(self, name: str) -> Any:
        return self.execute("SELECT value FROM facts WHERE name = ?", (name,)).fetchone()[0]

    def set_fact(self, name: str, value: int | str) -> None:
        self.execute("INSERT OR REPLACE INTO facts VALUES (?, ?)", (name, value))

    def last_change(self) -> int:
        """The end of the change log. Rows are never taken out, so it only grows."""
        query = """SELECT max(coalesce((SELECT max(change) FROM records), 0),
                              coalesce((SELECT max(change) FROM notes), 0))"""
        return int(self.execute(query).fetchone()[0])

    def next_change(self) -> int:
        """A number for rows that the index must take again."""
        return self.last_change() + 1


@contextmanager
def open_database(
    path: Path, steps: Sequence[str] = STEPS, cache_megabytes: int = 64
) -> Iterator[Database]:
    try:
        connection = sqlite3.connect(
            path, timeout=30, isolation_level=None, check_same_thread=False
        )
        with closing(connection):
            migrate(connection, str(path), steps)
            connection.execute("PRAGMA journal_mode = WAL")
            connection.execute("PRAGMA synchronous = FULL")
            # Or the log of a large import would stay as long as any reader is open.
            connection.execute("PRAGMA journal_size_limit = 67108864")
            connection.execute(f"PRAGMA cache_size = -{cache_megabytes * 1024}")
            yield Database(connection)
    except sqlite3.ProgrammingError:
        raise
    except sqlite3.DatabaseError as error:
        raise StoreUnavailable(f"{path}: {error}. What it held is unchanged.") from error


def now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
