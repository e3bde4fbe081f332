"""Keeping the store's claims, tree and notes in step with its records and profiles."""

import hashlib
from collections.abc import Callable, Collection, Iterator, Mapping

import orjson

from bowu.indexer.bulk import in_bulk
from bowu.indexer.flatten.inheritance import inheritance_of
from bowu.indexer.publishing import notes
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.store.store import Store
from bowu.indexer.taxonomy.claims import Claim, claims_of
from bowu.indexer.taxonomy.growth import ChangeOfClaims, Growth, grow_branches, grow_whole
from bowu.indexer.taxonomy.placements import Linked
from bowu.indexer.taxonomy.ties import Ties
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.indexer.taxonomy.trunk import read_tallies, write_tallies
from bowu.mappings.profile import Profile

# Branches are built twice, so past this share of the claims one build of them all is quicker.
_LARGEST_SHARE = 0.4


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
    with in_bulk():
        gone = store.claims.lapsed()
        growth = _grow_branches(store, gone, asked)
        if growth:
            store.claims.prune(gone)
            store.put_notes(notes.revise_taxa(growth.before, growth.linked.taxonomy, _notes(store)))
        else:
            store.claims.prune()
            growth = grow_whole(store.claims.after(0))
            store.put_notes(notes.write_taxa(growth.linked.taxonomy))
        store.claims.bequeath(_inheritances(growth))
        store.claims.keep_workings(
            {"ties": growth.ties.to_bytes(), "tallies": write_tallies(growth.tallies)}
        )
    return growth.linked


def listed_taxonomy(store: Store) -> Taxonomy:
    """The taxa that a checklist or a species account vouches for, as of the last `relink`."""
    keys, parts = store.claims.listed_keys(), map(_notes(store), notes.TAXA)
    return Taxonomy(t for part in parts for t in notes.read_taxa(part) if t.key in keys)


def _grow_branches(store: Store, gone: Collection[int], asked: Collection[Claim]) -> Growth | None:
    workings = store.claims.workings()
    tallies = read_tallies(workings["tallies"]) if workings else None
    if tallies is None:
        return None
    ties = Ties(workings["ties"])
    most = int(ties.claim_count * _LARGEST_SHARE)
    if max(len(asked), store.claims.count_after(ties.last_claim)) > most:
        return None
    change = ChangeOfClaims(
        store.claims.after(ties.last_claim), gone, store.claims.numbers_of(asked)
    )
    return grow_branches(change, ties, tallies, store.claims.among, most)


def _inheritances(growth: Growth) -> Iterator[tuple[list[int], str]]:
    heirs: dict[tuple[str | None, tuple[str, ...]], list[int]] = {}
    for number, claim in growth.claims.items():
        placement = growth.linked.placements[claim]
        heirs.setdefault((placement.key, placement.candidates), []).append(number)
    for (key, candidates), numbers in heirs.items():
        yield numbers, inheritance_of(growth.linked.taxonomy, key, candidates).to_json()


def _notes(store: Store) -> Callable[[str], str]:
    query = "SELECT text FROM notes WHERE name = ?"
    return lambda name: store.database.execute(query, (name,)).fetchone()[0]


def describe(store: Store, profiles: Mapping[str, Profile], word_lists: Mapping[str, str]) -> None:
    store.put_notes({notes.WORD_LISTS: orjson.dumps(word_lists).decode()})
    digests = " ".join(f"{id}:{profile.digest}" for id, profile in profiles.items())
    if digests != store.database.fact("profiles"):
        store.put_notes({notes.COLLECTIONS: notes.write_collections(profiles)})
        store.database.set_fact("profiles", digests)
