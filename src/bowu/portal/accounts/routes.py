"""The account pages, and the rule that no staff page is ever cached."""

from fastapi import APIRouter, FastAPI
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from bowu.portal.accounts import administering, signing
from bowu.portal.accounts.guards import NotSignedIn

router = APIRouter()
router.include_router(signing.router)
router.include_router(administering.router)

_STAFF_PATHS = ("/login", "/logout", "/catalogue", "/staff")


def install(app: FastAPI) -> None:
    app.add_exception_handler(NotSignedIn, signing.ask_to_sign_in)
    app.add_middleware(_Unkept)


class _Unkept:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_unkept(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update({"Cache-Control": "no-store", "X-Robots-Tag": "noindex"})
            await send(message)

        path = scope.get("path", "")
        paths = path, path.removeprefix(scope.get("root_path", ""))
        is_staff = any(each.startswith(_STAFF_PATHS) for each in paths)
        await self._app(scope, receive, send_unkept if is_staff else send)
