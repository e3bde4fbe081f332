"""Finding any part of a name among hundreds of thousands, without an index of parts.

The names stand in one byte string, a line each, the most wanted first. Searching it is a scan at
the speed of memory, which stops as soon as it has enough.
"""

from array import array
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from enum import IntEnum
from itertools import accumulate, islice
from typing import Generic, TypeVar

from bowu.analyzers.tokens import runs

T = TypeVar("T")


class Fit(IntEnum):
    WHOLE = 0
    START = 1
    WORD = 2
    INSIDE = 3


def name_key(name: str) -> bytes:
    """Folded, with a space between Latin words and none in Chinese, where people type none."""
    parts = runs(name)
    return (" " if all(part.isascii() for part in parts) else "").join(parts).encode()


class _Lines(Generic[T]):
    def __init__(self, entries: list[tuple[bytes, T]]) -> None:
        self.text = b"\n".join([b"", *(key for key, _ in entries), b""])
        self._starts = array("L", accumulate((len(key) + 1 for key, _ in entries), initial=0))
        self._values = [value for _, value in entries]

    def holding(self, part: bytes) -> Iterator[T]:
        at = 0
        while (at := self.text.find(part, at)) >= 0:
            line = bisect_right(self._starts, at) - 1
            yield self._values[line]
            at = self._starts[line + 1]


class NameList(Generic[T]):
    def __init__(self, entries: Iterable[tuple[bytes, T]]) -> None:
        """Each `name_key` with what it stands for, the most wanted first."""
        latin: list[tuple[bytes, T]] = []
        chinese: list[tuple[bytes, T]] = []
        for entry in entries:
            (latin if entry[0].isascii() else chinese).append(entry)
        self._latin, self._chinese = _Lines(latin), _Lines(chinese)

    def matches(self, key: bytes, most: int) -> Iterator[tuple[Fit, T]]:
        """Up to `most` of each fit, the best fit first. A name may come more than once."""
        # A Chinese name ends in what the creature is: 蛙 means 樹蛙 as much as 蛙科.
        edge = (Fit.WORD, b" " + key) if key.isascii() else (Fit.START, key + b"\n")
        ways = ((Fit.WHOLE, b"\n%b\n" % key), (Fit.START, b"\n" + key), edge, (Fit.INSIDE, key))
        searched = (self._latin, self._chinese) if key.isascii() else (self._chinese,)
        present = [lines for lines in searched if key and key in lines.text]
        found = 0
        for fit, part in ways:
            if fit > Fit.START and found >= 2 * most:
                return
            for lines in present:
                for value in islice(lines.holding(part), most):
                    found += 1
                    yield fit, value
