"""The login page, signing out, and changing one's own password."""

import re
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import RedirectResponse
from starlette.datastructures import FormData

from bowu.portal.accounts import sessions
from bowu.portal.accounts.guards import SMALL_FORM_BYTES, AnyStaff, Posted, read_form, text_of
from bowu.portal.accounts.passwords import check_password
from bowu.portal.accounts.register import open_register
from bowu.portal.web.refusals import Refusal
from bowu.portal.web.visit import Visit, Visiting

router = APIRouter(include_in_schema=False)

# A path within the site. Browsers read `//host` and `/\host` as another host, and skip tabs.
_WITHIN = re.compile(r"/(?![/\\])[^\\\x00-\x20\x7f]*")


async def _login_form(visit: Visiting) -> FormData:
    return await read_form(visit, SMALL_FORM_BYTES)


@router.get("/login")
def login_page(visit: Visiting, next: str = "") -> Response:
    return visit.page("accounts_login.html", next=next, username="", error="")


@router.post("/login")
def log_in(visit: Visiting, form: Annotated[FormData, Depends(_login_form)]) -> Response:
    username = text_of(form, "username").strip()
    wanted = text_of(form, "next") or visit.request.query_params.get("next", "")
    try:
        cookie = _sign_in(visit, username, text_of(form, "password"))
    except Refusal as refusal:
        is_throttled = isinstance(refusal, sessions.Throttled)
        context = {"next": wanted, "username": username, "error": refusal.say(visit.language)}
        response = visit.page("accounts_login.html", 429 if is_throttled else 401, **context)
        if is_throttled:
            response.headers["Retry-After"] = str(sessions.THROTTLE_SECONDS)
        return response
    target = visit.path(wanted) if _WITHIN.fullmatch(wanted) else visit.url("/catalogue")
    return _with_cookie(visit, RedirectResponse(target, 303), cookie)


@router.post("/logout")
def log_out(staff: AnyStaff, form: Posted) -> Response:
    with open_register(staff.visit.site.folder) as register:
        sessions.sign_out(register, staff.visit.request.cookies[sessions.COOKIE])
    response = staff.go("/")
    response.delete_cookie(sessions.COOKIE, **_cookie_scope(staff.visit))
    return response


@router.get("/staff/password")
def password_page(staff: AnyStaff, changed: bool = False) -> Response:
    return staff.page("accounts_password.html", error="", changed=changed)


@router.post("/staff/password")
def change_password(staff: AnyStaff, form: Posted) -> Response:
    visit, username, password = staff.visit, staff.account.username, text_of(form, "password")
    try:
        check_password(password)
        if password != text_of(form, "again"):
            raise Refusal("accounts.refusal.mismatch")
        _sign_in(visit, username, text_of(form, "current"))
        with open_register(visit.site.folder) as register:
            register.set_password(username, password)
    except Refusal as refusal:
        error = refusal.say(visit.language)
        return staff.page("accounts_password.html", refusal.status, error=error, changed=False)
    response = staff.go("/staff/password", {"changed": 1})
    return _with_cookie(visit, response, _sign_in(visit, username, password))


def ask_to_sign_in(request: Request, error: Exception) -> Response:
    """A form is not redirected: the browser still holds it, and can send it again."""
    visit = Visit(request)
    if request.method != "GET":
        return visit.page("accounts_expired.html", 401)
    query = quote(request.scope["query_string"], safe="%&=+")
    wanted = visit.here + (f"?{query}" if query else "")
    return RedirectResponse(visit.url("/login", {"next": wanted}), 303)


def _sign_in(visit: Visit, username: str, password: str) -> str:
    client = visit.request.client
    with open_register(visit.site.folder) as register:
        cookie = sessions.sign_in(register, username, password, client.host if client else "")
    if cookie is None:
        raise Refusal("accounts.refusal.wrong")
    return cookie


def _with_cookie(visit: Visit, response: Response, cookie: str) -> Response:
    response.set_cookie(sessions.COOKIE, cookie, **_cookie_scope(visit))
    return response


def _cookie_scope(visit: Visit) -> dict[str, Any]:
    is_secure = visit.request.url.scheme == "https" or visit.absolute("").startswith("https:")
    return {"path": visit.path("") or "/", "secure": is_secure, "httponly": True, "samesite": "lax"}
