"""The table of rare characters: Unicode's under the fish radical, and those that a site adds."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from bowu.analyzers.characters.parts import compose, parts_of
from bowu.analyzers.characters.radicals import fish_characters
from bowu.analyzers.characters.readings import (
    pinyin_readings,
    toneless,
    zhuyin_readings,
    zhuyin_to_pinyin,
)
from bowu.analyzers.characters.strokes import sort_key, stroke_count
from bowu.analyzers.folding import fold
from bowu.analyzers.ranks import Rank
from bowu.analyzers.wordlists import derived
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.portal.reference.works import cell, declaring

_CODE_POINT = re.compile(r"(?:u\+|&#x)0*([0-9a-f]{4,6});?")
_MOST_READINGS = 3


@dataclass(frozen=True, slots=True)
class Use:
    name: str
    taxon: str


@dataclass(frozen=True, slots=True)
class Character:
    character: str
    code_point: str
    zhuyin: tuple[str, ...]
    pinyin: tuple[str, ...]
    parts: str
    strokes: int | None
    meaning: str = ""
    used_in: Sequence[Use] = ()


def table(holdings: Holdings) -> list[Character]:
    """In stroke order. What a site says of a character takes the place of what Bowu knows."""
    known = {each: _described(each) for each in fish_characters()}
    for record in holdings.scan(declaring(holdings, "character", "zhuyin")):
        if written := cell(record, "character"):
            general, strokes = _described(written), cell(record, "strokes")
            known[written] = replace(
                general,
                zhuyin=tuple(record.values.get("zhuyin", general.zhuyin)),
                pinyin=tuple(record.values.get("pinyin", general.pinyin)),
                parts=cell(record, "parts") or general.parts,
                strokes=int(strokes) if strokes.isdecimal() else general.strokes,
                meaning=cell(record, "meaning"),
            )
    uses = holdings.of_taxonomy(_uses)
    rows = (replace(row, used_in=uses.get(written, ())) for written, row in known.items())
    return sorted(rows, key=lambda row: (row.strokes or 99, sort_key(row.character)))


def look_up(holdings: Holdings, q: str, strokes: int | None, used: bool) -> list[Character]:
    """By the character or a name that has it, a reading, a part, or a code point."""
    rows = holdings.derived(table)
    rows = [r for r in rows if (r.used_in or not used) and (not strokes or r.strokes == strokes)]
    if not (typed := fold(q).strip()):
        return rows
    if code := _CODE_POINT.fullmatch(typed):
        return [row for row in rows if row.code_point == f"U+{code[1].upper()}"]
    if sounds := set(zhuyin_to_pinyin(q)) or (
        typed.isascii() and {toneless(q.lower().strip(" 12345"))}
    ):
        return [row for row in rows if sounds & _sounds(row)]
    composed = fold("".join(text for text in compose(q) if len(text) == 1))
    named = [row for row in rows if fold(row.character) in (composed or typed)]
    named.sort(key=lambda row: row.character not in q)
    return named + [row for row in rows if typed in fold(row.parts) and row not in named]


def _sounds(row: Character) -> set[str]:
    return {*map(toneless, row.pinyin), *(s for each in row.zhuyin for s in zhuyin_to_pinyin(each))}


@derived(10_000)
def _described(character: str) -> Character:
    return Character(
        character=character,
        code_point=" ".join(f"U+{ord(each):04X}" for each in character),
        zhuyin=zhuyin_readings(character)[:_MOST_READINGS],
        pinyin=pinyin_readings(character)[:_MOST_READINGS],
        parts="".join(parts_of(character)),
        strokes=stroke_count(character),
    )


def _uses(taxonomy: Taxonomy) -> Mapping[str, list[Use]]:
    """Species first, and each taxon once: by its own name, if that has the character."""
    uses: dict[str, list[Use]] = {}
    for taxon in sorted(taxonomy, key=lambda t: (t.rank is not Rank.SPECIES, len(t.name), t.key)):
        names = (name for name in (*taxon.aliases[::-1], taxon.chinese) if not name.isascii())
        for character, name in {each: text for text in names for each in text}.items():
            uses.setdefault(character, []).append(Use(name, taxon.key))
    return uses
