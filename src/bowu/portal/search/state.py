"""A search is its URL. One immutable state is read from it, and makes every link."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from bowu.indexer.engines.engine import WINDOW, Sort
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.schema import IndexField
from bowu.portal.features import feature_paths
from bowu.portal.search.filter import Filter, filters_of
from bowu.portal.web.messages import read_language
from bowu.portal.web.refusals import Refusal
from bowu.portal.web.visit import Visit

LONGEST_QUERY = 500
LARGEST_PAGE = 100
MOST_FILTER_VALUES = 100

SORTS = {
    "relevance": None,
    "name": Sort(IndexField.BY_CHINESE),
    "latin": Sort(IndexField.BY_LATIN),
    "classification": Sort(IndexField.BY_CLASSIFICATION),
    "date": Sort(IndexField.BY_DATE),
    "-date": Sort(IndexField.BY_DATE, descending=True),
    "number": Sort(IndexField.BY_NUMBER),
}
# Added to shared links by mail and social services, and no filters.
_TRACKING = ("utm_", "fbclid", "gclid", "igsh", "openExternalBrowser", "_")


@dataclass(frozen=True)
class SearchState:
    q: str = ""
    match: str = ""  # all, any, or "" for all and then any.
    filters: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    open: str = ""  # The taxon down to which the tree is unfolded.
    view: str = "brief"
    sort: str = "relevance"
    page: int = 1
    size: int = 20
    literal: bool = False  # No question is read into the words.

    def but(self, **changes: Any) -> "SearchState":
        """The same search with these changes, from its first page unless another is given."""
        return SearchState(**{**vars(self), "page": 1, **changes})

    def filtered(self, name: str, values: Iterable[str]) -> "SearchState":
        filters = {**self.filters, name: tuple(dict.fromkeys(values))}
        return self.but(filters={name: values for name, values in filters.items() if values})

    def toggled(self, by: Filter, value: str) -> "SearchState":
        chosen = self.filters.get(by.name, ())
        if value in chosen:
            return self.filtered(by.name, (each for each in chosen if each != value))
        return self.filtered(by.name, by.adding(chosen, value))

    def parameters(self) -> list[tuple[str, str]]:
        """Without those that have their default."""
        plain = [
            (name, "true" if value is True else str(value))
            for name, default in _DEFAULTS
            if (value := getattr(self, name)) != default
        ]
        return plain + [(name, value) for name, values in self.filters.items() for value in values]


_PLAIN = ("q", "match", "literal", "open", "view", "sort", "page", "size")
_DEFAULTS = [(name, getattr(SearchState(), name)) for name in _PLAIN]


@cache
def views() -> tuple[str, ...]:
    found = {path.stem for path in feature_paths("templates/views/*.html")}
    return ("brief", "full", *sorted(found - {"brief", "full"}))


def state_of(visit: Visit, *own: str) -> SearchState:
    """The search in a request's query string, beside the route's `own` parameters."""
    return read_state(visit.request.query_params.multi_items(), visit.holdings, own)


def read_state(
    parameters: Iterable[tuple[str, str]], holdings: Holdings, own: Sequence[str] = ()
) -> SearchState:
    """`own` names the parameters that the route reads itself. Any other unknown one is refused."""
    known = filters_of(holdings)
    plain: dict[str, Any] = {}
    filters: dict[str, tuple[str, ...]] = {}
    for name, text in parameters:
        # Undecodable bytes on a command line arrive as lone surrogates, which no engine takes.
        value = text.encode(errors="replace").decode().strip()
        if not value or name in own or name.startswith(_TRACKING):
            continue
        if name == "lang":
            if read_language(value) is None:
                raise Refusal("refusal.value", name=name, value=value, expected="zh-Hant, en")
        elif name in _PLAIN:
            plain[name] = _read_plain(name, value)
        elif name in known:
            filters[name] = tuple(dict.fromkeys((*filters.get(name, ()), *known[name].read(value))))
            if len(filters[name]) > MOST_FILTER_VALUES:
                raise Refusal("refusal.too_many_values", name=name, most=MOST_FILTER_VALUES)
        else:
            names = ", ".join((*_PLAIN, *(each for each in known if "." not in each)))
            raise Refusal("refusal.parameter", name=name, expected=names)
    state = SearchState(filters=filters, **plain)
    if state.page * state.size > WINDOW:
        raise Refusal("refusal.too_deep", most=WINDOW)
    return state


def _read_plain(name: str, value: str) -> str | int:
    if len(value) > LONGEST_QUERY:
        raise Refusal("refusal.too_long", most=LONGEST_QUERY, length=len(value))
    choices = {"match": ("all", "any"), "view": views(), "sort": tuple(SORTS)}.get(name)
    if choices and value not in choices:
        raise Refusal("refusal.value", name=name, value=value, expected=", ".join(choices))
    if name == "literal":
        if value not in ("true", "false", "1", "0"):
            raise Refusal("refusal.value", name=name, value=value, expected="true, false")
        return value in ("true", "1")
    if name not in ("page", "size"):
        return value
    least, most = (1, None) if name == "page" else (0, LARGEST_PAGE)
    if not value.isdecimal() or int(value) < least or (most and int(value) > most):
        raise Refusal("refusal.value", name=name, value=value, expected=f"{least}…{most or ''}")
    return int(value)
