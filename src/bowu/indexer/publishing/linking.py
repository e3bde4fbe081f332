"""Keeping the store's claims, tree and notes in step with its records and profiles."""

import hashlib
from collections.abc import Collection, Mapping

import orjson

from bowu.indexer.publishing import notes
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.store.store import Store
from bowu.indexer.taxonomy.claims import Claim, claims_of
from bowu.indexer.taxonomy.placements import Linked
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.mappings.profile import Profile


def profile_stamp(profile: Profile, analysis: str) -> str:
    return hashlib.sha256((profile.digest + analysis).encode()).hexdigest()[:16]


def follow_profiles(store: Store, profiles: Mapping[str, Profile], analysis: str) -> None:
    """Read a collection again if its profile, a code table or a word list has changed."""
    for id, collection in store.collections.all().items():
        stamp = profile_stamp(profiles[id], analysis)
        if stamp != collection.stamp:
            reader = RecordReader(profiles[id])
            for stored in store.records.where("collection = ? AND state = 'published'", id):
                store.claims.set(stored.number, claims_of(reader.read(stored.cells)))
            store.records.touch(id)
            store.collections.stamp(id, stamp)
            store.claims.drop_workings()


def relink(store: Store, asked: Collection[Claim] = ()) -> Linked | None:
    """Build the tree again if the claims have changed, and mark the records that it affects.

    The answer may hold only the branches of the changed and the `asked` claims.
    """
    if not store.database.fact("unlinked"):
        return None
    from bowu.indexer.publishing.growing import grow  # It brings numpy, which pages do without.

    return grow(store, asked)


def listed_taxonomy(store: Store) -> Taxonomy:
    """The taxa that a checklist or a species account vouches for, as of the last `relink`."""
    keys, parts = store.claims.listed_keys(), map(store.note, notes.TAXA)
    return Taxonomy(t for part in parts for t in notes.read_taxa(part) if t.key in keys)


def describe(store: Store, profiles: Mapping[str, Profile], word_lists: Mapping[str, str]) -> None:
    store.put_notes({notes.WORD_LISTS: orjson.dumps(word_lists).decode()})
    digests = " ".join(f"{id}:{profile.digest}" for id, profile in profiles.items())
    if digests != store.database.fact("profiles"):
        store.put_notes({notes.COLLECTIONS: notes.write_collections(profiles)})
        store.database.set_fact("profiles", digests)
