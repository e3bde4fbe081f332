"""Reading names, ranks and lineages out of cells."""

import html
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bowu.analyzers.folding import HAN, fold
from bowu.analyzers.latin import ScientificName, parse_name, split_names
from bowu.analyzers.latin.finding import is_english_name
from bowu.analyzers.ranks import Rank
from bowu.analyzers.wordlists import derived
from bowu.indexer.taxonomy.cells import Cell

LONGEST_NAME = 80  # Anything longer in a name's cell is a remark.

_HAN = re.compile(f"[{HAN}]")
_SEPARATOR = re.compile(r"[;；、,，/／|\r\n]+(?![^(（]*[)）])")
_ITEM_END = re.compile(r"[;；、|](?![^(（]*[)）])")
_NO_NAME = re.compile(
    r"(?:不[详明]|未[知定详]|[未待]鉴[定别]|无法|待[查确]).*|无|其[他它].?|.*未定[科属种目]?|.*\?.*"
)
_RANK_MARKER = re.compile(r"^(?:subsp|ssp|var|subvar|fo?|forma)\b\.? ?")
_RANK_WORDS = {
    **{rank.value: rank for rank in Rank},
    **dict(zip("界门纲目科属种", Rank, strict=False)),
    "division": Rank.PHYLUM,
}
_BETWEEN = re.compile(r"(?:sub|super|infra)(?!spec|var|form|gen).*|tribe|.*族|[亚总下][界门纲目科]")


class Ancestor(NamedTuple):
    rank: Rank
    latin: str = ""
    chinese: str = ""


class Name(NamedTuple):
    cell: Cell
    chinese: list[str]
    latin: ScientificName | None
    english: str = ""


def read_names(cell: Cell, genus: str) -> Iterator[Name]:
    """Each item of a name's cell, such as `翻石鷸;Ruddy Turnstone` or `樟 Camphora officinarum`."""
    items = _ITEM_END.split(html.unescape(cell.text)) if is_chinese(cell.text) else [cell.text]
    for item in items:
        chinese, other = split_names(item)
        lone_word = len(items) > 1 and not chinese and other.isalpha()
        if not cell.latin and (lone_word or is_english_name(other)):
            yield Name(cell, common_names(chinese), None, other[:LONGEST_NAME])
        else:
            yield Name(cell, common_names(chinese), within_genus(genus, other))


def latin_first(names: list[Name]) -> list[Name]:
    """Those with a Latin name: from columns declared as Latin, then from cells with no Chinese."""
    found = [name for name in names if name.latin]
    return sorted(found, key=lambda name: (not name.cell.latin, is_chinese(name.cell.text)))


def common_names(cell: str) -> list[str]:
    """The names that a cell lists, less placeholders such as 不詳."""
    names = (" ".join(part.split()) for part in _SEPARATOR.split(html.unescape(cell)))
    return [
        name
        for name in names
        if len(name) <= LONGEST_NAME
        and (_HAN.search(name) or any(map(str.isalpha, name)))
        and not _NO_NAME.fullmatch(fold(name))
    ]


def is_chinese(name: str) -> bool:
    return bool(_HAN.search(name))


def read_rank(cell: str) -> Rank | None:
    return _RANK_WORDS.get(fold(cell).strip())


def is_between_ranks(cell: str) -> bool:
    """Subfamily, tribe and the like, for which the tree has no level."""
    return bool(_BETWEEN.fullmatch(fold(cell).strip()))


@derived(65_536)
def read_ancestor(rank: Rank, cell: str) -> Ancestor:
    chinese, latin = split_names(cell)
    name = parse_name(latin) if latin else None
    # Two words, as in "Not assigned" or "Other insects", name no genus or higher taxon.
    sound = name and not (name.epithets or name.abbreviated) and "incertae" not in latin.lower()
    return Ancestor(
        rank, name.genus if name and sound else "", next(iter(common_names(chinese)), "")
    )


def read_lineage(cells: Iterable[tuple[Rank, str]]) -> tuple[Ancestor, ...]:
    """Kingdom to genus. Each rank takes its first Latin and its first Chinese name."""
    found: dict[Rank, Ancestor] = {}
    for rank, cell in cells:
        if rank not in (Rank.SPECIES, Rank.SUBSPECIES):
            new = read_ancestor(rank, cell)
            if old := found.get(rank):
                new = Ancestor(rank, old.latin or new.latin, old.chinese or new.chinese)
            if new.latin or new.chinese:
                found[rank] = new
    return tuple(found[rank] for rank in Rank if rank in found)


def within_genus(genus: str, text: str) -> ScientificName | None:
    """`text` as a whole name, given that it may be a bare epithet, or start with an initial."""
    if not text:
        return None
    name = parse_name(text)
    if name and name.abbreviated:
        agrees = genus.startswith(name.genus[:-1])
        return parse_name(f"{genus} {text.partition('.')[2].strip()}") if agrees else None
    binomial = name and name.epithets and (text[0].isupper() or text.islower())
    if not genus or binomial or (name and name.genus == genus):
        # A tautonym's epithet, as in Gorilla gorilla, is its genus over again.
        return parse_name(f"{genus} {text}") if genus and text == genus.lower() else name
    return parse_name(f"{genus} {text}") if text[0].islower() else name


def name_from_parts(genus: str, species: str, lower: str) -> ScientificName | None:
    """The name that separate cells spell. Either of the last two may hold more than its epithet."""
    if species.isalpha() and not genus:
        return None
    if genus and species[0].islower() and not species.startswith(genus.lower()):
        species = f"{genus} {species}"
    name = within_genus(genus, species.lower() if species.isalpha() else species)
    return with_subspecies(name, lower) if name else None


def with_subspecies(name: ScientificName, cell: str) -> ScientificName:
    if not cell or len(name.epithets) != 1 or name.qualifier:
        return name
    cell = _RANK_MARKER.sub("", cell)
    whole = parse_name(cell)
    if not whole or whole.epithets[:1] != name.epithets:
        whole = parse_name(f"{name.canonical} {cell.lower() if cell.isalpha() else cell}")
    return whole if whole and len(whole.epithets) == 2 and whole.genus == name.genus else name
