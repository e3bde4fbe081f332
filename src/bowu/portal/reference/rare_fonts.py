"""The font "Bowu Rare", in slices that a browser fetches only for characters that it lacks."""

import hashlib
import io
import logging
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from pathlib import Path
from typing import Any

from bowu.errors import BowuError
from bowu.indexer.site import Site
from bowu.mappings.profile import Declaration

PACKAGED = Path(__file__).parent / "fonts"

# Extension A, the late additions to the main block, private use, and all above U+FFFF. The rest is
# left out because this font stands ahead of a phone's own fallback, and would be fetched for it.
_RARE = (
    range(0x3400, 0x4DC0),
    range(0x9FA6, 0xA000),
    range(0xE000, 0xFB00),
    range(0x20000, 0x110000),
)
_FEWEST_IN_A_SLICE, _MOST_SLICES = 64, 300


class FontOptions(Declaration):
    """The `[fonts]` table of site.toml."""

    rare: tuple[Path, ...] = ()  # From the data folder. The first that has a character draws it.


@dataclass(frozen=True, slots=True)
class Slice:
    source: Path
    codes: tuple[int, ...]

    @property
    def unicode_range(self) -> str:
        runs = ([code for _, code in run] for _, run in groupby(enumerate(self.codes), _offset))
        return ",".join(f"U+{r[0]:X}" + (f"-{r[-1]:X}" if len(r) > 1 else "") for r in runs)


def is_rare(code: int) -> bool:
    return any(code in block for block in _RARE)


class RareFonts:
    def __init__(self, site: Site) -> None:
        own = [site.folder / path for path in site.options("fonts", FontOptions).rare]
        for path in own:
            if not path.is_file():
                raise BowuError(f"{site.folder / 'site.toml'}, fonts.rare: there is no {path}")
        self._sources = [*own, *sorted(PACKAGED.glob("*.woff"))]
        self._made: dict[int, bytes] = {}
        self._cutting = threading.Lock()

    @cached_property
    def version(self) -> str:
        """In each address, and equal in every process that has the same fonts."""
        digest = hashlib.sha256(repr((_RARE, _FEWEST_IN_A_SLICE, _MOST_SLICES)).encode())
        for path in self._sources:
            with path.open("rb") as file:  # A font opens with the checksums of its tables.
                digest.update(file.read(4096))
        return digest.hexdigest()[:10]

    @cached_property
    def slices(self) -> Sequence[Slice]:
        return list(self._slices())

    @cached_property
    def stylesheet(self) -> str:
        return "".join(
            '@font-face{font-family:"Bowu Rare";font-display:swap;'
            f'src:url(rare-{number}.woff2?v={self.version}) format("woff2");'
            f"unicode-range:{each.unicode_range}}}\n"
            for number, each in enumerate(self.slices)
        )

    def woff2(self, number: int) -> bytes:
        if number not in self._made:
            with self._cutting:
                if number not in self._made:
                    self._made[number] = _cut(self.slices[number])
        return self._made[number]

    def _slices(self) -> Iterator[Slice]:
        taken: set[int] = set()
        for path in self._sources:
            codes = sorted(filter(is_rare, _characters_in(path) - taken))
            taken.update(codes)
            size = max(_FEWEST_IN_A_SLICE, -(-len(codes) // _MOST_SLICES))
            yield from (
                Slice(path, tuple(codes[at : at + size])) for at in range(0, len(codes), size)
            )


def _offset(pair: tuple[int, int]) -> int:
    return pair[1] - pair[0]


def _open(path: Path) -> Any:
    from fontTools.ttLib import TTFont

    return TTFont(path, fontNumber=0, lazy=True, recalcTimestamp=False)


def _characters_in(path: Path) -> set[int]:
    from fontTools.ttLib import TTLibError

    try:
        with _open(path) as font:
            return set(font.getBestCmap() or ())
    except TTLibError as error:
        logging.getLogger("bowu").error("%s is left out of fonts.rare: %s", path, error)
        return set()


def _cut(wanted: Slice) -> bytes:
    from fontTools.subset import Options, Subsetter

    options = Options(layout_features=[], hinting=False)
    options.drop_tables += ["FFTM"]  # FontForge's timestamps, of which the subsetter would warn.
    subsetter = Subsetter(options)
    subsetter.populate(unicodes=wanted.codes)
    with _open(wanted.source) as font:
        subsetter.subset(font)
        font.flavor = "woff2"
        font.save(made := io.BytesIO())
    return made.getvalue()
