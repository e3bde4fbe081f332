"""The comparison page."""

from collections.abc import Iterable
from typing import Annotated

from fastapi import APIRouter, Query, Response
from pydantic import StringConstraints

from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.compare.choosing import MOST, choose
from bowu.portal.compare.comparison import sections
from bowu.portal.identify.look_alikes import look_alikes
from bowu.portal.taxa.accounts import accounts_of
from bowu.portal.web.visit import Visiting, taxon_path

router = APIRouter()

Names = Annotated[
    list[Annotated[str, StringConstraints(max_length=200)]],
    Query(default_factory=list, max_length=30),
]
_SUGGESTED = 6


@router.get("/compare", include_in_schema=False)
def comparison_page(visit: Visiting, taxon: Names) -> Response:
    choice = choose(visit, taxon)
    holdings, keys = visit.holdings, [each.key for each in choice.taxa]
    alike = look_alikes(holdings, keys[0], _SUGGESTED + MOST) if 0 < len(keys) < MOST else []
    suggested = filter(None, (holdings.taxonomy.get(key) for key in alike if key not in keys))

    def link(taxa: Iterable[Taxon]) -> str:
        return visit.url("/compare", [("taxon", each.key) for each in taxa])

    return visit.page(
        "compare.html",
        choice=choice,
        has_room=len(keys) < MOST,
        sections=sections(visit, accounts_of(visit, keys)) if keys else [],
        suggested=choice.offered or list(suggested)[:_SUGGESTED],
        link=link,
        taxon_path=taxon_path,
    )
