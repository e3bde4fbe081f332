"""A collection's records as staff look them up and export them, private fields and all."""

from collections.abc import Iterator
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response

from bowu.indexer.editing.cells import header_for
from bowu.indexer.editing.lookup import Lookup, look_up, page_of
from bowu.indexer.records.record import Record
from bowu.indexer.store.records import State
from bowu.mappings.binding import Binder
from bowu.mappings.profile import Field
from bowu.portal.accounts.guards import Reader
from bowu.portal.catalogue.shelf import Shelf, open_shelf
from bowu.portal.spreadsheets import Sheet
from bowu.portal.web.attachments import SheetFormat, sheet_attachment
from bowu.portal.web.paging import Paged
from bowu.portal.web.refusals import Refusal

router = APIRouter(include_in_schema=False)

_PAGE = 50
Words = Annotated[str, Query(max_length=500)]
Wanted = Literal["", "published", "unpublished", "deleted"]


@router.get("/catalogue/{collection}")
def records_page(
    staff: Reader,
    collection: str,
    q: Words = "",
    field: str = "",
    state: Wanted = "",
    page: Annotated[int, Query(ge=1, le=1_000_000)] = 1,
) -> Response:
    with open_shelf(staff.visit, collection) as shelf:
        lookup = _lookup(shelf, q, field, state)
        total, found = page_of(shelf.store, shelf.reader, lookup, (page - 1) * _PAGE, _PAGE)
        return staff.page(
            "catalogue_records.html",
            shelf=shelf,
            asked={"q": q, "field": field, "state": state},
            column=shelf.profile.by_key.get(field),
            found=Paged(found, total, page, _PAGE),
            states=list(State),
        )


@router.get("/staff/export/{collection}")
def export(
    staff: Reader,
    collection: str,
    q: Words = "",
    field: str = "",
    state: Wanted = "",
    format: SheetFormat = "xlsx",
) -> Response:
    with open_shelf(staff.visit, collection) as shelf:
        sheet = _sheet(shelf, _lookup(shelf, q, field, state))
        return sheet_attachment(collection, format, "Records", sheet)


def _lookup(shelf: Shelf, words: str, field: str, state: str) -> Lookup:
    if field and field not in shelf.profile.by_key:
        raise Refusal("catalogue.refusal.field", field=field)
    return Lookup(shelf.id, words, field, State(state) if state else None)


def _sheet(shelf: Shelf, lookup: Lookup) -> Sheet:
    """A repeated header for each further value, which is how an import reads them back."""

    def records() -> Iterator[Record]:
        return map(shelf.read, look_up(shelf.store, shelf.reader, lookup))

    # A layout such as Darwin Core has far more fields than any one collection uses.
    widths = {f.key: int(bool(shelf.profile.sections) or f.required) for f in shelf.profile.fields}
    for record in records():
        for key, values in record.values.items():
            widths[key] = max(widths[key], len(values))
    columns = [(f, at) for f in shelf.profile.fields for at in range(widths[f.key])]
    columns = columns or [(field, 0) for field in shelf.profile.fields]
    binder = Binder(shelf.profile)
    header = [header_for(binder, field) for field, _ in columns]
    return header, ([_cell(record, field, at) for field, at in columns] for record in records())


def _cell(record: Record, field: Field, at: int) -> str | None:
    return "".join(record.values.get(field.key, ())[at : at + 1]) or None
