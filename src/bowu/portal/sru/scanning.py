"""scan: an index's terms in order, each with the count that searching for it gives."""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from functools import partial

from cql.parser import CQLTriple

from bowu.analyzers.folding import fold
from bowu.analyzers.ranks import Rank
from bowu.indexer.engines.engine import Request
from bowu.indexer.engines.query import Everything, Terms
from bowu.indexer.flatten.facets import NOT_RECORDED
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Kind
from bowu.mappings.schema import IndexField
from bowu.portal.exchange.xml import element, parent
from bowu.portal.search.filter import Facet, filters_of
from bowu.portal.sru.catalogue import FILTERS, RANKS, Catalogue
from bowu.portal.sru.diagnostics import Code, Diagnostic
from bowu.portal.sru.parameters import Parameters
from bowu.portal.sru.parsing import parse
from bowu.portal.sru.terms import Term
from bowu.portal.sru.translation import clause_of, query_of

USUAL_TERMS, MOST_TERMS = 20, 100

Listing = Callable[[Holdings], list[tuple[str, str]]]  # Each term folded, and as written.


def scan(catalogue: Catalogue, parameters: Parameters) -> str:
    root, holdings = parse(parameters.required("scanClause")), catalogue.holdings
    if isinstance(root, CQLTriple):
        raise Diagnostic(Code.QUERY_SYNTAX_ERROR, advice="a scan takes one clause")
    clause = clause_of(catalogue, root, {})
    if clause.name not in LISTINGS:
        raise Diagnostic(Code.UNSUPPORTED_INDEX, clause.name, "it cannot be scanned")
    if clause.relation not in ("=", "==", "adj", "all", "any"):
        raise Diagnostic(Code.UNSUPPORTED_RELATION, clause.relation)
    most = parameters.number("maximumTerms", USUAL_TERMS, least=1)
    if most > MOST_TERMS:
        raise Diagnostic(Code.TOO_MANY_TERMS_REQUESTED, MOST_TERMS)
    position = parameters.number("responsePosition", 1, least=0)
    if position > most + 1:
        raise Diagnostic(Code.RESPONSE_POSITION_OUT_OF_RANGE, position)
    terms, sought = holdings.derived(LISTINGS[clause.name]), fold(clause.term.masked.strip("*^"))
    nearest = bisect_left(terms, (sought, ""))
    is_listed = nearest < len(terms) and terms[nearest][0] == sought
    # Position 0 asks for what follows the term; a term that is not listed has no place to skip.
    first = nearest - position + 1 if position or is_listed else nearest
    shown = range(max(0, first), min(len(terms), first + most))
    meanings = (
        clause.index.meaning(holdings, clause.relation, Term.plain(terms[at][1])) for at in shown
    )
    requests = [Request(query_of(meaning, holdings)) for meaning in meanings]
    entries = ""
    for at, found in zip(shown, holdings.engine.search(*requests) if shown else (), strict=True):
        ends = (at == 0, at == len(terms) - 1)
        where = {(True, True): "only", (True, False): "first", (False, True): "last"}
        entry = element("zs:value", terms[at][1]) + element("zs:numberOfRecords", found.total)
        entries += parent("zs:term", entry + element("zs:whereInList", where.get(ends, "inner")))
    return parent("zs:terms", entries) if entries else ""


def _in_order(terms: Iterable[str]) -> list[tuple[str, str]]:
    """臺灣藍鵲 and 台灣藍鵲 are one term."""
    return sorted({fold(term): term for term in sorted(filter(None, terms))}.items())


def _taxa(rank: Rank | None, holdings: Holdings) -> list[tuple[str, str]]:
    taxa = (taxon for taxon in holdings.taxonomy if rank in (None, taxon.rank))
    return _in_order(name for taxon in taxa for name in (taxon.latin, taxon.chinese))


def _names(script: str, holdings: Holdings) -> list[tuple[str, str]]:
    """Of the taxa that have records of their own, as a title is never inherited from above."""
    species = (t for t in holdings.taxonomy if t.rank.depth >= Rank.SPECIES.depth)
    return _in_order(getattr(taxon, script) for taxon in species)


def _titles(holdings: Holdings) -> list[tuple[str, str]]:
    titled = Terms(IndexField.KIND, (Kind.MEDIA, Kind.LITERATURE, Kind.OTHER))
    names = (name for script in ("latin", "chinese") for _, name in _names(script, holdings))
    return _in_order([*names, *(record.title for record in holdings.scan(titled))])


def _values(name: str, holdings: Holdings) -> list[tuple[str, str]]:
    facet = filters_of(holdings)[name]
    assert isinstance(facet, Facet)
    [response] = holdings.engine.search(Request(Everything(), count=(facet.field,)))
    counts = facet.counts(response.counts.get(facet.field, {}))
    return _in_order(value for value in counts if value != NOT_RECORDED)


LISTINGS: dict[str, Listing] = {
    **dict.fromkeys(("cql.serverChoice", "dc.title"), _titles),
    **dict.fromkeys(("dc.subject", "bowu.taxon"), partial(_taxa, None)),
    "dc.coverage": partial(_values, "region"),
    "dc.date": partial(_values, "year"),
    "dc.type": partial(_values, "kind"),
    "dwc.scientificName": partial(_names, "latin"),
    "dwc.vernacularName": partial(_names, "chinese"),
    **{f"dwc.{rank}": partial(_taxa, rank) for rank in RANKS},
    **{f"bowu.{name}": partial(_values, name) for name in FILTERS},
}
