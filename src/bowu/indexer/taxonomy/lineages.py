"""Lineages in either script, turned into chains of nodes from kingdom to family."""

from collections import Counter
from collections.abc import Collection, Iterable
from functools import cache
from typing import NamedTuple

from bowu.indexer.taxonomy.backbone import ANIMALS, NOT_ANIMALS, VIRUSES, backbone
from bowu.indexer.taxonomy.naming import Ancestor
from bowu.indexer.taxonomy.nodes import (
    FAMILY,
    PACKAGED,
    Ballots,
    Node,
    Realm,
    chinese_key,
    compatible,
)
from bowu.indexer.taxonomy.trunk import Trunk

Lineage = tuple[Ancestor, ...]


class Chain(NamedTuple):
    nodes: tuple[Node, ...]  # Highest first, down to the family at most.
    realm: Realm

    @property
    def family(self) -> Node | None:
        return self.nodes[-1] if self.nodes and self.nodes[-1].depth == FAMILY else None


class Lineages:
    """Learns from all the lineages which Chinese names are which Latin ones, and their realms."""

    def __init__(
        self,
        uses: Counter[tuple[Lineage, int]],
        genera: Iterable[tuple[str, Lineage]],
        trunk: Trunk,
    ) -> None:
        """`uses` counts lineages above the genus with their authority; `genera` lie in them."""
        uses = trunk.pool("lineages", uses)
        self._table = backbone()
        self.chinese: Ballots[Node, str] = Ballots()
        self._twins: dict[Node, Node] = {}
        named: Counter[tuple[Ancestor, int]] = Counter()
        for (lineage, authority), count in uses.items():
            for ancestor in lineage:
                named[ancestor, authority] += count
        self._pair(named)
        self.chains = self._chained({lineage for lineage, _ in uses})
        trunk.show("first chains", self.chains.items())
        if inferred := _sole_twins(trunk.pool("twins", self._twins_by_genera(genera))):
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
        self._twins = {chinese: ranked[0] for chinese, ranked in twins.rankings().items()}

    def _chained(self, lineages: set[Lineage]) -> dict[Lineage, Chain]:
        node_of = cache(self.node)
        nodes = {lineage: tuple(map(node_of, lineage)) for lineage in lineages}
        stated = {chain: self._stated_realm(chain) for chain in nodes.values()}
        learnt: Ballots[Node, Realm] = Ballots()
        for chain, realm in stated.items():
            for node in chain[-2:] if realm else ():
                if node.depth >= FAMILY - 2:
                    learnt.vote(node, realm, len(realm))
        likeliest = {node: ranked[0] for node, ranked in learnt.rankings().items()}
        chains = {}
        for lineage, chain in nodes.items():
            realm = stated[chain]
            for node in reversed(chain):
                known = likeliest.get(node, ())
                if len(known) > len(realm) and compatible(known, realm):
                    realm = known
            chains[lineage] = Chain(chain, realm or _realm_by_ending(chain))
        return chains

    def _stated_realm(self, chain: tuple[Node, ...]) -> Realm:
        realms = (self._table.realms.get(node) for node in reversed(chain))
        return next(filter(None, realms), ())

    def _twins_by_genera(self, genera: Iterable[tuple[str, Lineage]]) -> Counter[tuple[Node, Node]]:
        """Each Chinese-only family with a Latin one, once for each genus that is put in both."""
        homes: dict[str, list[Chain]] = {}
        for genus, lineage in genera:
            homes.setdefault(genus, []).append(self.chains[lineage])
        evidence: Counter[tuple[Node, Node]] = Counter()
        for chains in (set(chains) for chains in homes.values() if len(chains) > 1):
            nodes = {(node, chain.realm) for chain in chains for node in chain.nodes}
            evidence.update(
                {
                    (chinese, latin)
                    for chinese, realm in nodes
                    if not chinese.name.isascii()
                    for latin, other in nodes
                    if latin.name.isascii() and latin.depth == chinese.depth
                    if compatible(realm, other)
                }
            )
        return evidence


def _sole_twins(pairs: Collection[tuple[Node, Node]]) -> dict[Node, Node]:
    """A Chinese-only family is the Latin one in which other sources put all its genera."""
    counts = Counter(chinese for chinese, _ in pairs)
    return {chinese: latin for chinese, latin in pairs if counts[chinese] == 1}


def _realm_by_ending(chain: tuple[Node, ...]) -> Realm:
    # Protists are named under either code, so where a kingdom is given the ending tells nothing.
    name = chain[-1].name if chain and chain[0].depth else ""
    if name.endswith("viridae"):
        return VIRUSES
    if name.endswith(("aceae", "ales")):
        return NOT_ANIMALS
    return ANIMALS if name.endswith(("idae", "iformes")) else ()
