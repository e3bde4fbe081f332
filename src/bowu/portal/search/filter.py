"""A filter is one parameter of a search. A facet is a filter whose values are counted."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence

from bowu.indexer.engines.query import Query, Terms
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Language
from bowu.mappings.schema import IndexField
from bowu.portal.features import feature_modules
from bowu.portal.web.messages import say
from bowu.portal.web.refusals import Refusal


class Filter(ABC):
    """Its values are ORed. Its title is the message `filter.<name>`."""

    name: str
    order = 50

    @abstractmethod
    def read(self, given: str) -> Sequence[str]:
        """The canonical values that a parameter means. Raise a Refusal if it means none."""

    @abstractmethod
    def query(self, values: Sequence[str]) -> Query: ...

    def label(self, value: str, language: Language) -> str:
        return value

    def title(self, language: Language) -> str:
        return say(f"filter.{self.name}", language)

    def adding(self, chosen: Sequence[str], value: str) -> Sequence[str]:
        """The values after a click on another."""
        return (*chosen, value)

    def not_understood(self, given: str, expected: str) -> Refusal:
        return Refusal("refusal.value", name=self.name, value=given, expected=expected)


class Facet(Filter):
    field: IndexField
    prefix = ""  # Before each value in the field, where facets share one.
    shown = 8  # How many values a page lists before "more".

    def query(self, values: Sequence[str]) -> Query:
        return Terms(self.field, tuple(self.prefix + value for value in values))

    def is_offered(self, filters: Mapping[str, Sequence[str]]) -> bool:
        """Whether a search with these filters counts this facet."""
        return True

    def is_counted(self, value: str) -> bool:
        """Whether the field's counts hold this value, or it must be counted by a query."""
        return True

    def counts(self, counted: Mapping[str, int]) -> dict[str, int]:
        """This facet's values among the field's."""
        if not (size := len(self.prefix)):
            return dict(counted)
        return {value[size:]: n for value, n in counted.items() if value.startswith(self.prefix)}

    def ordered(self, counts: Mapping[str, int]) -> Iterable[str]:
        """The commonest first, and equals by their values."""
        return sorted(sorted(counts), key=counts.__getitem__, reverse=True)

    def latin(self, value: str) -> str:
        """A scientific name to show beside the label."""
        return ""


class Choice(Facet):
    """A facet of a few fixed values, labelled by the messages `<name>.<value>`."""

    def __init__(self, name: str, field: IndexField, values: Iterable[str], order: int) -> None:
        self.name, self.field, self.order = name, field, order
        self.values = tuple(map(str, values))
        self.shown = len(self.values)

    def read(self, given: str) -> Sequence[str]:
        values = [self.canonical(part.strip().lower()) for part in given.split(",")]
        if not set(values) <= set(self.values):
            raise self.not_understood(given, ", ".join(self.values))
        return values

    def canonical(self, given: str) -> str:
        return given

    def label(self, value: str, language: Language) -> str:
        return say(f"{self.name}.{value}", language)

    def counts(self, counted: Mapping[str, int]) -> dict[str, int]:
        return {value: counted[value] for value in self.values if value in counted}

    def ordered(self, counts: Mapping[str, int]) -> Iterable[str]:
        return [value for value in self.values if value in counts]


def filters_of(holdings: Holdings) -> Mapping[str, Filter]:
    return holdings.derived(_gather)


def _gather(holdings: Holdings) -> Mapping[str, Filter]:
    found = [each for module in feature_modules("filters") for each in module.filters(holdings)]
    return {each.name: each for each in sorted(found, key=lambda each: each.order)}
