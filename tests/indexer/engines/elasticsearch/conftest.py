"""Failures are made by a loopback relay in front of the real server."""

import json
import socket
import threading
import urllib.error
import urllib.request
from contextlib import ExitStack, closing
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from bowu.indexer.engines.opening import open_engine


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
