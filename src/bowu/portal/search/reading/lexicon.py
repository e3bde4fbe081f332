"""The Chinese names of the site and of its places, which are never taken apart."""

import re
from functools import cached_property

from bowu.analyzers.folding import fold
from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.wordlists import derived
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy


class Lexicon:
    """All of it folded."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self.names = frozenset(map(fold, taxonomy.chinese_names()))
        self.names_and_places = self.names | place_names()

    def is_in_a_name(self, folded: str) -> bool:
        return folded in self._lines

    def fitting(self, parts: list[str]) -> list[str]:
        """The names that have these parts, in this order."""
        # Atomic steps keep many stars from backtracking.
        steps = "".join(f"(?>.*?{re.escape(part)})" for part in parts)
        return re.findall(f"(?m)^{steps}.*", self._lines)

    @cached_property
    def _lines(self) -> str:
        return "\n".join(sorted(self.names))


def lexicon_of(holdings: Holdings) -> Lexicon:
    return holdings.of_taxonomy(Lexicon)


@derived()
def place_names() -> frozenset[str]:
    return frozenset(map(fold, gazetteer().all_names()))
