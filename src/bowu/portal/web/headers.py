"""The security and caching headers of every response."""

from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

# Records may point to pictures and sound elsewhere; scripts and styles are ours alone.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; "
    "img-src 'self' data: blob: https: http:; media-src 'self' https: http:; connect-src 'self'; "
    "manifest-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'self'"
)
# Swagger UI starts from an inline script, and styles itself inline.
_API_DOCS_POLICY = "default-src 'self' 'unsafe-inline' data:"
SECURITY_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "strict-origin-when-cross-origin",
}


class ResponseHeaders:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        path = scope.get("path", "").removeprefix(scope.get("root_path", ""))
        if scope.get("method") == "HEAD":  # From link checkers. The server leaves the body out.
            scope = {**scope, "method": "GET"}

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                if path == "/docs":
                    headers.setdefault("Content-Security-Policy", _API_DOCS_POLICY)
                for name, value in SECURITY_HEADERS.items():
                    headers.setdefault(name, value)
                if path.startswith("/api/") and scope["method"] == "GET":
                    headers.setdefault("Access-Control-Allow-Origin", "*")
                if (
                    path.startswith("/static/")
                    and scope["query_string"].startswith(b"v=")
                    and message["status"] < 400
                ):
                    headers.setdefault("Cache-Control", "public, max-age=31536000, immutable")
            await send(message)

        await self._app(scope, receive, send_with_headers)
