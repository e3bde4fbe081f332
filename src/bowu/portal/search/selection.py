"""The records that a search selects: its words, read one way, with its filters."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from bowu.analyzers.stages import LifeStage
from bowu.analyzers.tokens import is_han
from bowu.indexer.engines.query import And, Everything, Fixed, Or, Query
from bowu.indexer.publishing.holdings import Holdings
from bowu.portal.search.filter import filters_of
from bowu.portal.search.fitting import ROOM, fitted
from bowu.portal.search.matching import any_word, every_word, holding
from bowu.portal.search.meaning import Interpretation, interpret
from bowu.portal.search.reading.nodes import EVERYTHING, Meaning, Stretch, rewritten, stretches
from bowu.portal.search.state import SearchState

_SHORTEST_PART = 3
_MOST_PARTS = 6
_NO_WORDS = Interpretation(EVERYTHING)


@dataclass(frozen=True)
class Selection:
    holdings: Holdings
    state: SearchState
    meaning: Meaning
    match: str  # all or any
    by_parts: bool = False  # Words that stand nowhere whole are matched as parts of words.
    interpretation: Interpretation = _NO_WORDS
    # Each facet asks for the words again, and fitting a long query asks the engine.
    _compiled: dict[object, Query] = field(default_factory=dict, compare=False, repr=False)

    @classmethod
    def as_typed(cls, holdings: Holdings, state: SearchState) -> "Selection":
        read = interpret(state.q, holdings, questions=state.match != "any" and not state.literal)
        return cls(holdings, state, read.meaning, state.match or "all", interpretation=read)

    @property
    def has_words(self) -> bool:
        return self.meaning != EVERYTHING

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
        if not stages:
            return self._words_at(None, ROOM) if self.has_words else Everything()
        having = filters_of(self.holdings)["stage"].query
        if not self.has_words:
            return having(stages)
        room = ROOM // len(stages)
        each = ((Fixed(having((s,)), 0), self._words_at(LifeStage(s), room)) for s in stages)
        return Or(tuple(map(And, each)))

    def loosened(self) -> "Selection":
        """A looser reading if these words find nothing on the whole site, and otherwise this one.

        Filters have no say, so that a facet's count stays the total of clicking it.
        """
        if not self.has_words or self.holdings.count(self.words()):
            return self
        changes = self._as_parts_of_words()

        def with_parts(meaning: Meaning, match: str) -> "Selection":
            changed = rewritten(meaning, lambda stretch: changes.get(stretch, stretch))
            return replace(self, meaning=changed, match=match, by_parts=bool(changes))

        tried = [with_parts(self.meaning, self.match)] if changes else []
        if not self.state.match:
            tried.append(with_parts(self.interpretation.literal, "any"))
        return next((each for each in tried if self.holdings.count(each.words())), self)

    def _words_at(self, stage: LifeStage | None, room: int) -> Query:
        key = (self.meaning, self.match, stage, room)
        if key not in self._compiled:
            find = any_word if self.match == "any" else every_word
            self._compiled[key] = fitted(find(self.meaning, stage), self.holdings, room)
        return self._compiled[key]

    def _as_parts_of_words(self) -> dict[Stretch, Stretch]:
        """`graph` is the start of a word, or failing that any part of one."""
        words = [each for each in dict.fromkeys(stretches(self.meaning)) if _is_latin_word(each)]
        changes: dict[Stretch, Stretch] = {}
        for word in words[:_MOST_PARTS]:
            forms = [replace(word, runs=(f.format(*word.runs),)) for f in ("{}", "{}*", "*{}*")]
            found = next((f for f in forms if self.holdings.count(holding(f))), word)
            if found != word:
                changes[word] = found
        return changes


def select(holdings: Holdings, state: SearchState) -> Selection:
    """What the results page of this search shows, for maps, downloads and the like."""
    return Selection.as_typed(holdings, state).loosened()


def _is_latin_word(stretch: Stretch) -> bool:
    word, *others = stretch.runs
    return not others and len(word) >= _SHORTEST_PART and word.isalpha() and not is_han(word)
