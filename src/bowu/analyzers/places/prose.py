"""Reading from running text where a taxon is said to occur."""

from collections.abc import Iterator

from bowu.analyzers.folding import fold
from bowu.analyzers.places.gazetteer import OUTLYING, Level, gazetteer
from bowu.analyzers.places.mentions import Mention
from bowu.analyzers.places.negation import is_denied
from bowu.analyzers.places.references import references
from bowu.analyzers.wordlists import derived

_EAST_COAST = ("宜蘭縣", "花蓮縣", "臺東縣")


@derived(1 << 12)
def read_distribution(text: str) -> tuple[str, ...]:
    """The keys of the places where `text` says that a taxon occurs, areas as their counties."""
    folded, found = fold(text), references(text)
    masked = list(folded)
    for mention in found:
        masked[mention.start : mention.end] = "\0" * (mention.end - mention.start)
    outline = "".join(masked)
    said: dict[str, bool] = {}
    denied: set[str] = set()
    for mention in found:
        if len(mention.keys) > 1 and not mention.together:
            continue
        keys = list(_spread(mention, folded[mention.end : mention.end + 2]))
        if is_denied(outline, mention.start, mention.end):
            denied.update(keys)
        else:
            for key in keys:
                said[key] = said.get(key, False) or len(keys) == 1
    # A place named by itself stands, even where another sentence denies it: 臺灣有, 臺灣高山沒有.
    kept = (key for key, by_name in said.items() if by_name or key not in denied)
    return tuple(dict.fromkeys(same for key in kept for same in gazetteer().same_ground(key)))


def _spread(mention: Mention, following: str) -> Iterator[str]:
    places = gazetteer()
    for key in mention.keys:
        place = places[key]
        if place.level is Level.AREA and key != OUTLYING:
            counties = [child.key for child in places.children(key) if child.level is Level.COUNTY]
        else:
            counties = [key]
        yield from counties
        if following in ("以南", "以北") and place.level in (Level.AREA, Level.COUNTY):
            yield from _beyond(counties[-1], southwards=following == "以南")


def _beyond(county: str, southwards: bool) -> list[str]:
    """苗栗以南: the counties further along the same side of the main island."""
    places = gazetteer()
    main = (c.key for c in places.counties() if OUTLYING not in c.parents)
    side = [key for key in main if (key in _EAST_COAST) == (county in _EAST_COAST)]
    if county not in side:
        return []
    return side[side.index(county) :] if southwards else side[: side.index(county)]
