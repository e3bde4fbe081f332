"""What a query means: its words, other spellings of them, and the question that they may ask."""

from dataclasses import dataclass, replace
from functools import reduce
from operator import or_

from bowu.analyzers.tokens import runs
from bowu.indexer.publishing.holdings import Holdings
from bowu.portal.search.reading import syntax
from bowu.portal.search.reading.nodes import (
    EVERYTHING,
    NOTHING,
    Either,
    Every,
    Lesser,
    Meaning,
    Meeting,
    Readings,
    Stretch,
    joined,
    rewritten,
    stretches,
)
from bowu.portal.search.reading.questions import Question, read_question
from bowu.portal.search.reading.reader import Reader, Respelling
from bowu.portal.search.scopes import scope_named

__all__ = ["Interpretation", "Meaning", "Stretch", "interpret", "stretches", "understand"]

# The words that are left of a question order its answers, and stay below any intact run.
_WORDS_OF_A_QUESTION = 0.2


@dataclass(frozen=True, slots=True)
class Interpretation:
    literal: Meaning
    respellings: tuple[Respelling, ...] = ()
    question: Question | None = None
    answers: Meaning | None = None  # The records that answer the question.

    @property
    def meaning(self) -> Meaning:
        """A question only adds: what holds the words as plain text is always found."""
        return Either((self.literal, self.answers)) if self.answers else self.literal


def understand(q: str, holdings: Holdings) -> Meaning:
    """The words of `q`, with no question read into them."""
    return interpret(q, holdings, questions=False).literal


def interpret(q: str, holdings: Holdings, questions: bool = True) -> Interpretation:
    typed = syntax.parse(q, lambda name: scope_named(holdings, name) is not None)
    reader = Reader(holdings)
    # Punctuation alone finds nothing, but a lone star is everything.
    literal = reader.read(typed) or (NOTHING if q.strip(" *") else EVERYTHING)
    question = read_question(q, typed, holdings) if questions and typed.parts else None
    if question is None:
        return Interpretation(literal, tuple(reader.respellings))
    ways = [_answers(question, reader, holdings), _as_text(typed, question, reader, literal)]
    return Interpretation(literal, tuple(reader.respellings), question, joined(Either, ways))


def _as_text(
    typed: syntax.AllOf, question: Question, reader: Reader, literal: Meaning
) -> Meaning | None:
    """The question's words as plain text, however jieba would have cut them."""
    words = (syntax.Word(each.typed) for each in question.conditions)
    plain = reader.read(syntax.AllOf((*words, *question.rest.parts)))
    if plain is None or (isinstance(literal, Readings) and plain == literal.words):
        return None
    # 蝴蝶 alone asks for butterflies: holding the word must not lift 蝴蝶魚 above them.
    if plain == literal and question.conditions[0].name == "taxon":
        return None
    split = Lesser(plain, _WORDS_OF_A_QUESTION)
    [first, *others] = typed.parts
    if others or not isinstance(first, syntax.Word) or isinstance(literal, Readings):
        return split
    return Readings(Stretch(tuple(runs(first.text))), plain)


def _answers(question: Question, reader: Reader, holdings: Holdings) -> Meaning:
    def at_stages(stretch: Stretch) -> Stretch:
        return replace(stretch, scope=reduce(or_, map(stretch.scope.at, question.stages)))

    meeting, rest = Meeting(question.query(holdings)), reader.read(question.rest)
    if rest is None:
        return meeting
    rest = rewritten(rest, at_stages) if question.stages else rest
    return Every((meeting, Lesser(rest, _WORDS_OF_A_QUESTION)))
