"""What typed words ask for: which runs of text, in which fields, joined how."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from bowu.indexer.engines.query import Query
from bowu.portal.search.scopes import EVERYWHERE, Scope


@dataclass(frozen=True, slots=True)
class Stretch:
    """Folded runs that stand in a row. A single run may hold `*`."""

    runs: tuple[str, ...]
    scope: Scope = EVERYWHERE


@dataclass(frozen=True, slots=True)
class Every:
    parts: tuple["Meaning", ...]


@dataclass(frozen=True, slots=True)
class Either:
    parts: tuple["Meaning", ...]


@dataclass(frozen=True, slots=True)
class Readings:
    """A run that was typed without spaces: intact, and as its words, which rank below."""

    intact: "Meaning"
    words: "Meaning"


@dataclass(frozen=True, slots=True)
class Lesser:
    """Matches as `part` does, for this share of its score."""

    part: "Meaning"
    share: float


@dataclass(frozen=True, slots=True)
class Meeting:
    """What a filter selects, where words stand for one."""

    query: Query


@dataclass(frozen=True, slots=True)
class Without:
    part: "Meaning"


Meaning = Stretch | Every | Either | Readings | Lesser | Meeting | Without
EVERYTHING = Every(())
NOTHING = Either(())


def joined(kind: type[Every] | type[Either], found: Iterable[Meaning | None]) -> Meaning | None:
    parts = tuple(dict.fromkeys(filter(None, found)))
    return kind(parts) if len(parts) > 1 else next(iter(parts), None)


def stretches(meaning: Meaning) -> Iterator[Stretch]:
    """All that a matching record may hold; not what it must lack."""
    match meaning:
        case Stretch():
            yield meaning
        case Every(parts) | Either(parts):
            for part in parts:
                yield from stretches(part)
        case Readings(intact, words):
            yield from stretches(intact)
            yield from stretches(words)
        case Lesser(part):
            yield from stretches(part)


def is_plain(meaning: Meaning) -> bool:
    """Whether it rules no words out, and names no single field of a profile."""
    match meaning:
        case Stretch(_, scope):
            return not scope.keys
        case Every(parts) | Either(parts):
            return all(map(is_plain, parts))
        case Readings(intact, words):
            return is_plain(intact) and is_plain(words)
        case Lesser(part):
            return is_plain(part)
    return not isinstance(meaning, Without)


def rewritten(meaning: Meaning, change: Callable[[Stretch], Meaning]) -> Meaning:
    """With each stretch changed, but for those that a record must lack."""
    match meaning:
        case Stretch():
            return change(meaning)
        case Every(parts) | Either(parts):
            return type(meaning)(tuple(rewritten(part, change) for part in parts))
        case Readings(intact, words):
            return Readings(rewritten(intact, change), rewritten(words, change))
        case Lesser(part, share):
            return Lesser(rewritten(part, change), share)
    return meaning
