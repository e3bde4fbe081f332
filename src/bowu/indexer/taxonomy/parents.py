"""One parent for each taxon, from lineages that are partial and that disagree."""

from bowu.indexer.taxonomy.nodes import Ballots, Node


def choose_parents(votes: Ballots[Node, Node]) -> dict[Node, Node]:
    """A parent is always of a higher rank than its child, so there can be no cycle."""
    parents: dict[Node, Node] = {}
    contested = []
    for node in votes.subjects():
        ranked = votes.ranked(node)
        parents[node] = ranked[0]
        if len(ranked) > 1:
            contested.append((node, ranked))
    for node, ranked in sorted(contested):
        line = _line(parents[node], parents)
        for candidate in ranked:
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


def _line(node: Node, parents: dict[Node, Node]) -> dict[int, Node]:
    return {above.depth: above for above in ancestry(node, parents)}
