"""From CQL's tree to the query tree that every search runs on."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from cql.parser import CQLSearchClause, CQLTriple

from bowu.indexer.engines.engine import Sort
from bowu.indexer.engines.query import Query
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.schema import IndexField
from bowu.portal.search.fitting import fitted
from bowu.portal.search.matching import every_word
from bowu.portal.search.reading.nodes import Either, Every, Meaning, Without
from bowu.portal.sru.catalogue import Catalogue
from bowu.portal.sru.diagnostics import Code, Diagnostic
from bowu.portal.sru.indexes import Index
from bowu.portal.sru.parsing import Node
from bowu.portal.sru.terms import Term

RELATIONS = ("=", "==", "<>", "<", ">", "<=", ">=", "adj", "all", "any", "within")
# But for the first, each asks for what is done anyway.
MODIFIERS = ("unmasked", "masked", "ignorecase", "ignoreaccents", "relevant", "word", "isodate")
SORTS = {
    "dc.title": IndexField.BY_CHINESE,
    "dwc.vernacularName": IndexField.BY_CHINESE,
    "dwc.scientificName": IndexField.BY_LATIN,
    "dc.subject": IndexField.BY_CLASSIFICATION,
    "bowu.taxon": IndexField.BY_CLASSIFICATION,
    "dc.date": IndexField.BY_DATE,
    "dc.identifier": IndexField.BY_NUMBER,
}

_IN_CQL_1_1 = {"scr": "=", "exact": "=="}
_SORT_MODIFIERS = ("ascending", "descending", "ignorecase", "ignoreaccents")

Prefixes = Mapping[str, str]


@dataclass(frozen=True, slots=True)
class Clause:
    name: str
    index: Index
    relation: str
    term: Term


def query_of(meaning: Meaning, holdings: Holdings) -> Query:
    return fitted(every_word(meaning, None), holdings)


def meaning_of(catalogue: Catalogue, node: Node, outer: Prefixes) -> Meaning:
    if isinstance(node, CQLTriple):
        return _boolean(catalogue, node, _prefixes(node, outer))
    clause = clause_of(catalogue, node, outer)
    if not clause.term.literal.strip() and clause.name != "cql.allRecords":
        raise Diagnostic(Code.EMPTY_TERM_UNSUPPORTED)
    return clause.index.meaning(catalogue.holdings, clause.relation, clause.term)


def clause_of(catalogue: Catalogue, node: CQLSearchClause, outer: Prefixes) -> Clause:
    if node.index is None or node.relation is None:
        return Clause(*catalogue.find("cql.serverChoice", {}), "=", Term.read(node.term))
    name, index = catalogue.find(str(node.index), _prefixes(node, outer))
    written = _bare(node.relation.comparitor)
    relation = _IN_CQL_1_1.get(written, written)
    if relation not in RELATIONS:
        raise Diagnostic(Code.UNSUPPORTED_RELATION, node.relation.comparitor)
    if relation not in index.relations:
        raise Diagnostic(Code.UNSUPPORTED_COMBINATION_OF_RELATION_AND_INDEX, f"{name} {written}")
    modifiers = [_bare(each.name) for each in node.relation.modifiers or ()]
    if unknown := [each for each in modifiers if each not in MODIFIERS]:
        raise Diagnostic(Code.UNSUPPORTED_RELATION_MODIFIER, unknown[0])
    return Clause(name, index, relation, Term.read(node.term, "unmasked" not in modifiers))


def sort_of(catalogue: Catalogue, root: Node, sort_keys: str) -> Sort | None:
    """By CQL 1.2's `sortBy`, or by SRU 1.1's `sortKeys`: path, schema, ascending."""
    keys: list[tuple[str, Sequence[str]]] = [
        (str(spec.index), [_bare(each.name) for each in spec.modifiers or ()])
        for spec in root.sortSpecs
    ]
    for path, *rest in (key.split(",") for key in sort_keys.split()):
        keys.append((path, ["descending"] if rest[1:2] in (["0"], ["false"]) else []))
    if not keys:
        return None
    if len(keys) > 1:
        raise Diagnostic(Code.TOO_MANY_SORT_KEYS_TO_SORT, 1)
    [(path, modifiers)] = keys
    name, _ = catalogue.find(path, _prefixes(root, {}))
    if name not in SORTS:
        raise Diagnostic(Code.UNSUPPORTED_PATH_FOR_SORT, path, f"use one of {', '.join(SORTS)}")
    if unknown := [each for each in modifiers if each not in _SORT_MODIFIERS]:
        raise Diagnostic(Code.UNSUPPORTED_DIRECTION, unknown[0])
    return Sort(SORTS[name], "descending" in modifiers)


def _boolean(catalogue: Catalogue, node: CQLTriple, prefixes: Prefixes) -> Meaning:
    operator = node.operator.value.lower()
    if operator == "prox":
        raise Diagnostic(Code.PROXIMITY_NOT_SUPPORTED)
    if node.operator.modifiers:
        raise Diagnostic(Code.UNSUPPORTED_BOOLEAN_MODIFIER, node.operator.modifiers[0].name)
    left, right = (meaning_of(catalogue, each, prefixes) for each in (node.left, node.right))
    kind = Either if operator == "or" else Every
    # `a or b or c` is one level, since the engines nest only so deep.
    before = left.parts if isinstance(left, Either | Every) and type(left) is kind else (left,)
    return kind((*before, Without(right) if operator == "not" else right))


def _prefixes(node: Node, outer: Prefixes) -> Prefixes:
    return {**outer, **{(each.prefix or "").lower(): each.uri for each in node.prefixes}}


def _bare(name: object) -> str:
    return str(name).lower().removeprefix("cql.").removeprefix("sort.")
