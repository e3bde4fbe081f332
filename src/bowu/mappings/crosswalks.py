"""Crosswalks: for each term of a standard, the lines that a record's fields give it.

A line is text with places for fields: `學名：{scientific_name}[({number})]`. It is left out unless
every field outside square brackets has a value, and so is a bracketed part. `{key=}` puts the
field's label before its value. `{@id}` and the other `FACTS` come from the record or the site.
"""

import re
import tomllib
from collections.abc import Callable, Container, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

Crosswalk = Mapping[str, tuple[str, ...]]

# In the order in which the union catalogue displays them.
DUBLIN_CORE = (
    *("title", "identifier", "type", "subject", "creator", "contributor", "description"),
    *("publisher", "format", "date", "coverage", "source", "language", "relation", "rights"),
)
FACTS = frozenset({"@id", "@title", "@page", "@publisher", "@rights"})

_PLACE = re.compile(r"\{(@?[^{}=\s]+)(=?)\}")
_OPTIONAL = re.compile(r"(\[[^\[\]]*\{[^\[\]]*\])")


class Piece(NamedTuple):
    text: str
    optional: bool
    keys: tuple[str, ...]


@lru_cache(maxsize=4096)
def pieces(line: str) -> tuple[Piece, ...]:
    return tuple(
        Piece(text[1:-1] if at % 2 else text, bool(at % 2), tuple(m[0] for m in found))
        for at, text in enumerate(_OPTIONAL.split(line))
        if text
        for found in (_PLACE.findall(text),)
    )


@lru_cache(maxsize=4096)
def keys_in(line: str) -> tuple[str, ...]:
    return tuple(key for piece in pieces(line) for key in piece.keys)


def fill(line: str, value: Callable[[str], str], label: Callable[[str], str]) -> str:
    """The line for one record, or "" where the record has nothing to say in it."""

    def place(match: re.Match[str]) -> str:
        return f"{label(match[1])}：{value(match[1])}" if match[2] else value(match[1])

    filled = []
    for piece in pieces(line):
        if all(map(value, piece.keys)):
            filled.append(_PLACE.sub(place, piece.text))
        elif not piece.optional:
            return ""
    return "".join(filled)


def without(crosswalk: Crosswalk, private: Container[str]) -> dict[str, list[str]]:
    """What is left when these fields are never filled. A term that loses every line stays."""

    def reduced(line: str) -> str:
        kept = []
        for piece in pieces(line):
            if not any(key in private for key in piece.keys):
                kept.append(f"[{piece.text}]" if piece.optional else piece.text)
            elif not piece.optional:
                return ""
        return "".join(kept)

    return {term: list(filter(None, map(reduced, lines))) for term, lines in crosswalk.items()}


@cache
def usual(standard: str) -> Crosswalk:
    """The crosswalk of a profile that declares none, by the keys that recognition gives fields."""
    text = Path(__file__).with_name("usual-crosswalks.toml").read_text(encoding="utf-8")
    return {term: tuple(lines) for term, lines in tomllib.loads(text).get(standard, {}).items()}
