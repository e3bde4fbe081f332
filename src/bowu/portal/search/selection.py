"""The records that a search selects: its words, read one way, with its filters."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bowu.analyzers.stages import LifeStage
from bowu.analyzers.tokens import is_han
from bowu.indexer.engines.query import And, Everything, Fixed, Or, Query
from bowu.indexer.publishing.holdings import Holdings
from bowu.portal.search.filter import filters_of
from bowu.portal.search.matching import any_word, every_word, holding
from bowu.portal.search.meaning import Every, Meaning, Stretch, rewritten, stretches, understand
from bowu.portal.search.state import SearchState

_SHORTEST_PART = 3
_MOST_PARTS = 6


@dataclass(frozen=True)
class Selection:
    holdings: Holdings
    state: SearchState
    meaning: Meaning
    match: str  # all or any
    by_parts: bool = False  # Words that stand nowhere whole are matched as parts of words.

    @classmethod
    def as_typed(cls, holdings: Holdings, state: SearchState) -> "Selection":
        return cls(holdings, state, understand(state.q, holdings), state.match or "all")

    @property
    def has_words(self) -> bool:
        return self.meaning != Every(())

    def query(self, without: str = "") -> Query:
        """All of the search, but for the filter named `without`."""
        filters = filters_of(self.holdings)
        chosen = {name: each for name, each in self.state.filters.items() if name != without}
        parts = [self.words(chosen.pop("stage", ()))]
        parts += [Fixed(filters[name].query(values), 0) for name, values in chosen.items()]
        return And(tuple(parts)) if len(parts) > 1 else parts[0]

    def only(self, name: str, value: str) -> Query:
        """The search with this one value for a filter."""
        return replace(self, state=self.state.filtered(name, (value,))).query()

    def words(self, stages: Sequence[str] = ()) -> Query:
        """A stage is a filter, and also keeps the words out of other stages' descriptions."""
        find = any_word if self.match == "any" else every_word
        if not stages:
            return find(self.meaning, None) if self.has_words else Everything()
        having = filters_of(self.holdings)["stage"].query
        if not self.has_words:
            return having(stages)
        each = ((Fixed(having((s,)), 0), find(self.meaning, LifeStage(s))) for s in stages)
        return Or(tuple(map(And, each)))

    def loosened(self) -> "Selection":
        """A looser reading if these words find nothing on the whole site, and otherwise this one.

        Filters have no say, so that a facet's count stays the total of clicking it.
        """
        if not self.has_words or self.holdings.count(self.words()):
            return self
        by_parts = self._by_parts()
        if by_parts.by_parts and self.holdings.count(by_parts.words()):
            return by_parts
        loose = replace(by_parts, match="any")
        return loose if not self.state.match and self.holdings.count(loose.words()) else self

    def _by_parts(self) -> "Selection":
        """`graph` is the start of a word, or failing that any part of one."""
        words = [each for each in dict.fromkeys(stretches(self.meaning)) if _is_latin_word(each)]
        changes: dict[Stretch, Stretch] = {}
        for word in words[:_MOST_PARTS]:
            forms = [replace(word, runs=(f.format(*word.runs),)) for f in ("{}", "{}*", "*{}*")]
            found = next((f for f in forms if self.holdings.count(holding(f))), word)
            if found != word:
                changes[word] = found
        meaning = rewritten(self.meaning, lambda stretch: changes.get(stretch, stretch))
        return replace(self, meaning=meaning, by_parts=bool(changes))


def select(holdings: Holdings, state: SearchState) -> Selection:
    """What the results page of this search shows, for maps, downloads and the like."""
    return Selection.as_typed(holdings, state).loosened()


def _is_latin_word(stretch: Stretch) -> bool:
    word, *others = stretch.runs
    return not others and len(word) >= _SHORTEST_PART and word.isalpha() and not is_han(word)
