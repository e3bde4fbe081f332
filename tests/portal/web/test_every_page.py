"""Finds each kind of public page by following links on the demo, and checks it in Chromium."""

from collections import Counter, deque
from urllib.parse import parse_qs, urldefrag, urljoin, urlsplit

import pytest
from lxml import html

from bowu.portal.features import feature_modules
from tests.accessibility import faults_of, overflow_of
from tests.site_fixtures import DESKTOP, PHONE

# Pages of one route differ in what they link to: a family leads to species, and those to records.
FOLLOWED_OF_A_KIND = 4
STARTS = ("/", "/search?q=青帶鳳蝶", "/taxa/Graphium%20sarpedon", "/regions/%E8%98%AD%E5%B6%BC")


def kind_of(address, routes):
    parts = urlsplit(address)
    route = next((each.path for each in routes if each.path_regex.match(parts.path)), parts.path)
    return " ".join([route, *parse_qs(parts.query).get("view", ())])


@pytest.fixture(scope="module")
def crawl(local_demo):
    """The first page of each kind, and the links that failed."""
    routes = [route for module in feature_modules("routes") for route in module.router.routes]
    routes = [route for route in routes if hasattr(route, "path_regex")]  # Not staff's routers.
    waiting, seen, followed = deque(STARTS), set(STARTS), Counter()
    pages, broken = {}, []
    while waiting:
        kind = kind_of(address := waiting.popleft(), routes)
        followed[kind] += 1
        if followed[kind] > FOLLOWED_OF_A_KIND or address == "/docs":
            continue
        response = local_demo.client.get(address, follow_redirects=False)
        links = [response.headers["location"]] if response.is_redirect else []
        if response.status_code >= 400:
            broken.append((address, response.status_code))
        elif response.headers.get("content-type", "").startswith("text/html"):
            pages.setdefault(kind, address)
            links = html.fromstring(response.text).xpath("//a/@href")
        for link in (urldefrag(urljoin(address, each)).url for each in links):
            if link.startswith("/") and "lang=" not in link and link not in seen:
                seen.add(link)
                waiting.append(link)
    return pages, broken


def test_links_lead_to_every_main_kind_of_page_and_none_is_broken(crawl):
    pages, broken = crawl
    expected = {"/", "/search", "/search full", "/search map", "/regions/{key}", "/about"}
    assert expected <= pages.keys() and any(kind.startswith("/records/") for kind in pages)
    assert broken == []


@pytest.mark.parametrize(
    ("viewport", "scheme", "language", "check"),
    [
        (PHONE, "light", "zh-Hant", faults_of),
        (DESKTOP, "dark", "en", faults_of),
        (PHONE, "dark", "en", overflow_of),
    ],
    ids=["phone-light-chinese", "desktop-dark-english", "phone-english-fits"],
)
def test_every_kind_of_page_meets_wcag_and_fits_its_screen(
    crawl, demo_url, open_page, viewport, scheme, language, check
):
    page, faults = open_page(viewport, color_scheme=scheme), {}
    for kind, address in crawl[0].items():
        page.goto(f"{demo_url}{address}{'&' if '?' in address else '?'}lang={language}")
        if kind == "/search map":
            page.wait_for_selector(".map-viewer[data-level]")
        if found := check(page):
            faults[address] = found
    assert not faults, "\n".join(f"{address}: {found}" for address, found in faults.items())


def test_every_section_is_in_sight_on_a_phone(demo_url, open_page):
    page = open_page(PHONE)
    page.goto(f"{demo_url}/about?lang=en")
    boxes = [link.bounding_box() for link in page.locator(".masthead nav a").all()]
    assert len(boxes) >= 6
    assert all(box["x"] + box["width"] <= PHONE["width"] and box["height"] >= 24 for box in boxes)
