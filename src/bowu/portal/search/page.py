"""What the results page shows around its records: links, chosen filters, paging."""

from dataclasses import dataclass
from functools import cached_property

from bowu.portal.records.display import RecordDisplay
from bowu.portal.search.explanation import as_filters, condition_label
from bowu.portal.search.filter import filters_of
from bowu.portal.search.links import SearchLinks
from bowu.portal.search.results import Results
from bowu.portal.search.state import SORTS, views
from bowu.portal.web.paging import Paged
from bowu.portal.web.visit import Visit, taxon_path


@dataclass(frozen=True, slots=True)
class Chip:
    title: str
    label: str
    removal: str


class ResultsPage:
    def __init__(self, visit: Visit, results: Results) -> None:
        self.visit, self.results, self.state = visit, results, results.state
        self.links = SearchLinks(visit, self.state)
        self.link = self.links.changed
        self.sorts, self.views = tuple(SORTS), views()
        self.question = results.selection.interpretation.question
        self.respellings = results.selection.interpretation.respellings

    @cached_property
    def displays(self) -> list[RecordDisplay]:
        highlighter = self.results.highlighter
        asked = self.question.stages if self.question and self.is_answered else ()
        stages = self.state.filters.get("stage") or asked
        return [RecordDisplay(self.visit, r, highlighter, stages) for r in self.results.records]

    @cached_property
    def chips(self) -> list[Chip]:
        language, filters = self.visit.language, filters_of(self.visit.holdings)
        return [
            Chip(
                filters[name].title(language),
                filters[name].label(value, language),
                self.links.toggled(filters[name], value),
            )
            for name, values in self.state.filters.items()
            for value in values
        ]

    @property
    def is_answered(self) -> bool:
        """False where nothing meets the question, and the closest records stand in."""
        return self.results.selection.match == "all"

    @cached_property
    def question_chips(self) -> list[Chip]:
        if self.question is None:
            return []
        language, filters = self.visit.language, filters_of(self.visit.holdings)
        return [
            Chip(
                filters[each.name].title(language),
                condition_label(self.results.selection, each, language),
                self.links.to(as_filters(self.state, self.question, without=each)),
            )
            for each in self.question.conditions
        ]

    @property
    def question_as_filters(self) -> str:
        return self.links.to(as_filters(self.state, self.question)) if self.question else ""

    def taxon_link(self, key: str) -> str:
        return self.visit.url(taxon_path(key))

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
    def paged(self) -> Paged[RecordDisplay]:
        """As far as paging reaches."""
        size = self.state.size or 1
        return Paged(self.displays, self.results.last_page * size, self.state.page, size)

    def total_without_filters(self) -> int:
        selection = self.results.selection
        return selection.holdings.count(selection.words()) if self.state.filters else 0
