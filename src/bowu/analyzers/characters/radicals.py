"""The characters that stand under a radical."""

from bowu.analyzers.characters.strokes import sort_key
from bowu.analyzers.wordlists import derived, read_list


@derived()
def fish_characters() -> tuple[str, ...]:
    """Every character of Unicode 15 under 魚 or 鱼, in stroke order."""
    characters = {c for row in read_list("fish-characters") for c in "".join(row)}
    return tuple(sorted(characters, key=sort_key))
