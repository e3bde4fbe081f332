"""What the store knows of each record that is, or once was, public."""

from typing import NamedTuple

from filelock import FileLock, Timeout

from bowu.indexer.publishing.catching_up import standing
from bowu.indexer.site import Site
from bowu.indexer.store.store import Store
from bowu.portal.oai.requests import Listing

_HEADERS = "SELECT record, collection, id, datestamp, digest IS NULL"
# CROSS JOIN keeps SQLite walking the publications in order, and sorting nothing.
_LISTED = """FROM publications CROSS JOIN records ON number = record
             WHERE record > ?1 AND (?2 = '' OR collection = ?2)
               AND datestamp >= ?3 AND (?4 = '' OR datestamp <= ?4)"""


class Header(NamedTuple):
    number: int
    collection: str
    id: str
    datestamp: str
    is_deleted: bool


def header_of(store: Store, collection: str, id: str) -> Header | None:
    tables = "FROM records JOIN publications ON number = record WHERE collection = ? AND id = ?"
    row = store.database.execute(f"{_HEADERS} {tables}", (collection, id)).fetchone()
    return Header(*row) if row else None


def headers(store: Store, listing: Listing, most: int) -> list[Header]:
    """By the store's numbers, which never change: an edit cannot move a record between pages."""
    query = f"{_HEADERS} {_LISTED} ORDER BY record LIMIT ?5"
    return [Header(*row) for row in store.database.execute(query, (*_bounds(listing), most))]


def count(store: Store, listing: Listing) -> int:
    return int(store.database.execute(f"SELECT count(*) {_LISTED}", _bounds(listing)).fetchone()[0])


def earliest_datestamp(store: Store) -> str | None:
    found: str | None = store.database.execute(
        "SELECT min(created_at) FROM (SELECT created_at FROM records ORDER BY number LIMIT 1)"
    ).fetchone()[0]
    return found


def collection_ids(store: Store) -> list[str]:
    """Also those that were removed, whose deletions are still to be harvested."""
    return [id for (id,) in store.database.execute("SELECT id FROM collections ORDER BY id")]


def is_settled(site: Site, store: Store) -> bool:
    """Whether the datestamps and the index tell of the same records.

    While the index catches up, a record's new datestamp is already past and its content still
    old. A harvester that came then would keep the old content for good.
    """
    now = standing(site, store)
    if now.is_current or not now.wanted.change:
        return True
    is_ours = now.manifest is not None and now.manifest.store == now.wanted.store
    indexed = now.manifest.change if now.manifest and is_ours else -1
    try:
        with FileLock(site.folder / "writer.lock").acquire(timeout=0):
            # Nobody is indexing. Changes that wait do no harm, unless a crash left them stamped.
            query = """SELECT 1 FROM records JOIN publications ON record = number
                       WHERE change > ? AND datestamp >= changed_at"""
            return store.database.execute(query, (indexed,)).fetchone() is None
    except Timeout:
        return False


def _bounds(listing: Listing) -> tuple[int, str, str, str]:
    return listing.after, listing.collection, listing.earliest, listing.latest
