"""Code tables: the ways in which a cell may spell a code."""

import re
from collections.abc import Mapping
from itertools import product

from bowu.analyzers.folding import fold
from bowu.mappings.profile import Label

_IGNORED = re.compile(r"[\s,、]+")
# As in 雄性(Male): an English gloss, however spelt, after a Chinese word.
_GLOSS = re.compile(r"(?<=[^\x00-\x7f])\([a-z()-]+\)$")


def code_key(text: str) -> str:
    """The same for 4, 04, ０４ and 4.0, and for a word in either script or any case."""
    folded = _GLOSS.sub("", _IGNORED.sub("", fold(text)))
    digits = folded.removesuffix(".0")
    return (digits.lstrip("0") or "0") if digits.isdecimal() else folded


def spellings(table: Mapping[str, Label]) -> dict[str, str]:
    """From the `code_key` of each code, label, and code with its label, to the code."""
    found = {code_key(code): code for code in table}
    for code, label in table.items():
        for words in (label.zh, label.en):
            found.setdefault(code_key(words), code)
            for start, joint in product((code, code_key(code)), ("", ".", ":", "-")):
                found.setdefault(code_key(f"{start}{joint}{words}"), code)
    return found


def shared_width(table: Mapping[str, Label]) -> int | None:
    """The number of digits to which a table pads its codes, if it does."""
    widths = {len(code) for code in table if code.isdecimal() and code.startswith("0")}
    return widths.pop() if len(widths) == 1 else None
