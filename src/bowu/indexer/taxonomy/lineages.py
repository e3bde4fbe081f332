"""Lineages in either script, turned into chains of nodes from kingdom to family."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from bowu.indexer.taxonomy.backbone import ANIMALS, NOT_ANIMALS, VIRUSES, backbone
from bowu.indexer.taxonomy.naming import Ancestor
from bowu.indexer.taxonomy.nodes import (
    FAMILY,
    GENUS,
    PACKAGED,
    Ballots,
    Node,
    Realm,
    chinese_key,
    compatible,
)

Lineage = tuple[Ancestor, ...]


class Chain(NamedTuple):
    nodes: tuple[Node, ...]  # Highest first, down to the family at most.
    realm: Realm

    @property
    def family(self) -> Node | None:
        return self.nodes[-1] if self.nodes and self.nodes[-1].depth == FAMILY else None


class Lineages:
    """Learns from all the lineages which Chinese names are which Latin ones, and their realms."""

    def __init__(self, uses: Counter[tuple[Lineage, int]], genera: Iterable[tuple[str, Lineage]]):
        """`uses` counts lineages above the genus with their authority; `genera` lie in them."""
        self._table = backbone()
        self.chinese: Ballots[Node, str] = Ballots()
        self._twins: dict[Node, Node] = {}
        named: Counter[tuple[Ancestor, int]] = Counter()
        for (lineage, authority), count in uses.items():
            for ancestor in lineage:
                named[ancestor, authority] += count
        self._pair(named)
        self.chains = self._chained({lineage for lineage, _ in uses})
        if inferred := self._twins_by_genera(genera):
            self._twins |= inferred
            self.chains = self._chained(set(self.chains))
        for (ancestor, authority), count in named.items():
            if ancestor.chinese and not ancestor.latin:
                node = self.node(ancestor)
                self.chinese.vote(node, ancestor.chinese, PACKAGED - 2 + (authority > 0), count)

    def node(self, ancestor: Ancestor) -> Node:
        if ancestor.latin:
            node = Node(ancestor.rank.depth, ancestor.latin)
            return self._table.by_spelling.get(node, node)
        node = Node(ancestor.rank.depth, chinese_key(ancestor.chinese))
        return self._twins.get(node, node)

    def _pair(self, named: Counter[tuple[Ancestor, int]]) -> None:
        twins: Ballots[Node, Node] = Ballots()
        for chinese, node in self._table.by_chinese.items():
            twins.vote(chinese, node, PACKAGED)
        for node, names in self._table.chinese.items():
            for place, name in enumerate(names):
                self.chinese.vote(node, name, PACKAGED - bool(place))
        for (ancestor, authority), count in named.items():
            if ancestor.latin and ancestor.chinese:
                node = self.node(ancestor)
                chinese = Node(node.depth, chinese_key(ancestor.chinese))
                owner = self._table.by_chinese.get(chinese, node)
                # `百合科 Asparagaceae` is a cell half brought up to date, not a new usage.
                if owner == node or node not in self._table.chinese or authority > 0:
                    self.chinese.vote(node, ancestor.chinese, authority, count)
                if owner == node or authority > 0:
                    twins.vote(chinese, node, authority, count)
        self._twins = {chinese: twins.ranked(chinese)[0] for chinese in twins.subjects()}

    def _chained(self, lineages: set[Lineage]) -> dict[Lineage, Chain]:
        nodes = {lineage: tuple(map(self.node, lineage)) for lineage in lineages}
        stated = {chain: self._stated_realm(chain) for chain in nodes.values()}
        learnt: Ballots[Node, Realm] = Ballots()
        for chain, realm in stated.items():
            for node in chain[-2:] if realm else ():
                if node.depth >= FAMILY - 2:
                    learnt.vote(node, realm, len(realm))
        chains = {}
        for lineage, chain in nodes.items():
            realm = stated[chain]
            for node in reversed(chain):
                known = learnt.ranked(node)
                if known and len(known[0]) > len(realm) and compatible(known[0], realm):
                    realm = known[0]
            chains[lineage] = Chain(chain, realm or _realm_by_ending(chain))
        return chains

    def _stated_realm(self, chain: tuple[Node, ...]) -> Realm:
        realms = (self._table.realms.get(node) for node in reversed(chain))
        return next(filter(None, realms), ())

    def _twins_by_genera(self, genera: Iterable[tuple[str, Lineage]]) -> dict[Node, Node]:
        """A Chinese-only family is the Latin one in which other sources put all its genera."""
        homes: dict[str, list[Chain]] = {}
        for genus, lineage in genera:
            homes.setdefault(genus, []).append(self.chains[lineage])
        evidence: dict[Node, set[Node]] = {}
        for chains in (set(chains) for chains in homes.values() if len(chains) > 1):
            latin = {(n, c.realm) for c in chains for n in c.nodes if n.name.isascii()}
            for chain in chains:
                for node in (n for n in chain.nodes if not n.name.isascii() and n.depth < GENUS):
                    evidence.setdefault(node, set()).update(
                        other
                        for other, realm in latin
                        if other.depth == node.depth and compatible(realm, chain.realm)
                    )
        return {node: others.pop() for node, others in evidence.items() if len(others) == 1}


def _realm_by_ending(chain: tuple[Node, ...]) -> Realm:
    # Protists are named under either code, so where a kingdom is given the ending tells nothing.
    name = chain[-1].name if chain and chain[0].depth else ""
    if name.endswith("viridae"):
        return VIRUSES
    if name.endswith(("aceae", "ales")):
        return NOT_ANIMALS
    return ANIMALS if name.endswith(("idae", "iformes")) else ()
