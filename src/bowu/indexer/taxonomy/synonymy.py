"""Which names yield to which."""

import re

from bowu.indexer.taxonomy.claims import Claim
from bowu.indexer.taxonomy.nodes import GENUS, SPECIES, SUBSPECIES, Node, chinese_key, compatible
from bowu.indexer.taxonomy.usages import Usage

Weight = tuple[int, bool]

_GENDER = re.compile(r"(?:us|um|is|a|e)\b")  # An epithet agrees with its genus.


def species_of(node: Node) -> Node:
    return Node(SPECIES, node.name.rpartition(" ")[0], node.realm)


def epithet_stems(key: str) -> str:
    return _GENDER.sub("", key.partition(" ")[2])


class Synonymy:
    def __init__(self) -> None:
        self._accepted: dict[Node, list[Claim]] = {}
        self._sunk: dict[Node, list[tuple[Node, Claim]]] = {}

    def accept(self, node: Node, claim: Claim) -> None:
        self._accepted.setdefault(node, []).append(claim)
        if node.depth == SUBSPECIES:
            self._accepted.setdefault(species_of(node), []).append(claim)

    def sink(self, synonym: Node, accepted: Node, claim: Claim) -> bool:
        """False for what cannot be: a genus into a species, a species into its own subspecies."""
        comparable = synonym.depth == accepted.depth or min(synonym.depth, accepted.depth) > GENUS
        if not comparable or synonym in (accepted, species_of(accepted)):
            return False
        self._sunk.setdefault(synonym, []).append((accepted, claim))
        return True

    def recombine(self, named: list[tuple[Usage, Node]]) -> None:
        """One Chinese name and one epithet in two genera are one species, moved between them.

        The weightier source's combination stands: 腹斑蛙 as Rana or as Babina adenopleura.
        """
        namesakes: dict[tuple[str, str], list[tuple[Usage, Node]]] = {}
        for usage, node in named:
            if usage.claim.chinese and node.depth >= SPECIES and not usage.accepted:
                names = chinese_key(usage.claim.chinese), epithet_stems(node.name)
                namesakes.setdefault(names, []).append((usage, node))
        spoken_for = set(self._sunk)
        for rivals in namesakes.values():
            if len({node for _, node in rivals}) == 1:
                continue
            top = max(_weight(usage.claim) for usage, _ in rivals)
            leaders = [(usage, node) for usage, node in rivals if _weight(usage.claim) == top]
            for usage, node in rivals:
                if node in spoken_for or _weight(usage.claim) == top:
                    continue
                for leader, accepted in leaders:
                    if compatible(usage.chain.realm, leader.chain.realm):
                        self.sink(node, accepted, leader.claim)

    def settle(self) -> dict[Node, Node]:
        """Each name that yields, with the accepted name at the end of its chain."""
        steps = {node: step for node in self._sunk if (step := self._step(node))}
        final: dict[Node, Node] = {}
        for start in steps:
            path: dict[Node, None] = {}
            node = start
            while node in steps and node not in final and node not in path:
                path[node] = None
                node = steps[node][1]
            if node in path:
                # In a loop, the name that the weightiest source prefers stands.
                loop = list(path)[list(path).index(node) :]
                node = min((-steps[n][0][0], -steps[n][0][1], steps[n][1]) for n in loop)[2]
            final.update(dict.fromkeys(path, final.get(node, node)))
        return {node: accepted for node, accepted in final.items() if node != accepted}

    def _step(self, node: Node) -> tuple[Weight, Node] | None:
        weight = max(_weight(claim) for _, claim in self._sunk[node])
        sinkings = [(to, claim) for to, claim in self._sunk[node] if _weight(claim) == weight]
        sources = {claim.source for _, claim in sinkings}
        for claim in self._accepted.get(node, ()):
            # A list that both accepts and sinks a name means a misapplied name or a homonym.
            if _weight(claim) > weight or (_weight(claim) == weight and claim.source in sources):
                return None
        targets = {to for to, _ in sinkings}
        if len(targets) > 1:
            # Of A → B and A → C, where B → C as well, one choice is left.
            onward = {t for t in targets if any(to in targets for to, _ in self._sunk.get(t, ()))}
            targets -= onward
        # A name that was split between several species cannot say which a specimen is.
        return (weight, targets.pop()) if len(targets) == 1 else None


def _weight(claim: Claim) -> Weight:
    return claim.authority, claim.listing
