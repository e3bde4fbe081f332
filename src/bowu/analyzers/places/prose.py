"""Reading places from running text: where a taxon is said to occur, and what a question asks."""

from bowu.analyzers.folding import fold
from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.places.mentions import mentions


def find_places(text: str) -> list[tuple[int, int, tuple[str, ...]]]:
    """Each place named in `text`, as its span in the folded text and the keys that it may mean."""
    places = gazetteer()
    found = (m for m in mentions(fold(text)) if not places.is_ordinary_word(m.name))
    return [(m.start, m.end, places.widest(m.keys)) for m in found]


def read_distribution(text: str) -> tuple[str, ...]:
    """The keys of the places that `text` names."""
    return tuple(dict.fromkeys(key for _, _, keys in find_places(text) for key in keys))
