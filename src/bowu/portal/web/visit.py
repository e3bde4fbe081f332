"""One request, with all that a page needs in order to answer it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any
from urllib.parse import quote, urlencode

import orjson
from fastapi import Depends, Request, Response
from fastapi.responses import HTMLResponse
from markupsafe import Markup

from bowu.indexer.flatten.public_record import Media, PublicRecord
from bowu.indexer.media.folder import Size
from bowu.indexer.publishing.holdings import Holdings, PublicIndex
from bowu.indexer.site import Site
from bowu.mappings.profile import Label, Language
from bowu.portal.web.identity import SiteIdentity
from bowu.portal.web.messages import DEFAULT_LANGUAGE, read_language, say
from bowu.portal.web.parts import parts_in
from bowu.portal.web.templating import static_version, template

Parameters = Iterable[tuple[str, object]] | Mapping[str, object]


@dataclass(frozen=True)
class Portal:
    """What lasts as long as the server does."""

    site: Site
    index: PublicIndex
    identity: SiteIdentity

    @classmethod
    def of(cls, site: Site) -> "Portal":
        return cls(site, PublicIndex(site.engine), site.options("site", SiteIdentity))


class Audience:
    """Whom an answer is for: their language, and the addresses that work for them.

    Commands and exports have an audience, but no request.
    """

    def __init__(
        self,
        portal: Portal,
        language: Language = DEFAULT_LANGUAGE,
        root: str = "",
        origin: str = "",
    ) -> None:
        self.portal = portal
        self.site = portal.site
        self.identity = portal.identity
        self.language = language
        self._root = root
        self.origin = origin
        self._holdings: Holdings | None = None

    @property  # Not `cached_property`, whose one lock would make all visitors take turns.
    def holdings(self) -> Holdings:
        """One state of the index for the whole answer. It asks the engine: never in `async`."""
        self._holdings = self._holdings or self.portal.index.holdings()
        return self._holdings

    def t(self, key: str, /, **values: object) -> str:
        return say(key, self.language, **values)

    def say(self, label: Label | None) -> str:
        return label.say(self.language) if label else ""

    def url(self, path: str, parameters: Parameters = ()) -> str:
        """A link to a page of this site, in the same language."""
        if not parameters and self.language == DEFAULT_LANGUAGE:
            return self._root + path
        pairs = _pairs(parameters)
        if self.language != DEFAULT_LANGUAGE and all(name != "lang" for name, _ in pairs):
            pairs.append(("lang", self.language))
        return self._root + path + _query_string(pairs)

    def path(self, path: str) -> str:
        """The address of something that has no language: a file, a form's target."""
        return self._root + path

    def absolute(self, path: str, parameters: Parameters = ()) -> str:
        """The address by which others cite a page."""
        base = self.identity.url or self.origin + self._root
        return base.rstrip("/") + path + _query_string(_pairs(parameters))

    def static(self, name: str) -> str:
        return f"{self._root}/static/{name}?v={static_version()}"

    def media_url(self, media: Media, size: Size = "thumb") -> str:
        return media.url or self.path(media_path(media, size))


class Visit(Audience):
    def __init__(self, request: Request) -> None:
        language = read_language(request.query_params.get("lang")) or DEFAULT_LANGUAGE
        root = request.scope.get("root_path", "").rstrip("/")
        origin = f"{request.url.scheme}://{request.url.netloc}"
        super().__init__(request.app.state.portal, language, root, origin)
        self.request = request

    @property
    def here(self) -> str:
        """This page's path within the site."""
        return quote(self.request.scope["path"].removeprefix(self._root))

    def in_other_language(self) -> str:
        kept = [pair for pair in self.request.query_params.multi_items() if pair[0] != "lang"]
        other = [("lang", "en")] if self.language == DEFAULT_LANGUAGE else []
        return self._root + "/" + self.here.lstrip("/") + _query_string([*kept, *other])

    def render(self, name: str, /, **context: Any) -> Markup:
        return Markup(self._rendered(name, context))

    def page(self, name: str, /, status: int = 200, **context: Any) -> HTMLResponse:
        return HTMLResponse(self._rendered(name, context), status)

    def slot(self, name: str, /, **context: Any) -> Markup:
        """What the features add at this place of a page."""
        html = ""
        for part in parts_in(name):
            if (extra := part.context(self, **context)) is not None:
                html += self._rendered(part.template, {**context, **extra})
        return Markup(html)

    def _rendered(self, name: str, context: Mapping[str, Any]) -> str:
        return template(name).render({"visit": self, "t": self.t, "url": self.url, **context})


async def _visit(request: Request) -> Visit:
    return Visit(request)


Visiting = Annotated[Visit, Depends(_visit)]


def json_response(content: object, status: int = 200) -> Response:
    return Response(orjson.dumps(content), status, media_type="application/json")


def record_path(record: PublicRecord) -> str:
    return f"/records/{quote(record.collection, safe='')}/{quote(record.id, safe='')}"


def taxon_path(key: str) -> str:
    return f"/taxa/{quote(key, safe='')}"


def media_path(media: Media, size: Size) -> str:
    return f"/media/{size}/{media.file}"


def _pairs(parameters: Parameters) -> list[tuple[str, object]]:
    given = parameters.items() if hasattr(parameters, "items") else parameters
    return [(name, value) for name, value in given if value not in (None, "")]


def _query_string(pairs: list[tuple[str, Any]]) -> str:
    if not pairs:
        return ""
    encoded = [encode(n, v) if type(v) is str else urlencode({n: v}, True) for n, v in pairs]
    return "?" + "&".join(filter(None, encoded))


@lru_cache(maxsize=4096)
def encode(name: str, value: str) -> str:
    """A page's hundred links repeat the same few parameters."""
    return urlencode({name: value})
