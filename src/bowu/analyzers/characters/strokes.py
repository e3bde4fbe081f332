"""Stroke counts as Taiwan counts them, and the order of names that follows from them."""

from bowu.analyzers.wordlists import derived, read_list


@derived(16384)
def stroke_count(character: str) -> int | None:
    """For the character as written, not its Simplified or Traditional twin. None if not Chinese."""
    if len(character) != 1:
        return None
    return next((count for count, characters in _rows() if character in characters), None)


@derived(16384)
def sort_key(name: str) -> str:
    """Keys in code point order put names in stroke order, with those in Latin letters last."""
    return "".join(map(_place, name.strip().casefold()))


@derived(16384)
def _place(character: str) -> str:
    # Ties fall to the code point, which within a block follows the radical.
    other = 99 if character.isalnum() or "\ue000" <= character <= "\uf8ff" else 0
    return f"{stroke_count(character) or other:02}{character}"


@derived()
def _rows() -> list[tuple[int, str]]:
    """Searched as strings: a dictionary of 98,000 characters costs more than a site ever asks."""
    rows = reversed(read_list("character-strokes"))
    return [(int(count), "".join(cells)) for count, *cells in rows if count.isdecimal()]
