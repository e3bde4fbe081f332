"""The finished tree, and the ways to look into it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, Literal, NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from bowu.analyzers.folding import fold
from bowu.analyzers.latin import parse_name, spelling_key, split_names
from bowu.analyzers.ranks import Rank
from bowu.indexer.taxonomy.naming import LONGEST_NAME, is_chinese

Via = Literal["name", "alias", "synonym"]
_VIA_ORDER = {"name": 0, "alias": 1, "synonym": 2}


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
        aliases, synonyms, statuses = map(tuple, [*lists, (), (), ()][:3])
        latin = key if latin is None else latin
        return cls(key, Rank(rank), latin, author, chinese, aliases, synonyms, statuses, parent)


class NameMatch(NamedTuple):
    taxon: Taxon
    via: Via
    written: str  # The taxon's name, alias or synonym that matched, as the tree spells it.


class Taxonomy:
    """Immutable. Each look-up table is built when it is first needed."""

    def __init__(self, taxa: Iterable[Taxon] = ()) -> None:
        self._taxa = {taxon.key: taxon for taxon in taxa}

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
        return self._children.get(key, ())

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
        found = [*self._common.get(_common_key(name), ())]
        if not (found and is_chinese(name)):
            chinese, latin = split_names(name)
            by_latin, by_chinese = self._by_latin(latin), self._common.get(_common_key(chinese), [])
            # Beside Chinese that names nothing, one Latin word is part of a query: 南投 Graphium.
            if not chinese or by_chinese or " " in latin:
                found += by_latin or by_chinese
        found.sort(key=lambda m: (_VIA_ORDER[m.via], m.taxon.rank.depth, m.taxon.key))
        return _once_each(found)

    def near(self, name: str, limit: int = 3) -> tuple[NameMatch, ...]:
        """Names that are a slip or two away, the closest first; never the name itself."""
        if not name.strip() or len(name) > 2 * LONGEST_NAME:
            return ()
        if is_chinese(name):
            table, key, choices = self._common, _common_key(name), self._common_keys
            slips = 0 if len(key) < 2 else 1 if len(key) < 6 else 2
        else:
            parsed = parse_name(name)
            table, choices = self._latin, self._latin_keys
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
            bearers = self._by_epithets.get(spelling_key(" ".join(name.epithets)), ())
            return [match for match in bearers if match.written.startswith(name.genus[:-1])]
        matches = self._latin.get(spelling_key(name.certain), [])
        # Spelling keys are generous: Caelia and Calia are two genera.
        exact = [match for match in matches if match.written == name.certain]
        return exact or matches

    @cached_property
    def _children(self) -> dict[str | None, tuple[Taxon, ...]]:
        children: dict[str | None, list[Taxon]] = {}
        for taxon in sorted(self, key=lambda t: (t.rank.depth, t.key)):
            children.setdefault(taxon.parent, []).append(taxon)
        return {key: tuple(found) for key, found in children.items()}

    @cached_property
    def _species_counts(self) -> Counter[str | None]:
        counts: Counter[str | None] = Counter(t.key for t in self if t.rank is Rank.SPECIES)
        for taxon in sorted(self, key=lambda t: -t.rank.depth):
            counts[taxon.parent] += counts[taxon.key]
        return counts

    @cached_property
    def _common(self) -> dict[str, list[NameMatch]]:
        table: dict[str, list[NameMatch]] = {}
        for taxon in self:
            for at, name in enumerate((taxon.chinese, *taxon.aliases)):
                if name:
                    match = NameMatch(taxon, "alias" if at else "name", name)
                    table.setdefault(_common_key(name), []).append(match)
        return table

    @cached_property
    def _latin(self) -> dict[str, list[NameMatch]]:
        table: dict[str, list[NameMatch]] = {}
        for taxon in self:
            for at, name in enumerate((taxon.latin, *taxon.synonyms)):
                if name:
                    match = NameMatch(taxon, "synonym" if at else "name", name)
                    table.setdefault(spelling_key(name), []).append(match)
        return table

    @cached_property
    def _by_epithets(self) -> dict[str, list[NameMatch]]:
        table: dict[str, list[NameMatch]] = {}
        for key, matches in self._latin.items():
            table.setdefault(key.partition(" ")[2], []).extend(matches)
        return table

    @cached_property
    def _common_keys(self) -> list[str]:
        return list(self._common)

    @cached_property
    def _latin_keys(self) -> list[str]:
        return list(self._latin)


def _common_key(name: str) -> str:
    return "".join(fold(name).replace("-", "").split())


def _once_each(matches: Iterable[NameMatch]) -> tuple[NameMatch, ...]:
    first: dict[str, NameMatch] = {}
    for match in matches:
        first.setdefault(match.taxon.key, match)
    return tuple(first.values())
