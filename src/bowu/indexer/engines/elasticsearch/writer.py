"""Bulk loading, in which every item is either accepted or reported."""

import hashlib
import time
from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, NamedTuple

import orjson
from elasticsearch import ApiError, TransportError

from bowu.errors import BowuError
from bowu.indexer.engines.elasticsearch.connection import Connection, reason
from bowu.indexer.engines.engine import Document
from bowu.indexer.engines.tally import Tally
from bowu.indexer.engines.values import plain_values
from bowu.mappings.elasticsearch_mapping import NOTE, STORED

_BATCH_BYTES = 4_000_000
_PASSING_STATUSES = frozenset({429, 500, 502, 503, 504})
# Seconds before each further try.
_PAUSES = (0.1, 0.4, 1.5, 4.0, 10.0)


def identifier(kind: str, name: str) -> str:
    """An `_id` holds only 512 bytes, and a key may be longer."""
    text = f"{kind}:{name}".encode(errors="surrogatepass")
    return hashlib.blake2b(text, digest_size=15).hexdigest()


class _Item(NamedTuple):
    name: str
    lines: bytes


class BulkWriter:
    """Sends one batch while the next is being filled."""

    def __init__(self, connection: Connection, target: str, is_alias: bool) -> None:
        self.tally = Tally()
        self._connection = connection
        self._target = target
        self._is_alias = is_alias
        # Only the last change to a key is kept, so retrying part of a batch cannot reorder any.
        self._batch: dict[str, _Item] = {}
        self._batch_bytes = 0
        self._notes: dict[str, str] = {}
        self._sender = ThreadPoolExecutor(1, "bulk")
        self._sending: Future[None] | None = None

    def put(self, documents: Iterable[Document]) -> None:
        for document in documents:
            self._queue("record", document.key, plain_values(document))
            self.tally.add(document.key)

    def delete(self, keys: Iterable[str]) -> None:
        for key in keys:
            self._queue("record", key, None)
            self.tally.discard(key)

    def put_note(self, name: str, text: str) -> None:
        self._notes[name] = text

    def finish(self) -> None:
        """Notes are read in real time, so they are sent once the records can be searched."""
        self._flush()
        self._wait()
        with self._connection.reported():
            shards = self._connection.patient.indices.refresh(index=self._target)["_shards"]
        if shards["failed"]:
            raise self._connection.unavailable("could not refresh every shard. Try again.")
        for name, text in self._notes.items():
            self._queue("note", name, {NOTE: True, STORED: text})
        self._flush()
        self._wait()

    def close(self) -> None:
        self._sender.shutdown()

    def _queue(self, kind: str, name: str, source: dict[str, Any] | None) -> None:
        id_ = identifier(kind, name)
        if source is None:
            lines = b'{"delete":{"_id":"%b"}}\n' % id_.encode()
        else:
            try:
                lines = b'{"index":{"_id":"%b"}}\n%b\n' % (id_.encode(), orjson.dumps(source))
            except orjson.JSONEncodeError as error:
                raise BowuError(f"Cannot index {name!r}: {error}.") from error
        self._batch[id_] = _Item(name, lines)
        self._batch_bytes += len(lines)
        if self._batch_bytes >= _BATCH_BYTES:
            self._flush()

    def _flush(self) -> None:
        self._wait()
        if self._batch:
            self._sending = self._sender.submit(self._send, list(self._batch.values()))
            self._batch, self._batch_bytes = {}, 0

    def _wait(self) -> None:
        if self._sending:
            self._sending.result()

    def _send(self, items: list[_Item]) -> None:
        with self._connection.reported():
            for pause in _PAUSES:
                try:
                    items = [item for item, _ in self._put_off(items)]
                except ApiError as error:
                    if error.meta.status not in _PASSING_STATUSES:
                        raise
                except TransportError:
                    if pause > 1:  # A cluster that is gone should be reported quickly.
                        raise
                if not items:
                    return
                time.sleep(pause)
            if left := self._put_off(items):
                item, cause = left[0]
                raise self._connection.unavailable(
                    f"kept refusing {len(left):,} changes, among them {item.name!r} ({cause})."
                )

    def _put_off(self, items: list[_Item]) -> list[tuple[_Item, str]]:
        """Send them once, and give back those that are worth sending again, with the cause."""
        operations: Any = b"".join(item.lines for item in items)
        answer = self._connection.patient.bulk(
            index=self._target,
            operations=operations,
            require_alias=self._is_alias,  # Or a missing alias would become an unmapped index.
            filter_path="items.*.status,items.*.error",
        )
        again = []
        for item, entry in zip(items, answer["items"], strict=True):
            (outcome,) = entry.values()
            if "error" not in outcome:
                continue
            cause = reason(outcome["error"])
            if outcome["status"] not in _PASSING_STATUSES:
                raise self._connection.unavailable(f"refused {item.name!r} ({cause}).")
            again.append((item, cause))
        return again
