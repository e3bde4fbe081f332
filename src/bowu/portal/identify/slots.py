"""Traits on the pages of records and taxa, and the ways into the key."""

from collections.abc import Iterable, Mapping
from typing import Any

from bowu.analyzers.ranks import Rank
from bowu.analyzers.stages import read_stage
from bowu.analyzers.traits import parse_looks
from bowu.indexer.engines.query import And, Terms
from bowu.indexer.flatten.looks import DESCRIBED, trait_value
from bowu.indexer.flatten.public_record import Looks, PublicRecord
from bowu.indexer.taxonomy.tree import Taxon
from bowu.mappings.schema import IndexField
from bowu.portal.identify.answers import Answer, Answers
from bowu.portal.identify.page import KeyPage
from bowu.portal.identify.species import ADULT, merged_looks
from bowu.portal.identify.wording import statements
from bowu.portal.search.results import Results
from bowu.portal.search.taxon_filters import taxon_query
from bowu.portal.web.parts import Part
from bowu.portal.web.visit import Visit

Context = Mapping[str, Any] | None


def _of_record(visit: Visit, record: PublicRecord, **_: Any) -> Context:
    return _rows(visit, record.looks, next(iter(record.taxa), None))


def _of_taxon(visit: Visit, taxon: Taxon, **_: Any) -> Context:
    if taxon.rank.depth < Rank.SPECIES.depth:
        return None
    holdings = visit.holdings
    query = And(
        (taxon_query(holdings.taxonomy, [taxon.key]), Terms(IndexField.TRAIT, (DESCRIBED,)))
    )
    records = sorted((r for r in holdings.scan(query) if len(r.taxa) == 1), key=lambda r: r.key)
    looks = merged_looks(records)
    if not any(each.stage for record in records for each in record.looks):  # A plant, say.
        return _rows(visit, looks.values(), taxon.key, staged=False)
    return _rows(visit, looks.values(), taxon.key)


def _rows(visit: Visit, looks: Iterable[Looks], key: str | None, staged: bool = True) -> Context:
    rows = [
        {"stage": each.stage if staged else "", "statements": said}
        for each in looks
        if (said := statements(each, visit.language))
    ]
    classes = (t.key for t in visit.holdings.taxonomy.lineage(key) if t.rank is Rank.CLASS)
    return {"rows": rows, "group": next(classes, "")} if rows else None


def _typed(results: Results) -> Answers | None:
    """白底黑點 or 幼蟲:綠色, with those of the search's filters that the key has too."""
    filters = results.state.filters
    lead, *rest = results.state.q.replace("：", ":").replace(":", " ").split() or [""]
    named = read_stage(lead)
    traits = parse_looks(" ".join(rest) if named else results.state.q)
    if not traits:
        return None
    given = [Answer("trait", trait_value(each.value, each.present)) for each in traits]
    # A search takes any of several months or places, and the key would want them all.
    given += [Answer(n, filters[n][0]) for n in ("month", "region") if len(filters.get(n, ())) == 1]
    stage = named.value if named else filters.get("stage", (ADULT,))[0]
    return Answers(filters.get("taxon", ()) or filters.get("family", ()), stage, tuple(given))


def _if_typed(visit: Visit, results: Results, **_: Any) -> Context:
    return {} if _typed(results) else None


def _offer(visit: Visit, results: Results, **_: Any) -> Context:
    answers = _typed(results)
    page = KeyPage(visit, answers) if answers else None
    return {"key_page": page} if page and page.key.candidates else None


SLOTS = [
    Part("navigation", "identify_navigation.html", order=30),
    Part("record_head", "identify_head.html"),
    Part("taxon_head", "identify_head.html"),
    Part("results_head", "identify_head.html", _if_typed),
    Part("record_main", "identify_traits.html", _of_record, order=20),
    Part("taxon_main", "identify_traits.html", _of_taxon, order=20),
    Part("results_top", "identify_offer.html", _offer, order=10),
]
