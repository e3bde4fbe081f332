"""From a meaning to the query tree that finds it and ranks it."""

from collections.abc import Iterator, Sequence

from bowu.analyzers.stages import LifeStage
from bowu.analyzers.tokens import field_mark, is_han, phrase_tokens, ranking_tokens
from bowu.indexer.engines.engine import Request
from bowu.indexer.engines.query import (
    And,
    Boost,
    Everything,
    Fixed,
    Not,
    Or,
    Pattern,
    Phrase,
    Query,
    Ranked,
    Terms,
)
from bowu.indexer.flatten.text import STAGE_FIELDS
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.schema import IndexField
from bowu.portal.search.fitting import fitted
from bowu.portal.search.reading.nodes import (
    Either,
    Every,
    Lesser,
    Meaning,
    Meeting,
    Readings,
    Stretch,
    Without,
    stretches,
)
from bowu.portal.search.subsets import ACCOUNTS, PRESENT

# Each tier is worth more than all below it together; BM25, a few tens at most, orders prose.
_EXACT = {IndexField.EXACT_NAME: 64_000.0, IndexField.EXACT_ALIAS: 32_000.0}
_TIERS = {IndexField.NAME: 2_000.0, IndexField.ALIAS: 1_000.0, IndexField.CONTEXT: 400.0}
# 天牛 gives a species before its specimen, even if the label has the word in an alias too.
_BY_NAME = (Fixed(Everything(), _TIERS[IndexField.NAME]), Fixed(ACCOUNTS, 1_500.0))
# Within any tier, accounts come first, and surveys that found nothing last.
_STANDING = (Fixed(ACCOUNTS, 150.0), Fixed(PRESENT, 60.0))
# 墾丁 蝴蝶 gives the butterflies of 墾丁 before its 蝴蝶魚, which hold both words.
_ANSWER = 6_000.0
# 南投鳳蝶 in any prose is ahead of 南投 in one name with 鳳蝶 in another, and of any answer.
_SPLIT = 0.2
_INTACT = 8_000.0
_INTACT_FOR_EACH_WORD = 2_000.0
# `fitted` keeps as many of these as there is room for.
_MOST_RANKING_CLAUSES = 600
_SHORTEST_SENTENCE = 7


def every_word(meaning: Meaning, stage: LifeStage | None) -> Query:
    return Ranked(_strict(meaning, stage), (*_exact_names(meaning), *_STANDING))


def any_word(meaning: Meaning, stage: LifeStage | None) -> Query:
    """Records with any of the words, by how many characters, pairs and words they share."""
    parts = meaning.parts if isinstance(meaning, Every) else (meaning,)
    unwanted = tuple(_strict(part, stage) for part in parts if isinstance(part, Without))
    wanted = tuple(dict.fromkeys(stretches(meaning)))
    if not wanted:
        return _strict(meaning, stage)
    holds_one = Or(tuple(query for each in wanted for query in _in_part(each, stage)))
    shared = dict.fromkeys(
        Phrase(field, (token,))
        for each in wanted
        for run in each.runs
        for token in ranking_tokens(run)
        for field in each.scope.at(stage).fields
    )
    # Where not all of a long query's tokens fit, those in the stages' fields are the ones to go.
    ordered = sorted(shared, key=lambda phrase: phrase.field in STAGE_FIELDS.values())
    whole = (
        (Fixed(_strict(meaning.intact, stage), _INTACT),) if isinstance(meaning, Readings) else ()
    )
    weighed = map(_weighed, ordered[:_MOST_RANKING_CLAUSES])
    extras = (*_exact_names(meaning), *whole, Fixed(ACCOUNTS, 1), *weighed)
    return Ranked(Fixed(And((holds_one, *unwanted)), 0), extras)


def _weighed(token: Phrase) -> Query:
    """A Chinese word scores as characters, as a pair and as a word; 1935 or Papilio only once."""
    return token if is_han(token.tokens[0].removeprefix("=")) else Boost(token, 3)


