"""Keeping the store's claims, tree and notes in step with its records and profiles."""

import hashlib
from collections.abc import Mapping
from functools import cache

import orjson

from bowu.indexer.flatten.inheritance import inheritance_of
from bowu.indexer.publishing import notes
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.store.store import Store
from bowu.indexer.taxonomy.building import Linked, Placement, build_taxonomy
from bowu.indexer.taxonomy.claims import claims_of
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
            store.database.set_fact("unlinked", 1)


def relink(store: Store) -> Linked | None:
    """Build the tree again if the claims have changed, and mark the records that it affects."""
    if not store.database.fact("unlinked"):
        return None
    store.claims.prune()
    claims = list(store.claims.all())
    linked = build_taxonomy(claim for _, claim, _ in claims)

    @cache
    def inheritance(placement: Placement) -> str:
        return inheritance_of(linked.taxonomy, placement.key, placement.candidates).to_json()

    store.claims.bequeath(
        (number, text)
        for number, claim, before in claims
        if (text := inheritance(linked.placements[claim])) != before
    )
    store.put_notes(notes.write_taxa(linked.taxonomy))
    store.database.set_fact("unlinked", 0)
    return linked


def describe(store: Store, profiles: Mapping[str, Profile], word_lists: Mapping[str, str]) -> None:
    store.put_notes({notes.WORD_LISTS: orjson.dumps(word_lists).decode()})
    digests = " ".join(f"{id}:{profile.digest}" for id, profile in profiles.items())
    if digests != store.database.fact("profiles"):
        store.put_notes({notes.COLLECTIONS: notes.write_collections(profiles)})
        store.database.set_fact("profiles", digests)
