"""Three nodes' failures, each with what visitors may see during it."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass
from pathlib import Path

import httpx

from benchmarks.cluster_drill.editions import NEW, OLD
from benchmarks.cluster_drill.sites import REPLICAS, SHARDS, publish, run, site_on
from benchmarks.cluster_drill.verdicts import Verdict
from benchmarks.cluster_drill.visitors import visiting
from benchmarks.scale.edits import edit
from tests.elasticsearch_server import Node, cluster
from tests.engine_fixtures import call
from tests.sites import TrialSite

_EDIT = "停機期間的修改"
_ANSWERS = 100  # Before an event, and after it.
_QUICK_SECONDS = 3
# One timeout of ten seconds and a roll call. The cluster itself takes over thirty.
_DETOUR_SECONDS = 20
_PATIENCE_SECONDS = 300


def drill_failures(folder: Path) -> Iterator[Verdict]:
    with ExitStack() as stack:
        nodes = stack.enter_context(cluster(3))
        old, new, storeless = (
            stack.enter_context(closing(site_on(nodes, folder / name)))
            for name in ("old", "new", "storeless")
        )
        publish(old, OLD)
        portals = [stack.enter_context(site.serving()) for site in (new, storeless)]
        yield from _Drill(nodes, portals, old, new).verdicts()


@dataclass(frozen=True)
class _Drill:
    """The old edition is live. The first portal has the store of `new_site`; the second, none."""

    nodes: Sequence[Node]
    portals: Sequence[str]
    old_site: TrialSite
    new_site: TrialSite

    def verdicts(self) -> Iterator[Verdict]:
        for event in (self._rebuild, self._freeze, self._kill, self._stop):
            yield from event()

    def _rebuild(self) -> Iterator[Verdict]:
        with visiting(self.portals) as seen:
            seen.wait_for(_ANSWERS)
            # An index that was made from another store is rebuilt.
            publish(self.new_site, NEW)
            for site in (self.old_site, self.new_site):
                run(site, "reindex")
            health = call(self.nodes[0].url, "GET", "_cluster/health")
            seen.wait_for(_ANSWERS)
        claims = {
            "both editions, and nothing else": set(seen.outcomes) == {OLD.name, NEW.name},
            "the new one stays": {each for each, _ in seen.answers[-20:]} == {NEW.name},
            "one index, with its replicas": health["active_shards"] == SHARDS * (1 + REPLICAS),
        }
        yield Verdict("Rebuild three times", seen, claims)

    def _freeze(self) -> Iterator[Verdict]:
        master = self._master()
        with visiting(self.portals) as seen:
            seen.wait_for(_ANSWERS)
            with next(node for node in self.nodes if node is not master).frozen():
                was_dropped = _comes_true(lambda: _has_nodes(master, 2))
                seen.wait_for(_ANSWERS)
            is_back = _comes_true(lambda: _has_nodes(master, 3, "green"))
        claims = {
            "no search fails": set(seen.outcomes) == {NEW.name},
            f"none waits {_DETOUR_SECONDS} s": seen.slowest < _DETOUR_SECONDS,
            "the node leaves and comes back": was_dropped and is_back,
        }
        yield Verdict("Freeze a node, then thaw it", seen, claims)

    def _kill(self) -> Iterator[Verdict]:
        master = self._master()
        survivor = next(node for node in self.nodes if node is not master)
        with visiting(self.portals) as seen:
            seen.wait_for(_ANSWERS)
            master.kill()
            goes_on = _comes_true(lambda: _has_nodes(survivor, 2))
            seen.wait_for(_ANSWERS)
        claims = {"no search fails": set(seen.outcomes) == {NEW.name}, "two go on": goes_on}
        yield Verdict("Kill the master", seen, claims)

    def _stop(self) -> Iterator[Verdict]:
        number = NEW.specimens[0].number
        for node in self.nodes:
            node.kill()
        with visiting(self.portals) as seen:
            seen.wait_for(_ANSWERS)
            for portal in self.portals:
                for path in ("/", "/search?q=鳳蝶", f"/records/specimens/{number}"):
                    page = _get(portal + path)
                    seen.answers.append((str(page.status_code), page.elapsed.total_seconds()))
        claims = {
            "every answer is a 503": set(seen.outcomes) == {"503"},
            f"none waits {_QUICK_SECONDS} s": seen.slowest < _QUICK_SECONDS,
        }
        yield Verdict("Stop the cluster", seen, claims)

        _, was_indexed = edit(self.new_site.site, "specimens", number, "描述", _EDIT)
        with visiting(self.portals) as seen:
            # One node alone has no master, and must not be taken for a cluster with no index.
            self.nodes[0].start_again()
            was_alone = _comes_true(lambda: _is_listening(self.nodes[0]))
            seen.wait_for(_ANSWERS // 5)
            for node in self.nodes[1:]:
                node.start_again()
            is_found = _comes_true(lambda: all(_finds(each, number) for each in self.portals))
            seen.wait_for(_ANSWERS)
        claims = {
            "a 503 or a whole answer": was_alone and set(seen.outcomes) == {"503", NEW.name},
            "the edit catches up by itself": is_found and not was_indexed,
        }
        yield Verdict("Edit, then start it again", seen, claims)

    def _master(self) -> Node:
        [master] = call(self.nodes[0].url, "GET", "_cat/master?format=json")
        return next(node for node in self.nodes if node.folder.name == master["node"])


def _get(address: str) -> httpx.Response:
    return httpx.get(address, trust_env=False, timeout=60)


def _finds(portal: str, number: str) -> bool:
    hits = _get(f"{portal}/api/search?q={_EDIT}&match=all").json().get("hits", ())
    return [hit["id"] for hit in hits] == [number]


def _has_nodes(node: Node, count: int, status: str | None = None) -> bool:
    with suppress(OSError):
        health = call(node.url, "GET", "_cluster/health")
        return bool(health["number_of_nodes"] == count and status in (None, health["status"]))
    return False


def _is_listening(node: Node) -> bool:
    with suppress(httpx.TransportError):
        return _get(f"{node.url}/_nodes/_local/_none").is_success
    return False


def _comes_true(condition: Callable[[], bool]) -> bool:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not (holds := condition()) and time.monotonic() < deadline:
        time.sleep(1)
    return holds
