"""Asking a repository that may be slow, busy, broken or hostile."""

import re
import time
from collections.abc import Callable, Mapping
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from importlib.metadata import version

import httpx
from lxml import etree

from bowu.errors import BowuError

OAI = "{http://www.openarchives.org/OAI/2.0/}"
LARGEST_RESPONSE = 32 * 1024**2  # Bytes, unpacked.
LONGEST_WAIT = 3600  # Seconds, for one request over all its Retry-Afters.

_TRIES = 4
_MOST_REDIRECTS = 5
_LOOPBACK = ("127.0.0.1", "::1", "localhost")
# Control characters, which repositories often leak and XML forbids.
_ILLEGAL = re.compile(
    rb"[\x00-\x08\x0b\x0c\x0e-\x1f]"
    rb"|&#(?:0*(?:[0-8]|1[124-9]|2[0-9]|3[01])|x0*(?:[0-8bcefBCEF]|1[0-9a-fA-F]));"
)


class HarvestFailed(BowuError):
    pass


class Refused(HarvestFailed):
    """The repository answered with one of the protocol's errors."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(f"the repository answered {code[:40]!r}: {message[:200]!r}")
        self.code = code


class _Passing(Exception):
    """A fault that may be gone at the next try."""

    def __init__(self, cause: str, wait: float | None = None) -> None:
        super().__init__(cause)
        self.wait = wait


class Remote:
    def __init__(
        self, url: str, timeout: float, sleep: Callable[[float], None] = time.sleep
    ) -> None:
        self._url = base_address(url)
        self._timeout, self._sleep = timeout, sleep
        self._client = httpx.Client(
            timeout=timeout,
            headers={"User-Agent": f"Bowu/{version('bowu')}", "Accept-Encoding": "gzip"},
            trust_env=self._url.host not in _LOOPBACK,  # A proxy cannot reach our own machine.
        )

    def close(self) -> None:
        self._client.close()

    def ask(self, arguments: Mapping[str, str]) -> etree._Element:
        """The response's root."""
        failures, waited = 0, 0.0
        while True:
            try:
                return _parse(self._fetch(self._url.copy_merge_params(arguments)))
            except _Passing as fault:
                failures += fault.wait is None
                wait = 2.0 ** (failures - 1) if fault.wait is None else max(fault.wait, 1)
                if failures == _TRIES:
                    raise HarvestFailed(f"{fault}, {_TRIES} times over") from None
                if (waited := waited + max(wait, 30)) > LONGEST_WAIT:
                    raise HarvestFailed(f"{fault}, and asks for too long a wait") from None
                self._sleep(wait)

    def _fetch(self, url: httpx.URL) -> bytes:
        try:
            for _ in range(_MOST_REDIRECTS):
                with self._client.stream("GET", url) as response:
                    if response.next_request is None:
                        return self._body(response)
                    url = self._redirected(response.next_request.url)
        except httpx.TimeoutException:
            raise _Passing(f"no answer came within {self._timeout:g} s") from None
        except (httpx.HTTPError, httpx.InvalidURL) as error:
            raise _Passing(f"the connection failed ({error})") from None
        raise HarvestFailed(f"it redirects more than {_MOST_REDIRECTS} times")

    def _redirected(self, url: httpx.URL) -> httpx.URL:
        if (url.scheme, url.host, url.port) != (self._url.scheme, self._url.host, self._url.port):
            there = str(url).partition("?")[0][:200]
            raise HarvestFailed(f"it redirects to {there}; if you trust that, harvest it instead")
        return url

    def _body(self, response: httpx.Response) -> bytes:
        status = f"it answered HTTP {response.status_code}"
        if response.status_code in (408, 429) or response.is_server_error:
            raise _Passing(status, _seconds(response.headers.get("Retry-After", "")))
        if response.headers.get("Content-Encoding", "").lower() not in ("", "identity", "gzip"):
            raise HarvestFailed("its response is packed in a way that was not asked for")
        # The client's time-out is for each read, so a trickle would never meet it.
        deadline = time.monotonic() + 5 * self._timeout
        body = bytearray()
        for chunk in response.iter_bytes():
            body += chunk
            if len(body) > LARGEST_RESPONSE:
                raise HarvestFailed(f"a response is over {LARGEST_RESPONSE // 1024**2} MB")
            if time.monotonic() > deadline:
                raise _Passing(f"a response took over {5 * self._timeout:g} s")
        # Some repositories send the protocol's errors with a 4xx status.
        if not response.is_success and b"<OAI-PMH" not in body[:2000]:
            raise HarvestFailed(status)
        return bytes(body)


def base_address(text: str) -> httpx.URL:
    """Without the protocol's own arguments, which a pasted address often has."""
    try:
        url = httpx.URL(text)
    except httpx.InvalidURL:
        url = httpx.URL()
    if url.scheme not in ("http", "https") or not url.host:
        raise BowuError(f"“{text}” is not an http or https address.")
    if url.userinfo:  # The address is shown with each record.
        raise BowuError("A repository's address may not hold a name and password.")
    for name in ("verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken"):
        url = url.copy_remove_param(name)
    return url.copy_with(fragment=None)


def _parse(body: bytes) -> etree._Element:
    parser = etree.XMLParser(
        resolve_entities=False, load_dtd=False, no_network=True, huge_tree=False
    )
    if re.match(rb"\s*<(?:!doctype )?html", body, re.IGNORECASE):
        raise HarvestFailed("it is a web page, and no OAI-PMH repository")
    if b"<!ENTITY" in body.partition(b"OAI-PMH ")[0]:
        raise HarvestFailed("its response defines XML entities, which OAI-PMH forbids")
    try:
        root = etree.fromstring(_ILLEGAL.sub(b"", body).lstrip(), parser)
    except etree.XMLSyntaxError as error:
        raise _Passing(f"its response is not well-formed XML ({error.msg})") from None
    if root.tag != f"{OAI}OAI-PMH":
        raise HarvestFailed("it is no OAI-PMH 2.0 repository")
    return root


def raise_refusal(root: etree._Element) -> None:
    if (error := root.find(f"{OAI}error")) is not None:
        raise Refused(error.get("code", ""), error.text or "")


def _seconds(retry_after: str) -> float | None:
    try:
        if retry_after.strip().isdecimal():
            return float(retry_after)
        moment = parsedate_to_datetime(retry_after)
        return (moment.replace(tzinfo=moment.tzinfo or UTC) - datetime.now(UTC)).total_seconds()
    except (ValueError, OverflowError):
        return None
