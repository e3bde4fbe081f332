"""A record's own address gives its data too: by a suffix, or by the Accept header."""

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from bowu.errors import BowuError
from bowu.portal.downloads.formats import FORMATS
from bowu.portal.web.visit import Portal

BY_SUFFIX = {
    FORMATS[name].suffix: name for name in ("jsonld", "turtle", "rdfxml", "xml", "ris", "bibtex")
}
LINKED = {FORMATS[name].media_type: name for name in ("jsonld", "turtle", "rdfxml")}
_FOR_PEOPLE = ("text/html", "application/xhtml+xml")


class Negotiation:
    """Hands such a request to `/data/{format}/{collection}/{id}`."""

    def __init__(self, app: ASGIApp, portal: Portal) -> None:
        self._app, self._portal = app, portal

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        root = scope.get("root_path", "")
        path = scope.get("path", "").removeprefix(root)
        if scope["type"] != "http" or not path.startswith("/records/"):
            return await self._app(scope, receive, send)
        key = path.removeprefix("/records/")
        stem, _, suffix = key.rpartition(".")
        name = preferred(Headers(scope=scope).get("accept", ""))
        if suffix in BY_SUFFIX and not await run_in_threadpool(self._is_a_record, key):
            name, key = BY_SUFFIX[suffix], stem
        if name:
            scope = {**scope, "path": f"{root}/data/{name}/{key}"}

        async def send_varying(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).add_vary_header("Accept")
            await send(message)

        return await self._app(scope, receive, send_varying)

    def _is_a_record(self, key: str) -> bool:
        try:
            return bool(self._portal.index.holdings().records([key]))
        except BowuError:  # The route will meet it too, and answer for it.
            return False


def preferred(accept: str) -> str | None:
    """The RDF format that the header ranks highest; None where the page ranks as high."""
    best: tuple[float, int, str | None] = (0, 3, None)
    for item in accept.lower().split(",")[:50]:
        kind, *parameters = (part.strip() for part in item.split(";"))
        try:
            quality = next((float(p[2:]) for p in parameters if p.startswith("q=")), 1.0)
        except ValueError:
            continue
        # At equal quality the page wins, and a named type wins over a wildcard.
        rank = 2 if kind in _FOR_PEOPLE else 1 if kind in LINKED else 0
        if (rank or kind in ("*/*", "text/*")) and (quality, rank) > best[:2]:
            best = quality, rank, LINKED.get(kind)
    return best[2]
