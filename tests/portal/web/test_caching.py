from unittest.mock import patch

import pytest

FROGS = [["編號", "中文名", "縣市"], ["F1", "莫氏樹蛙", "南投縣"], ["F2", "面天樹蛙", "宜蘭縣"]]


def searches_for(site, path, **parameters):
    """The page, and how often it asked the engine."""
    engine = site.client.app.state.portal.site.engine
    with patch.object(engine, "search", wraps=engine.search) as watched:
        return site.get(path, **parameters), watched.call_count


@pytest.mark.parametrize("path", ["/search", "/api/search", "/api/map", "/api/facets/region"])
def test_a_repeated_search_is_answered_without_the_engine(local_demo, path):
    first, asked = searches_for(local_demo, path, q="鳳蝶 綠色 黑色")
    again, asked_again = searches_for(local_demo, path, q="鳳蝶 綠色 黑色")
    assert asked and not asked_again
    assert (again.content, again.headers) == (first.content, first.headers)


def test_a_kept_page_is_not_given_for_another_language_or_host(local_demo):
    assert "zh-Hant-TW" in local_demo.get("/search", q="蛙").text[:60]
    assert 'lang="en"' in local_demo.get("/search", q="蛙", lang="en").text[:60]
    assert "testserver" not in local_demo.get("http://museum.example/search", q="蛙").text


def test_an_import_shows_at_once_and_changes_the_tag(site):
    site.add("frogs.csv", FROGS[:2])
    before = site.get("/search", q="樹蛙")
    site.add("frogs.csv", FROGS)
    after = site.client.get("/search?q=樹蛙", headers={"If-None-Match": before.headers["etag"]})
    assert "面天" not in before.text
    assert "面天" in after.text


@pytest.mark.parametrize("megabytes", [0, 0.001])
def test_nothing_is_kept_beyond_the_sites_limit(local_site, megabytes):
    local_site.file("data/site.toml", f"[server]\ncache_megabytes = {megabytes}\n")
    local_site.add("frogs.csv", FROGS)
    local_site.get("/search", q="樹蛙")
    page, asked = searches_for(local_site, "/search", q="樹蛙")
    assert asked and "面天" in page.text


@pytest.mark.parametrize("path", ["/", "/search?q=蝶", "/api/suggest?q=蝶", "/taxa/Papilionidae"])
def test_a_browser_that_holds_the_page_gets_304(local_demo, path):
    first = local_demo.get(path)
    tag = first.headers["etag"]
    assert first.headers["cache-control"] == "no-cache"
    for held in (tag, tag.removeprefix("W/"), f'"other", {tag}', "*"):
        again = local_demo.client.get(path, headers={"If-None-Match": held})
        assert (again.status_code, again.content, again.headers["etag"]) == (304, b"", tag)
    assert local_demo.client.get(path, headers={"If-None-Match": '"other"'}).text == first.text


@pytest.mark.parametrize("path", ["/lists", "/login", "/search?month=13", "/download/csv?q=蝶"])
def test_private_pages_refusals_and_streams_have_no_tag(local_demo, path):
    response = local_demo.client.get(path, headers={"If-None-Match": "*"})
    assert response.status_code in (200, 400)
    assert "etag" not in response.headers
