"""The last step of a build: the taxa that claims have reached, and each claim's place."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from bowu.indexer.taxonomy.backbone import backbone
from bowu.indexer.taxonomy.claims import Claim
from bowu.indexer.taxonomy.draft import Draft
from bowu.indexer.taxonomy.nodes import GENUS, Node
from bowu.indexer.taxonomy.parents import on_trunk, with_all_above
from bowu.indexer.taxonomy.tree import Taxonomy, Via
from bowu.indexer.taxonomy.trunk import TRUNK, Tie, Trunk, with_ancestors


class Landing(NamedTuple):
    claim: Claim
    node: Node | None
    via: Via = "name"
    candidates: tuple[Node, ...] = ()


class Placement(NamedTuple):
    key: str | None  # For an ambiguous name: the lowest taxon of the record's lineage, or None.
    via: Via = "name"
    listed: bool = False  # A species or checklist record vouches for the name.
    candidates: tuple[str, ...] = ()  # The taxa between which an ambiguous name cannot choose.


@dataclass(frozen=True, slots=True)
class Linked:
    taxonomy: Taxonomy
    placements: dict[Claim, Placement]
    footings: dict[Claim, tuple[Tie, ...]]  # The parts of the trunk that each placement rests on.


def link(
    draft: Draft,
    landings: list[Landing],
    consulted: dict[Claim, set[Node]],
    parents: dict[Node, Node],
    trunk: Trunk,
) -> Linked:
    """`consulted` holds the nodes of the trunk that were weighed in placing a Chinese name."""

    def pooled(step: str, nodes: set[Node]) -> set[Node]:
        feet = Counter(filter(None, (on_trunk(node, parents) for node in nodes)))
        return nodes.union(trunk.pool(step, feet))

    reached = {landing.node for landing in landings if landing.node}
    taxa = draft.finish(pooled("reached", reached), parents)
    higher = {node: taxon for node, taxon in taxa.items() if node.depth < GENUS}
    trunk.show("taxa", with_ancestors(higher, parents))
    # A genus that shares its name with a higher taxon takes a suffix.
    trunk.show("keys", ((taxon.latin or taxon.chinese, node) for node, taxon in higher.items()))
    listed = with_all_above(pooled("listed", draft.listed), parents) | backbone().chinese.keys()

    places = {node: Placement(taxa[node].key, "name", node in listed) for node in reached}
    feet = {node: _footing(node, parents) for node in reached}
    placements, footings = {}, {}
    for claim, node, via, candidates in landings:
        place, footings[claim] = (places[node], feet[node]) if node else (Placement(None), ())
        if candidates:
            keys = tuple(taxa[each].key for each in candidates if each in taxa)
            place = Placement(place.key, via, False, keys)
        placements[claim] = place if via == place.via else place._replace(via=via)
    for claim, nodes in consulted.items():
        footings[claim] += tuple(nodes)
    return Linked(Taxonomy(taxa.values()), placements, footings)


def _footing(node: Node, parents: dict[Node, Node]) -> tuple[Tie, ...]:
    if node.depth < GENUS:
        return (TRUNK,)
    foot = on_trunk(node, parents)
    return (foot,) if foot else ()
