"""Three Elasticsearch nodes on loopback, a replica and two portals, put through their failures.

    python -m benchmarks.cluster_drill

It ends with status 1 if any visitor saw an error or a wrong answer that they should not have.
"""

import json
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

import httpx

from benchmarks.measuring import Visitor, run_weighed
from benchmarks.scale.corpus import write_corpus
from benchmarks.scale.crowd import crowd
from benchmarks.scale.edits import edit
from benchmarks.scale.mix import SEARCHES
from bowu.indexer.engines.opening import ElasticsearchOptions
from tests.elasticsearch_server import Node, cluster
from tests.engine_fixtures import call
from tests.sites import BOWU, TrialSite

RECORDS, VISITORS = 10_000, 6
PATHS = [each.path("/api/search") for searches in SEARCHES.values() for each in searches[:1]]
_QUICK_SECONDS = 3
_PATIENCE_SECONDS = 180


def main() -> None:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        nodes = stack.enter_context(cluster(3, "768m"))
        site = TrialSite(folder, ElasticsearchOptions(tuple(node.url for node in nodes)))
        site.environment |= {"BOWU_ELASTICSEARCH_SHARDS": "3", "BOWU_ELASTICSEARCH_REPLICAS": "1"}
        run_weighed([*BOWU, "import", *write_corpus(folder, RECORDS)], site.process_environment())
        # The second has no store, as a portal on another machine would not.
        elsewhere = {"BOWU_DATA": str(folder / "elsewhere")}
        portals = [stack.enter_context(site.serving(**each)) for each in ({}, elsewhere)]

        def rebuild() -> None:
            run_weighed([*BOWU, "reindex"], site.process_environment())

        passed = [
            _under_load("Rebuild under load", portals, rebuild),
            _outage(site, nodes, portals),
            _under_load("Kill the master under load", portals, lambda: _kill_master(nodes)),
        ]
    sys.exit(not all(passed))


def _under_load(name: str, portals: Sequence[str], event: Callable[[], None]) -> bool:
    """Every answer must have the total and the facets that it had before."""

    def gist(body: bytes) -> object:
        answer = json.loads(body)
        return answer["total"], answer["facets"], len(answer["hits"])

    before = {path: gist(Visitor(portals[0]).get(path)[1]) for path in PATHS}
    over = threading.Event()

    def check(path: str, body: bytes) -> str:
        return "" if gist(body) == before[path] else f"another answer to {path}"

    with ThreadPoolExecutor(1) as pool:
        load = pool.submit(crowd, portals, PATHS, VISITORS, lambda: not over.is_set(), check)
        try:
            time.sleep(3)
            event()
            time.sleep(15)
        finally:
            over.set()
    right, faults = load.result()
    print(f"{name}: {right:,} whole answers; faults: {dict(faults) or 'none'}", flush=True)
    return right > 0 and not faults


def _kill_master(nodes: Sequence[Node]) -> None:
    call(nodes[0].url, "GET", "_cluster/health?wait_for_status=green&timeout=50s")
    [master] = call(nodes[0].url, "GET", "_cat/master?format=json")
    nodes[int(master["node"].removeprefix("node-"))].kill()


def _outage(site: TrialSite, nodes: Sequence[Node], portals: Sequence[str]) -> bool:
    def ask(portal: str) -> httpx.Response:
        return httpx.get(f"{portal}/api/search?q=停機期間", trust_env=False, timeout=120)

    for node in nodes:
        node.kill()
    refusals = [ask(portal) for portal in portals * 3]
    slowest = max(each.elapsed.total_seconds() for each in refusals)
    statuses = {each.status_code for each in refusals}
    _, was_indexed = edit(site.site, "specimens", "BENCH0000001", "描述", "停機期間的修改")
    for node in nodes:
        node.start_again()
    start = time.monotonic()
    caught_up = False
    while not caught_up and time.monotonic() - start < _PATIENCE_SECONDS:
        time.sleep(2)
        caught_up = all("BENCH0000001" in ask(portal).text for portal in portals)
    print(
        f"Cluster stopped: status {statuses} within {slowest:.2f} s; an edit made meanwhile was "
        f"{'found' if caught_up else 'NOT found'} {time.monotonic() - start:.0f} s after restart",
        flush=True,
    )
    return statuses == {503} and slowest < _QUICK_SECONDS and not was_indexed and caught_up


if __name__ == "__main__":
    main()
