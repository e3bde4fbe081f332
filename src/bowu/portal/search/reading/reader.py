"""From parsed words to their meaning, with every other way in which they may name something."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

from bowu.analyzers.characters.parts import compose
from bowu.analyzers.folding import HAN, fold
from bowu.analyzers.latin import spelling_key
from bowu.analyzers.tokens import LONGEST_TOKEN, exact_key, is_han, runs, split_runs
from bowu.indexer.engines.query import Terms
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.schema import IndexField
from bowu.portal.search.matching import finds_any
from bowu.portal.search.reading.latin_names import names_meant
from bowu.portal.search.reading.lexicon import lexicon_of
from bowu.portal.search.reading.nodes import (
    Either,
    Every,
    Lesser,
    Meaning,
    Meeting,
    Readings,
    Stretch,
    Without,
    joined,
    rewritten,
)
from bowu.portal.search.reading.syntax import AllOf, AnyOf, NoneOf, Typed, Word
from bowu.portal.search.reading.variants import variants
from bowu.portal.search.scopes import EVERYWHERE, NAMED, NAMES, Scope, scope_named
from bowu.portal.search.sounds import spelt_parts

_STARRED_RUN = re.compile(rf"[{HAN}]+|\*?\d+(?:\*\d*)*|\*?[^\W\d_{HAN}]+(?:\*[^\W\d_{HAN}]*)*")
_STARRED_NAME = re.compile(rf"\*?[{HAN}]+(?:\*+[{HAN}]+)+\*?")
_HAS_HAN = re.compile(f"[{HAN}]")
_HAS_SOUND = re.compile("[ㄅ-ㄩa-zA-Z]")
_ZHUYIN = re.compile("[ㄅ-ㄩ]")

# What is written ranks first within a tier, yet 行鳥 gives the plovers before prose with 飛行鳥類.
_RESPELT = 0.8
# The words of a scientific name, scattered or with its author, only break ties.
_TRIMMINGS = 0.001
# Each of these asks the index, so a query of a hundred words gets only so many.
_MOST_TRIALS = 8
_MOST_COMPOSED = 8
_LONGEST_COMPOSED = 24
_MOST_HEARD = 12
_MOST_FITTING = 1000


@dataclass(frozen=True, slots=True)
class Respelling:
    typed: str
    read_as: tuple[str, ...]
    by: Literal["parts", "sound", "variant"]


class Reader:
    def __init__(self, holdings: Holdings) -> None:
        self._holdings = holdings
        self._trials = 0
        self.respellings: dict[Respelling, None] = {}

    def read(self, typed: Typed) -> Meaning | None:
        """None for what holds no word."""
        match typed:
            case Word():
                return self._phrase([typed])
            case NoneOf(Word() as word):  # Leave out what was written, and no more.
                part = self._written(replace(word, quoted="*" not in word.text))
                return part and Without(part)
            case NoneOf(inner):
                part = self.read(inner)
                return part and Without(part)
            case AnyOf(parts):
                return joined(Either, map(self.read, parts))
        found: list[Meaning | None] = []
        for script, group in groupby(typed.parts, _script):
            if script:
                found.append(self._phrase([word for part in group for word in _words_in(part)]))
            else:
                found += map(self.read, group)
        return joined(Every, found)

    def _phrase(self, words: Sequence[Word]) -> Meaning | None:
        """Neighbours that may be one scientific name, or the syllables of one Chinese name."""
        literal = joined(Every, map(self._word, words))
        text = " ".join(word.text for word in words)
        if literal is None or "*" in text:
            return literal
        if not _HAS_HAN.search(text) and (names := self._latin_names(text, words[0])):
            if names == [literal]:
                return literal
            named = joined(Either, [*names, Lesser(literal, _TRIMMINGS)])
            if self._holdings.taxonomy.find(text):
                return named
            literal = named or literal
        heard = None if words[0].quoted else self._heard(text, self._scope(words[0]), literal)
        if heard is None and len(words) > 1 and self._may_try() and not self._finds(literal):
            return joined(Either, [literal, joined(Every, (self._phrase([w]) for w in words))])
        return joined(Either, [literal, heard])

    def _latin_names(self, text: str, first: Word) -> list[Meaning | None]:
        found = []
        for name, rest in names_meant(text, self._holdings.taxonomy):
            after = (self._word(Word(word, field=first.field)) for word in rest)
            found.append(joined(Every, [Stretch(tuple(runs(name)), self._scope(first)), *after]))
        return found

    def _heard(self, text: str, scope: Scope, literal: Meaning) -> Meaning | None:
        """Parts of names only where the letters find nothing: Chen is an author."""
        wholes, parts = spelt_parts(self._holdings, text) if _HAS_SOUND.search(text) else ([], [])
        if not (wholes or parts) or not self._may_try():
            return None
        if not _ZHUYIN.search(text) and self._finds(literal):
            wholes, parts = [name for name in wholes if len(name) > 1], []
        found = tuple(wholes + parts)[:_MOST_HEARD]
        if found:
            self.respellings[Respelling(text, found, "sound")] = None
        scope = NAMED if scope == EVERYWHERE else scope
        heard = joined(Either, (Stretch(tuple(runs(each)), scope) for each in found))
        return heard and Lesser(heard, _RESPELT)

    def _word(self, word: Word) -> Meaning | None:
        written = self._written(word)
        if written is None or word.quoted or "*" in word.text:
            return written
        if not _HAS_HAN.search(word.text):
            return joined(Either, [written, self._without_umlauts(word)])
        return joined(Either, [rewritten(written, self._with_variants), self._composed(word)])

    def _written(self, word: Word) -> Meaning | None:
        scope = self._scope(word)
        if "*" in word.text and not word.quoted:
            return self._starred(fold(word.text), scope)
        parts = tuple(runs(word.text))
        if not parts:
            return None
        intact = Stretch(parts, scope)
        is_split = not word.quoted and any(map(is_han, parts))
        pieces = split_runs(parts, lexicon_of(self._holdings).names_and_places) if is_split else []
        if not pieces or pieces == [parts]:
            return intact
        return Readings(intact, Every(tuple(Stretch(piece, scope) for piece in pieces)))

    def _starred(self, text: str, scope: Scope) -> Meaning | None:
        starred = [re.sub(r"\*+", "*", run) for run in _STARRED_RUN.findall(text)]
        parts: list[Meaning] = [Stretch((run[:LONGEST_TOKEN],), scope) for run in starred]
        if _STARRED_NAME.fullmatch(text) and self._may_try():  # 青*蝶 is one name, if any fits.
            names = tuple(map(exact_key, lexicon_of(self._holdings).fitting(starred)))
            if 0 < len(names) <= _MOST_FITTING:
                fields = (IndexField.EXACT_NAME, IndexField.EXACT_ALIAS)
                parts.append(Either(tuple(Meeting(Terms(field, names)) for field in fields)))
        return joined(Every, parts)

    def _with_variants(self, stretch: Stretch) -> Meaning:
        others: list[Meaning] = []
        for at, run in enumerate(stretch.runs):
            for changed, word, other in variants(run):
                self.respellings[Respelling(word, (other,), "variant")] = None
                changed_runs = (*stretch.runs[:at], changed, *stretch.runs[at + 1 :])
                others.append(Lesser(replace(stretch, runs=changed_runs), _RESPELT))
        return Either((stretch, *others)) if others else stretch

    def _without_umlauts(self, word: Word) -> Meaning | None:
        """Names are also indexed by their spelling keys, under which muelleri is mulleri."""
        key = runs(spelling_key(word.text))
        if key == runs(word.text) or len(key) != 1 or len(key[0]) < 5 or not key[0].isalpha():
            return None
        return Lesser(Stretch(tuple(key), self._scope(word) if word.field else NAMES), _RESPELT)

    def _composed(self, word: Word) -> Meaning | None:
        texts = compose(word.text)[:_MOST_COMPOSED] if len(word.text) <= _LONGEST_COMPOSED else []
        if not texts or not self._may_try():
            return None
        tried = {text: each for text in texts if (each := self._written(replace(word, text=text)))}
        finding = finds_any(self._holdings, list(tried.values()))
        found = tuple(text for text, finds in zip(tried, finding, strict=True) if finds)
        if found:
            self.respellings[Respelling(word.text, found, "parts")] = None
        either = joined(Either, (tried[text] for text in found))
        return either and Lesser(either, _RESPELT)

    def _finds(self, meaning: Meaning) -> bool:
        return finds_any(self._holdings, [meaning])[0]

    def _may_try(self) -> bool:
        self._trials += 1
        return self._trials <= _MOST_TRIALS

    def _scope(self, word: Word) -> Scope:
        return (word.field and scope_named(self._holdings, word.field)) or EVERYWHERE


def _script(typed: Typed) -> str:
    """`latin` or `zhuyin` for plain words that may run on into their neighbours."""
    if isinstance(typed, AllOf):
        return "latin" if typed.parts and all(_script(p) == "latin" for p in typed.parts) else ""
    if not isinstance(typed, Word) or typed.quoted or typed.field:
        return ""
    return (
        "zhuyin" if _ZHUYIN.search(typed.text) else "" if _HAS_HAN.search(typed.text) else "latin"
    )


def _words_in(typed: Typed) -> list[Word]:
    """With their brackets back on, since brackets in a name hold its subgenus or its author."""
    if isinstance(typed, Word):
        return [typed]
    assert isinstance(typed, AllOf)
    text = " ".join(word.text for part in typed.parts for word in _words_in(part))
    return list(map(Word, f"({text})".split()))
