"""A steady load, in which every answer is judged."""

import threading
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import cycle

import httpx

from benchmarks.cluster_drill.editions import PAGE, SEARCHES, Search, source_of

_VISITORS_EACH = 2
_PAUSE_SECONDS = 0.05


@dataclass
class Seen:
    """Each answer's source, or its status if that was not 200, and its seconds."""

    answers: list[tuple[str, float]] = field(default_factory=list)

    @property
    def outcomes(self) -> Counter[str]:
        return Counter(outcome for outcome, _ in self.answers)

    @property
    def slowest(self) -> float:
        return max((seconds for _, seconds in self.answers), default=0)

    def wait_for(self, count: int) -> None:
        """Until so many more have come, whatever the machine's speed."""
        wanted, deadline = len(self.answers) + count, time.monotonic() + 180
        while len(self.answers) < wanted:
            if time.monotonic() > deadline:
                raise SystemExit(f"The visitors are stuck, having seen {dict(self.outcomes)}.")
            time.sleep(0.1)


@contextmanager
def visiting(portals: Sequence[str]) -> Iterator[Seen]:
    seen, over = Seen(), threading.Event()

    def ask(client: httpx.Client, search: Search) -> str:
        given = {name: value for name, value in search._asdict().items() if value}
        try:
            answer = client.get("/api/search", params=given | {"size": PAGE})
        except httpx.TransportError as error:
            return type(error).__name__
        if answer.status_code != 200:
            return str(answer.status_code)
        return source_of(search, answer.json())

    def visit(portal: str) -> None:
        with httpx.Client(base_url=portal, trust_env=False, timeout=60) as client:
            for search in cycle(SEARCHES):
                start = time.monotonic()
                seen.answers.append((ask(client, search), time.monotonic() - start))
                if over.wait(_PAUSE_SECONDS):
                    return

    with ThreadPoolExecutor(_VISITORS_EACH * len(portals)) as pool:
        visits = [pool.submit(visit, portal) for portal in list(portals) * _VISITORS_EACH]
        try:
            yield seen
        finally:
            over.set()
    for each in visits:
        each.result()