def _in_part(stretch: Stretch, stage: LifeStage | None) -> Iterator[Query]:
    """A sentence is met by any pair of its characters, since jieba cuts its names wrongly."""
    yield from (query for _, query in _in_fields(stretch, stage))
    chinese = list(filter(is_han, stretch.runs))
    if sum(map(len, chinese)) >= _SHORTEST_SENTENCE:
        pairs = tuple(run[at : at + 2] for run in chinese for at in range(len(run) - 1))
        yield from (Terms(field, pairs) for field in stretch.scope.at(stage).fields)


def holding(stretch: Stretch, stage: LifeStage | None = None) -> Query:
    """The records that hold a stretch, unranked."""
    return Or(tuple(query for _, query in _in_fields(stretch, stage)))


def finds_any(holdings: Holdings, meanings: Sequence[Meaning]) -> list[bool]:
    """Whether each finds a record anywhere on the site."""
    requests = [Request(fitted(_strict(each, None), holdings)) for each in meanings]
    return [each.total > 0 for each in holdings.engine.search(*requests)] if requests else []


def _strict(meaning: Meaning, stage: LifeStage | None) -> Query:
    match meaning:
        case Every(parts):
            return And(tuple(_strict(part, stage) for part in parts))
        case Either(parts):
            return Or(tuple(_strict(part, stage) for part in parts))
        case Without(part):
            return Not(_strict(part, stage))
        case Lesser(part, share):
            return Boost(_strict(part, stage), share)
        case Meeting(query):
            return Fixed(query, _ANSWER)
        case Readings(intact, words):
            lead = _INTACT + _INTACT_FOR_EACH_WORD * len(list(stretches(words)))
            whole, leading = _strict(intact, stage), (Fixed(Everything(), lead),)
            if intact == words:  # An engine would read the same phrase twice.
                return Ranked(Boost(whole, 1 + _SPLIT), leading)
            return Or((Ranked(whole, leading), Boost(_strict(words, stage), _SPLIT)))
    scored: list[Query] = []
    for field, query in _in_fields(meaning, stage):
        if field is IndexField.NAME:  # BM25 puts the shorter of two names first.
            scored.append(Ranked(query, _BY_NAME))
        else:
            scored.append(Fixed(query, _TIERS[field]) if field in _TIERS else query)
    return Or(tuple(scored))


def _in_fields(stretch: Stretch, stage: LifeStage | None) -> Iterator[tuple[IndexField, Query]]:
    scope = stretch.scope.at(stage)
    marked = [(IndexField.FIELDED, field_mark(key)) for key, _ in scope.keys]
    for field, mark in (*((field, "") for field in scope.fields), *marked):
        if "*" in stretch.runs[0]:
            letters = stretch.runs[0].replace("*", "")
            is_alphabetic = not mark and letters.isalpha() and not is_han(letters)
            yield field, Pattern(field, tuple((mark + stretch.runs[0]).split("*")), is_alphabetic)
        else:
            yield field, Phrase(field, tuple(mark + each for each in phrase_tokens(stretch.runs)))


def _exact_names(meaning: Meaning) -> Iterator[Query]:
    names = tuple(dict.fromkeys(_whole_names(meaning)))
    if names:
        yield from (Fixed(Terms(field, names), score) for field, score in _EXACT.items())


def _whole_names(meaning: Meaning) -> Iterator[str]:
    """The whole query, and each thing typed in it, as a name might equal them."""
    match meaning:
        case Stretch(runs):
            yield "".join(runs)
        case Lesser(_, share) if share <= _SPLIT:  # One of its words must not outrank the whole.
            pass
        case Readings(part) | Lesser(part):
            yield from _whole_names(part)
        case Every(parts) if all(isinstance(part, Stretch) for part in parts):
            yield "".join(run for each in stretches(meaning) for run in each.runs)
        case Every(parts) | Either(parts):
            for part in parts:
                yield from _whole_names(part)
