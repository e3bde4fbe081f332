"""The stored collections, each with the declaration of its profile."""

from dataclasses import dataclass
from typing import Any

import orjson

from bowu.indexer.store.database import Database


@dataclass(frozen=True, slots=True)
class StoredCollection:
    id: str
    declaration: dict[str, Any]
    stamp: str  # Of the profile and analysis that its records were last read with.


class Collections:
    def __init__(self, database: Database) -> None:
        self._database = database

    def all(self) -> dict[str, StoredCollection]:
        rows = self._database.execute(
            "SELECT id, declaration, stamp FROM collections WHERE NOT removed ORDER BY id"
        )
        return {id: StoredCollection(id, orjson.loads(text), stamp) for id, text, stamp in rows}

    def declare(self, id: str, declaration: dict[str, Any]) -> None:
        self._database.execute(
            """INSERT INTO collections (id, declaration) VALUES (?, ?)
               ON CONFLICT DO UPDATE SET declaration = excluded.declaration, removed = 0""",
            (id, orjson.dumps(declaration).decode()),
        )

    def stamp(self, id: str, stamp: str) -> None:
        self._database.execute("UPDATE collections SET stamp = ? WHERE id = ?", (stamp, id))

    def remove(self, id: str) -> None:
        """Its row stays, as its records do, so that harvesters learn of their deletion."""
        self._database.execute("UPDATE collections SET removed = 1 WHERE id = ?", (id,))
