"""The query tree as a Tantivy query."""

from collections.abc import Sequence
from typing import assert_never

from tantivy import FieldType, Occur, Query, Searcher

from bowu.indexer.engines import query as tree
from bowu.indexer.engines.limits import bounds
from bowu.indexer.engines.tantivy.schema import IS_RECORD, KEY, schema
from bowu.mappings.schema import Storage

# A set of terms fills a bitmap of the whole segment first; a union of a few can skip instead.
_FEW_TERMS = 4
_FEW_EXTRAS = 4
_COMMON_SHARE = 0.1


def scored(node: tree.Query, searcher: Searcher) -> Query:
    match node:
        case tree.Phrase(field, (token,)):
            return Query.term_query(schema(), field.value, token, "freq")
        case tree.Phrase():
            return unscored(node, searcher)
        case tree.Fixed(part, score):
            return Query.const_score_query(unscored(part, searcher), score)
        case tree.Boost(part, factor):
            return Query.boost_query(scored(part, searcher), factor)
        case tree.And(parts) if parts:
            return _all_of(parts, searcher, scoring=True)
        case tree.Or(parts):
            return _any_of([scored(part, searcher) for part in parts])
        case tree.Ranked(part, extras):
            return _ranked(part, extras, searcher)
        case tree.Everything() | tree.And() | tree.Not():
            return Query.const_score_query(unscored(node, searcher), 0)
        case _:
            return Query.const_score_query(unscored(node, searcher), 1)


def unscored(node: tree.Query, searcher: Searcher) -> Query:
    """Matches as `scored` does, without reading what only scores need."""
    match node:
        case tree.Everything():
            return _records()
        case tree.Keys(keys):
            return _terms(KEY, keys)
        case tree.Terms(field, values):
            return _terms(field.value, values)
        case tree.Phrase(field, tokens):
            if len(tokens) < 2:
                return _terms(field.value, tokens)
            return Query.phrase_query(schema(), field.value, list(tokens))
        case tree.Pattern():
            return _pattern(node, searcher)
        case tree.Range():
            return _range(node)
        case tree.And(parts):
            return _all_of(parts, searcher, scoring=False)
        case tree.Or(parts):
            return _any_of([unscored(part, searcher) for part in parts])
        case tree.Not():
            return _all_of((node,), searcher, scoring=False)
        case tree.Fixed() | tree.Boost() | tree.Ranked():
            return unscored(node.part, searcher)
        case _:
            assert_never(node)


def _records() -> Query:
    return Query.term_query(schema(), IS_RECORD, True, "basic")


def _ranked(part: tree.Query, extras: Sequence[tree.Query], searcher: Searcher) -> Query:
    """A union reads all its terms' documents, while a lone optional clause skips to each match.

    So those of the first few that are common, such as a status that nearly every record has, are
    each added alone. The others share a union, since each addition is paid for at every match.
    """
    groups: list[list[tree.Query]] = [list(extras[_FEW_EXTRAS:])]
    for extra in extras[:_FEW_EXTRAS]:
        reach = _most_matches(extra, searcher)
        if reach > _COMMON_SHARE * searcher.num_docs:
            groups.append([extra])
        elif reach:
            groups[0].append(extra)
    query = scored(part, searcher)
    for group in filter(None, groups):
        optional = [(Occur.Should, scored(extra, searcher)) for extra in group]
        query = Query.boolean_query([(Occur.Must, query), *optional])
    return query


def _most_matches(node: tree.Query, searcher: Searcher) -> int:
    match node:
        case tree.Fixed() | tree.Boost():
            return _most_matches(node.part, searcher)
        case tree.Terms(field, values) if len(values) <= _FEW_TERMS:
            return sum(searcher.doc_freq(field.value, value) for value in values)
        case _:
            return searcher.num_docs


def _all_of(parts: Sequence[tree.Query], searcher: Searcher, scoring: bool) -> Query:
    compile_part = scored if scoring else unscored
    required, excluded = [], []
    for part in parts:
        if isinstance(part, tree.Not):
            excluded.append((Occur.MustNot, unscored(part.part, searcher)))
        elif not isinstance(part, tree.Everything):
            required.append((Occur.Must, compile_part(part, searcher)))
    if not required:
        required = [(Occur.Must, compile_part(tree.Everything(), searcher))]
    clauses = required + excluded
    return clauses[0][1] if len(clauses) == 1 else Query.boolean_query(clauses)


def _any_of(queries: Sequence[Query]) -> Query:
    if len(queries) < 2:
        return queries[0] if queries else Query.empty_query()
    return Query.boolean_query([(Occur.Should, query) for query in queries])


def _terms(name: str, values: Sequence[str]) -> Query:
    if len(values) > _FEW_TERMS:
        return Query.term_set_query(schema(), name, list(values))
    return _any_of([Query.term_query(schema(), name, value, "basic") for value in values])


def _range(node: tree.Range) -> Query:
    ends = bounds(node)
    if ends is None:
        return Query.empty_query()
    kind = FieldType.Integer if node.field.storage is Storage.INTEGER else FieldType.Float
    return Query.range_query(schema(), node.field.value, kind, *ends)


def _pattern(node: tree.Pattern, searcher: Searcher) -> Query:
    name, parts = node.field.value, node.parts
    if len(parts) < 2:
        return _terms(name, parts)
    first, *rest = ("".join(f"\\x{{{ord(each):x}}}" for each in part) for part in parts)
    start = f"({tree.WORD_START}.*)?" if node.is_alphabetic and not first else f"{first}.*"
    try:
        return Query.regex_query(schema(), name, f"(?s){start}{'.*'.join(rest)}")
    except ValueError:  # Its automaton is limited to 1,000 states.
        terms = searcher.terms_with_prefix(name, parts[0])
        return _terms(name, [term for term, _ in terms if _fits(term, parts)])


def _fits(term: str, parts: Sequence[str]) -> bool:
    """Whether a term that starts with the first part has the others, in order, to its end."""
    position = len(parts[0])
    for part in parts[1:-1]:
        position = term.find(part, position)
        if position < 0:
            return False
        position += len(part)
    return term.endswith(parts[-1], position)
