"""What the results page shows around its records: links, chosen filters, paging."""

from dataclasses import dataclass
from functools import cached_property

from bowu.portal.records.display import RecordDisplay
from bowu.portal.search.filter import filters_of
from bowu.portal.search.results import Results
from bowu.portal.search.state import SORTS, SearchState, views
from bowu.portal.web.visit import Visit

_PAGES_EITHER_SIDE = 2


@dataclass(frozen=True, slots=True)
class Chip:
    title: str
    label: str
    removal: str


class ResultsPage:
    def __init__(self, visit: Visit, results: Results) -> None:
        self.visit, self.results, self.state = visit, results, results.state
        self.sorts, self.views = tuple(SORTS), views()

    def link(self, state: SearchState | None = None, /, **changes: object) -> str:
        return self.visit.url("/search", (state or self.state.but(**changes)).parameters())

    @cached_property
    def displays(self) -> list[RecordDisplay]:
        highlighter = self.results.highlighter
        stages = self.state.filters.get("stage", ())
        return [RecordDisplay(self.visit, r, highlighter, stages) for r in self.results.records]

    @cached_property
    def chips(self) -> list[Chip]:
        language, filters = self.visit.language, filters_of(self.visit.holdings)
        return [
            Chip(
                filters[name].title(language),
                filters[name].label(value, language),
                self.link(self.state.toggled(filters[name], value)),
            )
            for name, values in self.state.filters.items()
            for value in values
        ]

    @property
    def notices(self) -> list[str]:
        """What the collections on this page say of themselves, each once."""
        profiles = (display.profile for display in self.displays)
        return list(dict.fromkeys(self.visit.say(p.notice) for p in profiles if p.notice))

    @property
    def title(self) -> str:
        words = [self.state.q, *(chip.label for chip in self.chips)]
        return " · ".join(filter(None, words)) or self.visit.t("search.everything")

    @property
    def pages(self) -> list[int | None]:
        """The first, the last and those near this one; None where some are left out."""
        here, last = self.state.page, self.results.last_page
        near = range(max(1, here - _PAGES_EITHER_SIDE), min(last, here + _PAGES_EITHER_SIDE) + 1)
        listed: list[int | None] = []
        for number in sorted({1, *near, last}):
            listed += [None, number] if listed and number - 1 not in listed else [number]
        return listed

    def total_without_filters(self) -> int:
        selection = self.results.selection
        return selection.holdings.count(selection.words()) if self.state.filters else 0
