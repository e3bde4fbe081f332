"""Cutting a question into the words that stand for filters, those that only ask, and the rest."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto

from bowu.analyzers.folding import fold, fold_with_offsets
from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.seasons import read_months
from bowu.analyzers.segmenting import cut, particles
from bowu.analyzers.tokens import RUN, is_han
from bowu.analyzers.wordlists import derived, read_list
from bowu.portal.search.reading.lexicon import Lexicon, place_names

_LONGEST_WORD = 16
_NUMBER = "(?:1[0-2]|0?[1-9]|十[一二]?|[一二三四五六七八九])"
_MONTHS = re.compile(
    rf"{_NUMBER}(?:月?[到至~-]{_NUMBER})?月[份间]?|[春夏秋冬][天季]|january|february|march|april"
    "|june|july|august|september|october|november|december|spring|summer|autumn|winter"
)
_YEAR = re.compile(r"((?:1[789]|20)[0-9]{2})年")

# Each filter's name, with values as a URL would give them.
Asks = tuple[tuple[str, tuple[str, ...]], ...]


class Part(Enum):
    TEXT = auto()
    FILLER = auto()
    FILTER = auto()
    LEAD = auto()  # 吃: its filter's value is what follows.


@dataclass(frozen=True, slots=True)
class Token:
    text: str  # As typed.
    part: Part = Part.TEXT
    asks: Asks = ()


def question_tokens(word: str, lexicon: Lexicon) -> list[Token]:
    """The tokens of something typed without spaces. Their texts add up to it."""
    folded, origin = fold_with_offsets(word)
    if folded not in _words() and is_han(folded) and lexicon.is_in_a_name(folded):
        return [Token(word, *_sense(folded)) if folded not in lexicon.names else Token(word)]
    if not any(map(is_han, folded)):
        return [Token(word, *_sense(folded.strip("?,.!")))]
    offsets = [0, *origin[1:], len(word)]
    tokens: list[Token] = []
    for start, end, part, asks in _scan(folded, lexicon):
        tokens.append(Token(word[offsets[start] : offsets[end]], part, asks))
    return _mended(_with_text_joined(tokens))


def is_question_word(text: str) -> bool:
    return fold(text.strip()) in _words()


def _scan(folded: str, lexicon: Lexicon) -> Iterator[tuple[int, int, Part, Asks]]:
    """The longest word at each place. A short one must lie between jieba's cuts: 飛魚 has no 魚."""
    edges, start = set(_edges(folded)), 0
    while start < len(folded):
        found: tuple[int, Part, Asks] = (start + 1, Part.TEXT, ())
        for end in range(min(len(folded), start + _LONGEST_WORD), start, -1):
            text = folded[start:end]
            if len(text) > 2 and text in lexicon.names and text not in _words():
                found = (end, Part.TEXT, ())
                break
            part, asks = _sense(text)
            is_whole = start in edges and (end in edges or part is Part.LEAD)
            if part is not Part.TEXT and (is_whole or (len(text) > 2 and is_han(text))):
                found = (end, part, asks)
                break
        yield start, *found
        if found[0] > start + 1 or found[1] is not Part.TEXT:
            edges.add(found[0])
        start = found[0]


def _edges(folded: str) -> Iterator[int]:
    for run in RUN.finditer(folded):
        at = run.start()
        yield at
        for word in cut(run[0]) if is_han(run[0]) else (run[0],):
            yield (at := at + len(word))


def _sense(text: str) -> tuple[Part, Asks]:
    if text in _words():
        return _words()[text]
    if _MONTHS.fullmatch(text) and (months := read_months(text)):
        return Part.FILTER, (("month", tuple(map(str, months))),)
    if year := _YEAR.fullmatch(text):
        return Part.FILTER, (("year", (year[1],)),)
    if text in place_names() and not gazetteer().is_ordinary_word(text):
        return Part.FILTER, (("region", (text,)),)
    return Part.TEXT, ()


def _with_text_joined(tokens: list[Token]) -> list[Token]:
    joined: list[Token] = []
    for token in tokens:
        if joined and joined[-1].part is token.part is Part.TEXT:
            token = Token(joined.pop().text + token.text)
        joined.append(token)
    return joined


def _mended(tokens: list[Token]) -> list[Token]:
    """A lone character belongs to the text beside it: 黑蝴蝶 and 小丑魚 may be names."""

    def is_one_word(token: Token, other: Token) -> bool:
        lone = any(len(each.text) == 1 and is_han(each.text) for each in (token, other))
        return token.part is Part.FILTER and other.part is Part.TEXT and lone

    mended = []
    for at, token in enumerate(tokens):
        is_text = any(is_one_word(token, other) for other in tokens[max(0, at - 1) : at + 2])
        mended.append(replace(token, part=Part.TEXT, asks=()) if is_text else token)
    return _with_text_joined(mended)


@derived()
def _words() -> Mapping[str, tuple[Part, Asks]]:
    words: dict[str, tuple[Part, Asks]] = dict.fromkeys(particles(), (Part.FILLER, ()))
    for written, *cells in read_list("question-words"):
        given = (cell.partition("=") for cell in cells if cell)
        asks = tuple((name, tuple(values.split())) for name, _, values in given)
        part = Part.FILLER if not asks else Part.FILTER if asks[0][1] else Part.LEAD
        words.update(dict.fromkeys(fold(written).split(), (part, asks)))
    return words
