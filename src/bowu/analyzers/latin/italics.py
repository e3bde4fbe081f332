"""Which parts of a written name are set in italics."""

import re

from bowu.analyzers.folding import HAN
from bowu.analyzers.latin.finding import split_names
from bowu.analyzers.latin.parsing import LONGEST, parse_name
from bowu.analyzers.latin.spelling import is_above_genus, plain_word
from bowu.analyzers.ranks import Rank
from bowu.analyzers.wordlists import derived, read_list

_LETTERS = rf"(?:[^\W\d_{HAN}]|[\u0300-\u036f])+"
_WORD = re.compile(rf"{_LETTERS}(?:\.?[-'’]{_LETTERS})*")
_RANK_MARKER = re.compile(r"\b(?:subsp|ssp|var|subvar|forma|fo)\.? *$")


def italic_parts(text: str) -> list[tuple[str, bool]]:
    """`text` in pieces, each with whether it is italic: genus, subgenus and epithets are."""
    parts: list[tuple[str, bool]] = []
    done = 0
    for start, end in _italic_spans(text) if len(text) <= LONGEST else ():
        gap = text[done:start]
        if parts and not gap.strip():
            parts[-1] = (parts[-1][0] + text[done:end], True)
        else:
            parts += [(gap, False), (text[start:end], True)]
        done = end
    return [part for part in (*parts, (text[done:], False)) if part[0]]


def _italic_spans(text: str) -> list[tuple[int, int]]:
    name = parse_name(split_names(text)[1])
    if not name or is_above_genus(name.genus) or (not name.epithets and name.genus in _higher()):
        return []
    wanted = [plain_word(word) for word in name.canonical.split()]
    spans: list[tuple[int, int]] = []
    for word in _WORD.finditer(text):
        start, end = word.span()
        plain = plain_word(word.group())
        if wanted and plain == f"x{wanted[0]}":  # xHeucherella
            start, plain = start + 1, plain[1:]
        initial = len(plain) <= 2 and word.group().istitle() and text[end : end + 1] == "."
        if wanted and plain == wanted[0]:
            spans.append((start, end + (initial and not spans)))
            del wanted[0]
        elif wanted and name.qualifier == "×" and initial and wanted[0] == name.genus.lower():
            spans.append((start, end + 1))
            del wanted[0]
        elif spans and _is_subgenus(text, start, end, spans) and name.epithets:
            spans.append((start, end))
        elif spans and word.group().islower() and _RANK_MARKER.search(text, 0, start):
            spans.append((start, end))  # A subspecies on the way to a variety.
    return spans


def _is_subgenus(text: str, start: int, end: int, spans: list[tuple[int, int]]) -> bool:
    return len(spans) == 1 and text[spans[0][1] : start].strip() == "(" and text[end:][:1] == ")"


@derived()
def _higher() -> frozenset[str]:
    rows = read_list("higher-taxa")
    return frozenset(name for row in rows if row[0] != Rank.GENUS for name in row[1:2])
