"""The index as the public reads it: its collections, its tree, and its records."""

import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any, TypeVar

import orjson

from bowu.analyzers.wordlists import use_site_lists
from bowu.indexer.engines.engine import Engine, Request
from bowu.indexer.engines.query import Keys, Query
from bowu.indexer.flatten.public_record import PublicRecord, document_key
from bowu.indexer.publishing import notes
from bowu.indexer.taxonomy.tree import Taxon, Taxonomy
from bowu.mappings.profile import Profile

T = TypeVar("T")


class Memo:
    """Values that are worked out once, by one thread, and forgotten with their owner."""

    def __init__(self) -> None:
        self._values: dict[object, Any] = {}
        self._locks: dict[object, threading.Lock] = {}

    def get(self, build: Callable[[Any], T], argument: object) -> T:
        if build not in self._values:
            with self._locks.setdefault(build, threading.Lock()):
                if build not in self._values:
                    self._values[build] = build(argument)
        value: T = self._values[build]
        return value


class Holdings:
    """One state of the index."""

    def __init__(
        self,
        engine: Engine,
        collections: Mapping[str, Profile],
        taxonomy: Taxonomy,
        of_taxonomy: Memo,
        edition: str = "",
    ) -> None:
        self.engine = engine
        self.collections = collections
        self.taxonomy = taxonomy
        self.edition = edition  # Differs whenever anything public may.
        self._of_taxonomy = of_taxonomy
        self._memo = Memo()

    def derived(self, build: Callable[["Holdings"], T]) -> T:
        """`build(self)`, kept until the index changes."""
        return self._memo.get(build, self)

    def of_taxonomy(self, build: Callable[[Taxonomy], T]) -> T:
        """`build(self.taxonomy)`, kept until the tree changes."""
        return self._of_taxonomy.get(build, self.taxonomy)

    def record(self, collection: str, id: str) -> PublicRecord | None:
        return next(iter(self.records([document_key(collection, id)])), None)

    def records(self, keys: Sequence[str]) -> list[PublicRecord]:
        """Those that are public, in the order asked for."""
        [response] = self.engine.search(Request(Keys(tuple(keys)), limit=len(keys)))
        found = {hit.key: hit.stored for hit in response.hits}
        return [PublicRecord.from_json(found[key]) for key in keys if key in found]

    def scan(self, query: Query) -> Iterator[PublicRecord]:
        return (PublicRecord.from_json(hit.stored) for hit in self.engine.scan(query))

    def count(self, query: Query) -> int:
        return self.engine.search(Request(query))[0].total


class PublicIndex:
    """Follows the index as any process changes it, loading only the notes that did change."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._lock = threading.Lock()
        self._manifest: str | None = None
        self._loaded: dict[str, tuple[str, int]] = {}
        self._taxa: dict[str, list[Taxon]] = {}
        self._of_taxonomy = Memo()
        self._holdings = Holdings(engine, {}, Taxonomy(()), self._of_taxonomy)

    def holdings(self) -> Holdings:
        text = self._engine.notes(notes.MANIFEST).get(notes.MANIFEST)
        if text != self._manifest:
            with self._lock:
                if text != self._manifest and (manifest := notes.Manifest.from_json(text)):
                    self._holdings = self._load(manifest)
                    self._manifest = text
        return self._holdings

    def _load(self, manifest: notes.Manifest) -> Holdings:
        wanted = {name: (manifest.store, change) for name, change in manifest.notes.items()}
        texts = self._engine.notes(*(n for n in wanted if wanted[n] != self._loaded.get(n)))
        collections, taxonomy = self._holdings.collections, self._holdings.taxonomy
        if notes.WORD_LISTS in texts:
            use_site_lists(orjson.loads(texts[notes.WORD_LISTS]))
            taxonomy = Taxonomy()  # Its tables rest on how names fold.
        if notes.COLLECTIONS in texts:
            collections = notes.read_collections(texts[notes.COLLECTIONS])
        parts = texts.keys() & set(notes.TAXA)
        if parts or notes.WORD_LISTS in texts:
            self._taxa |= {name: notes.read_taxa(texts[name]) for name in parts}
            in_order = (self._taxa.get(name, ()) for name in notes.TAXA)
            taxonomy = taxonomy.succeeded_by(chain.from_iterable(in_order))
            self._of_taxonomy = Memo()
        self._loaded = wanted
        edition = f"{manifest.store}-{manifest.stamp[:8]}-{manifest.change}"
        return Holdings(self._engine, collections, taxonomy, self._of_taxonomy, edition)
