"""The events, each with what visitors may see during it."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass
from typing import NamedTuple

import httpx

from benchmarks.cluster_drill.editions import HEADER, Edition
from benchmarks.cluster_drill.visitors import Seen, visiting
from benchmarks.scale.edits import edit
from tests.elasticsearch_server import Node
from tests.engine_fixtures import call
from tests.sites import TrialSite

OLD, NEW = Edition.of("old", 1_000), Edition.of("new", 2_000)
_EDIT = "停機期間的修改"
_ANSWERS = 100  # Before an event, and after it.
_QUICK_SECONDS = 3
# One timeout of ten seconds and a roll call. The cluster itself takes over thirty.
_DETOUR_SECONDS = 20
_PATIENCE_SECONDS = 300


class Verdict(NamedTuple):
    event: str
    seen: Seen
    claims: dict[str, bool]

    @property
    def broken(self) -> list[str]:
        return [claim for claim, holds in self.claims.items() if not holds]


@dataclass(frozen=True)
class Drill:
    """The old edition is live. The first portal has the store of `new_site`; the second, none."""

    nodes: Sequence[Node]
    portals: Sequence[str]
    old_site: TrialSite
    new_site: TrialSite

    def verdicts(self) -> Iterator[Verdict]:
        for event in (self._rebuild, self._freeze, self._kill, self._stop):
            yield from event()

    def _rebuild(self) -> Iterator[Verdict]:
        with self._load() as seen:
            seen.wait_for(_ANSWERS)
            # An index that was made from another store is rebuilt.
            publish(self.new_site, NEW)
            for site in (self.old_site, self.new_site):
                _run(site, "reindex")
            health = call(self.nodes[0].url, "GET", "_cluster/health")
            seen.wait_for(_ANSWERS)
        claims = {
            "both editions, and nothing else": set(seen.outcomes) == {OLD.name, NEW.name},
            "the new one stays": {each for each, _ in seen.answers[-20:]} == {NEW.name},
            "one index, with its replicas": health["active_shards"] == 6,
        }
        yield Verdict("Rebuild three times", seen, claims)

    def _freeze(self) -> Iterator[Verdict]:
        master = self._master()
        with self._load() as seen:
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
        with self._load() as seen:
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
        with self._load() as seen:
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
        with self._load() as seen:
            for node in self.nodes:
                node.start_again()
            is_found = _comes_true(lambda: all(_finds(each, number) for each in self.portals))
            seen.wait_for(_ANSWERS)
        claims = {
            "a 503 or a whole answer": set(seen.outcomes) == {"503", NEW.name},
            "the edit catches up by itself": is_found and not was_indexed,
        }
        yield Verdict("Edit, then start it again", seen, claims)

    def _load(self) -> AbstractContextManager[Seen]:
        return visiting(self.portals, (OLD, NEW))

    def _master(self) -> Node:
        [master] = call(self.nodes[0].url, "GET", "_cat/master?format=json")
        return next(node for node in self.nodes if node.folder.name == master["node"])


def publish(site: TrialSite, edition: Edition) -> None:
    _run(site, "import", site.file("specimens.csv", [HEADER, *edition.specimens]))


def _run(site: TrialSite, *arguments: object) -> None:
    done = site.run(*arguments, BOWU_ELASTICSEARCH_SHARDS="3", BOWU_ELASTICSEARCH_REPLICAS="1")
    if done.returncode:
        raise SystemExit(f"bowu {arguments[0]} failed:\n{done.stdout}{done.stderr}")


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


def _comes_true(condition: Callable[[], bool]) -> bool:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not (holds := condition()) and time.monotonic() < deadline:
        time.sleep(1)
    return holds
