"""Cut the fonts of rare characters that Bowu ships from Hanazono Mincho (Debian: fonts-hanazono).

    python scripts/cut_rare_fonts.py HanaMinA.ttf HanaMinB.ttf [--also NAMES.txt]...

It keeps the characters of the fish, bird and insect radicals that a phone may lack, and the rare
ones in each `--also` file.
"""

import argparse
import html
from pathlib import Path

from fontTools.subset import Options, Subsetter
from fontTools.ttLib import TTFont

from bowu.analyzers.characters.radicals import fish_characters
from bowu.analyzers.folding import fold
from bowu.analyzers.wordlists import read_list
from bowu.portal.reference.rare_fonts import PACKAGED, is_rare

FAMILY_NAME, FULL_NAME, POSTSCRIPT_NAME = 1, 4, 6


def wanted(files: list[Path]) -> set[int]:
    text = "".join((*fish_characters(), *(row[0] for row in read_list("character-parts"))))
    text += "".join(html.unescape(path.read_text(encoding="utf-8")) for path in files)
    # What a private-use character looks like is each site's own affair.
    return {ord(c) for c in text + fold(text) if is_rare(ord(c)) and c.isprintable()}


def cut(source: Path, codes: set[int], target: Path) -> set[int]:
    font = TTFont(source, recalcTimestamp=False)
    subsetter = Subsetter(Options(layout_features=[], hinting=False))
    subsetter.populate(unicodes=codes)
    subsetter.subset(font)
    for record in font["name"].names:
        if record.nameID in (FAMILY_NAME, FULL_NAME, POSTSCRIPT_NAME):
            record.string = target.stem
    font.flavor = "woff"  # The portal opens it to slice it, and WOFF2 is slow to open.
    font.save(target)
    return set(font.getBestCmap())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fonts", nargs="+", type=Path)
    parser.add_argument("--also", action="append", type=Path, default=[])
    arguments = parser.parse_args()
    left = wanted(arguments.also)
    for number, source in enumerate(arguments.fonts, 1):
        target = PACKAGED / f"bowu-rare-{number}.woff"
        left -= (kept := cut(source, left, target))
        print(f"{target.name}: {len(kept):,} characters, {target.stat().st_size:,} bytes")
    print(f"{len(left):,} characters are in none of the fonts.")


if __name__ == "__main__":
    main()
