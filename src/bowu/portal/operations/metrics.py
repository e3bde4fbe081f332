"""Counting, timing and logging requests."""

import logging
import os
import time
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import accumulate

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from bowu.portal.operations.forwarding import client_of

log = logging.getLogger("bowu.requests")

_BUCKETS = (0.005, 0.015, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10)
_METHODS = frozenset(("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"))


class Metrics:
    """One process's counts. Only the event loop touches them."""

    def __init__(self) -> None:
        self._started = time.time()
        self._requests: Counter[tuple[str, str, int]] = Counter()
        self._buckets: dict[str, list[int]] = {}
        self._seconds: dict[str, float] = {}

    def count(self, method: str, route: str, status: int, seconds: float) -> None:
        self._requests[method if method in _METHODS else "other", route, status] += 1
        buckets = self._buckets.setdefault(route, [0] * (len(_BUCKETS) + 1))
        buckets[bisect_left(_BUCKETS, seconds)] += 1
        self._seconds[route] = self._seconds.get(route, 0) + seconds

    def exposition(self, gauges: Mapping[str, float]) -> str:
        """In Prometheus's text format."""
        return "".join(f"{line}\n" for line in self._lines(gauges))

    def _lines(self, gauges: Mapping[str, float]) -> Iterator[str]:
        worker = f'worker="{os.getpid()}"'
        for name, value in gauges.items():
            yield from (f"# TYPE {name} gauge", f"{name} {value}")
        yield "# TYPE bowu_start_time_seconds gauge"
        yield f"bowu_start_time_seconds{{{worker}}} {self._started:.0f}"
        yield "# TYPE bowu_requests_total counter"
        for (method, route, status), count in sorted(self._requests.items()):
            labels = f'{worker},method="{method}",route="{route}",status="{status}"'
            yield f"bowu_requests_total{{{labels}}} {count}"
        yield "# TYPE bowu_request_seconds histogram"
        for route, buckets in sorted(self._buckets.items()):
            labels = f'{worker},route="{route}"'
            for edge, count in zip((*_BUCKETS, "+Inf"), accumulate(buckets), strict=True):
                yield f'bowu_request_seconds_bucket{{{labels},le="{edge}"}} {count}'
            yield f"bowu_request_seconds_sum{{{labels}}} {self._seconds[route]:.6f}"
            yield f"bowu_request_seconds_count{{{labels}}} {sum(buckets)}"


class Observing:
    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app, self._metrics = app, metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        status, started = 500, time.perf_counter()

        async def noting(message: Message) -> None:
            nonlocal status
            status = message.get("status", status)
            await send(message)

        try:
            return await self._app(scope, receive, noting)
        finally:
            seconds = time.perf_counter() - started
            # The route's pattern, so that visitors cannot make up new series.
            route = getattr(scope.get("route"), "path", "") or "other"
            self._metrics.count(scope["method"], route, status, seconds)
            facts = {
                "method": scope["method"],
                "path": scope["path"][:300],
                "status": status,
                "ms": round(seconds * 1000, 1),
                "client": client_of(scope),
            }
            log.info("request", extra={"facts": facts})
