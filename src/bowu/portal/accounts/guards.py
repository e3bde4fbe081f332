"""What stands before every staff route: a session, a role, and proof that a form is ours."""

from collections.abc import AsyncIterator, Callable
from dataclasses import dataclass
from typing import Annotated, Any
from urllib.parse import urlsplit

from fastapi import Depends, Request, Response
from fastapi.responses import RedirectResponse
from starlette.datastructures import FormData
from starlette.types import Message

from bowu.portal.accounts.account import Account
from bowu.portal.accounts.register import open_register
from bowu.portal.accounts.sessions import COOKIE, Session, session_for
from bowu.portal.web.refusals import Refusal
from bowu.portal.web.visit import Parameters, Visit, Visiting

SMALL_FORM_BYTES = 64 * 1024
_MOST_PARTS = 10_000


class NotSignedIn(Exception):
    """Answered with the way to the login page."""


class Forbidden(Refusal):
    status = 403


class TooLarge(Refusal):
    status = 413


@dataclass(frozen=True)
class Staff:
    """A visit by someone who has signed in."""

    visit: Visit
    session: Session

    @property
    def account(self) -> Account:
        return self.session.account

    def page(self, template: str, /, status: int = 200, **context: Any) -> Response:
        token = self.session.form_token()
        return self.visit.page(template, status, me=self.account, token=token, **context)

    def go(self, path: str, parameters: Parameters = ()) -> Response:
        return RedirectResponse(self.visit.url(path, parameters), 303)


def signed_in(visit: Visiting) -> Staff:
    if cookie := visit.request.cookies.get(COOKIE):
        with open_register(visit.site.folder) as register:
            if session := session_for(register, cookie):
                return Staff(visit, session)
    raise NotSignedIn


AnyStaff = Annotated[Staff, Depends(signed_in)]


def _only(staff: Staff, allowed: bool) -> Staff:
    if not allowed:
        raise Forbidden("failure.403.advice")
    return staff


def _administrator(staff: AnyStaff) -> Staff:
    return _only(staff, staff.account.is_administrator)


def _reader(staff: AnyStaff, collection: str) -> Staff:
    return _only(staff, staff.account.may_read(collection))


def _cataloguer(staff: AnyStaff, collection: str) -> Staff:
    return _only(staff, staff.account.may_edit(collection))


Administrator = Annotated[Staff, Depends(_administrator)]
Reader = Annotated[Staff, Depends(_reader)]  # Of the collection that the path names.
Cataloguer = Annotated[Staff, Depends(_cataloguer)]


def posted(most_bytes: int) -> Callable[..., AsyncIterator[FormData]]:
    """The form of a staff route. Name it after the role, so that a refused body is not read."""

    async def checked_form(staff: AnyStaff) -> AsyncIterator[FormData]:
        form = await read_form(staff.visit, most_bytes)
        try:
            if not staff.session.issued(text_of(form, "csrf_token")):
                raise Forbidden("accounts.refusal.foreign")
            yield form
        finally:
            await form.close()

    return checked_form


Posted = Annotated[FormData, Depends(posted(SMALL_FORM_BYTES))]


async def read_form(visit: Visit, most_bytes: int) -> FormData:
    """The body of a request that one of our own pages sent."""
    request, received = visit.request, 0
    refusal = TooLarge("accounts.refusal.large", megabytes=f"{most_bytes / 2**20:.3g}")
    if not _is_from_here(visit):
        raise Forbidden("accounts.refusal.foreign")
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > most_bytes:
        raise refusal

    async def receive() -> Message:
        nonlocal received
        message = await request.receive()
        received += len(message.get("body", b""))
        if received > most_bytes:
            raise refusal
        return message

    return await Request(request.scope, receive).form(max_fields=_MOST_PARTS)


def text_of(form: FormData, name: str) -> str:
    value = form.get(name)
    return value if isinstance(value, str) else ""


def texts_of(form: FormData, name: str) -> list[str]:
    return [value for value in form.getlist(name) if isinstance(value, str)]


def _is_from_here(visit: Visit) -> bool:
    """Browsers say where a request comes from. A program says nothing, and has no one to fool."""
    headers = visit.request.headers
    if fetched_from := headers.get("sec-fetch-site"):
        return fetched_from in ("same-origin", "none")
    if (origin := headers.get("origin")) is None:
        return True
    ours = {visit.request.url.netloc, urlsplit(visit.identity.url or "").netloc} - {""}
    return origin.partition("://")[2] in ours
