"""A site to test as its users meet it: files go in, and pages and JSON come out."""

import csv
import os
import subprocess
import sys
import time
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path

import httpx

from bowu.indexer.importing.run import ImportOptions, import_files
from bowu.indexer.settings import Settings
from bowu.indexer.site import Site
from bowu.portal.app import create_app
from tests.ports import free_port

BOWU = [sys.executable, "-m", "bowu"]


class TrialSite:
    def __init__(self, folder, elasticsearch=None):
        self.folder = folder
        self.environment = {"BOWU_DATA": str(folder / "data")}
        if elasticsearch:
            self.environment["BOWU_ELASTICSEARCH_URL"] = ",".join(elasticsearch.urls)
            self.environment["BOWU_INDEX_PREFIX"] = elasticsearch.prefix
        self.settings = Settings(
            data=folder / "data",
            elasticsearch_url=self.environment.get("BOWU_ELASTICSEARCH_URL"),
            index_prefix=self.environment.get("BOWU_INDEX_PREFIX", "bowu"),
        )
        self.site = Site(self.settings)

    def file(self, name, content):
        """Write text, bytes, or a list of rows as CSV. A name under data/ is in the data folder."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, list):
            with path.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows(content)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def keep_answers(self, is_on):
        """Whether a server that is started from now on gives recent answers again."""
        self.file("data/site.toml", "" if is_on else "[server]\ncache_megabytes = 0\n")

    def load(self, *paths, **options):
        return import_files(self.site, list(map(Path, paths)), ImportOptions(**options))

    def add(self, name, content, **options):
        """Write a file and import it."""
        return self.load(self.file(name, content), **options)

    @cached_property
    def client(self):
        from fastapi.testclient import TestClient  # It warns, and the benchmarks need none of it.

        return TestClient(create_app(self.settings))

    def get(self, path, **parameters):
        return self.client.get(path, params=parameters or None)

    def search(self, q="", **parameters):
        response = self.get("/api/search", q=q, **parameters)
        assert response.status_code == 200, response.text
        return response.json()

    def titles(self, q="", **parameters):
        return [hit["title"] for hit in self.search(q, **parameters)["hits"]]

    def ids(self, q="", **parameters):
        return [hit["id"] for hit in self.search(q, **parameters)["hits"]]

    def facet(self, name, q="", **parameters):
        return {
            each["value"]: each["count"] for each in self.search(q, **parameters)["facets"][name]
        }

    def run(self, *arguments, input="", **environment):
        """The `bowu` command, in a process of its own."""
        command = [*BOWU, *map(str, arguments)]
        return subprocess.run(
            command,
            env=self.process_environment(**environment),
            cwd=self.folder,
            input=input,
            capture_output=True,
            text=True,
            timeout=300,
        )

    def process_environment(self, **more):
        inherited = {name: value for name, value in os.environ.items() if "BOWU_" not in name}
        return inherited | self.environment | more

    @contextmanager
    def serving(self, *arguments, **environment):
        """`bowu serve` on loopback. Gives its address."""
        port = free_port()
        command = [*BOWU, "serve", "--port", str(port), *arguments]
        with (self.folder / "server.log").open("ab") as log:
            server = subprocess.Popen(
                command, env=self.process_environment(**environment), stdout=log, stderr=log
            )
        try:
            yield wait_for(f"http://127.0.0.1:{port}", server)
        finally:
            server.terminate()
            server.wait(60)

    def close(self):
        self.site.close()
        if "client" in self.__dict__:
            self.client.app.state.portal.site.close()


def wait_for(address, server):
    deadline = time.monotonic() + 180
    while time.monotonic() < deadline and server.poll() is None:
        try:
            httpx.get(f"{address}/healthz", trust_env=False, timeout=60)
        except httpx.TransportError:
            time.sleep(0.05)
        else:
            return address
    raise AssertionError(f"no server came up at {address}")
