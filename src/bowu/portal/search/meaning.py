"""What typed words ask for: which runs of text, in which fields, joined how."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from bowu.analyzers.folding import HAN, fold
from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.segmenting import split_typed
from bowu.analyzers.tokens import LONGEST_TOKEN, is_han, runs
from bowu.analyzers.wordlists import derived
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.portal.search import syntax
from bowu.portal.search.latin_names import names_meant
from bowu.portal.search.scopes import EVERYWHERE, Scope, scope_named

_STARRED_RUN = re.compile(rf"[{HAN}]+|\*?\d+(?:\*\d*)*|\*?[^\W\d_{HAN}]+(?:\*[^\W\d_{HAN}]*)*")
_HAS_HAN = re.compile(f"[{HAN}]")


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
    """One thing that was typed, intact, and the other ways to read it, which rank below."""

    intact: "Meaning"
    others: tuple["Meaning", ...]


@dataclass(frozen=True, slots=True)
class Without:
    part: "Meaning"


Meaning = Stretch | Every | Either | Readings | Without
NOTHING = Either(())


def understand(q: str, holdings: Holdings) -> Meaning:
    typed = syntax.parse(q, lambda name: scope_named(holdings, name) is not None)
    meaning = _Reader(holdings).read(typed)
    # Punctuation alone finds nothing, but a lone star is everything.
    return meaning or (NOTHING if q.strip(" *") else Every(()))


def stretches(meaning: Meaning) -> Iterator[Stretch]:
    """All that a matching record may hold; not what it must lack."""
    match meaning:
        case Stretch():
            yield meaning
        case Every(parts) | Either(parts):
            for part in parts:
                yield from stretches(part)
        case Readings(intact, others):
            for part in (intact, *others):
                yield from stretches(part)


def rewritten(meaning: Meaning, change: Callable[[Stretch], Meaning]) -> Meaning:
    """With each stretch changed, but for those that a record must lack."""
    match meaning:
        case Stretch():
            return change(meaning)
        case Every(parts) | Either(parts):
            return type(meaning)(tuple(rewritten(part, change) for part in parts))
        case Readings(intact, others):
            return Readings(rewritten(intact, change), tuple(rewritten(o, change) for o in others))
    return meaning


class _Reader:
    def __init__(self, holdings: Holdings) -> None:
        self._holdings = holdings

    def read(self, typed: syntax.Typed) -> Meaning | None:
        """None for what holds no word."""
        match typed:
            case syntax.Word():
                return self._with_names([typed], self._word(typed))
            case syntax.NoneOf(syntax.Word() as word):  # Leave out what was written, and no more.
                part = self._word(syntax.Word(word.text, "*" not in word.text, word.field))
                return part and Without(part)
            case syntax.NoneOf(inner):
                part = self.read(inner)
                return part and Without(part)
            case syntax.AnyOf(parts):
                return _joined(Either, [self.read(part) for part in parts])
        found: list[Meaning | None] = []
        for is_latin, group in groupby(typed.parts, _is_plain_latin):
            parts = tuple(group)
            if is_latin:
                words = [word for part in parts for word in _words_in(part)]
                found.append(self._with_names(words, _joined(Every, list(map(self._word, words)))))
            else:
                found += map(self.read, parts)
        return _joined(Every, found)

    def _with_names(self, words: Sequence[syntax.Word], literal: Meaning | None) -> Meaning | None:
        """Words that are a scientific name also match that name, without its author."""
        text = " ".join(word.text for word in words)
        if literal is None or _HAS_HAN.search(text) or "*" in text:
            return literal
        scope = self._scope(words[0])
        others = []
        for name, rest in names_meant(text, self._holdings.taxonomy):
            after = (self._word(syntax.Word(word, field=words[0].field)) for word in rest)
            others.append(_joined(Every, [Stretch(tuple(runs(name)), scope), *after]))
        readings = tuple(each for each in others if each and each != literal)
        return Readings(literal, readings) if readings else literal

    def _word(self, word: syntax.Word) -> Meaning | None:
        scope = self._scope(word)
        if "*" in word.text and not word.quoted:
            starred = (re.sub(r"\*+", "*", run) for run in _STARRED_RUN.findall(fold(word.text)))
            return _joined(Every, [Stretch((run[:LONGEST_TOKEN],), scope) for run in starred])
        parts = tuple(runs(word.text))
        if not parts:
            return None
        intact = Stretch(parts, scope)
        pieces = [] if word.quoted else self._pieces(parts)
        if not pieces or pieces == [parts]:
            return intact
        return Readings(intact, (Every(tuple(Stretch(piece, scope) for piece in pieces)),))

    def _pieces(self, parts: tuple[str, ...]) -> list[tuple[str, ...]]:
        """The words in what was typed without spaces; none where 5月 would leave a bare 5."""
        pieces: list[tuple[str, ...]] = []
        for chinese, group in groupby(parts, is_han):
            together = tuple(group)
            if len(parts) > len(together) and len("".join(together)) < 2:
                return []
            if chinese:
                names = self._holdings.of_taxonomy(_known_names)
                pieces += [(word,) for run in together for word in split_typed(run, names)]
            else:
                pieces.append(together)
        return pieces

    def _scope(self, word: syntax.Word) -> Scope:
        return (word.field and scope_named(self._holdings, word.field)) or EVERYWHERE


def _joined(kind: type[Every] | type[Either], found: Sequence[Meaning | None]) -> Meaning | None:
    parts = tuple(dict.fromkeys(filter(None, found)))
    return kind(parts) if len(parts) > 1 else next(iter(parts), None)


def _is_plain_latin(typed: syntax.Typed) -> bool:
    if isinstance(typed, syntax.AllOf):
        return bool(typed.parts) and all(map(_is_plain_latin, typed.parts))
    return isinstance(typed, syntax.Word) and not (
        typed.quoted or typed.field or _HAS_HAN.search(typed.text)
    )


def _words_in(typed: syntax.Typed) -> list[syntax.Word]:
    """With their brackets back on, since brackets in a name hold its subgenus or its author."""
    if isinstance(typed, syntax.Word):
        return [typed]
    assert isinstance(typed, syntax.AllOf)
    text = " ".join(word.text for part in typed.parts for word in _words_in(part))
    return list(map(syntax.Word, f"({text})".split()))


def _known_names(taxonomy: Taxonomy) -> frozenset[str]:
    return _place_names() | frozenset(map(fold, taxonomy.chinese_names()))


@derived()
def _place_names() -> frozenset[str]:
    return frozenset(map(fold, gazetteer().all_names()))
