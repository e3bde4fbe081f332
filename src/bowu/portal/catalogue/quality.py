"""The data-quality page: what is doubtful or missing in a collection, each linked to its form."""

from collections.abc import Set
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response

from bowu.errors import BowuError
from bowu.indexer.editing.quality import Concern, Finding, Inspector
from bowu.indexer.store.records import StoredRecord
from bowu.portal.accounts.guards import Reader
from bowu.portal.catalogue.shelf import Shelf, open_shelf

router = APIRouter(include_in_schema=False)

# A page ends at whichever comes first, and links to the rest.
_MOST_READ, _MOST_LISTED = 20_000, 100


@router.get("/staff/quality/{collection}")
def quality_page(
    staff: Reader,
    collection: str,
    concern: Literal["", "name", "place", "missing", "value"] = "",
    after: Annotated[str, Query(max_length=500)] = "",
) -> Response:
    with open_shelf(staff.visit, collection) as shelf:
        listed = shelf.store.claims.listed_keys()
        inspector = Inspector(shelf.store, shelf.reader, listed)
        only = Concern(concern) if concern else None
        rest = "collection = ? AND state != 'deleted' AND id > ?"
        rows: list[tuple[StoredRecord, list[Finding]]] = []
        read = 0
        for stored in shelf.store.records.where(f"{rest} ORDER BY id", collection, after):
            if findings := inspector.findings(stored, only):
                rows.append((stored, findings))
            read, after = read + 1, stored.id
            if read == _MOST_READ or len(rows) == _MOST_LISTED:
                break
        names = {f.value for _, findings in rows for f in findings if f.concern is Concern.NAME}
        return staff.page(
            "catalogue_quality.html",
            shelf=shelf,
            concern=concern,
            concerns=list(Concern),
            rows=rows,
            near=_near(shelf, names, listed),
            read=read,
            after=after,
            unread=shelf.store.records.count(rest, collection, after),
        )


def _near(shelf: Shelf, names: set[str], listed: Set[str]) -> dict[str, list[str]]:
    """The listed names that each may have meant. The page does without when the engine is down."""
    try:
        taxonomy = shelf.visit.holdings.taxonomy
    except BowuError:
        return {}
    return {
        name: [m.written for m in taxonomy.near(name) if m.taxon.key in listed] for name in names
    }
