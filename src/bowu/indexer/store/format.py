"""The store's tables, as steps from each format version to the next."""

import sqlite3
from collections.abc import Sequence

from bowu.errors import BowuError

# Step n takes a store from format n - 1 to format n. A released step never changes.
STEPS: tuple[str, ...] = (
    """
    CREATE TABLE facts (name TEXT PRIMARY KEY, value NOT NULL);
    INSERT INTO facts
    VALUES ('store', lower(hex(randomblob(8)))), ('unlinked', 0), ('profiles', '');

    CREATE TABLE collections (
        id TEXT PRIMARY KEY,
        declaration TEXT NOT NULL,
        stamp TEXT NOT NULL DEFAULT '',
        removed INTEGER NOT NULL DEFAULT 0
    );

    -- `change` is the log: the index holds every row whose number is at most the one in its
    -- manifest. `file_digest` is the row as last imported; `edited` marks a person's later work.
    CREATE TABLE records (
        number INTEGER PRIMARY KEY,
        collection TEXT NOT NULL REFERENCES collections,
        id TEXT NOT NULL,
        cells TEXT NOT NULL,
        media TEXT NOT NULL,
        state TEXT NOT NULL,
        version INTEGER NOT NULL,
        created_at TEXT NOT NULL,
        created_by TEXT NOT NULL,
        changed_at TEXT NOT NULL,
        changed_by TEXT NOT NULL,
        file_digest BLOB,
        edited INTEGER NOT NULL,
        change INTEGER NOT NULL,
        UNIQUE (collection, id)
    );
    CREATE INDEX records_by_change ON records (change);

    CREATE TABLE versions (
        record INTEGER NOT NULL REFERENCES records,
        version INTEGER NOT NULL,
        cells TEXT NOT NULL,
        media TEXT NOT NULL,
        state TEXT NOT NULL,
        changed_at TEXT NOT NULL,
        changed_by TEXT NOT NULL,
        PRIMARY KEY (record, version)
    );
    CREATE TRIGGER keep_version BEFORE UPDATE OF version ON records BEGIN
        INSERT INTO versions VALUES (
            old.number, old.version, old.cells, old.media, old.state, old.changed_at, old.changed_by
        );
    END;

    -- What published records say about taxa, and what each such claim inherits from the tree.
    CREATE TABLE claims (
        number INTEGER PRIMARY KEY,
        claim TEXT NOT NULL UNIQUE,
        inheritance TEXT
    );
    CREATE TABLE record_claims (
        record INTEGER NOT NULL,
        position INTEGER NOT NULL,
        claim INTEGER NOT NULL,
        PRIMARY KEY (record, position)
    ) WITHOUT ROWID;
    CREATE INDEX records_by_claim ON record_claims (claim);

    -- Texts that the index carries for the portal: the collections and the tree.
    CREATE TABLE notes (name TEXT PRIMARY KEY, change INTEGER NOT NULL, text TEXT NOT NULL);

    -- When each record last changed as the public sees it. No digest: it is public no longer.
    CREATE TABLE publications (
        record INTEGER PRIMARY KEY REFERENCES records,
        digest BLOB,
        datestamp TEXT NOT NULL
    );
    """,
    """
    -- For cataloguers: a key that differs only in case, and a collection's latest changes.
    CREATE INDEX records_by_plain_id ON records (id COLLATE NOCASE, collection);
    CREATE INDEX records_by_recency ON records (collection, changed_at DESC, id, state)
    WHERE state != 'deleted';
    """,
)


def migrate(connection: sqlite3.Connection, name: str, steps: Sequence[str] = STEPS) -> None:
    """Bring a database to the newest format, one whole step at a time."""
    while (found := _version(connection)) != len(steps):
        if found > len(steps):
            raise BowuError(
                f"{name} has format {found}, and this Bowu reads up to format {len(steps)}. "
                "Upgrade Bowu to open it. Nothing was changed."
            )
        try:
            connection.executescript(
                f"BEGIN IMMEDIATE; {steps[found]}; PRAGMA user_version = {found + 1}; COMMIT;"
            )
        except sqlite3.Error:
            connection.rollback()
            if _version(connection) == found:  # Otherwise another process took the step first.
                raise


def _version(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])
