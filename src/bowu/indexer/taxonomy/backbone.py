"""The packaged table of higher taxa."""

from dataclasses import dataclass

from bowu.analyzers.ranks import Rank
from bowu.analyzers.wordlists import derived, read_list
from bowu.errors import BowuError
from bowu.indexer.taxonomy.nodes import FAMILY, Node, Realm, chinese_key

ANIMALS: Realm = ("Animalia",)
NOT_ANIMALS: Realm = ("other",)  # All that a family's ending in -aceae tells.
VIRUSES: Realm = ("Viruses",)
# Sources move algae and fungi among three kingdoms, and one code of nomenclature covers them all.
_REALMS = {
    "Animalia": ANIMALS,
    "Viruses": VIRUSES,
    **dict.fromkeys(("Plantae", "Fungi", "Chromista"), (*NOT_ANIMALS, "Plantae")),
    **dict.fromkeys(("Bacteria", "Archaea"), (*NOT_ANIMALS, "Bacteria")),
}


@dataclass(frozen=True, slots=True)
class Backbone:
    chinese: dict[Node, tuple[str, ...]]  # Every taxon of the table; the usual name first.
    parents: dict[Node, Node]
    by_chinese: dict[Node, Node]
    by_spelling: dict[Node, Node]  # Metazoa to Animalia, Leguminosae to Fabaceae.
    realms: dict[Node, Realm]


@derived()
def backbone() -> Backbone:
    table = Backbone({}, {}, {}, {}, {})
    parent_names: dict[Node, str] = {}
    for row in read_list("higher-taxa"):
        rank, latin, chinese, parent, spellings = [*row, "", "", "", ""][:5]
        if rank not in tuple(Rank)[: FAMILY + 1] or not latin:
            raise BowuError(
                f"higher-taxa.tsv: the row {' '.join(row)!r} needs a rank from kingdom to family, "
                "a tab, and a Latin name."
            )
        node = Node(Rank(rank).depth, latin)
        table.chinese[node] = tuple(filter(None, chinese.split(";")))
        table.by_chinese.update(
            {Node(node.depth, chinese_key(c)): node for c in table.chinese[node]}
        )
        table.by_spelling.update({Node(node.depth, s): node for s in spellings.split(";") if s})
        table.by_spelling.pop(node, None)
        parent_names[node] = parent
    for node, parent in sorted(parent_names.items()):
        above = (Node(depth, parent) for depth in reversed(range(node.depth)))
        if found := next((candidate for candidate in above if candidate in parent_names), None):
            table.parents[node] = found
        realm = table.realms[found] if found else ()
        if node.name in _REALMS:
            realm = _REALMS[node.name]
        elif node.depth <= Rank.CLASS.depth and realm[:1] == ANIMALS:
            realm = (*realm, node.name)
        table.realms[node] = realm
    return table
