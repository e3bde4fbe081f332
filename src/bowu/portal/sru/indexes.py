"""The kinds of index, and what each makes of a relation and a term."""

import string
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import product

from bowu.analyzers.dates import parse_date
from bowu.analyzers.ranks import Rank
from bowu.analyzers.tokens import exact_key, field_mark, is_han, runs
from bowu.analyzers.unreadable import UnreadableValue
from bowu.indexer.engines.query import And, Not, Or, Pattern, Query, Range, Terms
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.mappings.schema import IndexField
from bowu.portal.search.filter import filters_of
from bowu.portal.search.reading.nodes import (
    EVERYTHING,
    NOTHING,
    Either,
    Every,
    Meaning,
    Meeting,
    Stretch,
    Without,
    joined,
    rewritten,
)
from bowu.portal.search.reading.reader import Reader
from bowu.portal.search.reading.syntax import AllOf, Word
from bowu.portal.search.scopes import EVERYWHERE, Scope
from bowu.portal.search.taxon_filters import taxon_query
from bowu.portal.sru.diagnostics import Code, Diagnostic
from bowu.portal.sru.terms import Term
from bowu.portal.web.refusals import Refusal

_WHOLE_NAMES = (IndexField.EXACT_NAME, IndexField.EXACT_ALIAS)
_MOST_SINGLE_MASKS = 2
_MOST_FITTING = 5000


class Index(ABC):
    relations: tuple[str, ...] = ("=", "==", "<>", "adj", "all", "any")

    def meaning(self, holdings: Holdings, relation: str, term: Term) -> Meaning:
        if relation == "<>":
            return Without(self.matching(holdings, "==", term))
        if relation in ("all", "any"):
            each = (
                self.matching(holdings, "adj", w)
                for w in term.words()
                if w.masked == "*" or runs(w.masked)
            )
            return joined(Every if relation == "all" else Either, each) or NOTHING
        return self.matching(holdings, relation, term)

    @abstractmethod
    def matching(self, holdings: Holdings, relation: str, term: Term) -> Meaning: ...


@dataclass(frozen=True)
class Words(Index):
    """Text. `=` reads a term as the search box would, and `adj` takes it as written."""

    scope: Scope
    also: Callable[[Term], Query] | None = None  # Records that have the term, but not as text.
    holds_names: bool = False  # Only names are indexed whole, which `==` and `^` need.

    @property
    def relations(self) -> tuple[str, ...]:  # type: ignore[override]
        return Index.relations if self.holds_names else ("=", "adj", "all", "any")

    def matching(self, holdings: Holdings, relation: str, term: Term) -> Meaning:
        if term.masked == "*":
            return EVERYTHING
        if term.has_masks and not runs(term.masked):
            raise Diagnostic(Code.MASKED_WORDS_TOO_SHORT, 1)
        if relation == "==":
            found = _whole_name(holdings, term)
        elif "^" in term.masked:
            if not self.holds_names:
                raise Diagnostic(Code.ANCHORING_CHARACTER_NOT_SUPPORTED, term.literal)
            opened = f"*{term.masked}*".replace("*^", "").replace("^*", "")
            found = _whole_name(holdings, Term(term.literal, opened))
        elif term.has_masks:
            found = self._masked(holdings, relation, term)
        elif relation == "adj":
            parts = tuple(runs(term.masked))
            found = Stretch(parts, self.scope) if parts else NOTHING
        else:
            found = self._as_typed(holdings, term.masked)
        return Either((found, Meeting(self.also(term)))) if self.also else found

    def _as_typed(self, holdings: Holdings, text: str) -> Meaning:
        read = Reader(holdings).read(AllOf(tuple(map(Word, text.split())))) or NOTHING
        if self.scope == EVERYWHERE:
            return read
        return rewritten(read, lambda stretch: replace(stretch, scope=self.scope))

    def _masked(self, holdings: Holdings, relation: str, term: Term) -> Meaning:
        if relation == "adj" and len(term.words()) > 1:
            advice = "a phrase takes no masks; use all"
            raise Diagnostic(Code.MASKING_CHARACTER_NOT_SUPPORTED, term.literal, advice)
        each = (
            self._one_unknown(holdings, w)
            if "?" in w.masked
            else self._as_typed(holdings, w.masked)
            for w in term.words()
            if runs(w.masked)
        )
        return joined(Every, each) or NOTHING

    def _one_unknown(self, holdings: Holdings, word: Term) -> Meaning:
        """No engine is asked for `?`: each word that it may stand for is."""
        if any(map(is_han, runs(word.masked))) or "*" in word.masked:
            if IndexField.NAME not in self.scope.fields:
                advice = "in Chinese, or together with *, ? is for names"
                raise Diagnostic(Code.MASKING_CHARACTER_NOT_SUPPORTED, word.literal, advice)
            return _whole_name(holdings, Term(word.literal, f"*{word.masked}*"))
        if word.masked.count("?") > _MOST_SINGLE_MASKS:
            raise Diagnostic(Code.TOO_MANY_MASKING_CHARACTERS_IN_TERM, _MOST_SINGLE_MASKS)
        choices = (
            string.ascii_lowercase + string.digits if p == "?" else [p] for p in word.parts()
        )
        tokens = tuple(map("".join, product(*choices)))
        marked = tuple(field_mark(key) + token for key, _ in self.scope.keys for token in tokens)
        whole = (Terms(field, tokens) for field in self.scope.fields)
        return Meeting(Or((*whole, Terms(IndexField.FIELDED, marked))))


