"""Run the drill on loopback, and end with status 1 if any of its claims fails.

python -m benchmarks.cluster_drill [--only failures|logins]
"""

import argparse
import json
import logging
import signal
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, closing
from itertools import chain
from pathlib import Path

import pytest

from benchmarks.cluster_drill.failures import drill_failures
from benchmarks.cluster_drill.logins import drill_logins
from benchmarks.cluster_drill.verdicts import Verdict
from benchmarks.measuring import print_table

_PARTS = {"failures": drill_failures, "logins": drill_logins}
_MOST_COMPLAINTS = 20


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=_PARTS)
    only = parser.parse_args().only
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))  # So that the nodes are stopped.
    logging.getLogger("bowu").addHandler(logging.NullHandler())  # The edit is meant to complain.
    print("The drill takes a few minutes.", flush=True)
    broken: list[str] = []

    def row(verdict: Verdict) -> tuple[str, ...]:
        broken.extend(verdict.broken)
        return verdict.row

    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        chosen = [_PARTS[only]] if only else _PARTS.values()
        parts = [stack.enter_context(closing(part(folder))) for part in chosen]
        print_table(("Event", "Answers", "Slowest", "Result"), map(row, chain(*parts)))
        if broken:
            complaints = list(dict.fromkeys(_complaints(folder)))[:_MOST_COMPLAINTS]
            sys.exit("\n".join(["\nThe drill failed. The portals' complaints:", *complaints]))


def _complaints(folder: Path) -> Iterator[str]:
    for log in folder.glob("*/server.log"):
        lines = log.read_text(encoding="utf-8").splitlines()
        entries = (json.loads(line) for line in lines if line.startswith("{"))
        yield from (each["message"] for each in entries if each["level"] != "info")


try:
    main()
except (pytest.skip.Exception, pytest.fail.Exception) as lack:  # Of Java or Maven.
    sys.exit(f"The drill cannot run: {lack}")
