"""Running a search: its hits, its facets, and what to try if it found little."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from bowu.analyzers.highlighting import Highlighter
from bowu.indexer.engines.engine import WINDOW, Request, Sort
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Language
from bowu.mappings.schema import IndexField
from bowu.portal.search.counting import offered_facets, search_and_count
from bowu.portal.search.facet_lists import FacetList, facet_list
from bowu.portal.search.filter import Facet
from bowu.portal.search.other_names import OtherName, other_names
from bowu.portal.search.reading.nodes import stretches
from bowu.portal.search.selection import Selection
from bowu.portal.search.state import SORTS, SearchState
from bowu.portal.search.suggestions import suggestions_for


@dataclass(frozen=True)
class Results:
    selection: Selection
    total: int
    records: list[PublicRecord]
    facets: Sequence[Facet]
    counts: Mapping[str, Mapping[str, int]]
    is_loosened: bool  # The words as typed found nothing.

    @property
    def state(self) -> SearchState:
        return self.selection.state

    @property
    def last_page(self) -> int:
        size = self.state.size or 1
        return max(1, min(-(-self.total // size), WINDOW // size))

    @cached_property
    def highlighter(self) -> Highlighter:
        return Highlighter.of(stretch.runs for stretch in stretches(self.selection.meaning))

    @cached_property
    def suggestions(self) -> list[str]:
        selection = self.selection
        is_unfound = not self.total and not selection.holdings.count(selection.words())
        return suggestions_for(selection) if self.is_loosened or is_unfound else []

    @cached_property
    def other_names(self) -> list[OtherName]:
        return other_names(self.selection, self.records)

    def facet_lists(self, language: Language, most: int | None = None) -> list[FacetList]:
        return [
            facet_list(facet, self.counts[facet.name], self.state, language, most or facet.shown)
            for facet in self.facets
        ]


def search(holdings: Holdings, state: SearchState, facets: Sequence[str] | None = None) -> Results:
    """With every facet on offer, unless `facets` names some, or none."""
    typed = Selection.as_typed(holdings, state)
    results = _run(typed, facets, is_loosened=False)
    if not results.total and (looser := typed.loosened()) is not typed:
        return _run(looser, facets, is_loosened=True)
    return results


def _run(selection: Selection, names: Sequence[str] | None, is_loosened: bool) -> Results:
    state = selection.state
    sort = SORTS[state.sort] or (None if selection.has_words else Sort(IndexField.BY_DEFAULT))
    page = Request(selection.query(), state.size, (state.page - 1) * state.size, sort)
    facets = [each for each in offered_facets(selection) if names is None or each.name in names]
    response, counts = search_and_count(selection, page, facets)
    records = [PublicRecord.from_json(hit.stored) for hit in response.hits]
    return Results(selection, response.total, records, facets, counts, is_loosened)
