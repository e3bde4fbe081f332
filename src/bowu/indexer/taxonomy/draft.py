"""The votes on each node's names and parent, and the taxa that they come to."""

from collections.abc import Iterable, Iterator

from bowu.indexer.taxonomy.backbone import backbone
from bowu.indexer.taxonomy.claims import STATUSES, Claim
from bowu.indexer.taxonomy.keys import readable_keys
from bowu.indexer.taxonomy.nodes import (
    GENUS,
    RANKS,
    SPECIES,
    SUBSPECIES,
    Ballots,
    Node,
    chinese_key,
)
from bowu.indexer.taxonomy.parents import with_all_above
from bowu.indexer.taxonomy.tree import Taxon
from bowu.indexer.taxonomy.trunk import Reading

_PROTECTED = "protected"


def standing(claim: Claim) -> int:
    """For names: by authority, and at equal authority a listing before a specimen's label."""
    return 2 * claim.authority + claim.listing


class Draft:
    def __init__(self, chinese: Ballots[Node, str]) -> None:
        self.chinese = chinese
        self.latin: Ballots[Node, str] = Ballots()
        self.authors: Ballots[Node, str] = Ballots()
        self.aliases: dict[Node, dict[str, int]] = {}  # With the earliest place in any list.
        self.synonyms: dict[Node, set[str]] = {}
        self.statuses: dict[Node, set[str]] = {}
        self.listed: set[Node] = set()
        for spelling, node in backbone().by_spelling.items():
            self.synonyms.setdefault(node, set()).add(spelling.name)

    def describe(self, node: Node, claim: Claim) -> None:
        """Take a claim's aliases and statuses."""
        if claim.aliases:
            places = self.aliases.setdefault(node, {})
            for place, alias in enumerate(claim.aliases):
                places[alias] = min(place, places.get(alias, place))
        if claim.statuses:
            self.statuses.setdefault(node, set()).update(claim.statuses)
        if claim.listing:
            self.listed.add(node)

    def common_names(self, node: Node) -> tuple[str, tuple[str, ...]]:
        """The Chinese name and the aliases, less those that fold to an earlier one."""
        names = self.chinese.ranked(node)
        places = self.aliases.get(node)
        if len(names) < 2 and not places:
            return "".join(names), ()
        distinct: dict[str, str] = {}
        for name in (*names, *sorted(places or (), key=lambda a: ((places or {})[a], a))):
            distinct.setdefault(chinese_key(name), name)
        kept = tuple(distinct.values())
        return (kept[0], kept[1:]) if names else ("", kept)

    def higher_names(self) -> Iterator[Reading]:
        """What a record that has only a Chinese name can learn of the trunk."""
        for node, names in self.chinese.rankings().items():
            if node.depth < GENUS:
                for place, name in enumerate(names):
                    yield name, node, bool(place), node in self.listed
        for node, aliases in self.aliases.items():
            if node.depth < GENUS:
                yield from ((alias, node, True, node in self.listed) for alias in aliases)

    def finish(self, reached: Iterable[Node], parents: dict[Node, Node]) -> dict[Node, Taxon]:
        """The taxa that are reached and their ancestors, higher ranks first."""
        nodes = sorted(with_all_above(reached, parents))
        latin = {node: self._latin(node) for node in nodes}
        common = {node: self.common_names(node) for node in nodes}
        keys = readable_keys({node: latin[node] or common[node][0] for node in nodes}, parents)
        self._raise_from_subspecies(nodes, parents, common)
        taxa: dict[Node, Taxon] = {}
        for node in nodes:
            parent = taxa[parents[node]] if node in parents else None
            statuses = self.statuses.get(node, set())
            if parent and _PROTECTED in parent.statuses:
                statuses = statuses | {_PROTECTED}
            synonyms = self.synonyms.get(node)
            taxa[node] = Taxon(
                keys[node],
                RANKS[node.depth],
                latin[node],
                self.authors.winner(node) or "",
                *common[node],
                tuple(sorted(synonyms - {latin[node]})) if synonyms else (),
                tuple(s.value for s in STATUSES if s in statuses) if statuses else (),
                parent.key if parent else None,
            )
        return taxa

    def _latin(self, node: Node) -> str:
        if node.depth <= GENUS:
            return node.name if node.name.isascii() else ""
        return self.latin.winner(node) or ""

    def _raise_from_subspecies(
        self,
        nodes: list[Node],
        parents: dict[Node, Node],
        common: dict[Node, tuple[str, tuple[str, ...]]],
    ) -> None:
        """Taiwan's lists often hold only the local subspecies, and labels only the species."""
        races: dict[Node, list[Node]] = {}
        for node in nodes:
            if node.depth == SUBSPECIES and node in parents and parents[node].depth == SPECIES:
                races.setdefault(parents[node], []).append(node)
        for species, own in races.items():
            listed = [race for race in own if race in self.listed]
            if listed and all(_PROTECTED in self.statuses.get(race, ()) for race in listed):
                self.statuses.setdefault(species, set()).add(_PROTECTED)
            named = [r for r in listed if common[r][0]] or [r for r in own if common[r][0]]
            nominate = [r for r in named if r.name.split()[1] == r.name.split()[2]]
            names = sorted({common[race][0] for race in nominate or named})
            # Of several island races, none has the better right to name the whole.
            if not common[species][0] and len({chinese_key(name) for name in names}) == 1:
                common[species] = names[0], tuple(a for a in common[species][1] if a != names[0])
