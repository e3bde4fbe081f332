"""Run the drill on loopback, and end with status 1 if any of its claims fails.

python -m benchmarks.cluster_drill
"""

import json
import signal
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from benchmarks.cluster_drill.drill import OLD, Drill, Verdict, publish
from benchmarks.measuring import print_table
from bowu.indexer.engines.opening import ElasticsearchOptions
from tests.elasticsearch_server import cluster
from tests.sites import TrialSite

_LOG_LINES = 20


def main() -> None:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # So that the nodes are stopped.
    print("Starting three nodes and two portals. The drill takes a few minutes.", flush=True)
    verdicts: list[Verdict] = []

    def rows(drill: Drill) -> Iterator[tuple[str, ...]]:
        for verdict in drill.verdicts():
            verdicts.append(verdict)
            seen = ", ".join(f"{count:,} {name}" for name, count in verdict.seen.outcomes.items())
            result = f"FAILED: {'; '.join(verdict.broken)}" if verdict.broken else "passed"
            yield verdict.event, seen, f"{verdict.seen.slowest:.1f} s", result

    with _prepared() as drill:
        print_table(("Event", "Answers", "Slowest", "Result"), rows(drill))
        if any(each.broken for each in verdicts):
            log = (drill.new_site.folder / "server.log").read_text().splitlines()
            entries = (json.loads(line) for line in log if line.startswith("{"))
            said = dict.fromkeys(each["message"] for each in entries if each["level"] != "info")
            sys.exit("\n".join(["\nThe portals' complaints:", *list(said)[:_LOG_LINES]]))


@contextmanager
def _prepared() -> Iterator[Drill]:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        nodes = stack.enter_context(cluster(3))
        options = ElasticsearchOptions(tuple(node.url for node in nodes))
        old, new = (
            stack.enter_context(closing(TrialSite(folder / name, options)))
            for name in ("old", "new")
        )
        publish(old, OLD)
        new.folder.mkdir()
        elsewhere = {"BOWU_DATA": str(folder / "elsewhere")}
        portals = [stack.enter_context(new.serving(**each)) for each in ({}, elsewhere)]
        yield Drill(nodes, portals, old, new)


main()
