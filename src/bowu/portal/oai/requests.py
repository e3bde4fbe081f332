"""An OAI-PMH request: its verb and arguments, checked, and the tokens that continue a list."""

import base64
import re
from collections.abc import Iterable
from dataclasses import astuple, dataclass
from datetime import datetime
from urllib.parse import quote, unquote

import orjson

PREFIXES = ("oai_dc", "dwc")
# For each verb: the arguments that it needs, and those that it may have.
_LISTING = ({"metadataPrefix"}, {"from", "until", "set", "resumptionToken"})
_VERBS: dict[str, tuple[set[str], set[str]]] = {
    "Identify": (set(), set()),
    "ListMetadataFormats": (set(), {"identifier"}),
    "ListSets": (set(), {"resumptionToken"}),
    "GetRecord": ({"identifier", "metadataPrefix"}, set()),
    "ListIdentifiers": _LISTING,
    "ListRecords": _LISTING,
}
_SPEC = r"[A-Za-z0-9_.!~*'()-]+"
_DATE = re.compile(r"\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ)?", re.ASCII)
_LONGEST = 4000


class OaiError(Exception):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


@dataclass(frozen=True, slots=True)
class Listing:
    """A list and a place in it. A token is all of this, so the server remembers nothing."""

    store: str
    prefix: str
    collection: str = ""
    earliest: str = ""
    latest: str = ""
    after: int = 0  # The store's number of the last record given.
    cursor: int = 0
    size: int = 0

    def token(self) -> str:
        return base64.urlsafe_b64encode(orjson.dumps(astuple(self))).decode().rstrip("=")


def read_arguments(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    given = list(pairs)
    verbs = [value for name, value in given if name == "verb"]
    if len(verbs) != 1 or verbs[0] not in _VERBS:
        raise OaiError("badVerb", f"Give one verb: {', '.join(_VERBS)}.")
    arguments = dict(given)
    needed, optional = _VERBS[verbs[0]]
    names = set(arguments) - {"verb"}
    if len(arguments) < len(given):
        raise OaiError("badArgument", "An argument is repeated.")
    if unknown := sorted(names - needed - optional):
        raise OaiError("badArgument", f"{verbs[0]} takes no argument “{unknown[0][:80]}”.")
    if not all(0 < len(value) <= _LONGEST for value in arguments.values()):
        raise OaiError("badArgument", "An argument is empty, or too long.")
    if "resumptionToken" in names:
        if len(names) > 1:
            raise OaiError("badArgument", "A resumptionToken goes with no other argument.")
    elif missing := sorted(needed - names):
        raise OaiError("badArgument", f"{verbs[0]} needs {' and '.join(missing)}.")
    if "set" in names and not arguments["set"].isascii():  # A Chinese id, as it is typed.
        arguments["set"] = set_spec(arguments["set"])
    for name, form in (("metadataPrefix", _SPEC), ("set", f"{_SPEC}(:{_SPEC})*")):
        if name in names and not re.fullmatch(form, arguments[name]):
            raise OaiError("badArgument", f"The {name} has characters that it may not have.")
    _check_dates([arguments[name] for name in ("from", "until") if name in names])
    return arguments


def read_listing(arguments: dict[str, str], store: str) -> Listing:
    if token := arguments.get("resumptionToken"):
        return _resumed(token, store)
    earliest, latest = arguments.get("from", ""), arguments.get("until", "")
    return Listing(
        store,
        checked_prefix(arguments),
        unquote(arguments.get("set", "").replace("~", "%")),
        earliest,
        f"{latest}T23:59:59Z" if len(latest) == 10 else latest,
    )


def checked_prefix(arguments: dict[str, str]) -> str:
    if arguments["metadataPrefix"] not in PREFIXES:
        raise OaiError("cannotDisseminateFormat", f"The formats are {' and '.join(PREFIXES)}.")
    return arguments["metadataPrefix"]


def set_spec(collection: str) -> str:
    """A setSpec is ASCII, with no percent sign: 蛙 is ~E8~9B~99."""
    return quote(collection, safe="").replace("%", "~")


def _check_dates(dates: list[str]) -> None:
    for date in dates:
        try:
            datetime.fromisoformat(date if _DATE.fullmatch(date) else "")
        except ValueError:
            raise OaiError("badArgument", "A date is 2026-01-31 or 2026-01-31T08:00:00Z.") from None
    if len(set(map(len, dates))) > 1:
        raise OaiError("badArgument", "from and until must be equally precise.")
    if dates != sorted(dates):
        raise OaiError("badArgument", "from is later than until.")


def _resumed(token: str, store: str) -> Listing:
    try:
        parts = orjson.loads(base64.b64decode(token + "==", b"-_"))
    except ValueError:
        parts = None
    is_whole = isinstance(parts, list) and list(map(type, parts)) == [str] * 5 + [int] * 3
    if is_whole and all(0 <= number < 2**62 for number in parts[5:]):
        listing = Listing(*parts)
        if listing.store == store and listing.prefix in PREFIXES:
            return listing
    raise OaiError("badResumptionToken", "This token is not one of this repository's.")
