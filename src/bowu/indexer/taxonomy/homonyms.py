"""Telling apart the taxa that share a name: Pieris the butterfly from Pieris the shrub."""

from collections.abc import Iterable

from bowu.indexer.taxonomy.lineages import Chain
from bowu.indexer.taxonomy.nodes import Node, Realm, compatible

UNDECIDED: Realm = ("?",)


class Homonyms:
    """A name is two taxa only in two realms with no family in common; all else is disagreement."""

    def __init__(self, uses: Iterable[tuple[str, Chain]]) -> None:
        """Each use is a name key with the chain that it was given. Its first word is the homonym."""
        by_genus: dict[str, dict[str, list[Chain]]] = {}
        first_realm: dict[str, Realm] = {}
        contested = set()
        placed = [(name.partition(" ")[0], name, chain) for name, chain in uses if chain.realm]
        for genus, _, chain in placed:
            if first_realm.setdefault(genus, chain.realm) != chain.realm:
                contested.add(genus)
        for genus, name, chain in placed:
            if genus in contested:
                by_genus.setdefault(genus, {}).setdefault(name, []).append(chain)
        self._sides: dict[str, dict[Realm, Realm]] = {}
        self._bearers: dict[str, set[Realm]] = {}
        for genus, names in by_genus.items():
            sides = _sides({chain for chains in names.values() for chain in chains})
            if len(set(sides.values())) > 1:
                self._sides[genus] = sides
                for name, chains in names.items():
                    known = {sides[chain.realm] for chain in chains if chain.realm in sides}
                    self._bearers.setdefault(name, set()).update(known)
                    self._bearers.setdefault(" ".join(name.split()[:2]), set()).update(known)

    def side(self, name: str, realm: Realm) -> Realm:
        """Empty for a name that is no homonym, and UNDECIDED where nothing tells which is meant."""
        sides = self._sides.get(name.partition(" ")[0])
        if not sides:
            return ()
        possible = {side for own, side in sides.items() if compatible(own, realm)}
        for known in (name, " ".join(name.split()[:2])) if " " in name else ():
            if len(possible) > 1:
                possible = (possible & self._bearers.get(known, set())) or possible
        return possible.pop() if len(possible) == 1 else UNDECIDED

    def namesakes(self, node: Node) -> list[Node]:
        sides = set(self._sides.get(node.name, {}).values())
        return [node._replace(realm=side) for side in sorted(sides)]


def _sides(chains: set[Chain]) -> dict[Realm, Realm]:
    """Each realm that no other refines, with the least of those that share a family with it."""
    realms = {chain.realm for chain in chains}
    finest = {r for r in realms if not any(len(o) > len(r) and compatible(o, r) for o in realms)}
    groups = [({r}, {c.family for c in chains if c.realm == r} - {None}) for r in sorted(finest)]
    merged: list[tuple[set[Realm], set[Node | None]]] = []
    for members, families in groups:
        for other in [group for group in merged if group[1] & families]:
            merged.remove(other)
            members, families = members | other[0], families | other[1]
        merged.append((members, families))
    return {realm: min(members) for members, _ in merged for realm in members}
