"""A record's form: showing it, checking its key as it is typed, and saving it."""

from dataclasses import replace
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Response
from fastapi.responses import RedirectResponse
from starlette.datastructures import FormData

from bowu.indexer.editing import saving
from bowu.indexer.editing.cells import differing, merged, revised, units_of, unknown_cells
from bowu.indexer.editing.desk import Conflict, at_desk, moved_to
from bowu.indexer.editing.faults import Rejected, key_faults, value_faults
from bowu.indexer.editing.quality import Inspector
from bowu.indexer.media.folder import kind_of
from bowu.indexer.site import SiteBusy
from bowu.indexer.store.database import StoreUnavailable
from bowu.indexer.store.records import State, StoredRecord
from bowu.mappings.profile import Role
from bowu.portal.accounts.guards import Cataloguer, Forbidden, Reader, Staff, posted, text_of
from bowu.portal.catalogue.draft import Draft, read_draft
from bowu.portal.catalogue.layout import fault_text, sections_of
from bowu.portal.catalogue.shelf import NEW, Shelf, open_shelf
from bowu.portal.web.visit import json_response

MOST_BYTES = 100 * 2**20
_LIMIT = {"x-max-bytes": MOST_BYTES}

router = APIRouter(include_in_schema=False)
RecordForm = Annotated[FormData, Depends(posted(MOST_BYTES))]


@router.get("/catalogue/{collection}/{id:path}")
def form_page(
    staff: Reader, collection: str, id: str, stored: bool = False, copy: str = ""
) -> Response:
    with open_shelf(staff.visit, collection) as shelf:
        if id != NEW or stored:
            record = shelf.record(id)
            return _page(staff, shelf, record, Draft.of(record, shelf.read(record)))
        if not staff.account.may_edit(collection):
            raise Forbidden("failure.403.advice")
        if copy:
            original = shelf.record(copy)
            return _page(staff, shelf, None, Draft.copied(original, shelf.read(original)))
        return _page(staff, shelf, None, Draft.blank(shelf.profile))


@router.post("/catalogue/{collection}/{id:path}", openapi_extra=_LIMIT)
def save_form(
    staff: Cataloguer, form: RecordForm, collection: str, id: str, stored: bool = False
) -> Response:
    with open_shelf(staff.visit, collection) as shelf:
        record = shelf.record(id) if id != NEW or stored else None
        draft = read_draft(form, shelf.profile, staff.visit.site.media)
        if draft.faults or "add" in form:
            return _page(
                staff, shelf, record, draft, 422 if draft.faults else 200, grow=text_of(form, "add")
            )
        try:
            return _save(staff, shelf, record, draft)
        except Rejected as rejection:
            return _page(staff, shelf, record, replace(draft, faults=rejection.faults), 422)
        except Conflict as conflict:
            return _reconcile(staff, shelf, conflict.current, draft)
        except (SiteBusy, StoreUnavailable) as error:
            trouble = "busy" if isinstance(error, SiteBusy) else "store"
            return _page(staff, shelf, record, draft, 503, trouble=trouble)


@router.get("/staff/key/{collection}")
def check_key(staff: Cataloguer, collection: str, own: str | None = None) -> Response:
    """What a save would say of the key fields in the query."""
    with open_shelf(staff.visit, collection) as shelf:
        profile, query = shelf.profile, staff.visit.request.query_params
        typed = {key: query.getlist(f"f.{key}") for key in profile.id_fields}
        record = shelf.reader.read(revised(shelf.reader, {}, typed))
        id = shelf.reader.id_of(record)
        faults = [
            fault
            for key, values in record.values.items()
            for value in values
            for fault in value_faults(profile, profile.by_key[key], value, {})
        ] or list(key_faults(shelf.store, collection, profile, id, own))
        if not id or id == own:
            return json_response({"ok": True, "message": ""})
        message = fault_text(shelf, faults[0]) if faults else staff.visit.t("catalogue.form.free")
        is_taken = faults and faults[0].cause in ("duplicate", "deleted")
        link = shelf.link(id=faults[0].value) if is_taken else None
        return json_response({"ok": not faults, "message": message, "url": link})


