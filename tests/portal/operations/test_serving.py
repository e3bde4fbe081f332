import json
import logging
import re
import shutil
import time
from urllib.parse import urljoin, urlsplit

import httpx
import pytest
from fastapi import APIRouter, Request, UploadFile
from fastapi.testclient import TestClient
from lxml import html

from bowu.indexer.engines.engine import EngineUnavailable
from bowu.indexer.engines.query import Everything
from bowu.indexer.importing.run import NotIndexedYet
from bowu.portal.app import create_app
from bowu.portal.operations.keeping_up import changes_behind
from bowu.portal.operations.limits import Allowances
from bowu.portal.operations.logs import JsonLines
from bowu.portal.operations.options import ServerOptions

BIRDS = [["編號", "中文名"], ["1", "帝雉"]]
VISITOR, LOOPBACK = ("198.51.100.7", 1), ("127.0.0.1", 1)


def app_with(site, server=""):
    site.file("data/site.toml", f"[server]\n{server}")
    return create_app(site.settings)


def statuses(client, times, path="/api/collections", **headers):
    return [client.get(path, headers=headers).status_code for _ in range(times)]


def test_a_classroom_behind_one_address_is_never_limited():
    now = [0.0]
    allowances = Allowances(ServerOptions().requests_per_minute, lambda: now[0])
    for half_second in range(2 * 60 * 45):
        now[0] = half_second / 2
        assert not any(allowances.spend("school") for _pupil in range(40))
    assert any(allowances.spend("school") for _ in range(7000))
    now[0] += 1
    assert not allowances.spend("school")


def test_each_address_has_its_own_limit_and_direct_loopback_has_none(local_site):
    app = app_with(local_site, "requests_per_minute = 2")
    visitor, local = TestClient(app, client=VISITOR), TestClient(app, client=LOOPBACK)
    assert statuses(visitor, 3) == [200, 200, 429]
    assert int(visitor.get("/search").headers["retry-after"]) > 0
    assert statuses(visitor, 1, "/static/base.css") == [200]
    assert statuses(visitor, 1, **{"x-forwarded-for": "198.51.100.8"}) == [429]
    assert statuses(local, 3) == [200] * 3
    assert statuses(local, 3, **{"x-forwarded-for": "2001:db8::1"}) == [200, 200, 429]
    assert statuses(local, 1, **{"x-forwarded-for": "198.51.100.9, 2001:db8::2"}) == [429]


def test_a_body_over_its_routes_limit_is_refused_whether_declared_or_streamed(local_site):
    app, router = app_with(local_site), APIRouter()

    @router.post("/api/upload", openapi_extra={"x-max-bytes": 3_000_000})
    def upload(file: UploadFile):
        return file.size

    app.include_router(router)
    client, megabyte = TestClient(app), b"x" * 1_000_000
    assert client.post("/api/search/names", content=megabyte * 2).status_code == 413
    assert client.post("/api/search/names", content=iter([megabyte] * 2)).status_code == 413
    assert client.post("/api/upload", files={"file": megabyte * 2}).json() == 2_000_000
    assert client.post("/api/upload", files={"file": megabyte * 4}).status_code == 413


def test_only_a_trusted_proxy_may_say_where_the_site_is(local_site):
    app = app_with(local_site)

    @app.get("/where")
    def where(request: Request):
        return str(request.url)

    said = {"x-forwarded-proto": "https", "x-forwarded-host": "museum.example"}
    proxy, visitor = TestClient(app, client=LOOPBACK), TestClient(app, client=VISITOR)
    assert proxy.get("/where", headers=said).json() == "https://museum.example/where"
    assert visitor.get("/where", headers=said).json() == "http://testserver/where"


def test_metrics_count_requests_by_route(local_site):
    local_site.add("birds.csv", BIRDS, collection="birds")
    for path in ("/records/birds/1", "/records/birds/2"):
        local_site.get(path)
    text = local_site.get("/metrics").text
    assert "\nbowu_records 1\n" in text
    assert re.findall(r'requests_total.*route="/records/.*status="(\d+)"} 1', text) == [
        "200",
        "404",
    ]
    assert "birds" not in text


def test_a_site_is_not_ready_until_its_index_is_built(local_site):
    assert local_site.get("/readyz").status_code == 200
    assert not local_site.site.store_path.exists()
    local_site.add("birds.csv", BIRDS)
    assert local_site.get("/readyz").json()["records"] == 1
    shutil.rmtree(local_site.site.folder / "index")
    assert TestClient(create_app(local_site.settings)).get("/readyz").status_code == 503


