"""From a meaning to the query tree that finds it and ranks it."""

from collections.abc import Iterator

from bowu.analyzers.stages import LifeStage
from bowu.analyzers.tokens import field_mark, phrase_tokens, ranking_tokens
from bowu.indexer.engines.query import (
    And,
    Boost,
    Fixed,
    Not,
    Or,
    Pattern,
    Phrase,
    Query,
    Ranked,
    Terms,
)
from bowu.mappings.profile import Kind
from bowu.mappings.schema import IndexField
from bowu.portal.search.meaning import (
    Either,
    Every,
    Meaning,
    Readings,
    Stretch,
    Without,
    stretches,
)

# Each tier is worth more than all below it together; BM25, a few tens at most, orders prose.
_EXACT = {IndexField.EXACT_NAME: 16_000.0, IndexField.EXACT_ALIAS: 8_000.0}
_TIERS = {IndexField.NAME: 2_000.0, IndexField.ALIAS: 1_000.0, IndexField.CONTEXT: 400.0}
# Within a tier: 青帶鳳蝶 gives the species before its specimens, which match just as it does.
_ACCOUNT = Fixed(Terms(IndexField.KIND, (Kind.SPECIES, Kind.TAXON)), 150.0)
# 南投鳳蝶 in any prose is ahead of 南投 in one name with 鳳蝶 in another.
_OTHER_READING = 0.2
_INTACT = 3_000.0
# Both engines take 1,024 clauses; the rest are for filters and for the words that must match.
_MOST_RANKING_CLAUSES = 500


def every_word(meaning: Meaning, stage: LifeStage | None) -> Query:
    return Ranked(_strict(meaning, stage), (*_exact_names(meaning), _ACCOUNT))


def any_word(meaning: Meaning, stage: LifeStage | None) -> Query:
    """Records with any of the words, by how many characters, pairs and words they share."""
    parts = meaning.parts if isinstance(meaning, Every) else (meaning,)
    unwanted = tuple(_strict(part, stage) for part in parts if isinstance(part, Without))
    wanted = tuple(dict.fromkeys(stretches(meaning)))
    if not wanted:
        return _strict(meaning, stage)
    holds_one = Or(tuple(query for each in wanted for _, query in _in_fields(each, stage)))
    shared = dict.fromkeys(
        Phrase(field, (token,))
        for each in wanted
        for run in each.runs
        for token in ranking_tokens(run)
        for field in each.scope.at(stage).fields
    )
    extras = (*_exact_names(meaning), *tuple(shared)[:_MOST_RANKING_CLAUSES])
    return Ranked(Fixed(And((holds_one, *unwanted)), 0), extras)


def holding(stretch: Stretch, stage: LifeStage | None = None) -> Query:
    """The records that hold a stretch, unranked."""
    return Or(tuple(query for _, query in _in_fields(stretch, stage)))


def _strict(meaning: Meaning, stage: LifeStage | None) -> Query:
    match meaning:
        case Every(parts):
            return And(tuple(_strict(part, stage) for part in parts))
        case Either(parts):
            return Or(tuple(_strict(part, stage) for part in parts))
        case Without(part):
            return Not(_strict(part, stage))
        case Readings(intact, others):
            whole = _strict(intact, stage)
            rest = (Boost(_strict(other, stage), _OTHER_READING) for other in others)
            return Or((whole, Fixed(whole, _INTACT), *rest))
    scored: list[Query] = []
    for field, query in _in_fields(meaning, stage):
        scored.append(Fixed(query, _TIERS[field]) if field in _TIERS else query)
        if field is IndexField.NAME:  # BM25 puts the shorter of two names first.
            scored.append(query)
    return Or(tuple(scored))


def _in_fields(stretch: Stretch, stage: LifeStage | None) -> Iterator[tuple[IndexField, Query]]:
    scope = stretch.scope.at(stage)
    marked = [(IndexField.FIELDED, field_mark(key)) for key, _ in scope.keys]
    for field, mark in (*((field, "") for field in scope.fields), *marked):
        if "*" in stretch.runs[0]:
            yield field, Pattern(field, tuple((mark + stretch.runs[0]).split("*")))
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
        case Readings(intact, others):
            yield from _whole_names(intact)
            yield from ("".join(each.runs) for each in others if isinstance(each, Stretch))
        case Every(parts) if all(isinstance(part, Stretch) for part in parts):
            yield "".join(run for each in stretches(meaning) for run in each.runs)
        case Every(parts) | Either(parts):
            for part in parts:
                yield from _whole_names(part)
