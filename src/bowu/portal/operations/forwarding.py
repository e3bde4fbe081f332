"""Seeing a request as the visitor sent it, before any proxy: their address, and the site's."""

import re
from collections.abc import Sequence
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Network, ip_address

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Receive, Scope, Send

_HOST = re.compile(r"([A-Za-z0-9._-]+|\[[0-9A-Fa-f:]+\])(:[0-9]{1,5})?")
_WITH_PORT = re.compile(r"\[(.+)\](?::[0-9]+)?|([0-9.]+):[0-9]+")


def read_address(text: str) -> IPv4Address | IPv6Address | None:
    if with_port := _WITH_PORT.fullmatch(text := text.strip()):
        text = with_port[1] or with_port[2]
    try:
        address = ip_address(text)
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address


def client_of(scope: Scope) -> str:
    return str(scope["client"][0]) if scope.get("client") else ""


class Forwarding:
    def __init__(
        self, app: ASGIApp, root: str, trusted: Sequence[IPv4Network | IPv6Network]
    ) -> None:
        self._app, self._root, self._trusted = app, root, trusted

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            # Some proxies strip the sub-path, and some pass it on.
            if self._root and not f"{scope['path']}/".startswith(f"{self._root}/"):
                scope["path"] = self._root + scope["path"]
                scope["raw_path"] = self._root.encode() + scope.get("raw_path", b"")
            if self._is_trusted(read_address(client_of(scope))):
                self._believe(scope)
        await self._app(scope, receive, send)

    def _is_trusted(self, address: IPv4Address | IPv6Address | None) -> bool:
        return address is not None and any(address in each for each in self._trusted)

    def _believe(self, scope: Scope) -> None:
        headers = Headers(scope=scope)

        def listed(name: str) -> list[str]:
            return [each.strip() for each in ",".join(headers.getlist(name)).split(",")]

        # Each proxy appends whom it heard from, and what stands before that is the visitor's word.
        for address in map(read_address, reversed(listed("x-forwarded-for"))):
            if address:
                scope["client"] = (str(address), 0)
            if not self._is_trusted(address):
                break
        if (scheme := listed("x-forwarded-proto")[0].lower()) in ("http", "https"):
            scope["scheme"] = scheme
        if _HOST.fullmatch(host := listed("x-forwarded-host")[0]):
            MutableHeaders(scope=scope)["host"] = host
