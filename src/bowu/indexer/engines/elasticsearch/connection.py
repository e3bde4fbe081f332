"""The client, and its errors as messages that hold no password."""

import logging
import re
import ssl
import warnings
from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import SplitResult, unquote, urlsplit

from elastic_transport import TlsError, TransportError
from elasticsearch import ApiError, ConnectionTimeout, Elasticsearch, ElasticsearchWarning
from elasticsearch.serializer import OrjsonSerializer

from bowu.errors import BowuError
from bowu.indexer.engines.elasticsearch.roll_call import ANSWER_SECONDS, RollCall
from bowu.indexer.engines.elasticsearch.routing import node_class, pool_class
from bowu.indexer.engines.engine import EngineUnavailable
from bowu.indexer.engines.opening import ElasticsearchOptions

# Shared between the addresses, so that a cluster that is cut off is reported quickly.
_CONNECT_SECONDS, _LEAST_CONNECT_SECONDS = 1.8, 0.3
_WRITE_SECONDS = 300
_DEFAULT_PORTS = {"http": 80, "https": 443}


class Connection:
    def __init__(self, options: ElasticsearchOptions) -> None:
        urls = [_parse(url) for url in options.urls]
        if not urls:
            raise BowuError("Give at least one Elasticsearch address.")
        hosts = list(dict.fromkeys(map(_without_login, urls)))
        self.addresses = ", ".join(hosts)
        _quieten()
        trust: dict[str, Any] = {"ca_certs": str(options.ca_file)} if options.ca_file else {}
        access = _login(options, urls) | trust
        connect_seconds = max(_CONNECT_SECONDS / len(hosts), _LEAST_CONNECT_SECONDS)
        try:
            if trust:  # The client would find fault with the file only when it connects.
                ssl.create_default_context(cafile=options.ca_file)
            brief = min(ANSWER_SECONDS, options.timeout)
            self.roll_call = RollCall(
                [
                    Elasticsearch(each, max_retries=0, request_timeout=brief, **access)
                    for each in hosts
                ]
            )
            self.client = Elasticsearch(
                hosts,
                node_class=node_class(connect_seconds, options.timeout, self.roll_call),
                node_pool_class=pool_class(self.roll_call),
                max_retries=max(1, len(hosts) - 1),
                retry_on_timeout=len(hosts) > 1,
                connections_per_node=40,  # As many as the portal has threads.
                serializer=OrjsonSerializer(),
                **access,
            )
        except (ValueError, OSError) as error:
            named = f" with the CA file {options.ca_file}" if trust else ""
            raise BowuError(
                f"Cannot use Elasticsearch at {self.addresses}{named}: {error}"
            ) from None
        self.patient = self.client.options(request_timeout=_WRITE_SECONDS)
        # `Answers` sends a search again: by a detour after a timeout, or a pause after a refusal.
        self.reading = self.client.options(retry_on_timeout=False, retry_on_status=(502, 504))

    def close(self) -> None:
        self.roll_call.close()
        self.client.close()

    def unavailable(self, complaint: str) -> EngineUnavailable:
        return EngineUnavailable(f"Elasticsearch at {self.addresses} {complaint}")

    @contextmanager
    def reported(self) -> Iterator[None]:
        try:
            yield
        except (ApiError, TransportError) as error:
            raise self.unavailable(_complaint(error)) from None


def reason(error: Any) -> str:
    """The root cause in an error that the server sent."""
    if not isinstance(error, dict):
        return str(error)[:300]
    if cause := error.get("caused_by") or next(iter(error.get("root_cause", ())), None):
        return reason(cause)
    return f"{error.get('type')}: {error.get('reason')}"[:300]


def _complaint(error: ApiError | TransportError) -> str:
    if isinstance(error, TlsError):
        return "could not be reached over TLS. Check the CA file, and that the node speaks https."
    if isinstance(error, ConnectionTimeout):
        return "did not answer in time. Check that it is running and not overloaded."
    if isinstance(error, TransportError):
        return "cannot be reached. Check that it is running, and the address."
    if error.meta.status == 401:
        return "refused the login. Check the user name and password, or the API key."
    if isinstance(error.body, dict) and "error" in error.body:
        return f"answered {error.meta.status} ({reason(error.body['error'])})."
    return f"answered {error.meta.status}, but not as Elasticsearch does. Check the address."


def _parse(url: str) -> SplitResult:
    try:
        parts = urlsplit(url.strip())
        # An unescaped "/" in a password leaves the rest of it, and the "@", in the path.
        stray = "@" in parts.path + parts.query + parts.fragment
        if parts.scheme in _DEFAULT_PORTS and parts.hostname and parts.port != 0 and not stray:
            return parts
    except ValueError:
        pass
    # The address is not quoted: where a password sits in a malformed one is anyone's guess.
    raise BowuError("An Elasticsearch address must look like http://localhost:9200.")


def _without_login(url: SplitResult) -> str:
    host = f"[{url.hostname}]" if ":" in str(url.hostname) else url.hostname
    return f"{url.scheme}://{host}:{url.port or _DEFAULT_PORTS[url.scheme]}{url.path.rstrip('/')}"


def _login(options: ElasticsearchOptions, urls: list[SplitResult]) -> dict[str, Any]:
    if options.api_key:
        # Python would refuse such a header in an error that quotes it.
        if not re.fullmatch(r"[!-~]+", options.api_key.strip()):
            raise BowuError("The Elasticsearch API key must be in its `encoded` form, on one line.")
        return {"api_key": options.api_key.strip()}
    named = next((url for url in urls if url.username), urls[0])
    username = options.username or unquote(named.username or "")
    password = options.password or unquote(named.password or "")
    if password and not username:
        raise BowuError("The Elasticsearch password needs a user name to go with it.")
    # The client's own encoding takes only ASCII.
    encoded = b64encode(f"{username}:{password}".encode(errors="surrogateescape")).decode()
    return {"basic_auth": encoded} if username else {}


def _quieten() -> None:
    """The client logs each retry with a traceback, and repeats the server's advice as warnings."""
    logger = logging.getLogger("elastic_transport")
    if logger.level == logging.NOTSET:
        logger.setLevel(logging.ERROR)
    warnings.filterwarnings("ignore", category=ElasticsearchWarning)
