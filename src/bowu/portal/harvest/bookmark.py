"""How far a collection's harvest has come. It is saved with each page, in the same transaction."""

from dataclasses import dataclass

import orjson

from bowu.errors import BowuError
from bowu.indexer.store.store import Store


@dataclass(frozen=True, slots=True)
class Bookmark:
    url: str
    set: str = ""
    since: str = ""  # When the last finished harvest began, by the repository's clock.
    token: str = ""  # Of a harvest that was broken off,
    began: str = ""  # and when that began.

    def save(self, store: Store, collection: str) -> None:
        store.database.set_fact(f"harvest:{collection}", orjson.dumps(self).decode())


def bookmark_of(store: Store, collection: str, url: str, set: str, afresh: bool) -> Bookmark:
    """`afresh` forgets the last harvest, and lets the repository have a new address."""
    if collection not in store.collections.all():
        return Bookmark(url, set)
    query = "SELECT value FROM facts WHERE name = ?"
    row = store.database.execute(query, (f"harvest:{collection}",)).fetchone()
    if row is None or store.collections.all()[collection].declaration.get("extends") != "harvested":
        raise BowuError(
            f"{collection} is not a harvested collection. Name another with --collection."
        )
    found = Bookmark(**orjson.loads(row[0]))
    if not afresh and (found.url, found.set) != (url, set):
        raise BowuError(
            f"{collection} is harvested from {found.url}{found.set and f', set {found.set}'}. "
            "Name another collection with --collection, or replace its records with --full."
        )
    return Bookmark(url, set) if afresh else found
