"""What only a cluster has: logins, addresses, neighbours, and failures on the way.

Failures are made by a loopback relay in front of the real server.
"""

import json
import socket
import ssl
import subprocess
import threading
import traceback
import urllib.error
import urllib.request
from base64 import b64encode
from contextlib import ExitStack, closing
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from bowu.errors import BowuError
from bowu.indexer.engines.engine import EngineUnavailable
from bowu.indexer.engines.opening import ElasticsearchOptions, open_engine
from bowu.mappings.elasticsearch_mapping import mapping
from tests import needs
from tests.engine_fixtures import call
from tests.indexer.engines.asking import ALL, answer, document, found, put

BASIC = "Basic " + b64encode(b"curator:s3/cret").decode()


class Relay(BaseHTTPRequestHandler):
    """Passes requests on. `server.meddle(path, body, forward)` gives each status and answer."""

    def relay(self):
        self.server.logins.append(self.headers["Authorization"])
        body = self.rfile.read(int(self.headers["Content-Length"] or 0))
        status, content = self.server.meddle(self.path, body, self.forward)
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.send_header("X-Elastic-Product", "Elasticsearch")
        self.end_headers()
        self.wfile.write(json.dumps(content).encode())

    do_GET = do_POST = do_PUT = do_DELETE = relay

    def forward(self, body):
        url, headers = self.server.target + self.path, {"Content-Type": "application/json"}
        request = urllib.request.Request(url, body or None, headers, method=self.command)
        try:
            reply = urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request)
        except urllib.error.HTTPError as error:
            reply = error
        with reply:
            return reply.status, json.load(reply)

    def log_message(self, *_):
        pass


@pytest.fixture
def relay(elasticsearch_url):
    with ThreadingHTTPServer(("127.0.0.1", 0), Relay) as server:
        server.target, server.logins = elasticsearch_url, []
        server.meddle = lambda path, body, forward: forward(body)
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.02,)).start()
        yield server
        server.shutdown()


@pytest.fixture
def connect(tmp_path, cluster_options):
    with ExitStack() as stack:
        yield lambda **chosen: stack.enter_context(
            closing(open_engine(tmp_path, cluster_options(**chosen)))
        )


@pytest.fixture
def dead_address():
    with socket.socket() as held:  # Bound, so that it stays ours, but not listening.
        held.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{held.getsockname()[1]}"


@pytest.mark.parametrize(
    ("in_url", "login", "header"),
    [
        ("", {"api_key": "a2V5"}, "ApiKey a2V5"),
        ("", {"username": "curator", "password": "s3/cret"}, BASIC),
        ("curator:s3%2Fcret@", {}, BASIC),
    ],
)
def test_the_login_is_sent_with_every_request(relay, connect, in_url, login, header):
    engine = connect(urls=(relay.url.replace("//", f"//{in_url}"),), **login)
    put(engine, document("石虎"))
    assert found(engine) == {"石虎"}
    assert set(relay.logins) == {header}


def test_a_refused_login_says_so(relay, connect):
    relay.meddle = lambda *_: (401, {"error": {"type": "security_exception"}})
    with pytest.raises(EngineUnavailable, match="refused the login"):
        connect(urls=(relay.url,)).notes("manifest")


