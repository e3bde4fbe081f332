"""Telling apart the taxa that share a name: Pieris the butterfly from Pieris the shrub."""

from collections.abc import Iterable

from bowu.indexer.taxonomy.lineages import Chain
from bowu.indexer.taxonomy.nodes import Node, Realm, compatible

UNDECIDED: Realm = ("?",)


class Homonyms:
    """A name is two taxa only in two realms with no family in common; all else is disagreement."""

    def __init__(self, uses: Iterable[tuple[str, Chain]]) -> None:
        """Each use is a name key with its chain. Only the first word can be a homonym."""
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
            sides = _sides(names)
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


def _sides(names: dict[str, list[Chain]]) -> dict[Realm, Realm]:
    """Each realm that no other refines, with the least of those that are the same taxon's.

    Two realms are one taxon's if they share a family or, within one kingdom, a species.
    """
    marks: dict[Realm, set[object]] = {}
    for name, chains in names.items():
        for chain in chains:
            species = (chain.realm[0], name) if " " in name else None
            marks.setdefault(chain.realm, set()).update(filter(None, (chain.family, species)))
    merged: list[tuple[set[Realm], set[object]]] = []
    for realm, own in marks.items():
        if any(len(other) > len(realm) and compatible(other, realm) for other in marks):
            continue
        members = {realm}
        for other in [group for group in merged if group[1] & own]:
            merged.remove(other)
            members, own = members | other[0], own | other[1]
        merged.append((members, own))
    return {realm: min(members) for members, _ in merged for realm in members}
