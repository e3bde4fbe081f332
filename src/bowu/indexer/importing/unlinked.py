"""Names that joined no species, with the names that they may have meant."""

from collections.abc import Callable, Iterator, Mapping

from bowu.analyzers.ranks import Rank
from bowu.indexer.problems import Problem
from bowu.indexer.taxonomy.claims import Claim
from bowu.indexer.taxonomy.placements import Linked
from bowu.indexer.taxonomy.tree import Taxonomy

# Looking for near names reads the whole checklist once a name.
_MOST_LOOKED_UP = 500


def unlinked_names(
    linked: Linked, first_rows: Mapping[Claim, tuple[str, int]], listed: Callable[[], Taxonomy]
) -> Iterator[Problem]:
    """Each once, at the row that first had it. `listed` gives the taxa to look among."""
    reported: set[str] = set()
    for claim, (file, row) in first_rows.items():
        placement = linked.placements.get(claim)
        if placement is None or placement.listed or not claim.name or claim.name in reported:
            continue
        taxon = linked.taxonomy.get(placement.key)
        if placement.candidates:
            cause = f"this name may be {' or '.join(placement.candidates)}: add its Latin name"
        elif taxon and taxon.rank.depth < Rank.SPECIES.depth:
            continue
        else:
            near = listed().near(claim.name) if len(reported) < _MOST_LOOKED_UP else ()
            cause = "this name is in no checklist yet"
            cause += f"; near it: {', '.join(match.written for match in near)}" if near else ""
        reported.add(claim.name)
        yield Problem(
            "warning" if placement.candidates else "note", cause, file, row, "", claim.name
        )
