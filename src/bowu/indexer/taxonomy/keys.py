"""A taxon's key: its name, with a suffix only where two taxa share that name."""

from collections import Counter

from bowu.indexer.taxonomy.backbone import backbone
from bowu.indexer.taxonomy.homonyms import UNDECIDED
from bowu.indexer.taxonomy.nodes import RANKS, Node
from bowu.indexer.taxonomy.parents import ancestry


def readable_keys(names: dict[Node, str], parents: dict[Node, Node]) -> dict[Node, str]:
    keys = {node: name.replace("/", "／") for node, name in names.items()}
    counts = Counter(keys.values())
    shared: dict[str, list[Node]] = {}
    for node, key in keys.items():
        if counts[key] > 1:
            shared.setdefault(key, []).append(node)
    for key, nodes in shared.items():
        # Between ranks, the table's taxon or else the higher one keeps the bare name.
        senior = min(nodes, key=lambda node: (node not in backbone().chinese, node))
        for node in nodes:
            peers = [other for other in nodes if other.depth == node.depth and other != node]
            words = [_home(node, peers, names, parents)] if peers else []
            if node.depth != senior.depth:
                words.append(RANKS[node.depth].value)
            if words:
                keys[node] = f"{key} ({' '.join(words)})".replace("/", "／")
    return keys


def _home(node: Node, peers: list[Node], names: dict[Node, str], parents: dict[Node, Node]) -> str:
    """The highest taxon that holds this homonym and none of the others: the kingdom, as a rule."""
    if node.realm == UNDECIDED:
        return "unplaced"
    common = {names[above] for peer in peers for above in ancestry(peer, parents)}
    own = (names[above] for above in reversed(ancestry(node, parents)))
    return next((name for name in own if name not in common), "-".join(node.realm))
