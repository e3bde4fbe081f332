"""Fixtures that run a test on each engine. Under xdist, each worker starts its own server."""

import json
import secrets
import urllib.request
from contextlib import suppress

import pytest

from bowu.indexer.engines.opening import ElasticsearchOptions
from tests.elasticsearch_server import server_url


@pytest.fixture(scope="session")
def elasticsearch_url():
    with server_url() as url:
        yield url


@pytest.fixture(scope="session", params=["tantivy", "elasticsearch"])
def engine_name(request):
    return request.param


@pytest.fixture(scope="session")
def cluster_options(elasticsearch_url):
    """Makes options with a fresh index prefix; keywords override. The indices go at the end."""
    run = f"test-{secrets.token_hex(4)}"

    def make(**overrides):
        fresh = {"urls": (elasticsearch_url,), "prefix": f"{run}-{secrets.token_hex(4)}"}
        # Tests share their cores with the server, which can then be slow.
        return ElasticsearchOptions(**fresh | {"timeout": 60} | overrides)

    yield make
    with suppress(OSError):
        for name in call(elasticsearch_url, "GET", f"{run}-*/_alias"):
            call(elasticsearch_url, "DELETE", name)


@pytest.fixture(scope="session")
def elasticsearch_options(engine_name, request):
    """As `cluster_options`, but on Tantivy it makes None, and no server is started."""
    if engine_name == "tantivy":
        return lambda **overrides: None
    return request.getfixturevalue("cluster_options")


def call(url, method, path, body=None):
    """Ask the server something behind the engine's back."""
    data = None if body is None else json.dumps(body).encode()
    headers = {"Content-Type": "application/json"}
    request = urllib.request.Request(f"{url}/{path}", data, headers, method=method)
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(request, timeout=60) as answer:
        return json.load(answer)
