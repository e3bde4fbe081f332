"""Making a query of very many words fit the engines, with the same matches.

Each word is looked for in nine fields, so a hundred words pass the engines' 1,024 clauses. Such a
query gives up its finer ranking, and if that is not enough it is answered a part at a time.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from bowu.indexer.engines.query import (
    And,
    Boost,
    Fixed,
    Keys,
    Not,
    Or,
    Phrase,
    Query,
    Ranked,
    Terms,
)
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.schema import IndexField

# The rest of the engines' clauses and levels are for filters.
ROOM = 660
_DEEPEST = 18
# Elasticsearch takes 65,536 terms in a clause.
_MOST_KEYS = 60_000


def fitted(query: Query, holdings: Holdings, room: int = ROOM) -> Query:
    if _fits(query, room):
        return query
    part, extras = (query.part, query.extras) if isinstance(query, Ranked) else (query, ())
    if not _fits(part, room // 2):
        part = Fixed(_in_steps(_plain(part), holdings, room // 2), 0)
    return Ranked(part, extras[: room - _clauses(part)])


def _fits(query: Query, room: int) -> bool:
    return _clauses(query) <= room and _depth(query) <= _DEEPEST


def _below(query: Query) -> Sequence[Query]:
    match query:
        case And(parts) | Or(parts):
            return parts
        case Fixed(part) | Boost(part) | Not(part):
            return (part,)
        case Ranked(part, extras):
            return (part, *extras)
    return ()


def _clauses(query: Query) -> int:
    if type(query) is Phrase:  # Most nodes are, and every search is measured.
        return 1
    return max(1, sum(map(_clauses, _below(query)))) + isinstance(query, Not)


def _depth(query: Query) -> int:
    return 1 if type(query) is Phrase else 1 + max(map(_depth, _below(query)), default=0)


def _plain(query: Query) -> Query:
    """Without scores, and with the single tokens that are ORed in one field as one clause."""
    match query:
        case Fixed(part) | Boost(part) | Ranked(part):
            return _plain(part)
        case Not(part):
            return Not(_plain(part))
        case Or(parts):
            return _any_of([_plain(part) for part in parts])
        case And(parts):
            plain = [each for part in parts for each in _parts(_plain(part), And)]
            wanted = [each for each in dict.fromkeys(plain) if not isinstance(each, Not)]
            unwanted = [each.part for each in plain if isinstance(each, Not)]
            every = [*wanted, Not(_any_of(unwanted))] if unwanted else wanted
            return every[0] if len(every) == 1 else And(tuple(every))
    return query


def _any_of(queries: list[Query]) -> Query:
    tokens: dict[IndexField, dict[str, None]] = defaultdict(dict)
    others: dict[Query, None] = {}
    for each in (each for query in queries for each in _parts(query, Or)):
        match each:
            case Terms(field, values) | Phrase(field, (_,) as values):
                tokens[field].update(dict.fromkeys(values))
            case _:
                others[each] = None
    parts = (*(Terms(field, tuple(values)) for field, values in tokens.items()), *others)
    return parts[0] if len(parts) == 1 else Or(parts)


def _parts(query: Query, kind: type[And] | type[Or]) -> Sequence[Query]:
    return query.parts if isinstance(query, kind) else (query,)


def _in_steps(query: Query, holdings: Holdings, room: int) -> Query:
    if _fits(query, room):
        return query
    if isinstance(query, Not):
        return Not(_in_steps(query.part, holdings, room - 1))
    keys = sorted(_keys(query, holdings))
    starts = range(0, len(keys), _MOST_KEYS)
    return Or(tuple(Keys(tuple(keys[start : start + _MOST_KEYS])) for start in starts))


def _keys(query: Query, holdings: Holdings) -> set[str]:
    if isinstance(query, Not) or _fits(query, ROOM):
        return {hit.key for hit in holdings.engine.scan(_in_steps(query, holdings, ROOM))}
    if isinstance(query, Or):
        return set().union(*(_keys(each, holdings) for each in _batches(query)))
    assert isinstance(query, And)
    first, *others = _batches(query)
    found = _keys(first, holdings)
    for each in others:
        if found:
            found &= _keys(each, holdings)
    return found


def _batches(query: And | Or) -> Iterator[Query]:
    """Its parts, as few together as fit. One that does not fit comes alone."""
    batch: list[Query] = []
    size = 0
    for part in query.parts:
        if _clauses(part) > ROOM or _depth(part) >= _DEEPEST:
            yield part
            continue
        if size + _clauses(part) > ROOM:
            yield type(query)(tuple(batch))
            batch, size = [], 0
        batch.append(part)
        size += _clauses(part)
    if batch:
        yield type(query)(tuple(batch))
