"""One parent for each taxon, from lineages that are partial and that disagree."""

from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

from bowu.indexer.taxonomy.backbone import ANIMALS, backbone
from bowu.indexer.taxonomy.lineages import Chain
from bowu.indexer.taxonomy.nodes import GENUS, PACKAGED, Ballots, Node, Realm
from bowu.indexer.taxonomy.trunk import Trunk, with_ancestors

Candidates = tuple[Node, ...]  # The strongest first.


class Parentage:
    """The votes on parents. They are counted several times, as more claims find their place."""

    def __init__(self, sunk: dict[Node, Node], trunk: Trunk) -> None:
        self._sunk, self._trunk = sunk, trunk
        self.votes: Ballots[Node, Node] = Ballots()
        self.spelt: dict[Node, Node] = {}  # A name's own words outweigh any vote.
        self.realms: dict[Node, Realm] = {}
        self._uncounted: Counter[tuple[Node | None, Chain, int]] = Counter()
        self._candidates: dict[Node, Candidates] = {}  # At the last count, with what came of it.
        self._parents: dict[Node, Node] = {}
        self._step = ""
        for child, parent in backbone().parents.items():
            self.votes.vote(child, sunk.get(parent, parent), PACKAGED)

    def place(self, node: Node | None, chain: Chain, authority: int) -> None:
        """One claim's word for a chain, and that the node lies in it."""
        if chain.nodes:
            self._uncounted[node, chain, authority] += 1

    def count(self, step: str) -> dict[Node, Node]:
        """Each node's parent, by the votes so far."""
        has_new_chains = self._vote_on_chains(step)
        candidates = self.votes.rankings()
        # A dispute about a genus may tell where a family lies, so it is the trunk's business.
        disputes = Counter(
            (each, candidates[each])
            for each in {
                each
                for node, ranked in candidates.items()
                if len(ranked) > 1
                for each in (node, *ranked)
                if each.depth >= GENUS and each in candidates
            }
        )
        disputed = dict(self._trunk.pool(f"{step} disputes", disputes).keys())
        candidates |= disputed
        is_changed = has_new_chains or candidates != self._candidates
        if is_changed:
            self._candidates, self._parents = candidates, _choose(candidates)
        parents = self._parents
        self._trunk.show(
            f"{step} disputes", ((n.name.partition(" ")[0], n, parents[n]) for n in disputed)
        )
        if is_changed:
            higher = dict.fromkeys((n for n in parents if n.depth < GENUS), ()) | self.realms
            self._trunk.show(f"{step} parents", with_ancestors(higher, parents))
        else:
            self._trunk.show_again(f"{step} parents", f"{self._step} parents")
        self._step = step
        return parents | self.spelt

    def _vote_on_chains(self, step: str) -> bool:
        sunk, vote = self._sunk.get, self.votes.vote
        chains: Counter[tuple[Chain, int]] = Counter()
        for (node, chain, authority), count in self._uncounted.items():
            chains[chain, authority] += count
            above = next((n for n in reversed(chain.nodes) if node and n.depth < node.depth), None)
            if node and above:
                vote(node, sunk(above, above), authority, count)
        self._uncounted.clear()
        chains = self._trunk.pool(f"{step} chains", chains)
        for (chain, authority), count in chains.items():
            nodes = list(map(sunk, chain.nodes, chain.nodes))
            for parent, child in pairwise(nodes):
                vote(child, parent, authority, count)
            if nodes[0].depth and chain.realm[:1] == ANIMALS:
                # A family that no source places is still an animal's, as its ending shows.
                vote(nodes[0], Node(0, "Animalia"), PACKAGED - 2)
            self.realms[nodes[-1]] = max(chain.realm, self.realms.get(nodes[-1], ()))
        return bool(chains)


def _choose(candidates: dict[Node, Candidates]) -> dict[Node, Node]:
    """A parent is always of a higher rank than its child, so there can be no cycle."""
    parents = {node: ranked[0] for node, ranked in candidates.items()}
    for node in sorted(node for node, ranked in candidates.items() if len(ranked) > 1):
        line = _line(parents[node], parents)
        for candidate in candidates[node]:
            other = _line(candidate, parents)
            if all(line.get(depth, above) == above for depth, above in other.items()):
                line |= other
            else:
                # The loser still tells where the winner lies, if nothing else does.
                line |= {depth: above for depth, above in other.items() if depth < min(line)}
        path = [*sorted(line.values()), node]
        parents.update(zip(path[1:], path, strict=False))
    return parents


def ancestry(node: Node | None, parents: dict[Node, Node]) -> list[Node]:
    """The node and those above it."""
    line = []
    while node:
        line.append(node)
        node = parents.get(node)
    return line


def with_all_above(nodes: Iterable[Node], parents: dict[Node, Node]) -> set[Node]:
    found: set[Node] = set()
    for start in nodes:
        node: Node | None = start
        while node and node not in found:
            found.add(node)
            node = parents.get(node)
    return found


def on_trunk(node: Node | None, parents: dict[Node, Node]) -> Node | None:
    """The lowest node above the genus at or over this one: its family, as a rule."""
    while node and node.depth >= GENUS:
        node = parents.get(node)
    return node


def _line(node: Node, parents: dict[Node, Node]) -> dict[int, Node]:
    return {above.depth: above for above in ancestry(node, parents)}
