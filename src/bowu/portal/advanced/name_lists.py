"""The `names` filter: a pasted list, the taxa that it names, and the names that are not here."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from bowu.indexer.engines.query import Query
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.mappings.profile import Language
from bowu.portal.advanced.packing import MARK, Packed, digest, pack, unpack
from bowu.portal.search.filter import Filter
from bowu.portal.search.taxon_filters import taxon_query
from bowu.portal.web.messages import say
from bowu.portal.web.refusals import Refusal

MOST_NAMES = 1_000
_LONGEST_NAME = 200
_MOST_READABLE = 5

_BETWEEN_NAMES = re.compile(r"[\r\n|、;；]+")
# A comma before a year, or among authors, is part of a name.
_COMMA = re.compile(r"[,，](?!\s*\[?[0-9]{4})(?![^()]{0,80}+\))")
# On one of several lines, a comma may also stand between a Chinese name and its Latin one.
_CHINESE_COMMA = re.compile(r"(?<=[^\x00-\u024f])[,，](?!\s*[0-9A-Za-z])")
_NUMBERING = re.compile(r"^(?:[0-9]{1,4}[.)\s]|[-*•])\s*")


@dataclass(frozen=True, slots=True)
class Listed:
    asked: int
    keys: tuple[str, ...]
    missed: int
    missing: tuple[str, ...]  # All `missed` names, or those for which the URL had room.

    @property
    def found(self) -> int:
        return self.asked - self.missed

    @property
    def unnamed(self) -> int:
        return self.missed - len(self.missing)


def split_list(text: str) -> list[str]:
    """A name a line, or all on one line with commas. Each name once."""
    pieces = _BETWEEN_NAMES.split(text.strip())
    commas = _COMMA if len(pieces) == 1 else _CHINESE_COMMA
    return tidy_names(name for piece in pieces for name in commas.split(piece))


def tidy_names(given: Iterable[str]) -> list[str]:
    spaced = (" ".join(name.encode(errors="replace").decode().split()) for name in given)
    bare = (_NUMBERING.sub("", name).strip(' ,"')[:_LONGEST_NAME] for name in spaced)
    names = list(dict.fromkeys(filter(None, bare)))
    _check_length(len(names))
    return names


def _check_length(count: int) -> None:
    if count > MOST_NAMES:
        raise Refusal("advanced.too_many_names", most=MOST_NAMES, given=count)


class NamesFilter(Filter):
    name, order = "names", 12

    def __init__(self, holdings: Holdings) -> None:
        self._holdings = holdings

    def read(self, given: str) -> Sequence[str]:
        if given.startswith(MARK):
            _check_length(self._unpacked(given).asked)
            return (given,)
        names = split_list(given)
        if not names:
            raise self.not_understood(given, "青帶鳳蝶|Papilio xuthus")
        return (self.value_of(names),)

    def value_of(self, names: Sequence[str], listed: Listed | None = None) -> str:
        """A few names stay readable; more are packed."""
        plain = "|".join(names)
        if len(names) <= _MOST_READABLE and split_list(plain) == names and "~" not in plain:
            return plain
        listed = listed or self.look_up(names)
        digests = frozenset(map(digest, listed.keys))
        return pack(Packed(listed.asked, digests, listed.missed, listed.missing))

    def look_up(self, names: Sequence[str]) -> Listed:
        keys, missing = [], []
        for name in names:
            matches = self._holdings.taxonomy.find(name)
            keys += [match.taxon.key for match in matches if match.via == matches[0].via]
            missing += [] if matches else [name]
        return Listed(len(names), tuple(dict.fromkeys(keys)), len(missing), tuple(missing))

    def listed(self, values: Sequence[str]) -> Listed:
        """Several lists in one search are one list."""
        lists = list(map(self._listed, values))
        _check_length(asked := sum(each.asked for each in lists))
        keys = tuple(dict.fromkeys(key for each in lists for key in each.keys))
        missing = tuple(name for each in lists for name in each.missing)
        return Listed(asked, keys, sum(each.missed for each in lists), missing)

    def query(self, values: Sequence[str]) -> Query:
        return taxon_query(self._holdings.taxonomy, self.listed(values).keys)

    def label(self, value: str, language: Language) -> str:
        if not value.startswith(MARK):
            return value.replace("|", say("list_separator", language))
        return say("advanced.names_count", language, count=self._unpacked(value).asked)

    def _listed(self, value: str) -> Listed:
        if not value.startswith(MARK):
            return self.look_up(split_list(value))
        packed, known = self._unpacked(value), self._holdings.of_taxonomy(_keys_by_digest)
        keys = tuple(key for each in sorted(packed.digests) for key in known.get(each, ()))
        # Taxa that have left the site since the link was made.
        gone = sum(each not in known for each in packed.digests)
        return Listed(packed.asked, keys, min(packed.missed + gone, packed.asked), packed.missing)

    def _unpacked(self, value: str) -> Packed:
        try:
            return unpack(value)
        except ValueError:
            raise Refusal("advanced.broken_list") from None


def _keys_by_digest(taxonomy: Taxonomy) -> Mapping[int, list[str]]:
    keys: dict[int, list[str]] = {}
    for taxon in taxonomy:
        keys.setdefault(digest(taxon.key), []).append(taxon.key)
    return keys