def test_a_private_certificate_is_trusted_only_with_its_ca_file(relay, connect, tmp_path):
    certificate, key = tmp_path / "ca.pem", tmp_path / "key.pem"
    command = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    openssl = [needs.program("openssl"), *command.split(), "-out", certificate, "-keyout", key]
    subprocess.run(openssl, check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    relay.socket = context.wrap_socket(relay.socket, server_side=True)
    urls = (relay.url.replace("http", "https"),)

    with pytest.raises(EngineUnavailable, match="CA file"):
        answer(connect(urls=urls))
    assert answer(connect(urls=urls, ca_file=certificate)).total == 0
    assert len(relay.logins) == 1
    with pytest.raises(BowuError, match=r"absent\.pem"):
        connect(urls=urls, ca_file=tmp_path / "absent.pem")


def test_an_unreachable_cluster_is_named_quietly_with_no_password(dead_address, tmp_path, caplog):
    options = ElasticsearchOptions((f"http://curator:s3cret@{dead_address}",), password="s3cret")
    engine = open_engine(tmp_path, options)
    for use in (answer, put, lambda it: it.notes("manifest"), lambda it: list(it.scan(ALL))):
        with pytest.raises(EngineUnavailable, match=f"{dead_address} cannot be reached") as caught:
            use(engine)
        assert "s3cret" not in "".join(traceback.format_exception(caught.value))
    assert "s3cret" not in engine.description + repr(options)
    assert not caplog.records


@pytest.mark.parametrize(
    "url",
    ["localhost:9200", "http://", "http://u:s3cret@localhost:x", "http://u:12/s3cret@localhost"],
)
def test_a_malformed_address_is_explained_without_being_quoted(url, tmp_path):
    with pytest.raises(BowuError, match="must look like") as caught:
        open_engine(tmp_path, ElasticsearchOptions((url,)))
    assert "s3cret" not in str(caught.value)


def test_a_dead_or_frozen_node_is_passed_over(connect, elasticsearch_url, dead_address):
    engine = connect(urls=(f"http://{dead_address}", elasticsearch_url))
    put(engine, document("石虎"))
    assert [answer(engine).total for _ in range(4)] == [1] * 4
    with socket.create_server(("127.0.0.1", 0)) as frozen:
        urls = (f"http://127.0.0.1:{frozen.getsockname()[1]}", elasticsearch_url)
        engine = connect(urls=urls, timeout=2)
        assert [answer(engine).total for _ in range(2)] == [0, 0]


def test_bulk_items_that_are_put_off_are_sent_again(relay, connect):
    busy = {"status": 429, "error": {"type": "es_rejected_execution_exception", "reason": "busy"}}

    def take_only_the_first(path, body, forward):
        if "_bulk" not in path:
            return forward(body)
        lines = body.splitlines(keepends=True)
        status, content = forward(b"".join(lines[:2]))
        content["items"] += [{"index": busy}] * (len(lines) // 2 - 1)
        return status, content

    relay.meddle = take_only_the_first
    engine = connect(urls=(relay.url,))
    put(engine, *map(document, "甲乙丙"))
    assert found(engine) == set("甲乙丙")


def test_a_refused_item_is_named_and_no_note_follows_it(connect):
    engine = connect()
    put(engine, manifest="一")
    with pytest.raises(EngineUnavailable, match="refused '巨大'"):
        put(engine, document("小"), document("巨大", place=["長" * 20_000]), manifest="二")
    assert engine.notes("manifest") == {"manifest": "一"}


@pytest.mark.parametrize(
    "fault",
    [
        {"timed_out": True},
        {"_shards": {"total": 3, "successful": 2, "failed": 0}},
        {"error": {"type": "index_not_found_exception", "reason": "no such index [x-build-1]"}},
    ],
)
def test_part_of_an_answer_is_tried_again_and_never_given(relay, connect, fault):
    engine = connect(urls=(relay.url,))
    put(engine, document("石虎"))
    faults = [fault]

    def spoil(path, body, forward):
        status, content = forward(body)
        content["responses"][0] |= faults.pop() if faults else {}
        return status, content

    relay.meddle = spoil
    assert found(engine) == {"石虎"}
    faults += [fault] * 10
    with pytest.raises(EngineUnavailable, match="whole answer"):
        found(engine)


def test_the_index_is_strict_sharded_and_keeps_only_the_stored_text(
    connect, cluster_options, elasticsearch_url
):
    prefix = cluster_options().prefix
    put(connect(prefix=prefix, shards=3), document("石虎", "紀錄", name="石 虎"))
    (index,) = call(elasticsearch_url, "GET", f"{prefix}-*").values()
    assert index["mappings"]["dynamic"] == "strict"
    assert index["settings"]["index"]["number_of_shards"] == "3"
    (hit,) = call(elasticsearch_url, "GET", f"{prefix}-*/_search")["hits"]["hits"]
    assert hit["_source"] == {"stored": "紀錄"}


def test_sites_on_one_cluster_leave_each_other_alone(connect, cluster_options):
    prefix = cluster_options().prefix
    neighbour = connect(prefix=f"{prefix}-build")
    put(neighbour, document("山羌"))
    put(connect(prefix=prefix), document("石虎"))
    assert found(neighbour) == {"山羌"}
    with pytest.raises(BowuError, match="prefix 'Bowu\\*'"):
        connect(prefix="Bowu*")


def test_an_index_with_another_mapping_answers_as_empty_and_is_replaced(
    connect, cluster_options, elasticsearch_url, monkeypatch
):
    prefix = cluster_options().prefix
    with monkeypatch.context() as patch:
        older = mapping() | {"_meta": {"version": 0}}
        patch.setattr("bowu.indexer.engines.elasticsearch.indices.mapping", lambda: older)
        put(connect(prefix=prefix), document("舊"), manifest="一")
    engine = connect(prefix=prefix)
    assert (engine.notes("manifest"), found(engine)) == ({}, set())
    put(engine, document("新"))
    assert found(engine) == {"新"}
    assert len(call(elasticsearch_url, "GET", f"{prefix}-*/_alias")) == 1