def test_a_running_server_catches_up_after_an_outage(site, monkeypatch):
    site.add("birds.csv", BIRDS)

    def away(*arguments):
        raise EngineUnavailable("The engine is away.")

    monkeypatch.setattr(site.site.engine, "update", away)
    monkeypatch.setattr(site.site.engine, "rebuild", away)
    with pytest.raises(NotIndexedYet):
        site.add("birds.csv", [*BIRDS, ["2", "藍腹鷴"]])
    assert changes_behind(site.site) > 0
    with TestClient(app_with(site, "catch_up_seconds = 0.05")):
        deadline = time.monotonic() + 60
        while changes_behind(site.site) and time.monotonic() < deadline:
            time.sleep(0.05)
    assert site.titles("鷴") == ["藍腹鷴"]


def test_a_server_with_no_store_leaves_the_index_alone(local_site):
    local_site.add("birds.csv", BIRDS)
    local_site.site.store_path.unlink()
    with TestClient(app := app_with(local_site, "catch_up_seconds = 0.01")):
        time.sleep(0.2)
        assert app.state.portal.index.holdings().count(Everything()) == 1
    assert not local_site.site.store_path.exists()


def test_secrets_in_an_errors_text_are_hidden():
    text = (
        "https://elastic:hunter2@es:9200 {'password': 'hunter2 x'} api_key=hunter2\nCookie: hunter2"
    )
    line = JsonLines().format(logging.makeLogRecord({"msg": text, "levelname": "ERROR"}))
    assert "hunter2" not in line
    assert "es:9200" in json.loads(line)["message"]


@pytest.fixture(scope="module")
def behind_proxy(local_demo):
    said = {"x-forwarded-proto": "https", "x-forwarded-host": "museum.example"}
    with (
        local_demo.serving("--root-path", "/nature") as address,
        httpx.Client(base_url=address, headers=said, trust_env=False, timeout=60) as client,
    ):
        yield client


def test_under_a_sub_path_every_link_stays_in_it_and_works(behind_proxy):
    """One page of each shape: its first step, its depth, its view."""
    waiting, shapes = ["https://museum.example/nature/"], set()
    while waiting:
        address = urlsplit(page := waiting.pop())
        steps = address.path.split("/")
        shape = (steps[2], len(steps), *re.findall(r"view=\w+", address.query))
        if steps[2] in ("static", "reference"):
            shape = (address.path,)
        if shape in shapes:
            continue
        shapes.add(shape)
        response = behind_proxy.get(f"{address.path.removeprefix('/nature')}?{address.query}")
        assert response.status_code < 400, page
        links = [response.headers["location"]] if response.is_redirect else []
        if response.headers.get("content-type", "").startswith("text/html"):
            assert "127.0.0.1" not in response.text, page
            tree = html.fromstring(response.content)
            links += tree.xpath("//@href | //@src")
            for action in tree.xpath("//@action | //@data-url"):
                assert urljoin(page, action).startswith("https://museum.example/nature/"), page
        for link in (urljoin(page, each) for each in links):
            if urlsplit(link).netloc == "museum.example":
                assert link.startswith("https://museum.example/nature/"), (page, link)
                waiting.append(link)
    assert len(shapes) > 25


def test_a_proxy_may_also_pass_the_sub_path_on(behind_proxy):
    for path in ("/search", "/static/base.css", "/api/suggest"):
        assert behind_proxy.get(f"/nature{path}").text == behind_proxy.get(path).text


def test_head_answers_as_get_does_without_the_body(behind_proxy):
    head, get = behind_proxy.head("/advanced"), behind_proxy.get("/advanced")
    assert (head.status_code, head.content) == (200, b"")
    assert head.headers["content-length"] == get.headers["content-length"]


def test_the_log_is_json_and_holds_no_cookie_password_or_query(behind_proxy, local_demo):
    headers = {"cookie": "session=hunter2", "x-forwarded-for": "198.51.100.7"}
    behind_proxy.post("/advanced?key=hunter2", data={"password": "hunter2"}, headers=headers)
    deadline, log = time.monotonic() + 30, local_demo.folder / "server.log"
    while "198.51.100.7" not in log.read_text() and time.monotonic() < deadline:
        time.sleep(0.05)
    text = log.read_text()
    assert "hunter2" not in text
    lines = [json.loads(line) for line in text.splitlines() if not line.startswith("Bowu is at")]
    [line] = (each for each in lines if each.get("client") == "198.51.100.7")
    assert (line["method"], line["path"], line["status"]) == ("POST", "/nature/advanced", 400)
