"""Writing to a Tantivy index: one commit, or nothing."""

import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import tantivy

from bowu.errors import BowuError
from bowu.indexer.engines.engine import Document, EngineUnavailable
from bowu.indexer.engines.tally import Tally
from bowu.indexer.engines.tantivy.bundles import Bundle, spelt_out
from bowu.indexer.engines.tantivy.failures import is_failure, reported
from bowu.indexer.engines.tantivy.schema import (
    BUNDLE,
    BUNDLED,
    IS_RECORD,
    KEY,
    NOTE,
    SERIAL,
    STORED,
    schema,
)
from bowu.indexer.engines.values import plain_values
from bowu.mappings.schema import IndexField

_HEAP_BYTES = 96_000_000
_BUNDLED_NAMES = [(column, [each.value for each in fields]) for column, fields in BUNDLED.items()]
# For documents that are no records: a column is read faster if no document lacks a value.
_FILLERS = dict.fromkeys((SERIAL, *BUNDLED), 0) | {IndexField.BY_DEFAULT.value: ""}


class TantivyWriter:
    def __init__(self, index: tantivy.Index, folder: Path) -> None:
        self.tally = Tally()
        self._folder = folder
        self._before = index.searcher()
        # One thread keeps up with Python's feeding, and makes one segment of a small update.
        self._writer = index.writer(_HEAP_BYTES, 1)
        # A writer that was killed while committing left files under the names that ours will use.
        self._writer.garbage_collect_files()
        self._serial = time.time_ns()
        self._numbers: dict[Bundle, int] = {}
        self._spelt_out: set[int] = set()

    def put(self, documents: Iterable[Document]) -> None:
        for document in documents:
            try:
                self._add(document)
            except UnicodeError as error:
                raise BowuError(f"Cannot index {document.key!r}: {error}.") from error
            except BaseException as error:
                if not is_failure(error):
                    raise
                with reported(self._folder):
                    raise

    def _add(self, document: Document) -> None:
        key = document.key
        values = plain_values(document)
        values[STORED] = document.stored.encode()
        values[IS_RECORD] = True
        values[SERIAL] = self._serial = self._serial + 1
        for column, names in _BUNDLED_NAMES:
            bundle = tuple([tuple(values.get(name, ())) for name in names])
            values[column] = self._numbers.get(bundle) or self._number(bundle)
        # `from_dict` takes half the time of `add_json` with orjson.
        built = tantivy.Document.from_dict(values, schema())
        # Each deletion is kept until the commit and tried on every segment, so spare them.
        if key in self.tally or self._before.doc_freq(KEY, key):
            self._writer.delete_documents_by_term(KEY, key)
        self._writer.add_document(built)
        self.tally.add(key)

    def _number(self, bundle: Bundle) -> int:
        number, text = spelt_out(bundle)
        if number not in self._spelt_out and not self._before.doc_freq(BUNDLE, str(number)):
            self._add_other({BUNDLE: str(number), STORED: text})
            self._spelt_out.add(number)
        self._numbers[bundle] = number
        return number

    def _add_other(self, values: dict[str, object]) -> None:
        self._writer.add_document(tantivy.Document.from_dict(values | _FILLERS, schema()))

    def delete(self, keys: Iterable[str]) -> None:
        for key in keys:
            with reported(self._folder):
                self._writer.delete_documents_by_term(KEY, key)
            self.tally.discard(key)

    def put_note(self, name: str, text: str) -> None:
        with reported(self._folder):
            stored = text.encode()
            self._writer.delete_documents_by_term(NOTE, name)
            self._add_other({NOTE: name, STORED: stored})

    def commit(self) -> None:
        with reported(self._folder):
            self._writer.commit()

    def roll_back(self) -> None:
        with suppress(EngineUnavailable), reported(self._folder):
            self._writer.rollback()
            self._writer.garbage_collect_files()

    def release(self) -> None:
        """Give up the folder's lock. Merges end first, or segments would only pile up."""
        # A merge that fails leaves the commit whole, and is tried again by the next writer.
        with suppress(EngineUnavailable), reported(self._folder):
            self._writer.wait_merging_threads()


@contextmanager
def writing(index: tantivy.Index, folder: Path, turn: ExitStack) -> Iterator[TantivyWriter]:
    """The writer is released when `turn` ends."""
    with reported(folder):
        writer = TantivyWriter(index, folder)
    turn.callback(writer.release)
    try:
        yield writer
        writer.commit()
    except BaseException:
        writer.roll_back()
        raise
