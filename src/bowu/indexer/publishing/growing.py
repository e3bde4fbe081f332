"""Building the tree from the store's claims, or only its changed branches, and storing it."""

from collections.abc import Collection, Iterator

from bowu.indexer.bulk import in_bulk
from bowu.indexer.flatten.inheritance import inheritance_of
from bowu.indexer.publishing import notes
from bowu.indexer.store.store import Store
from bowu.indexer.taxonomy.claims import Claim
from bowu.indexer.taxonomy.growth import ChangeOfClaims, Growth, grow_branches, grow_whole
from bowu.indexer.taxonomy.placements import Linked
from bowu.indexer.taxonomy.ties import Ties
from bowu.indexer.taxonomy.trunk import read_tallies, write_tallies

# Branches are built twice, so past this share of the claims one build of them all is quicker.
_LARGEST_SHARE = 0.4


def grow(store: Store, asked: Collection[Claim]) -> Linked:
    with in_bulk():
        gone = store.claims.lapsed()
        growth = _grow_branches(store, gone, asked)
        if growth:
            store.claims.prune(gone)
            store.put_notes(notes.revise_taxa(growth.before, growth.linked.taxonomy, store.note))
        else:
            store.claims.prune()
            growth = grow_whole(store.claims.after(0))
            store.put_notes(notes.write_taxa(growth.linked.taxonomy))
        store.claims.bequeath(_inheritances(growth))
        store.claims.keep_workings(
            {"ties": growth.ties.to_bytes(), "tallies": write_tallies(growth.tallies)}
        )
    return growth.linked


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
