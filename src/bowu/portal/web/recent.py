"""Recent answers, given again until the index changes. A class asks for the same few pages."""

import threading
from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple, TypeVar, cast

from cachetools import LRUCache
from fastapi import Response

from bowu.indexer.publishing.holdings import Holdings
from bowu.portal.web.visit import Visit

Route = TypeVar("Route", bound=Callable[..., Response])
_Address = tuple[str, str, str]

_BYTES_TO_KEEP_ONE = 500


class _Answer(NamedTuple):
    address: _Address
    body: bytes
    media_type: str | None


class RecentAnswers:
    def __init__(self, megabytes: float) -> None:
        self._kept: LRUCache[_Address, _Answer] = LRUCache(megabytes * 2**20, _size)
        self._lock = threading.Lock()
        self._holdings: Holdings | None = None

    def answer(self, visit: Visit, make: Callable[[], Response]) -> Response:
        if not self._kept.maxsize:
            return make()
        holdings, scope = visit.holdings, visit.request.scope
        address = (visit.origin, scope["path"], scope["query_string"].decode("latin-1"))
        with self._lock:
            if holdings is not self._holdings:
                self._kept.clear()
                self._holdings = holdings
            kept = self._kept.get(address)
        if kept:
            return Response(kept.body, media_type=kept.media_type)
        response = make()
        made = _Answer(address, bytes(response.body), response.media_type)
        with self._lock:
            is_current = holdings is self._holdings
            if is_current and response.status_code == 200 and _size(made) <= self._kept.maxsize:
                self._kept[address] = made
        return response


def kept_while_current(route: Route) -> Route:
    """For a route that sets no header, and answers from its address and the index alone."""

    @wraps(route)
    def keeping(visit: Visit, **parameters: Any) -> Response:
        recent: RecentAnswers = visit.request.app.state.recent_answers
        return recent.answer(visit, lambda: route(visit, **parameters))

    return cast(Route, keeping)


def _size(answer: _Answer) -> int:
    return len(answer.body) + sum(map(len, answer.address)) + _BYTES_TO_KEEP_ONE
