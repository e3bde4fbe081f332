"""A record's versions, and the ways to withdraw it or bring it back."""

from collections.abc import Callable

from fastapi import APIRouter, Response

from bowu.indexer.editing import saving
from bowu.indexer.editing.cells import differing
from bowu.indexer.editing.desk import Conflict, Desk, at_desk, moved_to
from bowu.indexer.editing.faults import Rejected
from bowu.indexer.site import SiteBusy
from bowu.indexer.store.history import versions_of
from bowu.indexer.store.records import State, StoredRecord
from bowu.portal.accounts.guards import Cataloguer, Posted, Reader, Staff, text_of
from bowu.portal.catalogue.forms import after_saving
from bowu.portal.catalogue.layout import fault_text
from bowu.portal.catalogue.shelf import Shelf, open_shelf
from bowu.portal.web.refusals import Refusal

router = APIRouter(include_in_schema=False)

_STATES = {
    "publish": State.PUBLISHED,
    "unpublish": State.UNPUBLISHED,
    "delete": State.DELETED,
    "undelete": None,
}


@router.get("/staff/versions/{collection}/{id:path}")
def versions_page(staff: Reader, collection: str, id: str, old: int = 0, new: int = 0) -> Response:
    with open_shelf(staff.visit, collection) as shelf:
        return _page(staff, shelf, shelf.record(id), old, new)


@router.post("/staff/versions/{collection}/{id:path}")
def restore_version(staff: Cataloguer, form: Posted, collection: str, id: str) -> Response:
    with open_shelf(staff.visit, collection) as shelf:
        earlier = shelf.version(shelf.record(id), _number(text_of(form, "restore")))
        return _act(
            staff,
            shelf,
            id,
            _number(text_of(form, "version")),
            lambda desk, held: saving.restore(desk, held, earlier, staff.account.may_edit),
        )


@router.post("/staff/state/{collection}/{id:path}")
def change_state(staff: Cataloguer, form: Posted, collection: str, id: str) -> Response:
    action = text_of(form, "action")
    if action not in _STATES:
        raise Refusal("failure.400.advice")
    with open_shelf(staff.visit, collection) as shelf:
        return _act(
            staff,
            shelf,
            shelf.record(id).id,
            _number(text_of(form, "version")),
            lambda desk, held: saving.set_state(desk, held, _STATES[action]),
        )


def _act(
    staff: Staff,
    shelf: Shelf,
    id: str,
    version: int,
    action: Callable[[Desk, StoredRecord], saving.Saved],
) -> Response:
    try:
        with at_desk(staff.visit.site, staff.account.signature) as desk:
            held = desk.held(shelf.id, id, version)
            if moved_to(desk.store, shelf.reader, held):
                raise Conflict(held)
            saved = action(desk, held)
    except Conflict:
        status, error = 409, staff.visit.t("catalogue.versions.overtaken")
    except Rejected as rejection:
        status, error = 422, fault_text(shelf, rejection.faults[0])
    except SiteBusy:
        status, error = 503, staff.visit.t("catalogue.versions.busy")
    else:
        return after_saving(shelf, saved, desk.is_indexed)
    return _page(staff, shelf, shelf.record(id), status=status, error=error)


def _page(
    staff: Staff,
    shelf: Shelf,
    stored: StoredRecord,
    old: int = 0,
    new: int = 0,
    status: int = 200,
    error: str = "",
) -> Response:
    later = shelf.version(stored, new or stored.version)
    earlier = shelf.version(stored, old or max(1, later.version - 1))
    before, after = shelf.read(earlier).values, shelf.read(later).values
    is_moved = moved_to(shelf.store, shelf.reader, stored) is not None
    return staff.page(
        "catalogue_versions.html",
        status,
        shelf=shelf,
        stored=stored,
        versions=versions_of(shelf.store.database, stored),
        earlier=earlier,
        later=later,
        changes=[
            (shelf.unit_label(unit), shelf.lines(unit, before), shelf.lines(unit, after))
            for unit in differing(shelf.profile, before, after)
        ],
        may_edit=staff.account.may_edit(shelf.id) and not is_moved,
        error=error,
    )


def _number(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 10 else 0