@dataclass(frozen=True)
class Taxa(Index):
    """A taxon by any of its names, with all below it."""

    rank: Rank | None = None

    def matching(self, holdings: Holdings, relation: str, term: Term) -> Meaning:
        return Meeting(self.query(holdings, term))

    def query(self, holdings: Holdings, term: Term) -> Query:
        taxonomy = holdings.taxonomy
        if term.has_masks:
            fits, names = term.pattern().match, holdings.of_taxonomy(_names)
            keys = [key for name, bearers in names.items() if fits(name) for key in bearers]
            taxa = list(filter(None, map(taxonomy.get, keys)))
        else:
            taxa = [match.taxon for match in taxonomy.find(term.literal)]
        kept = {taxon.key for taxon in taxa if self.rank in (None, taxon.rank)}
        return taxon_query(taxonomy, sorted(_few(kept)))


@dataclass(frozen=True)
class Values(Index):
    """One of the search's filters."""

    filter: str

    def matching(self, holdings: Holdings, relation: str, term: Term) -> Meaning:
        if term.has_masks:
            raise Diagnostic(Code.MASKING_CHARACTER_NOT_SUPPORTED, term.literal)
        chosen = filters_of(holdings)[self.filter]
        try:
            return Meeting(chosen.query(chosen.read(term.literal)))
        except Refusal as refusal:
            code = Code.TERM_IN_INVALID_FORMAT_FOR_INDEX_OR_RELATION
            raise Diagnostic(code, term.literal, str(refusal)) from None


@dataclass(frozen=True)
class Lookup(Index):
    """Whole values, by a rule of the index's own."""

    query: Callable[[str], Query]

    def matching(self, holdings: Holdings, relation: str, term: Term) -> Meaning:
        if term.has_masks:
            raise Diagnostic(Code.MASKING_CHARACTER_NOT_SUPPORTED, term.literal)
        return Meeting(self.query(term.literal))


class Dates(Index):
    """A record's date and the term are both spans: 1935 is the whole of that year."""

    relations = ("=", "==", "<>", "<", ">", "<=", ">=", "within", "any")

    def meaning(self, holdings: Holdings, relation: str, term: Term) -> Meaning:
        if relation == "<>":
            dated = Range(IndexField.DATE_FROM, None, None)
            return Meeting(And((dated, Not(self._query("=", term)))))
        return super().meaning(holdings, relation, term)

    def matching(self, holdings: Holdings, relation: str, term: Term) -> Meaning:
        return Meeting(self._query(relation, term))

    def _query(self, relation: str, term: Term) -> Query:
        texts = term.literal.split() if relation == "within" else [term.literal]
        try:
            first, last = parse_date(texts[0]).first, parse_date(texts[-1]).last
        except UnreadableValue:
            first = last = None
        if not (first and last) or len(texts) > 2 or term.has_masks:
            code = Code.TERM_IN_INVALID_FORMAT_FOR_INDEX_OR_RELATION
            raise Diagnostic(code, term.literal, 'give 1935, 1935-07-20, or within "1930 1939"')
        start, end = IndexField.DATE_FROM, IndexField.DATE_TO
        queries: dict[str, Query] = {
            "<": Range(end, None, first - 1),
            ">": Range(start, last + 1, None),
            "<=": Range(start, None, last),
            ">=": Range(end, first, None),
            "within": And((Range(start, first, None), Range(end, None, last))),
            "==": And((Range(start, first, first), Range(end, last, last))),
        }
        return queries.get(relation, And((Range(start, None, last), Range(end, first, None))))


class AllRecords(Index):
    def meaning(self, holdings: Holdings, relation: str, term: Term) -> Meaning:
        return EVERYTHING

    matching = meaning


def _whole_name(holdings: Holdings, term: Term) -> Meaning:
    if "?" in term.masked:
        fits = term.pattern().match
        keys = tuple(_few([name for name in holdings.of_taxonomy(_names) if fits(name)]))
        return Meeting(Or(tuple(Terms(field, keys) for field in _WHOLE_NAMES)))
    parts = tuple(term.parts()[::2])
    kind = Pattern if len(parts) > 1 else Terms
    return Meeting(Or(tuple(kind(field, parts) for field in _WHOLE_NAMES)))


def _few(names: Iterable[str]) -> list[str]:
    if len(listed := list(names)) > _MOST_FITTING:
        raise Diagnostic(Code.MASKED_WORDS_TOO_SHORT, advice=f"over {_MOST_FITTING:,} names fit")
    return listed


def _names(taxonomy: Taxonomy) -> dict[str, list[str]]:
    """The exact key of each name, with the taxa that bear it."""
    names: dict[str, list[str]] = {}
    for taxon in taxonomy:
        for name in filter(None, (taxon.latin, taxon.chinese, *taxon.aliases, *taxon.synonyms)):
            names.setdefault(exact_key(name), []).append(taxon.key)
    return names
