"""A visitor's own list, kept in a cookie, and anyone's list, kept in its link."""

from typing import Annotated
from urllib.parse import parse_qsl, urlsplit

from fastapi import APIRouter, Depends, HTTPException, Request, Response
from fastapi.responses import RedirectResponse

from bowu.portal.lists import gathering as limits
from bowu.portal.lists.entries import entries_of, illustrated
from bowu.portal.lists.gathering import Gathering
from bowu.portal.lists.qr_codes import qr_code
from bowu.portal.web.refusals import Refusal
from bowu.portal.web.visit import Visit, Visiting, json_response

router = APIRouter(include_in_schema=False)

COOKIE = "bowu_list"
_A_YEAR = 365 * 24 * 3600
_LIMIT = {"x-max-bytes": 300_000}
_PRIVATE = {"Cache-Control": "private, no-store"}


async def _form(request: Request) -> dict[str, str]:
    # Another site's form arrives without the cookie, and its answer would replace the list.
    if request.headers.get("sec-fetch-site") == "cross-site":
        raise HTTPException(403)
    pairs = parse_qsl((await request.body()).decode(errors="replace"), keep_blank_values=True)
    return {name: value.replace("\r\n", "\n") for name, value in pairs}


Form = Annotated[dict[str, str], Depends(_form)]


@router.get("/lists")
def own_list(visit: Visiting, back: str = "") -> Response:
    return _page(visit, _own(visit), is_own=True, back=_within_site(visit, back))


@router.get("/lists/items")
def own_items(visit: Visiting) -> Response:
    """For the script that marks buttons, so that no other page depends on the cookie."""
    return _items(_own(visit))


@router.get("/lists/{token}")
def shared_list(visit: Visiting, token: str) -> Response:
    return _page(visit, Gathering.read(token), is_own=False)


@router.post("/lists/add", openapi_extra=_LIMIT)
def add(visit: Visiting, form: Form) -> Response:
    """One `item`, or all of another `list`; or `remove` one."""
    own = _own(visit).without(form.get("remove", ""))
    if "list" in form:
        own = own.joined(Gathering.read(form["list"]))
    if "item" in form:
        own = own.joined(Gathering.of([form["item"]]))
    if "application/json" in visit.request.headers.get("accept", ""):
        return _keeping(visit, own, _items(own))
    referrer = urlsplit(visit.request.headers.get("referer", ""))
    back = _within_site(visit, f"{referrer.path}?{referrer.query}".rstrip("?"))
    return _keeping(visit, own, RedirectResponse(visit.url("/lists", {"back": back}), 303))


@router.post("/lists", openapi_extra=_LIMIT)
def edit(visit: Visiting, form: Form) -> Response:
    """Items are named, never numbered, so that a form left open loses nothing added since."""
    own = _own(visit)
    notes = {each: form.get(f"note:{each}", note).strip() for each, note in own.items.items()}
    title = form.get("title", own.title).strip()
    own = Gathering(title, form.get("notes", own.notes).strip(), notes)
    own = Gathering() if "clear" in form else own.without(form.get("remove", ""))
    anchor = ""
    for action, step in (("up", -1), ("down", 1)):
        if form.get(action) in own.items:
            own = own.moved(form[action], list(own.items).index(form[action]) + step)
            anchor = f"#item-{list(own.items).index(form[action]) + 1}"
    if form.get("move") in own.items and form.get("onto") in own.items:
        own = own.moved(form["move"], list(own.items).index(form["onto"]))
    try:
        return _keeping(visit, own, RedirectResponse(visit.url("/lists") + anchor, 303))
    except Refusal as refusal:  # What was typed stays in the form, to be shortened.
        return _page(visit, own, is_own=True, fault=refusal.say(visit.language))


def _own(visit: Visit) -> Gathering:
    try:
        return Gathering.read(visit.request.cookies.get(COOKIE, ""))
    except Refusal:
        return Gathering()


def _keeping(visit: Visit, gathering: Gathering, response: Response) -> Response:
    age = _A_YEAR if gathering != Gathering() else 0
    is_secure = visit.request.url.scheme == "https"
    response.set_cookie(COOKIE, gathering.token(), age, path=visit.path("/"), secure=is_secure)
    return response


def _items(gathering: Gathering) -> Response:
    response = json_response({"items": list(gathering.items)})
    response.headers.update(_PRIVATE)
    return response


def _within_site(visit: Visit, address: str) -> str:
    is_plain = address.isprintable() and "\\" not in address and not address.startswith("//")
    return address if is_plain and address.startswith(visit.path("/")) else ""


def _page(
    visit: Visit, gathering: Gathering, is_own: bool, back: str = "", fault: str = ""
) -> Response:
    token = "" if fault else gathering.token()
    link = visit.absolute(f"/lists/{token}", {"lang": "en" if visit.language == "en" else ""})
    response = visit.page(
        "lists_list.html",
        400 if fault else 200,
        gathering=gathering,
        entries=illustrated(visit, entries_of(visit.holdings, gathering)),
        is_own=is_own,
        back=back,
        fault=fault,
        token=token,
        link=link,
        qr_code=qr_code(link) if token and gathering.items else None,
        limits=limits,
    )
    response.headers.update(_PRIVATE if is_own else {})
    return response
