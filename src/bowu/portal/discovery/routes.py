"""The robots file and the sitemaps."""

from urllib.parse import urlsplit

from fastapi import APIRouter, HTTPException, Response
from fastapi.responses import PlainTextResponse

from bowu.portal.discovery.sitemaps import as_xml, file_names, paths_in
from bowu.portal.web.visit import Visiting

router = APIRouter(include_in_schema=False)

# Searches and their filters combine without end. The sitemaps lead to every record instead.
_CLOSED = (
    *("/search", "/api/", "/oai", "/sru", "/download/", "/lists", "/compare", "/teach/"),
    *("/login", "/staff", "/catalogue", "/*.csv", "/*.xlsx", "/*?"),
)
_OPEN = ("/*?lang=en$", "/static/")
_HOUR = {"Cache-Control": "public, max-age=3600"}


@router.get("/robots.txt")
def robots(visit: Visiting) -> Response:
    root = urlsplit(visit.absolute("")).path
    lines = [
        "User-agent: *",
        *(f"Disallow: {root}{path}" for path in _CLOSED),
        *(f"Allow: {root}{path}" for path in _OPEN),
        "",
        f"Sitemap: {visit.absolute('/sitemap.xml')}\n",
    ]
    return PlainTextResponse("\n".join(lines), headers=_HOUR)


@router.get("/sitemap.xml")
def sitemap_index(visit: Visiting) -> Response:
    # Beside the index, since a sitemap may list only what lies under its own folder.
    files = (visit.absolute(f"/sitemap-{name}.xml") for name in file_names(visit.holdings))
    return Response(as_xml("sitemapindex", "sitemap", files), 200, _HOUR, "application/xml")


@router.get("/sitemap-{name}.xml")
def sitemap(visit: Visiting, name: str) -> Response:
    if name not in file_names(visit.holdings):
        raise HTTPException(404)
    addresses = map(visit.absolute, paths_in(visit.holdings, name))
    return Response(as_xml("urlset", "url", addresses), 200, _HOUR, "application/xml")
