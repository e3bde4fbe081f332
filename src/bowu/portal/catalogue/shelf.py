"""One collection as staff see it: from the store, with its private fields."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from urllib.parse import quote

from bowu.analyzers.latin import split_names
from bowu.indexer.editing.cells import Typed, Unit, rows_of
from bowu.indexer.editing.clock import local_time
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.records.record import Record
from bowu.indexer.store.history import versions_of
from bowu.indexer.store.records import StoredRecord
from bowu.indexer.store.store import Store
from bowu.mappings.profile import Field, Profile, Role
from bowu.portal.web.refusals import NotFound
from bowu.portal.web.visit import Parameters, Visit

NEW = "new"


@dataclass(frozen=True)
class Shelf:
    visit: Visit
    store: Store
    id: str
    reader: RecordReader

    @property
    def profile(self) -> Profile:
        return self.reader.profile

    @property
    def label(self) -> str:
        return self.visit.say(self.profile.label)

    def record(self, id: str) -> StoredRecord:
        if stored := self.store.records.get(self.id, id):
            return stored
        raise NotFound("catalogue.refusal.record", collection=self.id, id=id)

    def version(self, stored: StoredRecord, number: int) -> StoredRecord:
        for each in versions_of(self.store.database, stored):
            if each.version == number:
                return each
        raise NotFound("catalogue.refusal.version", version=number)

    def read(self, stored: StoredRecord) -> Record:
        return self.reader.read(stored.cells)

    def title(self, stored: StoredRecord) -> str:
        return " ".join(filter(None, self.names(stored)))

    def names(self, stored: StoredRecord) -> tuple[str, str]:
        """What heads a record, and its Latin name."""
        record = self.read(stored)
        names = [split_names(name) for name in record.all(Role.NAME)]
        chinese, latin = (next(filter(None, (n[at] for n in names)), "") for at in (0, 1))
        return (record.first(Role.TITLE) or chinese or ("" if latin else stored.id))[:120], latin

    def link(self, page: str = "", id: str = "", parameters: Parameters = ()) -> str:
        """With no page, the collection's list or a record's form."""
        path = f"/staff/{page}" if page else "/catalogue"
        path += "".join(f"/{quote(part, safe='')}" for part in (self.id, id) if part)
        if id == NEW and not page:  # Else it would lead to the empty form.
            parameters = {**dict(parameters), "stored": 1}
        return self.visit.url(path, parameters)

    def new_link(self, parameters: Parameters = ()) -> str:
        return self.visit.url(f"/catalogue/{quote(self.id, safe='')}/{NEW}", parameters)

    def public_link(self, id: str) -> str:
        return self.visit.url(f"/records/{quote(self.id, safe='')}/{quote(id, safe='')}")

    def when(self, stamp: str) -> str:
        return local_time(stamp)

    def who(self, signature: str) -> str:
        return signature or self.visit.t("catalogue.by_import")

    def in_words(self, field: Field, value: str) -> str:
        return Record(self.profile, {}).decoded(field, value, self.visit.language)

    def lines(self, unit: Unit, values: Typed) -> list[str]:
        """A line for each instance."""
        return [
            " · ".join(self.in_words(f, value) for f, value in zip(unit, row, strict=True) if value)
            for row in rows_of(unit, values)
        ]

    def unit_label(self, unit: Unit) -> str:
        return " · ".join(self.visit.say(field.label) for field in unit)


@contextmanager
def open_shelf(visit: Visit, collection: str) -> Iterator[Shelf]:
    with visit.site.reading() as store:
        profile = visit.site.profiles(store).get(collection)
        if profile is None:
            raise NotFound("catalogue.refusal.collection", collection=collection)
        yield Shelf(visit, store, collection, RecordReader(profile))
