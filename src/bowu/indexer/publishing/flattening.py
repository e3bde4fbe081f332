"""Turning the change log into documents: here, or for a long log in a process of its own."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, partial
from itertools import islice
from pathlib import Path
from typing import Any

from bowu.indexer.bulk import in_bulk, release_memory
from bowu.indexer.engines.engine import Document
from bowu.indexer.flatten.document import Entry, flatten
from bowu.indexer.flatten.inheritance import read_inheritance
from bowu.indexer.flatten.protection import ProtectionRule
from bowu.indexer.flatten.public_record import document_key
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.second_process import has_second_core, second_process
from bowu.indexer.store.database import open_database
from bowu.indexer.store.records import StoredRecord
from bowu.indexer.store.store import Store
from bowu.mappings.profile import Profile

# Below this, starting a process costs more than it saves.
FEWEST_TO_SHARE = 12_000
_BATCH = 250


@dataclass(frozen=True, slots=True)
class Job:
    store_path: Path
    since: int
    profiles: Mapping[str, Profile]
    rule: ProtectionRule
    word_lists: dict[str, str]


@dataclass(frozen=True, slots=True)
class Batch:
    """By the records' numbers: the documents of public ones, and the keys of the others."""

    public: dict[int, Document]
    hidden: dict[int, str]

    def __reduce__(self) -> tuple[Any, ...]:
        """As plain tuples, which are pickled several times faster than frozen dataclasses."""
        rows = [
            (number, each.key, each.stored, each.fields) for number, each in self.public.items()
        ]
        return _batch_of, (rows, self.hidden)


def _batch_of(rows: list[tuple[int, str, str, Any]], hidden: dict[int, str]) -> Batch:
    return Batch(
        {number: Document(key, stored, fields) for number, key, stored, fields in rows}, hidden
    )


def entry_of(store: Store, stored: StoredRecord, reader: RecordReader) -> Entry:
    inherited = [read_inheritance(text) for text in store.claims.inheritances(stored.number)]
    return Entry(stored.collection, stored.id, reader.read(stored.cells), stored.media, inherited)


@contextmanager
def flattened(store: Store, job: Job, total: int) -> Iterator[Iterator[Batch]]:
    """The batches in the log's order. The log must be committed, for another process to see it."""
    if total < FEWEST_TO_SHARE or not has_second_core():
        with in_bulk():
            yield _batches(store, job)
        return
    store.database.execute("PRAGMA cache_size = -16384")
    release_memory()  # The analysis is the other process's now.
    # Just one: the parent and the engine keep a core busy, and two would pass 1 GB in all.
    with in_bulk(), second_process(partial(_from_the_file, job), job.word_lists) as process:
        yield process.answers()


def _from_the_file(job: Job, _: Iterator[None]) -> Iterator[Batch]:
    with open_database(job.store_path, cache_megabytes=8) as database:
        yield from _batches(Store(database), job)


def _batches(store: Store, job: Job) -> Iterator[Batch]:
    reader_of = cache(lambda collection: RecordReader(job.profiles[collection]))
    log = store.records.log(job.since)
    while records := list(islice(log, _BATCH)):
        inherited = defaultdict(list)
        for number, text in store.claims.inheritances_of([record[0] for record in records]):
            inherited[number].append(read_inheritance(text))
        batch = Batch({}, {})
        for number, collection, id, cells, media in records:
            if cells is None:
                batch.hidden[number] = document_key(collection, id)
            else:
                entry = Entry(
                    collection, id, reader_of(collection).read(cells), media, inherited[number]
                )
                batch.public[number] = flatten(entry, job.rule)
        yield batch
