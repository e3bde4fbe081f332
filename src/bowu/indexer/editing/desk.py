"""One person's turn at the store: all of it is kept, or none, and then the index follows."""

import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from bowu.errors import BowuError
from bowu.indexer.publishing.catching_up import catch_up
from bowu.indexer.readers.source import Cells
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.site import Site
from bowu.indexer.store.history import copy_with_history
from bowu.indexer.store.records import State, StoredRecord
from bowu.indexer.store.store import Store
from bowu.indexer.taxonomy.claims import claims_of

WAIT_SECONDS = 5.0


class Conflict(BowuError):
    def __init__(self, current: StoredRecord) -> None:
        super().__init__(f"{current.collection}/{current.id} was changed meanwhile.")
        self.current = current


class Desk:
    def __init__(self, site: Site, store: Store, by: str) -> None:
        self.site, self.store = site, store
        self.profiles = site.profiles(store)
        self.change = store.records.begin_change(by)
        self.is_indexed = False

    def reader(self, collection: str) -> RecordReader:
        if collection not in self.profiles:
            raise BowuError(f"There is no collection “{collection}”.")
        return RecordReader(self.profiles[collection])

    def held(self, collection: str, id: str, version: int) -> StoredRecord:
        """The record, provided that it is still the version that this person saw."""
        stored = self.store.records.get(collection, id)
        if stored is None:
            raise BowuError(f"{collection} has no record {id}.")
        if stored.version != version:
            raise Conflict(stored)
        return stored

    def put(
        self, collection: str, id: str, cells: Cells, media: Mapping[str, str], state: State
    ) -> None:
        number = self.store.records.save(self.change, collection, id, cells, media, state)
        is_public = state is State.PUBLISHED
        claims = claims_of(self.reader(collection).read(cells)) if is_public else ()
        self.store.claims.set(number, claims)

    def replace(
        self, stored: StoredRecord, id: str, cells: Cells, media: Mapping[str, str], state: State
    ) -> None:
        """The next version, perhaps under another id.

        The old id stays as a deleted record, so that harvesters learn of it and an import does not
        bring it back. Its cells are the new ones, which is how `moved_to` finds the way.
        """
        if id != stored.id:
            if self.store.records.get(stored.collection, id) is None:
                copy_with_history(self.store.database, stored, id)
            self.put(stored.collection, stored.id, cells, media, State.DELETED)
        self.put(stored.collection, id, cells, media, state)


@contextmanager
def at_desk(site: Site, by: str) -> Iterator[Desk]:
    """Raises SiteBusy. Afterwards `is_indexed` says whether the public sees the change yet."""
    with site.writing(wait=WAIT_SECONDS) as store:
        with store.transaction():
            yield (desk := Desk(site, store, by))
        try:
            catch_up(site, store)
        except (BowuError, OSError) as error:
            logging.getLogger("bowu").error("A save is stored but not indexed yet: %s", error)
        else:
            desk.is_indexed = True


def id_after(reader: RecordReader, stored: StoredRecord, cells: Cells) -> str:
    """An id changes only with its key: an import may have made it some other way."""
    key = reader.id_of(reader.read(cells))
    return key if key and key != reader.id_of(reader.read(stored.cells)) else stored.id


def moved_to(store: Store, reader: RecordReader, stored: StoredRecord) -> StoredRecord | None:
    """The record that this one became when its key was changed."""
    if stored.state is not State.DELETED:
        return None
    key = reader.id_of(reader.read(stored.cells))
    return store.records.get(stored.collection, key) if key != stored.id else None
