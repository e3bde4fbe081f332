"""What a taxon is while the tree is built, and how sources are weighed against each other."""

from collections.abc import Hashable
from typing import Any, Generic, NamedTuple, TypeVar

from bowu.analyzers.folding import fold
from bowu.analyzers.latin import spelling_key
from bowu.analyzers.ranks import Rank
from bowu.analyzers.wordlists import derived

RANKS = tuple(Rank)
FAMILY, GENUS, SPECIES, SUBSPECIES = (rank.depth for rank in RANKS[-4:])
PACKAGED = -(10**9)  # The authority of the table of higher taxa.

# The part of life that a lineage lies in, as far as it tells: (), ("Animalia",), and so on to
# ("Animalia", "Chordata", "Aves"). One name in two realms is two taxa.
Realm = tuple[str, ...]


class Node(NamedTuple):
    depth: int
    name: str  # Latin with its epithets as spelling keys, or folded Chinese.
    realm: Realm = ()  # Empty but for homonyms.


def name_key(latin: str) -> str:
    genus, _, epithets = latin.partition(" ")
    return f"{genus} {_epithets_key(epithets)}" if epithets else genus


@derived(65_536)
def _epithets_key(epithets: str) -> str:
    return " ".join(spelling_key(epithet) for epithet in epithets.split())


def chinese_key(chinese: str) -> str:
    return fold(chinese).replace(" ", "")


def compatible(one: Realm, other: Realm) -> bool:
    return one[: len(other)] == other[: len(one)]


Subject = TypeVar("Subject", bound=Hashable)
Choice = TypeVar("Choice", bound=Hashable)


class Ballots(Generic[Subject, Choice]):
    """Votes on many subjects: the highest authority wins, then the majority, then the alphabet."""

    def __init__(self) -> None:
        self._votes: dict[Subject, dict[Choice, tuple[int, int]]] = {}

    def vote(self, subject: Subject, choice: Choice, authority: int, count: int = 1) -> None:
        votes = self._votes.get(subject)
        if votes is None:
            self._votes[subject] = {choice: (authority, count)}
            return
        best, so_far = votes.get(choice, (authority, 0))
        if authority >= best:
            votes[choice] = (authority, count + (so_far if authority == best else 0))

    def ranked(self, subject: Subject) -> list[Choice]:
        votes: dict[Any, tuple[int, int]] = self._votes.get(subject, {})
        if len(votes) < 2:
            return list(votes)
        return sorted(votes, key=lambda choice: (-votes[choice][0], -votes[choice][1], choice))

    def rankings(self) -> dict[Subject, tuple[Choice, ...]]:
        return {
            subject: tuple(votes if len(votes) == 1 else self.ranked(subject))
            for subject, votes in self._votes.items()
        }

    def winner(self, subject: Subject) -> Choice | None:
        votes = self._votes.get(subject)
        if not votes:
            return None
        return next(iter(votes)) if len(votes) == 1 else self.ranked(subject)[0]
