"""Finding what was searched for in the original text, and cutting a snippet around it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from bowu.analyzers.folding import HAN, fold, fold_with_offsets
from bowu.analyzers.tokens import is_han

_LETTER = rf"[^\W\d_{HAN}]"
_SNIPPET_LENGTH = 90
_LEAD = 24

# Text, and whether it is marked.
Segments = list[tuple[str, bool]]


@dataclass(frozen=True, slots=True)
class Highlighter:
    pattern: re.Pattern[str] | None = None

    @classmethod
    def of(cls, phrases: Iterable[Sequence[str]]) -> "Highlighter":
        """Marks each phrase, given as its folded runs. `*` in a word stands for any letters."""
        longest_first = sorted({tuple(p) for p in phrases if p}, key=lambda p: -len("".join(p)))
        choices = [r"[\W_]*".join(map(_run_pattern, phrase)) for phrase in longest_first]
        return cls(re.compile("|".join(choices)) if choices else None)

    def finds(self, text: str) -> bool:
        return self.pattern is not None and self.pattern.search(fold(text)) is not None

    def spans(self, text: str) -> list[tuple[int, int]]:
        if self.pattern is None or not self.finds(text):
            return []
        folded, origin = fold_with_offsets(text)
        spans: list[tuple[int, int]] = []
        for match in self.pattern.finditer(folded):
            start, end = origin[match.start()], origin[match.end() - 1] + 1
            if spans and start <= spans[-1][1]:
                start = spans.pop()[0]
            spans.append((start, end))
        return spans

    def segments(self, text: str) -> Segments:
        return split_at(text, self.spans(text), 0, len(text))

    def snippet(self, text: str) -> Segments:
        """A short stretch of `text` from just before the first match, or from its start."""
        spans = self.spans(text)
        first = spans[0][0] if spans else 0
        start = max(0, min(first - _LEAD, len(text) - _SNIPPET_LENGTH))
        end = min(len(text), start + _SNIPPET_LENGTH)
        before, after = [("…", False)] * (start > 0), [("…", False)] * (end < len(text))
        return before + split_at(text, spans, start, end) + after


def _run_pattern(run: str) -> str:
    if is_han(run):
        return re.escape(run)
    kin = r"\d" if run.strip("*").isdecimal() else _LETTER
    # A lazy, atomic step to each next part keeps a word of many stars from backtracking.
    first, *rest = map(re.escape, run.split("*"))
    steps = "".join(f"(?>{kin}*?{part})" for part in rest[:-1])
    last = f"{kin}*{rest[-1]}" if rest else ""
    return f"(?<!{kin}){first}{steps}{last}(?!{kin})"


def split_at(text: str, spans: Sequence[tuple[int, int]], start: int, end: int) -> Segments:
    """`text[start:end]`, with what lies in the spans marked."""
    segments: Segments = []
    for left, right in spans:
        if right > start and left < end:
            left, right = max(left, start), min(right, end)
            segments += [(text[start:left], False), (text[left:right], True)]
            start = right
    segments.append((text[start:end], False))
    return [segment for segment in segments if segment[0]]
