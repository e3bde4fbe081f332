"""All that can be suggested, with its count, gathered once for each state of the index."""

from collections import Counter
from collections.abc import Mapping
from itertools import islice
from typing import NamedTuple

from bowu.analyzers.latin import spelling_key
from bowu.analyzers.places.gazetteer import Place, gazetteer
from bowu.analyzers.ranks import Rank
from bowu.indexer.engines.engine import Request
from bowu.indexer.engines.query import Everything, Not, Terms
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import NameMatch, Taxonomy, Via
from bowu.mappings.schema import IndexField
from bowu.portal.suggest.name_list import NameList, name_key
from bowu.portal.web.visit import record_path

# Records with no taxon are read one by one after each change, so their number is bounded.
MOST_TITLES = 50_000
_DRIFT_FOR_EACH_TAXON = 0.005


class PlaceName(NamedTuple):
    place: Place
    written: str


class Title(NamedTuple):
    text: str
    path: str  # Of the first record that bears it.
    bearers: int


def taxon_counts(holdings: Holdings) -> Mapping[str, int]:
    return _counts(holdings, IndexField.UPPER_TAXON, IndexField.LOWER_TAXON)


def place_counts(holdings: Holdings) -> Mapping[str, int]:
    return _counts(holdings, IndexField.REGION, IndexField.PLACE)


def taxon_names(holdings: Holdings) -> NameList[NameMatch]:
    """Ordering a large tree's names takes a second, so a few saves leave the order as it is."""
    counts, last = holdings.derived(taxon_counts), holdings.of_taxonomy(_last_ordered)
    for before, names in last:
        if before.keys() == counts.keys():
            moved = sum(abs(count - before[key]) for key, count in counts.items())
            if moved <= len(counts) * _DRIFT_FOR_EACH_TAXON:
                return names
    held = [each for each in holdings.of_taxonomy(_keyed_names) if each[1].taxon.key in counts]
    held.sort(key=lambda each: (each[1].via != "name", -counts[each[1].taxon.key]))
    last[:] = [(counts, names := NameList(held))]
    return names


def family_names(holdings: Holdings) -> NameList[NameMatch]:
    counts = holdings.derived(taxon_counts)
    names = holdings.of_taxonomy(_keyed_names)
    held = [e for e in names if e[1].taxon.rank is Rank.FAMILY and e[1].taxon.key in counts]
    return NameList(sorted(held, key=lambda each: -counts[each[1].taxon.key]))


def place_names(holdings: Holdings) -> NameList[PlaceName]:
    counts, places = holdings.derived(place_counts), gazetteer()
    return NameList(
        (name_key(name), PlaceName(place, name))
        for place in sorted(places, key=lambda place: -counts.get(place.key, 0))
        for name in dict.fromkeys((place.zh, place.en, *places.names_of(place.key)))
    )


def titles(holdings: Holdings) -> NameList[Title]:
    roots = tuple(taxon.key for taxon in holdings.taxonomy.children(None))
    paths: dict[str, str] = {}
    bearers: Counter[str] = Counter()
    for record in islice(holdings.scan(Not(Terms(IndexField.UPPER_TAXON, roots))), MOST_TITLES):
        paths.setdefault(record.title, record_path(record))
        bearers[record.title] += 1
    ordered = sorted(paths, key=lambda text: (-bearers[text], len(text), text))
    return NameList((name_key(text), Title(text, paths[text], bearers[text])) for text in ordered)


def _last_ordered(taxonomy: Taxonomy) -> list[tuple[Mapping[str, int], NameList[NameMatch]]]:
    return []


def _counts(holdings: Holdings, *fields: IndexField) -> dict[str, int]:
    [response] = holdings.engine.search(Request(Everything(), count=fields))
    return {key: n for counted in response.counts.values() for key, n in counted.items() if n}


def _keyed_names(taxonomy: Taxonomy) -> list[tuple[bytes, NameMatch]]:
    """Shortest first, which is the order among names with equal counts."""
    keyed = []
    for taxon in taxonomy:
        groups: tuple[tuple[Via, tuple[str, ...]], ...] = (
            ("name", (taxon.chinese, taxon.latin)),
            ("alias", taxon.aliases),
            ("synonym", taxon.synonyms),
        )
        for via, names in groups:
            for name in filter(None, names):
                match = NameMatch(taxon, via, name)
                keyed.append((key := name_key(name), match))
                if (b"ue" in key or b"oe" in key or "-" in name) and key.isascii():
                    keyed.append((name_key(spelling_key(name)), match))
    return sorted(keyed, key=lambda each: (len(each[0]), each[0]))
