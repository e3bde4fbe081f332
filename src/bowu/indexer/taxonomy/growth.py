"""Following a change of claims by building only the branches that it reaches.

The result is always that of a build of all the claims. The branches are built twice, as they
were and as they are. Where the trunk then reads differently, the claims that read that part of it
join them, and both are built again.
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass

from bowu.indexer.taxonomy.building import build_taxonomy
from bowu.indexer.taxonomy.claims import Claim
from bowu.indexer.taxonomy.nodes import chinese_key
from bowu.indexer.taxonomy.placements import Linked
from bowu.indexer.taxonomy.ties import Ties
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.indexer.taxonomy.trunk import TRUNK, Tallies, Tie, Trunk


@dataclass(frozen=True, slots=True)
class ChangeOfClaims:
    """By the claims' numbers. One that came and went again is both new and gone."""

    new: Mapping[int, Claim]
    gone: Collection[int]
    asked: Collection[int] = ()  # Unchanged, but their placements are wanted.


@dataclass(frozen=True, slots=True)
class Growth:
    claims: dict[int, Claim]  # Those that were placed again, by their numbers.
    before: Taxonomy  # The trunk and their branches, as they were,
    linked: Linked  # and as they are.
    ties: Ties  # Of every claim, as are the tallies.
    tallies: Tallies


def grow_whole(claims: dict[int, Claim]) -> Growth:
    trunk, ties = Trunk(), Ties()
    linked = build_taxonomy(claims.values(), trunk)
    ties.add(claims, linked.footings)
    return Growth(claims, Taxonomy(), linked, ties, trunk.everyone)


def grow_branches(
    change: ChangeOfClaims,
    ties: Ties,
    tallies: Tallies,
    fetch: Callable[[set[int]], dict[int, Claim]],
    most: int,
) -> Growth | None:
    """None if it would take more than `most` claims. Either way, `ties` is changed."""
    new, gone = change.new, change.gone
    ties.add(new, {})
    claims = dict(new)
    reach = ties.branches((*new, *gone, *change.asked), (TRUNK,))
    while len(reach) <= most:
        claims |= fetch(reach - claims.keys())
        old = Trunk(everyone=tallies)
        before = build_taxonomy((c for number, c in claims.items() if number not in new), old)
        trunk = Trunk(others=old.others)
        kept = {number: claim for number, claim in claims.items() if number not in gone}
        linked = build_taxonomy(kept.values(), trunk)
        further = ties.branches(reach, _as_ties(trunk.differences(old)))
        if further == reach:
            ties.remove(reach)
            ties.add(kept, linked.footings)
            return Growth(kept, before.taxonomy, linked, ties, trunk.everyone)
        reach = further
    return None


def _as_ties(subjects: set[Tie]) -> set[Tie]:
    """A Latin word is tied as it is written, and a common name as it folds."""
    return subjects | {chinese_key(each) for each in subjects if isinstance(each, str)}
