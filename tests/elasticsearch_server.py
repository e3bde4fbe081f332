"""A real Elasticsearch on loopback: Elastic's trimmed test build, fetched with Maven.

`python -m tests.elasticsearch_server [--nodes 3] [--port 9200]` runs one until it is interrupted.
"""

import argparse
import json
import os
import pwd
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import urllib.request
import zipfile
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock

from tests import needs
from tests.ports import free_ports

VERSION = "8.19.21"
ARTIFACT = f"org.elasticsearch.distribution.integ-test-zip:elasticsearch:{VERSION}:zip"
START_SECONDS = 300
# Elasticsearch refuses root, so root runs it as `nobody`, from a place that `nobody` can reach.
AS_ROOT = os.geteuid() == 0


class Node:
    def __init__(self, url, folder, start):
        self.url, self.folder, self._start = url, folder, start
        self.process = start()

    def start_again(self):
        self.process = self._start()

    def kill(self):
        """End it as a power cut would. The launcher and its server are one process group."""
        if self.process.returncode is None:
            with suppress(ProcessLookupError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()

    @contextmanager
    def frozen(self):
        """Its ports stay open, and it answers nothing."""
        os.killpg(self.process.pid, signal.SIGSTOP)
        try:
            yield
        finally:
            os.killpg(self.process.pid, signal.SIGCONT)


def cache_folder():
    if chosen := os.environ.get("BOWU_TEST_CACHE"):
        return Path(chosen)
    if AS_ROOT:
        return Path("/var/cache/bowu-tests")
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "bowu-tests"


def distribution():
    """The unpacked server, fetched on first use."""
    cache = cache_folder()
    home = cache / f"elasticsearch-{VERSION}"
    cache.mkdir(parents=True, exist_ok=True)
    with FileLock(cache / "fetch.lock"):
        if not home.exists():
            with tempfile.TemporaryDirectory(dir=cache) as scratch:
                _fetch(Path(scratch)).rename(home)
            cache.chmod(0o755)
    return home


def _fetch(scratch):
    command = [needs.program("mvn"), "-B", "-q", "dependency:copy", f"-Dartifact={ARTIFACT}"]
    done = subprocess.run(
        [*command, f"-DoutputDirectory={scratch}"], cwd=scratch, capture_output=True, text=True
    )
    if done.returncode:
        needs.absent(f"Maven could not fetch {ARTIFACT}: {done.stdout[-500:]}")
    with zipfile.ZipFile(next(scratch.glob("*.zip"))) as archive:
        archive.extractall(scratch)
    home = scratch / f"elasticsearch-{VERSION}"
    for path in (home, *home.rglob("*")):
        path.chmod(0o755)  # `zipfile` drops the permissions.
    return home


def java_home():
    return Path(os.environ.get("ES_JAVA_HOME") or Path(needs.program("java")).resolve().parents[1])


def _launch(home, folder, settings, heap, quick_start, security):
    for name in ("config", "data", "logs", "tmp"):
        (folder / name).mkdir(parents=True)
    config = folder / "config"
    shutil.copy(home / "config/log4j2.properties", config)
    if security:
        security.furnish(config)
        settings = settings | security.settings
    paths = {"path.data": str(folder / "data"), "path.logs": str(folder / "logs")}
    (config / "elasticsearch.yml").write_text(json.dumps(settings | paths, indent=1))
    # The stock options write logs into the distribution, which all nodes share.
    java_options = [f"-Xms{heap}", f"-Xmx{heap}", "-XX:+UseG1GC", f"-Djava.io.tmpdir={folder}/tmp"]
    if quick_start:
        java_options.append("-XX:TieredStopAtLevel=1")
    (config / "jvm.options").write_text("\n".join(java_options) + "\n")

    account = {}
    if AS_ROOT:
        nobody = pwd.getpwnam("nobody")
        account = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
        for path in (folder, *folder.rglob("*")):
            os.chown(path, nobody.pw_uid, nobody.pw_gid)
    environment = {
        "PATH": os.defpath,
        "ES_JAVA_HOME": str(java_home()),
        "ES_PATH_CONF": str(config),
        "ES_TMPDIR": str(folder / "tmp"),
    }

    def start():
        with (folder / "output.log").open("ab") as log:
            return subprocess.Popen(
                [home / "bin/elasticsearch"],
                env=environment,
                cwd=folder,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
                **account,
            )

    scheme = "https" if security else "http"
    return Node(f"{scheme}://127.0.0.1:{settings['http.port']}", folder, start)


def _wait_for(node, size, security):
    plain = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    direct = security.opener() if security else plain
    health = f"{node.url}/_cluster/health?wait_for_status=green&wait_for_nodes={size}&timeout=2s"
    deadline = time.monotonic() + START_SECONDS
    while node.process.poll() is None and time.monotonic() < deadline:
        with suppress(OSError), direct.open(health, timeout=5):
            return
        time.sleep(0.25)
    log = (node.folder / "output.log").read_text(errors="replace")
    raise RuntimeError(f"Elasticsearch did not start:\n{log[-3000:]}")


@contextmanager
def cluster(size=1, heap="512m", first_port=None, quick_start=True, security=None):
    """Start `size` nodes, give them once all have joined, then remove them with their data.

    `quick_start` leaves out Java's optimising compiler: turn it off to measure speed.
    """
    home = distribution()
    ports = free_ports(2 * size)
    transport = ports[:size]
    http = range(first_port, first_port + size) if first_port else ports[size:]
    names = [f"node-{number}" for number in range(size)]
    with ExitStack() as stack:
        folder = Path(tempfile.mkdtemp(prefix="bowu-nodes-", dir="/tmp" if AS_ROOT else None))
        stack.callback(shutil.rmtree, folder, ignore_errors=True)
        folder.chmod(0o755)
        common = {
            "cluster.name": folder.name,
            "network.host": "127.0.0.1",
            "xpack.security.enabled": False,
            "cluster.routing.allocation.disk.threshold_enabled": False,
        }
        if size == 1:
            common["discovery.type"] = "single-node"
        else:
            common["discovery.seed_hosts"] = [f"127.0.0.1:{port}" for port in transport]
            common["cluster.initial_master_nodes"] = names
        nodes = []
        for name, http_port, transport_port in zip(names, http, transport, strict=True):
            own = {"node.name": name, "http.port": http_port, "transport.port": transport_port}
            nodes.append(_launch(home, folder / name, common | own, heap, quick_start, security))
            stack.callback(nodes[-1].kill)
        for node in nodes:
            _wait_for(node, size, security)
        yield nodes


@contextmanager
def server_url():
    """The server named by BOWU_TEST_ELASTICSEARCH_URL, or else one of our own."""
    if url := os.environ.get("BOWU_TEST_ELASTICSEARCH_URL"):
        yield url
    else:
        with cluster() as (node,):
            yield node.url


def main():
    parser = argparse.ArgumentParser(description="Run Elasticsearch on loopback.")
    parser.add_argument("--nodes", type=int, default=1)
    parser.add_argument("--port", type=int, help="the first node's; by default, free ones")
    parser.add_argument("--heap", default="1g")
    chosen = parser.parse_args()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    with (
        suppress(KeyboardInterrupt),
        cluster(chosen.nodes, chosen.heap, chosen.port, quick_start=False) as nodes,
    ):
        print(",".join(node.url for node in nodes), flush=True)
        signal.pause()


if __name__ == "__main__":
    main()
