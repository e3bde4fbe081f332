"""Conditional requests: a browser that holds an answer already is not sent it again."""

from hashlib import sha256

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send


class ConditionalRequests:
    """The tag is a hash of the body, so it is right whatever the page rests on.

    Streams, files (which have tags of their own) and what must not be stored pass as they are.
    """

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or scope["method"] != "GET":
            await self._app(scope, receive, send)
            return
        start: Message | None = None

        async def send_tagged(message: Message) -> None:
            nonlocal start
            if message["type"] == "http.response.start" and _may_be_tagged(message):
                start = message
                return
            if start:
                held, start = start, None
                if message["type"] == "http.response.body" and not message.get("more_body"):
                    _tag(held, message, Headers(scope=scope))
                await send(held)
            await send(message)

        await self._app(scope, receive, send_tagged)


def _may_be_tagged(start: Message) -> bool:
    headers = Headers(raw=start["headers"])
    return (
        start["status"] == 200
        and "content-length" in headers
        and "etag" not in headers
        and "set-cookie" not in headers
        and "no-store" not in headers.get("cache-control", "")
    )


def _tag(start: Message, body: Message, request: Headers) -> None:
    tag = f'"{sha256(body.get("body", b"")).hexdigest()[:24]}"'
    headers = MutableHeaders(scope=start)
    headers["ETag"] = f"W/{tag}"  # Weak, since the body may yet be compressed.
    headers.setdefault("Cache-Control", "no-cache")
    held = ",".join(request.getlist("if-none-match")).split(",")
    if any(each.strip().removeprefix("W/") in (tag, "*") for each in held):
        start["status"], body["body"] = 304, b""
        headers.add_vary_header("Accept-Encoding")
        del headers["content-length"], headers["content-type"]
