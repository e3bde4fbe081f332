"""Replaying the store's change log into the index. It is safe to break off and to repeat."""

import hashlib
from dataclasses import dataclass
from importlib.metadata import version

from bowu.analyzers import wordlists
from bowu.analyzers.tokens import ANALYSIS_VERSION
from bowu.indexer.engines.engine import Writer
from bowu.indexer.flatten.document import FLATTENING_VERSION
from bowu.indexer.flatten.protection import ProtectionRule
from bowu.indexer.likeness.describing import describe_pictures
from bowu.indexer.progress import Progress, unwatched
from bowu.indexer.publishing.flattening import Batch, Job, flattened
from bowu.indexer.publishing.linking import describe, follow_profiles, relink
from bowu.indexer.publishing.notes import MANIFEST, Manifest
from bowu.indexer.site import Site
from bowu.indexer.store.store import Store
from bowu.mappings.schema import IndexField


@dataclass(frozen=True, slots=True)
class Standing:
    """How the index stands to the store."""

    manifest: Manifest | None
    wanted: Manifest

    @property
    def needs_rebuild(self) -> bool:
        found, wanted = self.manifest, self.wanted
        return (
            found is None
            or (found.store, found.stamp) != (wanted.store, wanted.stamp)
            or found.change > wanted.change
        )

    @property
    def is_current(self) -> bool:
        return self.manifest == self.wanted


@wordlists.derived()
def analysis_stamp() -> str:
    schema = [(field.value, field.storage.value) for field in IndexField]
    libraries = [version(name) for name in ("bowu", "opencc", "jieba", "gbif-name-parser")]
    parts = (ANALYSIS_VERSION, FLATTENING_VERSION, schema, libraries, wordlists.fingerprint())
    return _digest(repr(parts)).hex()


def standing(site: Site, store: Store) -> Standing:
    rule = site.options("protection", ProtectionRule)
    wanted = Manifest(
        store=store.database.fact("store"),
        stamp=_digest(analysis_stamp() + rule.model_dump_json()).hex(),
        change=store.database.last_change(),
        notes=store.note_changes(),
    )
    return Standing(Manifest.from_json(site.engine.notes(MANIFEST).get(MANIFEST)), wanted)


def catch_up(
    site: Site, store: Store, *, rebuild: bool = False, progress: Progress = unwatched
) -> int:
    """Make the index agree with the store, and say how many records it took. Hold the lock."""
    profiles, word_lists = site.profiles(store), site.word_lists()
    with store.transaction():
        follow_profiles(store, profiles, analysis_stamp())
        if rebuild:
            store.claims.drop_workings()
        relink(store)
        describe(store, profiles, word_lists)
    describe_pictures(site, store, progress, afresh=rebuild)
    now = standing(site, store)
    if now.is_current and not rebuild:
        return 0
    rebuild = rebuild or now.needs_rebuild
    since = now.manifest.change if now.manifest and not rebuild else -1
    total = store.records.count("change > ?", since)
    rule = site.options("protection", ProtectionRule)
    job = Job(site.store_path, since, profiles, rule, word_lists)
    with site.engine.rebuild() if rebuild else site.engine.update() as writer:
        with store.transaction(), flattened(store, job, total) as batches:
            done = 0
            for batch in batches:
                _write(writer, store, batch, is_fresh=rebuild)
                progress("Indexing", done := done + len(batch.public) + len(batch.hidden), total)
        for name, text in store.notes_since(since).items():
            writer.put_note(name, text)
        writer.put_note(MANIFEST, now.wanted.to_json())
    return total


def _write(writer: Writer, store: Store, batch: Batch, is_fresh: bool) -> None:
    writer.put(batch.public.values())
    if batch.hidden and not is_fresh:
        writer.delete(batch.hidden.values())
    store.withdraw(batch.hidden)
    store.publish({number: _digest(each.stored) for number, each in batch.public.items()})


def _digest(text: str) -> bytes:
    return hashlib.blake2b(text.encode(), digest_size=12).digest()
