"""What the benchmarks share: the real data, timing whole responses, and weighing processes."""

import http.client
import statistics
import subprocess
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, urlsplit

from tests.needs import SHARED


def shared_data(name: str) -> Path:
    path = SHARED / "data" / name
    if not path.exists():
        raise SystemExit(f"This benchmark needs {path}.")
    return path


@dataclass(frozen=True)
class Times:
    """In milliseconds."""

    median: float
    p95: float

    @classmethod
    def of(cls, seconds: Iterable[float]) -> "Times":
        ordered = sorted(1000 * each for each in seconds)
        return cls(statistics.median(ordered), ordered[int(0.95 * (len(ordered) - 1) + 0.5)])

    def __str__(self) -> str:
        return f"{self.median:,.1f} / {self.p95:,.1f}"


class Visitor:
    """One kept-alive connection, as a browser has."""

    def __init__(self, address: str) -> None:
        self._connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=600)

    def get(self, path: str) -> tuple[float, bytes]:
        """The seconds from sending to the last byte, and the body."""
        try:
            return self._get(path)
        except ConnectionError:  # The server closes an idle connection.
            self._connection.close()
            return self._get(path)

    def _get(self, path: str) -> tuple[float, bytes]:
        start = time.perf_counter()
        self._connection.request("GET", quote(path, safe="/?&=%,:+"))
        response = self._connection.getresponse()
        body = response.read()
        if response.status != 200:
            raise RuntimeError(f"{path}: {response.status} {body[:300]!r}")
        return time.perf_counter() - start, body


def family_of(pid: int) -> list[int]:
    """A process and all that it started. Linux only, as is `private_megabytes`."""
    children: list[int] = []
    with suppress(OSError):
        for listing in Path(f"/proc/{pid}/task").glob("*/children"):
            children += map(int, listing.read_text().split())
    return [pid, *(each for child in children for each in family_of(child))]


def private_megabytes(pid: int) -> float:
    """Resident memory without mapped files, such as the index."""
    with suppress(OSError):
        for line in Path(f"/proc/{pid}/status").read_text().splitlines():
            if line.startswith("RssAnon:"):
                return int(line.split()[1]) / 1024
    return 0


def run_weighed(command: Sequence[object], environment: dict[str, str]) -> tuple[float, float]:
    """The seconds that a command takes, and the most megabytes that its processes hold together."""
    start, peak = time.perf_counter(), 0.0
    arguments = list(map(str, command))
    with subprocess.Popen(arguments, env=environment, stdout=subprocess.DEVNULL) as process:
        while process.returncode is None:
            peak = max(peak, sum(map(private_megabytes, family_of(process.pid))))
            with suppress(subprocess.TimeoutExpired):
                process.wait(0.25)
    if process.returncode:
        raise RuntimeError(f"{' '.join(arguments)} ended with status {process.returncode}")
    return time.perf_counter() - start, peak


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """As Markdown, ready for the docs."""
    print(f"\n| {' | '.join(header)} |\n{'|---' * len(header)}|")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
