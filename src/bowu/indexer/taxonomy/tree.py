"""The finished tree, and the ways to look into it."""

import threading
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property
from sys import intern
from typing import Any, Literal, NamedTuple, TypeVar

from rapidfuzz import process
from rapidfuzz.distance import OSA

from bowu.analyzers.folding import fold
from bowu.analyzers.latin import parse_name, spelling_key, split_names
from bowu.analyzers.ranks import Rank
from bowu.indexer.taxonomy.lookups import Lookup, Table
from bowu.indexer.taxonomy.naming import LONGEST_NAME, is_chinese

Via = Literal["name", "alias", "synonym"]
_VIA_ORDER = {"name": 0, "alias": 1, "synonym": 2}
_RANKS = {rank.value: rank for rank in Rank}
_Item = TypeVar("_Item")


class Taxon(NamedTuple):
    key: str
    rank: Rank
    latin: str = ""
    author: str = ""
    chinese: str = ""
    aliases: tuple[str, ...] = ()  # Further Chinese, folk and English names.
    synonyms: tuple[str, ...] = ()  # Canonical Latin names.
    statuses: tuple[str, ...] = ()  # Among endemic, protected and alien.
    parent: str | None = None

    @property
    def name(self) -> str:
        return self.chinese or self.latin

    def to_row(self) -> list[Any]:
        """A list for JSON, with None for a Latin name that is the key."""
        latin = None if self.latin == self.key else self.latin
        lists = [list(self.aliases), list(self.synonyms), list(self.statuses)]
        while lists and not lists[-1]:
            lists.pop()
        return [self.key, self.rank.value, self.parent, latin, self.author, self.chinese, *lists]

    @classmethod
    def from_row(cls, row: list[Any]) -> "Taxon":
        key, rank, parent, latin, author, chinese, *lists = row
        aliases, synonyms, statuses = map(tuple, [*lists, (), ()][:3]) if lists else ((), (), ())
        # A parent's key stands in each of its children, and an author in many.
        key, author, parent = intern(key), intern(author), parent and intern(parent)
        latin = key if latin is None else latin
        return cls(key, _RANKS[rank], latin, author, chinese, aliases, synonyms, statuses, parent)


class NameMatch(NamedTuple):
    taxon: Taxon
    via: Via
    written: str  # The taxon's name, alias or synonym that matched, as the tree spells it.


