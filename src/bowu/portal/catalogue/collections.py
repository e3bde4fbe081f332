"""The collections that an account may work on, and starting a new one."""

from fastapi import APIRouter, Response
from fastapi.responses import FileResponse

from bowu.indexer.editing.desk import at_desk
from bowu.indexer.media.folder import Size
from bowu.indexer.site import SiteBusy
from bowu.portal.accounts.guards import Administrator, AnyStaff, Posted, Staff, text_of
from bowu.portal.web.refusals import NotFound, Refusal

router = APIRouter(include_in_schema=False)


@router.get("/catalogue")
def collections_page(staff: AnyStaff) -> Response:
    return _page(staff, {})


@router.post("/catalogue")
def start_collection(staff: Administrator, form: Posted) -> Response:
    given = {key: text_of(form, key).strip() for key in ("profile", "id", "label")}
    id = given["id"] or given["profile"]
    try:
        _start(staff, id, given["profile"], given["label"][:200])
    except Refusal as refusal:
        return _page(staff, given, 400, refusal.say(staff.visit.language))
    except SiteBusy:
        return _page(staff, given, 503, staff.visit.t("catalogue.trouble.busy"))
    return staff.go(f"/catalogue/{id}")


@router.get("/staff/media/{size}/{name}")
def media_file(staff: AnyStaff, size: Size, name: str) -> Response:
    """Whatever the state of its record. The name is the file's digest, known only from a form."""
    path = staff.visit.site.media.public_file(name, size)
    if path is None:
        raise NotFound("refusal.file")
    return FileResponse(path)


def _start(staff: Staff, id: str, profile: str, label: str) -> None:
    from bowu.indexer.importing.run import COLLECTION_ID  # It brings every reader with it.

    site = staff.visit.site
    if profile not in site.library().names():
        raise Refusal("catalogue.refusal.profile")
    if not COLLECTION_ID.fullmatch(id):
        raise Refusal("catalogue.refusal.id")
    with at_desk(site, staff.account.signature) as desk:
        if id in desk.profiles:
            raise Refusal("catalogue.refusal.taken", collection=id)
        desk.store.collections.declare(
            id, {"extends": profile} | ({"label": label} if label else {})
        )


def _page(staff: Staff, given: dict[str, str], status: int = 200, error: str = "") -> Response:
    site, account = staff.visit.site, staff.account
    with site.reading() as store:
        held = [
            (id, profile, store.records.count("collection = ? AND state != 'deleted'", id))
            for id, profile in site.profiles(store).items()
            if account.may_read(id)
        ]
    library = site.library()
    names = library.names() if account.is_administrator else []
    profiles = {name: library.load(name).label for name in names}
    context = {"held": held, "profiles": profiles, "given": given, "error": error}
    return staff.page("catalogue_collections.html", status, **context)
