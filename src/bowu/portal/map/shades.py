"""Sorting counts into the shades of a legend."""

from collections.abc import Iterable
from typing import NamedTuple

_SHADES = 5


class Band(NamedTuple):
    shade: int
    least: int
    most: int


class Legend(tuple[Band, ...]):
    @classmethod
    def of(cls, counts: Iterable[int]) -> "Legend":
        """About as many places in each band, so that a few extremes do not flatten the rest."""
        found = sorted(filter(None, counts))
        if not found:
            return cls()
        least, most = found[0], found[-1]
        steps = (found[(len(found) - 1) * step // _SHADES] for step in range(1, _SHADES))
        tops = sorted({most, *(max(least, min(most, int(float(f"{s:.2g}")))) for s in steps)})
        bottoms = [least, *(top + 1 for top in tops)]
        last = len(tops) - 1  # Fewer bands still run from the lightest shade to the darkest.
        shades = [1 + (_SHADES - 1) * at // last if last else 3 for at in range(len(tops))]
        return cls(map(Band, shades, bottoms, tops))

    def shade(self, count: int) -> int:
        """0 for none."""
        return next((band.shade for band in self if band.least <= count <= band.most), 0)
