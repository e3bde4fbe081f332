"""Finding the taxon that a Chinese name means."""

from collections.abc import Iterable

from bowu.indexer.taxonomy.backbone import backbone
from bowu.indexer.taxonomy.draft import Draft
from bowu.indexer.taxonomy.lineages import Chain
from bowu.indexer.taxonomy.nodes import FAMILY, GENUS, SPECIES, Node, Realm, chinese_key, compatible
from bowu.indexer.taxonomy.parents import ancestry
from bowu.indexer.taxonomy.tree import Via

_VIAS: tuple[Via, ...] = ("name", "alias")


def depth_by_ending(key: str) -> int:
    """Of a folded Chinese name that joins nothing. Short names in 目 are fishes: 大目, 虱目."""
    if key.endswith("目") and len(key) > 2:
        return FAMILY - 1
    return {"纲": FAMILY - 2, "科": FAMILY, "属": GENUS}.get(key[-1], SPECIES)


def without_aside(key: str) -> str:
    return key.partition("(")[0]


class Vernaculars:
    """A snapshot of the draft's Chinese names and aliases, for the names that are asked about."""

    def __init__(
        self, draft: Draft, parents: dict[Node, Node], realms: dict[Node, Realm], asked: set[str]
    ) -> None:
        self._listed, self._parents, self._realms = set(draft.listed), parents, realms
        self._bearers: dict[tuple[str, Via], set[Node]] = {}
        asked = asked | {without_aside(key) for key in asked}
        for node, names in draft.chinese.rankings().items():
            for place, name in enumerate(names):
                if (key := chinese_key(name)) in asked:
                    self._bearers.setdefault((key, "alias" if place else "name"), set()).add(node)
        for node, aliases in draft.aliases.items():
            for key in asked.intersection(map(chinese_key, aliases)):
                self._bearers.setdefault((key, "alias"), set()).add(node)

    def match(self, key: str, chain: Chain, genus: str) -> tuple[Via, list[Node]]:
        """The taxa that could be meant, after the record's own lineage has had its say."""
        for written in (key, without_aside(key)):
            found = [
                (via, node)
                for via in _VIAS
                for node in self._bearers.get((written, via), ())
                if compatible(self._realm(node), chain.realm)
            ]
            if found:
                return self._narrowed(found, chain, genus)
        return "name", []

    def considered(self, key: str) -> set[Node]:
        """Every taxon that `match` may weigh."""
        names = ((written, via) for written in (key, without_aside(key)) for via in _VIAS)
        return {node for name in names for node in self._bearers.get(name, ())}

    def _narrowed(
        self, found: list[tuple[Via, Node]], chain: Chain, genus: str
    ) -> tuple[Via, list[Node]]:
        for above in chain.nodes:
            found = [f for f in found if above in ancestry(f[1], self._parents)] or found
        found = [f for f in found if f[1].name.partition(" ")[0] == genus] or found
        found = [f for f in found if f[0] == "name"] or found
        found = [f for f in found if f[1] in self._listed] or found
        return found[0][0], self._outermost({node for _, node in found})

    def _outermost(self, nodes: set[Node]) -> list[Node]:
        """A name that a species shares with its subspecies, or they with each other, is its."""
        if len(nodes) > 1 and all(node.depth >= SPECIES for node in nodes):
            species = {n if n.depth == SPECIES else self._parents.get(n, n) for n in nodes}
            if len(species) == 1 and min(species).depth == SPECIES:
                return list(species)
        return sorted(nodes)

    def _realm(self, node: Node) -> Realm:
        line = ancestry(node, self._parents)
        known: Iterable[Realm | None] = (
            backbone().realms.get(n) or self._realms.get(n) for n in line
        )
        return next(filter(None, known), ())
