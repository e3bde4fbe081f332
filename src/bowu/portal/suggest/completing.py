"""From what has been typed so far to a short, ranked list."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from bowu.analyzers.characters.parts import compose
from bowu.analyzers.latin import spelling_key
from bowu.analyzers.ranks import Rank
from bowu.indexer.taxonomy.tree import NameMatch
from bowu.portal.search.selection import select
from bowu.portal.search.sounds import names_sounding_like
from bowu.portal.search.state import SearchState
from bowu.portal.suggest import vocabulary
from bowu.portal.suggest.name_list import Fit, name_key
from bowu.portal.web.visit import Audience

Only = Literal["taxon", "family", "place"]

# Places outnumber any species in records, and would crowd 臺灣獼猴 out of the answer to 臺.
_MOST_OF_A_SIDE_KIND = 3
_MOST_RESPELLINGS = 4


@dataclass(frozen=True, slots=True)
class Suggestion:
    kind: Literal["taxon", "place", "record"]
    label: str  # In the visitor's language.
    title: str  # In Chinese, where there is a Chinese name.
    value: str  # What the `taxon` or `region` filter takes.
    count: int
    url: str
    scientific_name: str = ""
    rank: str = ""
    note: str = ""  # The rank or the kind, in words.
    via: str = "name"  # name, alias, synonym, parts or reading.
    matched: str = ""  # The name that holds what was typed.


Ranked = tuple[Fit, Suggestion]


def complete(audience: Audience, typed: str, only: Only | None, limit: int) -> list[Suggestion]:
    key = name_key(typed)
    if not key:
        return []
    taxa = _Taxa(audience, only, limit)
    names = [] if only == "place" else [*taxa.bearing(typed), *taxa.holding(key)]
    places = [] if only in ("taxon", "family") else _best(_places(audience, key, only, limit))
    records = [] if only else _best(_records(audience, key, limit))
    sides = (*places[:_MOST_OF_A_SIDE_KIND], *records[:_MOST_OF_A_SIDE_KIND])
    found = _best((*names, *sides)) + places + records
    if only != "place" and len(_distinct(found)) < limit:
        found += _best(taxa.respelt(typed, key)) + list(taxa.sounding(typed))
    return [suggestion for _, suggestion in _distinct(found)[:limit]]


class _Taxa:
    def __init__(self, audience: Audience, only: Only | None, limit: int) -> None:
        self._audience, self._holdings, self._limit = audience, audience.holdings, limit
        self._families_only = only == "family"

    def holding(self, key: bytes, via: str = "") -> Iterator[Ranked]:
        build = vocabulary.family_names if self._families_only else vocabulary.taxon_names
        # Twice the limit, since several names of one taxon may match.
        for fit, match in self._holdings.derived(build).matches(key, 2 * self._limit):
            yield from self._offered(fit, [match], via)

    def bearing(self, typed: str) -> Iterator[Ranked]:
        """`G. sarpedon`, and a name pasted with its author or subgenus."""
        if any(mark in typed for mark in ".,("):
            yield from self._offered(Fit.WHOLE, self._holdings.taxonomy.find(typed))

    def respelt(self, typed: str, key: bytes) -> Iterator[Ranked]:
        if key.isascii() and (plain := name_key(spelling_key(typed))) != key:
            yield from self.holding(plain)
        for text in compose(typed)[:_MOST_RESPELLINGS]:
            yield from self.holding(name_key(text), "parts")

    def sounding(self, typed: str) -> Iterator[Ranked]:
        for name in names_sounding_like(self._holdings, typed, self._limit):
            yield from self._offered(Fit.INSIDE, self._holdings.taxonomy.find(name), "reading")

    def _offered(self, fit: Fit, matches: Iterable[NameMatch], via: str = "") -> Iterator[Ranked]:
        audience, counts = self._audience, self._holdings.derived(vocabulary.taxon_counts)
        for taxon, how, written in matches:
            if taxon.key not in counts or (self._families_only and taxon.rank is not Rank.FAMILY):
                continue
            suggestion = Suggestion(
                kind="taxon",
                label=(taxon.latin or taxon.name) if audience.language == "en" else taxon.name,
                title=taxon.name,
                value=taxon.key,
                count=counts[taxon.key],
                url=audience.url("/search", {"taxon": taxon.key}),
                scientific_name=taxon.latin,
                rank=taxon.rank.value,
                note=audience.t(f"rank.{taxon.rank.value}"),
                via=via or how,
                matched=written,
            )
            yield fit, suggestion


def _places(audience: Audience, key: bytes, only: Only | None, limit: int) -> Iterator[Ranked]:
    """A form that asks for a place is also offered those with no records yet."""
    counts = audience.holdings.derived(vocabulary.place_counts)
    names = audience.holdings.derived(vocabulary.place_names)
    for fit, (place, written) in names.matches(key, 3 * limit):
        if only or (place.key in counts and not (fit is Fit.INSIDE and key.isascii())):
            suggestion = Suggestion(
                kind="place",
                label=place.en if audience.language == "en" else place.key,
                title=place.key,
                value=place.key,
                count=counts.get(place.key, 0),
                url=audience.url("/search", {"region": place.key}),
                note=audience.t("suggest.place"),
                via="name" if written in place.key or written in place.en else "alias",
                matched=written,
            )
            yield fit, suggestion


def _records(audience: Audience, key: bytes, limit: int) -> Iterator[Ranked]:
    holdings = audience.holdings
    fits: dict[vocabulary.Title, Fit] = {}
    for fit, title in holdings.derived(vocabulary.titles).matches(key, limit):
        fits.setdefault(title, fit)
    for (text, path, bearers), fit in list(fits.items())[:limit]:
        count, url = 1, audience.url(path)
        if bearers > 1:
            state = SearchState(q='"{}"'.format(" ".join(text[:200].replace('"', " ").split())))
            count = holdings.count(select(holdings, state).query())
            url = audience.url("/search", state.parameters())
        note = audience.t("suggest.record")
        if count:
            yield fit, Suggestion("record", text, text, text, count, url, note=note, matched=text)


def _best(found: Iterable[Ranked]) -> list[Ranked]:
    return _distinct(sorted(found, key=lambda e: (e[0], e[1].via != "name", -e[1].count)))


def _distinct(found: Iterable[Ranked]) -> list[Ranked]:
    first: dict[str, Ranked] = {}
    for each in found:
        first.setdefault(each[1].url, each)
    return list(first.values())