class Taxonomy:
    """Immutable. Each look-up table is built when it is first needed."""

    def __init__(self, taxa: Iterable[Taxon] = ()) -> None:
        self._taxa = {taxon.key: taxon for taxon in taxa}
        self._tables: dict[Lookup[Taxon, Any], Table[Any]] = {}
        self._building = threading.Lock()

    def succeeded_by(self, taxa: Iterable[Taxon]) -> "Taxonomy":
        """`Taxonomy(taxa)`, which takes over the tables built so far if few taxa differ."""
        later = Taxonomy(taxa)
        gone = [taxon for key, taxon in self._taxa.items() if later._taxa.get(key) != taxon]
        new = [taxon for key, taxon in later._taxa.items() if self._taxa.get(key) != taxon]
        if len(gone) * 4 <= len(self):
            for lookup, table in self._tables.copy().items():
                later._tables[lookup] = lookup.revised(table, gone, new)
        return later

    def __iter__(self) -> Iterator[Taxon]:
        return iter(self._taxa.values())

    def __len__(self) -> int:
        return len(self._taxa)

    def __contains__(self, key: object) -> bool:
        return key in self._taxa

    def get(self, key: str | None) -> Taxon | None:
        return self._taxa.get(key) if key else None

    def lineage(self, key: str | None) -> tuple[Taxon, ...]:
        """The root first and the taxon itself last; empty for an unknown key."""
        line = []
        while taxon := self.get(key):
            line.append(taxon)
            key = taxon.parent
        return tuple(reversed(line))

    def children(self, key: str | None) -> tuple[Taxon, ...]:
        """Higher ranks first, then by key. The children of None are the roots."""
        return self._table(_CHILDREN).get(key or "", ())

    def species_count(self, key: str | None) -> int:
        """The species at or under a taxon; under None, all of them."""
        return self._species_counts[key]

    def is_upper(self, key: str) -> bool:
        taxon = self.get(key)
        return taxon is not None and (not taxon.parent or taxon.rank.depth <= Rank.FAMILY.depth)

    def find(self, name: str) -> tuple[NameMatch, ...]:
        """The taxa that bear a name or key: own names first, then aliases, then synonyms."""
        keyed = self.get(name)
        if keyed and name not in (keyed.latin, keyed.chinese):
            return (NameMatch(keyed, "name", keyed.latin or keyed.chinese),)
        common = self._table(_COMMON)
        found = [*common.get(_common_key(name), ())]
        if not (found and is_chinese(name)):
            chinese, latin = split_names(name)
            by_latin, by_chinese = self._by_latin(latin), common.get(_common_key(chinese), ())
            # Beside Chinese that names nothing, one Latin word is part of a query: 南投 Graphium.
            if not chinese or by_chinese or " " in latin:
                found += by_latin or by_chinese
        return _once_each(sorted(found, key=_match_order))

    def near(self, name: str, limit: int = 3) -> tuple[NameMatch, ...]:
        """Names that are a slip or two away, the closest first; never the name itself."""
        if not name.strip() or len(name) > 2 * LONGEST_NAME:
            return ()
        if is_chinese(name):
            table, key, choices = self._table(_COMMON), _common_key(name), self._common_keys
            slips = 0 if len(key) < 2 else 1 if len(key) < 6 else 2
        else:
            parsed = parse_name(name)
            table, choices = self._table(_LATIN), self._latin_keys
            key = spelling_key(parsed.canonical if parsed else name)
            slips = min(3, len(key) // 5 + (len(key) == 4))
        close = process.extract(key, choices, scorer=OSA.distance, score_cutoff=slips, limit=None)
        ranked = sorted((slip, abs(len(c) - len(key)), c) for c, slip, _ in close if slip)
        return _once_each(match for *_, choice in ranked for match in table[choice])[:limit]

    def chinese_names(self) -> tuple[str, ...]:
        """Every Chinese name and alias once, as written."""
        names = (name for taxon in self for name in (taxon.chinese, *taxon.aliases))
        return tuple(name for name in dict.fromkeys(names) if is_chinese(name))

    def _by_latin(self, text: str) -> list[NameMatch]:
        name = parse_name(text)
        if not name:
            return []
        if name.abbreviated:
            bearers = self._table(_EPITHETS).get(spelling_key(" ".join(name.epithets)), ())
            return [match for match in bearers if match.written.startswith(name.genus[:-1])]
        matches = self._table(_LATIN).get(spelling_key(name.certain), ())
        # Spelling keys are generous: Caelia and Calia are two genera.
        exact = [match for match in matches if match.written == name.certain]
        return exact or list(matches)

    def _table(self, lookup: Lookup[Taxon, _Item]) -> Table[_Item]:
        if lookup not in self._tables:
            with self._building:
                if lookup not in self._tables:
                    self._tables[lookup] = lookup.built(self)
        return self._tables[lookup]

    @cached_property
    def _species_counts(self) -> Counter[str | None]:
        species = [taxon for taxon in self if taxon.rank is Rank.SPECIES]
        counts: Counter[str | None] = Counter(taxon.key for taxon in species)
        level = Counter(taxon.parent for taxon in species)
        while level:
            counts.update(level)
            level, below = Counter(), level
            for key, count in below.items():
                if taxon := self.get(key):
                    level[taxon.parent] += count
        return counts

    @cached_property
    def _common_keys(self) -> list[str]:
        return list(self._table(_COMMON))

    @cached_property
    def _latin_keys(self) -> list[str]:
        return list(self._table(_LATIN))


def _common_names(taxon: Taxon) -> Iterator[tuple[str, NameMatch]]:
    if taxon.chinese:
        yield _common_key(taxon.chinese), NameMatch(taxon, "name", taxon.chinese)
    for alias in taxon.aliases:
        yield _common_key(alias), NameMatch(taxon, "alias", alias)


def _latin_names(taxon: Taxon) -> Iterator[tuple[str, NameMatch]]:
    if taxon.latin:
        yield spelling_key(taxon.latin), NameMatch(taxon, "name", taxon.latin)
    for synonym in taxon.synonyms:
        yield spelling_key(synonym), NameMatch(taxon, "synonym", synonym)


def _epithets(taxon: Taxon) -> Iterator[tuple[str, NameMatch]]:
    return ((key.partition(" ")[2], match) for key, match in _latin_names(taxon) if " " in key)


def _match_order(match: NameMatch) -> tuple[int, int, str, int]:
    taxon, via, written = match
    place = (
        0 if via == "name" else (taxon.aliases if via == "alias" else taxon.synonyms).index(written)
    )
    return _VIA_ORDER[via], taxon.rank.depth, taxon.key, place


_COMMON = Lookup(_common_names, _match_order)
_LATIN = Lookup(_latin_names, _match_order)
_EPITHETS = Lookup(_epithets, _match_order)
_CHILDREN: Lookup[Taxon, Taxon] = Lookup(
    lambda taxon: [(taxon.parent or "", taxon)], lambda taxon: (taxon.rank.depth, taxon.key)
)


def _common_key(name: str) -> str:
    return "".join(fold(name).replace("-", "").split())


def _once_each(matches: Iterable[NameMatch]) -> tuple[NameMatch, ...]:
    first: dict[str, NameMatch] = {}
    for match in matches:
        first.setdefault(match.taxon.key, match)
    return tuple(first.values())