def after_saving(shelf: Shelf, saved: saving.Saved, is_indexed: bool) -> Response:
    outcome = "waiting" if not is_indexed else "saved" if saved.is_changed else "same"
    counts = {"renamed": saved.carried.renamed or None, "left": saved.carried.left or None}
    return RedirectResponse(shelf.link(id=saved.id, parameters={"done": outcome, **counts}), 303)


def _save(staff: Staff, shelf: Shelf, record: StoredRecord | None, draft: Draft) -> Response:
    with at_desk(staff.visit.site, staff.account.signature) as desk:
        if record is None:
            state = State.UNPUBLISHED if draft.is_hidden else State.PUBLISHED
            saved = saving.create(desk, shelf.id, draft.edit, state, draft.spare_id)
        else:
            held = desk.held(shelf.id, record.id, draft.version)
            if moved_to(desk.store, shelf.reader, held):
                raise Conflict(held)
            saved = saving.update(desk, held, draft.edit, staff.account.may_edit)
    return after_saving(shelf, saved, desk.is_indexed)


def _reconcile(staff: Staff, shelf: Shelf, current: StoredRecord, draft: Draft) -> Response:
    """Both versions side by side, over a form that holds the changes of both. Nothing is saved."""
    is_known = 0 < draft.version <= current.version
    base = shelf.read(shelf.version(current, draft.version)).values if is_known else {}
    current = moved_to(shelf.store, shelf.reader, current) or current
    profile, theirs, mine = shelf.profile, shelf.read(current).values, {**base, **draft.typed}
    by_me, by_them = differing(profile, base, mine), differing(profile, base, theirs)
    conflict = [
        {
            "label": shelf.unit_label(unit),
            "theirs": shelf.lines(unit, theirs),
            "mine": shelf.lines(unit, mine),
            "kept": "mine" if unit in by_me else "theirs",
            "clashes": unit in by_me and unit in by_them,
        }
        for unit in differing(profile, theirs, mine)
    ]
    both = merged(profile, base, mine, theirs)
    draft = replace(
        draft, typed=both, files={**current.media, **draft.files}, version=current.version
    )
    return _page(staff, shelf, current, draft, 409, conflict=conflict)


def _page(
    staff: Staff,
    shelf: Shelf,
    stored: StoredRecord | None,
    draft: Draft,
    status: int = 200,
    grow: str = "",
    trouble: str = "",
    conflict: list[dict[str, Any]] | None = None,
) -> Response:
    query, profile = staff.visit.request.query_params, shelf.profile
    is_fresh = staff.visit.request.method == "GET"
    moved = stored and moved_to(shelf.store, shelf.reader, stored)
    is_shown_only = is_fresh and stored is not None and stored.state is State.DELETED
    may_edit = staff.account.may_edit(shelf.id)
    done = query.get("done") if is_fresh else None
    return staff.page(
        "catalogue_form.html",
        status,
        shelf=shelf,
        stored=stored,
        draft=draft,
        moved=moved,
        may_edit=may_edit,
        sections=sections_of(shelf, draft, grow) if may_edit and not is_shown_only else [],
        units=units_of(profile),
        faults=[(profile.by_key.get(f.field), fault_text(shelf, f)) for f in draft.faults],
        findings=Inspector(shelf.store, shelf.reader).findings(stored)
        if stored and is_fresh
        else [],
        unknown=unknown_cells(profile, stored.cells) if stored else {},
        has_name=bool(profile.with_role(Role.NAME)),
        done=done if done in ("saved", "same", "waiting") else "",
        carried={k: int(n) for k in ("renamed", "left") if (n := query.get(k, "")[:9]).isdecimal()},
        trouble=trouble,
        conflict=conflict,
        is_fresh=is_fresh,
        most_bytes=MOST_BYTES,
        kind_of=kind_of,
    )
