"""A search term, with its masks told from the characters that were escaped."""

import fnmatch
import re
from dataclasses import dataclass

from bowu.analyzers.tokens import exact_key
from bowu.portal.sru.diagnostics import Code, Diagnostic

_MOST_MASKS = 6


@dataclass(frozen=True, slots=True)
class Term:
    literal: str  # Without its escapes.
    masked: str  # Here `*`, `?` and `^` are always masks: an escaped one is a space.

    @classmethod
    def read(cls, text: str, is_masked: bool = True) -> "Term":
        literal = re.sub(r"\\(.)", r"\1", text)
        if not is_masked:
            return cls.plain(literal)
        masked = re.sub(r"\\(.)", lambda found: " " if found[1] in "*?^" else found[1], text)
        masked = re.sub(r"\*+", "*", masked).strip()
        if "^" in masked[1:-1]:
            raise Diagnostic(Code.ANCHORING_CHARACTER_IN_UNSUPPORTED_POSITION, literal)
        if masked.count("*") + masked.count("?") > _MOST_MASKS:
            raise Diagnostic(Code.TOO_MANY_MASKING_CHARACTERS_IN_TERM, _MOST_MASKS)
        return cls(literal, masked)

    @classmethod
    def plain(cls, text: str) -> "Term":
        return cls(text, re.sub(r"[*?^]", " ", text))

    @property
    def has_masks(self) -> bool:
        return any(each in self.masked for each in "*?^")

    def words(self) -> list["Term"]:
        return [Term(word, word) for word in self.masked.split()]

    def parts(self) -> list[str]:
        """Exact keys, with the mask between each two."""
        pieces = re.split(r"([*?])", self.masked.strip("^"))
        return [piece if at % 2 else exact_key(piece) for at, piece in enumerate(pieces)]

    def pattern(self) -> re.Pattern[str]:
        """To match against a whole exact key."""
        return re.compile(fnmatch.translate("".join(self.parts())))
