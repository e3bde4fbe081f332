"""Rare characters typed as their parts: 魚巤 for 鱲, 行鳥 for 鴴."""

import re
from collections import defaultdict

from bowu.analyzers.folding import fold
from bowu.analyzers.wordlists import derived, read_list

MOST_TEXTS = 24
_MOST_PARTS = 4
_RADICAL = re.compile("[魚鱼鳥鸟虫蟲]")
# People and old databases also write (魚巤), [魚+巤] and ⿰魚巤.
_NOTATION = re.compile(r"[(（\[〔【{]([^\x00-\x7f](?:[+＋]?[^\x00-\x7f]){1,3}?)[)）\]〕】}]")
_JOINERS = re.compile(r"[⿰-⿻]|(?<=[^\x00-\x7f])[+＋](?=[^\x00-\x7f])")


def parts_of(character: str) -> tuple[str, ...]:
    """The simplest way to type it, or nothing for a character that the table lacks."""
    return tuple(next(iter(_ways().get(character, ())), ""))


def compose(text: str) -> list[str]:
    """The texts that `text` may stand for, likeliest first; never `text` itself.

    Many ordinary words have one (石魚 is also 鮖), so a caller keeps those that find something.
    """
    if not _RADICAL.search(text):
        return []
    text = _NOTATION.sub(lambda m: m[1] if _joined(_JOINERS.sub("", m[1])) else m[0], text)
    text = _JOINERS.sub("", text)
    # For each place in the text, the best ways to have written what comes before it.
    best: list[list[tuple[int, str]]] = [[(0, "")]]
    for end in range(1, len(text) + 1):
        ways = [(cost, before + text[end - 1]) for cost, before in best[-1]]
        for start in range(max(0, end - _MOST_PARTS), end - 1):
            for character in _joined(text[start:end]):
                gain = (end - start - 1) * (2 if character <= "\uffff" else 1)
                ways += [(cost - gain, before + character) for cost, before in best[start]]
        best.append(sorted(ways, key=lambda way: way[0])[:MOST_TEXTS])
    return list(dict.fromkeys(written for cost, written in best[-1] if cost))


def _joined(parts: str) -> list[str]:
    """The characters with these parts: those written in this order first, and one of each twin."""
    found = _by_parts().get(_key(parts), ())
    distinct: dict[str, str] = {}
    for character in sorted(found, key=lambda c: parts not in _ways()[c]):
        distinct.setdefault(fold(character), character)
    return list(distinct.values())


def _key(parts: str) -> str:
    return "".join(sorted(fold(parts)))


@derived()
def _ways() -> dict[str, list[str]]:
    return {character: ways for character, *ways in read_list("character-parts")}


@derived()
def _by_parts() -> dict[str, list[str]]:
    characters = defaultdict(list)
    for character, ways in _ways().items():
        for way in ways:
            characters[_key(way)].append(character)
    return dict(characters)
