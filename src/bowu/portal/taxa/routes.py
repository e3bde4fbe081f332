"""The classification, and each taxon's page with its JSON twin."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response
from fastapi.responses import RedirectResponse

from bowu.analyzers.ranks import Rank
from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.records.display import RecordDisplay
from bowu.portal.taxa.answer import level_entries, taxon_detail, taxon_summary
from bowu.portal.taxa.classification import Level, tree
from bowu.portal.taxa.dossier import EVIDENCE, Dossier
from bowu.portal.taxa.feeders import feeders_of_name
from bowu.portal.taxa.indexes import INDEXED_RANKS, IndexBy, index_page
from bowu.portal.taxa.lookup import guesses, named
from bowu.portal.taxa.onward import relation_links
from bowu.portal.web.refusals import NotFound, Refusal
from bowu.portal.web.visit import Visit, Visiting, json_response, taxon_path

router = APIRouter(tags=["Taxa"])

_LONGEST_NAME = 300
Name = Annotated[str, Query(max_length=_LONGEST_NAME)]
Page = Annotated[int, Query(ge=1, le=100_000)]


@router.get("/taxa", include_in_schema=False)
def classification_page(
    visit: Visiting,
    name: Name = "",
    open: Name = "",
    index: IndexBy | None = None,
    rank: Literal["family", "genus", "species"] = "family",
    at: Name = "",
    page: Page = 1,
) -> Response:
    if name.strip():
        return _by_name(visit, name.strip())
    if index:
        listed = index_page(visit.holdings, index, Rank(rank), at, page)
        return visit.page("taxa_index.html", index=listed, ranks=INDEXED_RANKS)
    return visit.page("taxa_tree.html", level=_tree(visit, open, page), open=open)


@router.get("/taxa/{key:path}", include_in_schema=False)
def taxon_page(visit: Visiting, key: str, via: Name = "") -> Response:
    taxon = _keyed(visit, key)
    if taxon is None:
        return _by_name(visit, key) if key.strip() else RedirectResponse(visit.url("/taxa"))
    dossier = Dossier(visit, taxon)
    return visit.page(
        "taxon.html",
        taxon=taxon,
        dossier=dossier,
        account=dossier.account,
        via=via if via in (*taxon.aliases, *taxon.synonyms) else "",
        relations=relation_links(visit, dossier.account),
        evidence=[kind.value for kind in EVIDENCE],
        display=lambda record: RecordDisplay(visit, record),
    )


@router.get("/api/taxa")
def list_taxa(visit: Visiting, open: Name = "", page: Page = 1) -> Response:
    """The children of the taxon whose key is `open`, or else the roots, 200 at a time."""
    level: Level | None = _tree(visit, open, page)
    while level and level.parent != open:
        level = next((each.level for each in level.branches if each.level), None)
    taxa = level_entries(visit, level) if level else []
    return json_response({"taxa": taxa, "more": level.later if level else 0})


@router.get("/api/taxa/{key:path}")
def get_taxon(visit: Visiting, key: str) -> Response:
    """All that is known of a taxon, by its key or any name. A homonym gives 300 and `choices`."""
    keyed = _keyed(visit, key)
    taxa = [keyed] if keyed else [match.taxon for match in named(visit.holdings.taxonomy, key)]
    if not taxa:
        raise NotFound("refusal.taxon", value=key)
    if len(taxa) > 1:
        return json_response({"choices": [taxon_summary(visit, each) for each in taxa]}, 300)
    return json_response(taxon_detail(Dossier(visit, taxa[0])))


def _keyed(visit: Visit, key: str) -> Taxon | None:
    if len(key) > _LONGEST_NAME:
        raise Refusal("refusal.too_long", most=_LONGEST_NAME, length=len(key))
    return visit.holdings.taxonomy.get(key)


def _tree(visit: Visit, open: str, page: int) -> Level:
    if open and open not in visit.holdings.taxonomy:
        raise NotFound("refusal.taxon", value=open)
    return tree(visit.holdings, open, page)


def _by_name(visit: Visit, name: str) -> Response:
    matches = named(visit.holdings.taxonomy, name)
    if len(matches) == 1:
        taxon, via, written = matches[0]
        parameters = {"via": written} if via != "name" else {}
        return RedirectResponse(visit.url(taxon_path(taxon.key), parameters), 302)
    feeders = [] if matches else feeders_of_name(visit, name)
    taxa = [match.taxon for match in matches] or guesses(visit.holdings, name)
    # Part of a name that was typed into the form is a search that found something.
    is_found = matches or feeders or (taxa and visit.here == "/taxa")
    return visit.page(
        "taxa_choice.html",
        200 if is_found else 404,
        name=name,
        is_homonym=bool(matches),
        feeders=feeders,
        lineages=[visit.holdings.taxonomy.lineage(taxon.key) for taxon in taxa],
    )
