"""The part of the tree that all claims share: the families and all above them.

Below it the tree falls into branches that know nothing of each other. A build may therefore be
given the claims of a few branches, if it is also told what all the others add to the trunk.
"""

import io
import pickle
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, TypeVar

from bowu.indexer.taxonomy.naming import Ancestor
from bowu.indexer.taxonomy.nodes import Node

Entry = TypeVar("Entry", bound=Hashable)
Tallies = dict[str, Counter[Any]]  # By the step of the build that counts them.
Tie = str | Node | tuple[Ancestor, ...]  # What a claim may depend on: a name, a node, a lineage.
Reading = tuple[Any, ...]  # A tie, and then what the trunk says of it.

# Held by the claims that speak of a family or a higher taxon itself. Every build needs them.
TRUNK: Tie = "^"

_STORED_TYPES = frozenset(
    {
        ("collections", "Counter"),
        ("bowu.analyzers.ranks", "Rank"),
        ("bowu.indexer.taxonomy.naming", "Ancestor"),
        ("bowu.indexer.taxonomy.nodes", "Node"),
        ("bowu.indexer.taxonomy.lineages", "Chain"),
    }
)


class Trunk:
    """For one build. Whatever passes between branches must go through `pool` and `show`."""

    def __init__(self, *, everyone: Tallies | None = None, others: Tallies | None = None) -> None:
        """Give the tallies of every claim, or of those that the build leaves out, or neither."""
        self._is_partial = everyone is not None or others is not None
        self.everyone = dict(everyone or {})
        self.others = dict(others or {})
        self.readings: dict[str, set[Reading]] = {}

    def pool(self, step: str, own: Counter[Entry]) -> Counter[Entry]:
        """What all claims count at this step, from what the build's own claims do."""
        if step in self.everyone:
            self.others[step] = _added(self.everyone[step], own, -1)
        else:
            self.everyone[step] = _added(self.others[step], own, 1) if step in self.others else own
        return self.everyone[step]

    def show(self, step: str, readings: Iterable[Reading]) -> None:
        """Note what branches take from the trunk, so that two builds can be compared."""
        if self._is_partial:
            self.readings[step] = set(readings)

    def show_again(self, step: str, earlier: str) -> None:
        if self._is_partial:
            self.readings[step] = self.readings.get(earlier, set())

    def differences(self, other: "Trunk") -> set[Tie]:
        """The names, lineages and nodes of which two trunks say different things."""
        return {
            each[0] for step, own in self.readings.items() for each in own ^ other.readings[step]
        }


def with_ancestors(
    said: Mapping[Node, Hashable], parents: Mapping[Node, Node]
) -> Iterable[Reading]:
    """A reading for each node that also differs when that of any node above it does."""
    readings: dict[Node | None, Reading] = {}
    for node in sorted(said):
        parent = parents.get(node)
        readings[node] = node, said[node], parent, readings.get(parent)
    yield from readings.values()


def write_tallies(tallies: Tallies) -> bytes:
    return pickle.dumps(tallies, protocol=5)


def read_tallies(stored: bytes) -> Tallies | None:
    """None for what another release wrote, and this one cannot read."""
    try:
        tallies: Tallies = _TallyReader(io.BytesIO(stored)).load()
    except (pickle.UnpicklingError, EOFError, TypeError, ValueError):
        return None
    return tallies


class _TallyReader(pickle.Unpickler):
    """A store may come from anyone's backup, so it cannot name code to run."""

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) not in _STORED_TYPES:
            raise pickle.UnpicklingError(f"{module}.{name} is no part of a tally")
        return super().find_class(module, name)


def _added(counts: Counter[Entry], own: Counter[Entry], sign: int) -> Counter[Entry]:
    """Unlike Counter's operators, this hashes only the few entries of `own`."""
    result = counts.copy()
    for entry, count in own.items():
        result[entry] += sign * count
        if not result[entry]:
            del result[entry]
    return result
