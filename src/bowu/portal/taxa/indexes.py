"""Names listed by the strokes of their first character, or by their first letter."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from typing import Literal

from bowu.analyzers.characters.strokes import sort_key, stroke_count
from bowu.analyzers.folding import fold
from bowu.analyzers.ranks import Rank
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxon, Taxonomy
from bowu.portal.web.paging import Paged

IndexBy = Literal["stroke", "letter"]
INDEXED_RANKS = (Rank.FAMILY, Rank.GENUS, Rank.SPECIES)
OTHER = "other"
_NAMES_AT_ONCE = 300
_SHORT_ENOUGH_TO_SHOW_WHOLE = 300

Headings = Mapping[str, list[Taxon]]


@dataclass(frozen=True, slots=True)
class IndexPage:
    by: IndexBy
    rank: Rank
    headings: list[str]
    at: str  # Empty where every heading fits on the page.
    groups: list[tuple[str, list[Taxon]]]
    paged: Paged[Taxon] | None


def index_page(holdings: Holdings, by: IndexBy, rank: Rank, at: str, page: int) -> IndexPage:
    headings = holdings.of_taxonomy(_index(by, rank))
    if not at and sum(map(len, headings.values())) <= _SHORT_ENOUGH_TO_SHOW_WHOLE:
        return IndexPage(by, rank, list(headings), "", list(headings.items()), None)
    at = at or next(iter(headings))
    paged = Paged.of(headings.get(at, []), page, _NAMES_AT_ONCE)
    groups = [(at, list(paged.rows))] if paged.rows else []
    return IndexPage(by, rank, list(headings), at, groups, paged)


@cache
def _index(by: IndexBy, rank: Rank) -> Callable[[Taxonomy], Headings]:
    """The same function for the same index, since that is what the holdings remember it by."""

    def build(taxonomy: Taxonomy) -> Headings:
        taxa = [taxon for taxon in taxonomy if taxon.rank is rank]
        if by == "stroke":
            named = sorted((t for t in taxa if t.chinese), key=lambda t: sort_key(t.chinese))
            heading = _strokes
        else:
            named = sorted((t for t in taxa if t.latin), key=lambda t: fold(t.latin))
            heading = _letter
        named.sort(key=lambda taxon: heading(taxon) == OTHER)
        return {name: list(group) for name, group in groupby(named, heading)}

    return build


def _strokes(taxon: Taxon) -> str:
    return str(stroke_count(taxon.chinese[0]) or OTHER)


def _letter(taxon: Taxon) -> str:
    first = fold(taxon.latin)[:1]
    return first.upper() if "a" <= first <= "z" else OTHER
