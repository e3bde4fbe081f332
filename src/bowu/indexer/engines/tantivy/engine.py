"""The `Engine` on Tantivy, shared safely between threads and processes."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from bowu.indexer.engines.engine import Hit, Request, Response, Writer
from bowu.indexer.engines.limits import check_query, check_request
from bowu.indexer.engines.query import Everything, Query
from bowu.indexer.engines.tantivy.bundles import KnownBundles
from bowu.indexer.engines.tantivy.failures import is_failure, reported
from bowu.indexer.engines.tantivy.generations import Generations, Stamp, open_index, stamp
from bowu.indexer.engines.tantivy.snapshot import Snapshot
from bowu.indexer.engines.tantivy.writer import writing


@dataclass(frozen=True, slots=True)
class _View:
    """A snapshot, with the state of the two files that a swap or a commit replaces."""

    snapshot: Snapshot
    pointer_stamp: Stamp
    meta: str
    meta_stamp: Stamp


class TantivyEngine:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._generations = Generations(folder)
        self._view: _View | None = None
        self._bundles = KnownBundles()
        self._opening = threading.Lock()
        self._merging: threading.Thread | None = None

    @property
    def description(self) -> str:
        return f"Tantivy in {self._folder}"

    def search(self, *requests: Request) -> list[Response]:
        for request in requests:
            check_request(request)
        with reported(self._folder):
            snapshot = self._snapshot()
            if snapshot is None:
                return [Response(0, [], {name: {} for name in each.count}) for each in requests]
            return [snapshot.answer(request) for request in requests]

    def scan(self, query: Query) -> Iterator[Hit]:
        check_query(query)
        with reported(self._folder):
            if snapshot := self._snapshot():
                yield from snapshot.scan(query)

    def notes(self, *names: str) -> dict[str, str]:
        with reported(self._folder):
            snapshot = self._snapshot()
        if snapshot is None:
            return {}
        try:
            return {name: text for name in names if (text := snapshot.note(name)) is not None}
        except BaseException as error:
            if not is_failure(error):
                raise
            return {}  # Damaged: with no notes, the caller rebuilds it.

    @contextmanager
    def update(self) -> Iterator[Writer]:
        """Every eighth one starts a merge, of up to a second. Only the next writer waits for it."""
        with self._turn() as turn:
            with reported(self._folder):
                build = self._generations.live()
                # Opened afresh: an `Index` remembers which files it may clear away, and would
                # forget those that another process has written since.
                index = open_index(build) if build else None
            with writing(index, self._folder, turn) if index else self._building() as writer:
                yield writer
            self._merging = threading.Thread(target=turn.pop_all().close, daemon=False)
            self._merging.start()

    @contextmanager
    def rebuild(self) -> Iterator[Writer]:
        with self._turn(), self._building() as writer:
            yield writer

    def close(self) -> None:
        if self._merging:
            self._merging.join()
        self._view = None

    @contextmanager
    def _turn(self) -> Iterator[ExitStack]:
        with ExitStack() as turn:
            with reported(self._folder):
                turn.enter_context(self._generations.turn())
                self._generations.clear_others()
            yield turn

    @contextmanager
    def _building(self) -> Iterator[Writer]:
        with reported(self._folder):
            build, index = self._generations.create()
        try:
            with ExitStack() as merged, writing(index, self._folder, merged) as writer:
                yield writer
            with reported(self._folder):
                index.reload()
                built = Snapshot(index.searcher(), self._bundles)
                writer.tally.confirm(built.answer(Request(Everything())).total)
                self._generations.swap_in(build)
        finally:
            self._generations.clear_others()

    def _snapshot(self) -> Snapshot | None:
        if snapshot := self._current():
            return snapshot
        with self._opening:
            if snapshot := self._current():
                return snapshot
            view = self._view = self._open()
        return view.snapshot if view else None

    def _current(self) -> Snapshot | None:
        view = self._view
        if (
            view
            and stamp(self._generations.pointer) == view.pointer_stamp
            and stamp(view.meta) == view.meta_stamp
        ):
            return view.snapshot
        return None

    def _open(self) -> _View | None:
        # Stamps are taken first, so a write that lands meanwhile is noticed by the next call.
        while True:
            pointer_stamp = stamp(self._generations.pointer)
            build = self._generations.live()
            if build is None:
                return None
            meta = str(build / "meta.json")
            meta_stamp = stamp(meta)
            index = open_index(build)
            if stamp(self._generations.pointer) != pointer_stamp:
                continue  # Swapped out, and perhaps half removed, while it was being opened.
            if index:
                snapshot = Snapshot(index.searcher(), self._bundles)
                return _View(snapshot, pointer_stamp, meta, meta_stamp)
            if stamp(meta) == meta_stamp:
                return None
