"""Turning the change log into documents: here, or for a long log in a process of its own."""

import os
import pickle
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import IO, Any

from bowu.analyzers.wordlists import use_site_lists
from bowu.errors import BowuError
from bowu.indexer.bulk import in_bulk, release_memory
from bowu.indexer.engines.engine import Document
from bowu.indexer.flatten.document import Entry, flatten
from bowu.indexer.flatten.inheritance import read_inheritance
from bowu.indexer.flatten.protection import ProtectionRule
from bowu.indexer.flatten.public_record import document_key
from bowu.indexer.records.reading import RecordReader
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
    if total < FEWEST_TO_SHARE or (os.cpu_count() or 1) < 2:
        yield _batches(store, job)
        return
    store.database.execute("PRAGMA cache_size = -16384")
    release_memory()  # The analysis is the other process's now.
    with in_bulk(), _process(job) as stream:
        yield _received(stream)


def _batches(store: Store, job: Job) -> Iterator[Batch]:
    readers = {id: RecordReader(profile) for id, profile in job.profiles.items()}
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
                    collection, id, readers[collection].read(cells), media, inherited[number]
                )
                batch.public[number] = flatten(entry, job.rule)
        yield batch


@contextmanager
def _process(job: Job) -> Iterator[IO[bytes]]:
    """Just one: the parent and the engine keep a core busy, and two would pass 1 GB in all.

    Not `multiprocessing`: forking is unsafe in a server, and spawning reruns a caller's script.
    If the parent dies, the process ends at its next write.
    """
    command = [sys.executable, "-P", "-c", f"from {__name__} import serve_parent; serve_parent()"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert process.stdin and process.stdout
        try:
            pickle.dump(job, process.stdin)
            process.stdin.close()
            yield process.stdout
        finally:
            process.kill()


def _received(stream: IO[bytes]) -> Iterator[Batch]:
    try:
        while (batch := pickle.load(stream)) is not None:
            yield batch
    except (EOFError, pickle.UnpicklingError):
        raise BowuError("The process that was indexing ended early.") from None


def serve_parent() -> None:
    job = pickle.load(sys.stdin.buffer)
    use_site_lists(job.word_lists)
    with (
        suppress(BrokenPipeError, KeyboardInterrupt),
        open(sys.stdout.fileno(), "wb", closefd=False) as parent,
        open_database(job.store_path, cache_megabytes=8) as database,
        in_bulk(),
    ):
        for batch in _batches(Store(database), job):
            parent.write(pickle.dumps(batch))
            parent.flush()
        pickle.dump(None, parent)
