"""How often one address may ask, and how much a request may carry."""

import math
import time
from collections import OrderedDict
from collections.abc import Callable
from ipaddress import IPv6Address, ip_network

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from bowu.portal.operations.forwarding import client_of, read_address
from bowu.portal.operations.options import ServerOptions
from bowu.portal.web.failures import failure
from bowu.portal.web.visit import Visit

# One page of results brings a hundred of these.
_UNCOUNTED = ("/static/", "/media/", "/fonts/", "/healthz", "/readyz")
_MOST_ADDRESSES = 100_000


class Allowances:
    """A minute's worth of requests for each address, which refills evenly."""

    def __init__(self, per_minute: int, clock: Callable[[], float] = time.monotonic) -> None:
        self._full, self._clock = per_minute, clock
        self._left: OrderedDict[str, tuple[float, float]] = OrderedDict()

    def spend(self, who: str) -> int:
        """Zero, or else the seconds until there is a request to spend."""
        now, each_second = self._clock(), self._full / 60
        left, then = self._left.pop(who, (self._full, now))
        left = min(self._full, left + (now - then) * each_second)
        self._left[who] = (left - 1 if left >= 1 else left, now)
        if len(self._left) > _MOST_ADDRESSES:
            self._left.popitem(last=False)
        return 0 if left >= 1 else math.ceil((1 - left) / each_second)


class RateLimit:
    def __init__(self, app: ASGIApp, options: ServerOptions) -> None:
        self._app, self._options = app, options
        self._allowances = Allowances(options.requests_per_minute)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        answer = self._app
        who = self._who(scope) if scope["type"] == "http" else ""
        if who and (wait := self._allowances.spend(who)):
            visit, headers = Visit(Request(scope)), {"Retry-After": str(wait)}
            answer = await run_in_threadpool(failure, visit, 429, headers=headers)
        await answer(scope, receive, send)

    def _who(self, scope: Scope) -> str:
        """Whose allowance the request comes out of, if anyone's."""
        path = scope["path"].removeprefix(scope.get("root_path", ""))
        address = read_address(client_of(scope))
        if not self._options.requests_per_minute or not address or path.startswith(_UNCOUNTED):
            return ""
        is_direct = address.is_loopback and "x-forwarded-for" not in Headers(scope=scope)
        if is_direct and not self._options.limit_loopback:
            return ""
        if isinstance(address, IPv6Address):  # One subscriber has a whole /64.
            return str(
                ip_network((int(address), 64), strict=False) if int(address) >> 32 else address
            )
        return str(address)


class SizeLimit:
    """A route asks for another limit with `openapi_extra={"x-max-bytes": N}`.

    The check waits for the first read of the body, because by then the route is known.
    """

    def __init__(self, app: ASGIApp, default: int) -> None:
        self._app, self._default = app, default

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        taken = 0

        async def limited() -> Message:
            nonlocal taken
            extra = getattr(scope.get("route"), "openapi_extra", None) or {}
            most = extra.get("x-max-bytes", self._default)
            declared = Headers(scope=scope).get("content-length", "")
            if declared.isdecimal() and int(declared) > most:
                raise HTTPException(413)
            message = await receive()
            if (taken := taken + len(message.get("body", b""))) > most:
                raise HTTPException(413)
            return message

        await self._app(scope, limited if scope["type"] == "http" else receive, send)
