import gzip

import pytest
from fastapi.testclient import TestClient
from lxml import html
from markupsafe import Markup

from bowu.indexer.engines.engine import EngineUnavailable
from bowu.portal.app import create_app
from bowu.portal.web import visit
from bowu.portal.web.messages import say
from bowu.portal.web.navigation import mark_current
from bowu.portal.web.parts import Part

LANGUAGES = ("zh-Hant", "en")
TRICK = "蛙\"'><i id=trick>{{7*191}}</script>"


def failing(error):
    def fail(*arguments, **named):
        raise error

    return fail


def assert_is_error_page(response, status, language):
    page = html.fromstring(response.text)
    assert response.status_code == status
    assert page.findtext(".//h1") == say(f"failure.{status}.title", language)
    assert "Traceback" not in response.text and "s3cret" not in response.text
    assert "script-src 'self'" in response.headers["content-security-policy"]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("method", "path", "status"),
    [("GET", "/search?month=13&", 400), ("GET", "/nowhere?", 404), ("DELETE", "/about?", 405)],
)
def test_a_wrong_request_gets_a_page_in_its_language(local_demo, method, path, status, language):
    response = local_demo.client.request(method, f"{path}lang={language}")
    assert_is_error_page(response, status, language)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("error", "status"), [(RuntimeError("s3cret"), 500), (EngineUnavailable("s3cret"), 503)]
)
def test_our_own_failure_gets_a_page_that_tells_nothing(
    local_site, monkeypatch, error, status, language
):
    client = TestClient(local_site.client.app, raise_server_exceptions=False)
    monkeypatch.setattr(client.app.state.portal.index, "holdings", failing(error))
    assert_is_error_page(client.get(f"/search?lang={language}"), status, language)
    answer = client.get(f"/api/search?lang={language}")
    assert answer.json() == {"detail": say(f"failure.{status}.advice", language)}


def test_the_error_page_stands_when_a_part_of_every_page_fails(local_site, monkeypatch):
    broken = Part("navigation", "none.html", failing(RuntimeError("s3cret")))
    monkeypatch.setattr(visit, "parts_in", lambda slot: [broken])
    client = TestClient(local_site.client.app, raise_server_exceptions=False)
    assert_is_error_page(client.get("/about"), 500, "zh-Hant")


def test_pages_forbid_foreign_and_inline_scripts_and_the_api_is_open_to_other_sites(local_demo):
    page, api = local_demo.get("/"), local_demo.get("/api/search")
    policy = page.headers["content-security-policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy
    assert page.headers["x-content-type-options"] == "nosniff"
    assert "access-control-allow-origin" not in page.headers
    assert api.headers["access-control-allow-origin"] == "*"


def test_static_files_are_kept_but_a_missing_one_is_not(local_demo):
    assert "immutable" in local_demo.get("/static/base.css", v=1).headers["cache-control"]
    assert "cache-control" not in local_demo.get("/static/none.css", v=1).headers


def test_a_link_checker_may_ask_for_headers_alone(local_demo):
    response = local_demo.client.head("/about")
    assert (response.status_code, response.content) == (200, b"")


def test_users_text_stays_text(local_site):
    header = ["occurrenceID", "vernacularName", "locality", "county", "occurrenceRemarks"]
    local_site.add("a.csv", [header, [TRICK, TRICK, TRICK, "南投縣", TRICK]])
    [hit] = local_site.search()["hits"]
    pages = [local_site.get("/search", q=TRICK, view=view) for view in ("brief", "full", "map")]
    pages += [local_site.get("/search", region=TRICK), local_site.get("/regions", name=TRICK)]
    for response in (*pages, local_site.client.get(hit["url"])):
        page = html.fromstring(response.text)
        assert "<i id=trick>" in page.text_content()
        assert not page.xpath("//*[@id='trick']") and ">1337<" not in response.text


@pytest.mark.parametrize("query", ["q=蝶", "q=青帶鳳蝶&view=full", "view=full&lang=en"])
def test_a_results_page_weighs_under_100_kb_with_its_styles_and_scripts(demo_url, open_page, query):
    page, loaded = open_page(), []
    page.on("response", lambda response: loaded.append(response))
    page.goto(f"{demo_url}/search?{query}")
    counted = [each for each in loaded if each.request.resource_type != "image"]
    assert {"document", "stylesheet"} <= {each.request.resource_type for each in counted}
    assert sum(len(gzip.compress(each.body(), 3)) for each in counted) < 100_000


def test_the_api_documentation_loads_with_no_other_host(demo_url, open_page):
    page, asked = open_page(), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(f"{demo_url}/docs")
    page.wait_for_selector("[data-path='/api/search']")
    assert [url for url in asked if not url.startswith((demo_url, "data:"))] == []


@pytest.mark.parametrize("root", ["", "/bowu"])
def test_the_current_section_is_marked(local_demo, root):
    client = TestClient(create_app(local_demo.settings), root_path=root)

    def current(path):
        page = html.fromstring(client.get(root + path).text)
        return page.xpath("//header[@class='masthead']//a[@aria-current]/text()")

    assert current("/regions/南投縣") == ["地區"]
    assert current("/search?lang=en") == ["All records"]
    assert current("/") == []
    client.app.state.portal.site.close()


def test_the_nearest_section_is_the_current_one():
    links = Markup('<a href="/search">全部</a><a href="/search/help?lang=en">說明</a>')
    assert 'aria-current="page" href="/search/help' in mark_current(links, "/search/help")
    assert mark_current(links, "/searching") == links
