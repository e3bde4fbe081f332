"""From the set of claims to the tree, and to the place of each claim in it."""

from collections.abc import Iterable, Iterator

from bowu.indexer.bulk import in_bulk
from bowu.indexer.taxonomy.backbone import backbone
from bowu.indexer.taxonomy.claims import Claim
from bowu.indexer.taxonomy.draft import Draft, standing
from bowu.indexer.taxonomy.homonyms import UNDECIDED, Homonyms
from bowu.indexer.taxonomy.lineages import Chain
from bowu.indexer.taxonomy.nodes import (
    GENUS,
    PACKAGED,
    SPECIES,
    SUBSPECIES,
    Node,
    Realm,
    chinese_key,
    name_key,
)
from bowu.indexer.taxonomy.parents import Parentage, on_trunk
from bowu.indexer.taxonomy.placements import Landing, Linked, link
from bowu.indexer.taxonomy.synonymy import Synonymy, species_of
from bowu.indexer.taxonomy.tree import Via
from bowu.indexer.taxonomy.trunk import Trunk
from bowu.indexer.taxonomy.usages import Usage, read_usages
from bowu.indexer.taxonomy.vernaculars import Vernaculars, depth_by_ending

__all__ = ["Linked", "build_taxonomy"]


def build_taxonomy(claims: Iterable[Claim], trunk: Trunk | None = None) -> Linked:
    """The same set of claims gives the same result, in whatever order they come.

    A rule that lets one claim bear on another needs a tie in `ties.py`, or to go through the trunk.
    """
    with in_bulk():
        return _Builder(list(dict.fromkeys(claims)), trunk or Trunk()).build()


class _Builder:
    def __init__(self, claims: list[Claim], trunk: Trunk) -> None:
        self._trunk = trunk
        self._usages, lineages = read_usages(claims, trunk)
        self._draft = Draft(lineages.chinese)
        self._homonyms = Homonyms(self._uses())
        self._named = [(usage, self._own_node(usage)) for usage in self._usages if usage.key]
        self._sunk = sunk = self._settle_synonyms(self._named)
        trunk.show(
            "chains",
            (
                (given, chain, *map(sunk.get, chain.nodes))
                for given, chain in lineages.chains.items()
            ),
        )
        self._parentage = Parentage(sunk, trunk)
        self._landings: list[Landing] = []
        self._consulted: dict[Claim, set[Node]] = {}

    def build(self) -> Linked:
        for usage, node in self._named:
            self._place_named(usage, node)
        # Lists go first, so that an observation can join a taxon that has only Chinese names.
        unnamed = [usage for usage in self._usages if not usage.key]
        self._place_chinese("lists", [u for u in unnamed if u.claim.listing or u.claim.aliases])
        self._place_chinese(
            "rest", [u for u in unnamed if not (u.claim.listing or u.claim.aliases)]
        )
        parents = self._parentage.count("last")
        return link(self._draft, self._landings, self._consulted, parents, self._trunk)

    def _uses(self) -> Iterator[tuple[str, Chain]]:
        for usage in self._usages:
            if usage.depth is None or usage.depth >= GENUS:
                yield usage.key or chinese_key(usage.claim.chinese), usage.chain
                for other in (usage.genus, usage.accepted, *usage.claim.synonyms):
                    if other and not usage.key.startswith(f"{other} "):
                        yield name_key(other), usage.chain

    def _node(self, key: str, depth: int | None, realm: Realm) -> Node:
        if " " in key:
            depth = SPECIES if key.count(" ") == 1 else SUBSPECIES
        elif depth is not None and depth < GENUS:
            return backbone().by_spelling.get(Node(depth, key), Node(depth, key))
        return Node(depth or GENUS, key, self._homonyms.side(key, realm))

    def _own_node(self, usage: Usage) -> Node:
        return self._node(usage.key, usage.depth, usage.chain.realm)

    def _settle_synonyms(self, named: list[tuple[Usage, Node]]) -> dict[Node, Node]:
        synonymy = Synonymy()
        written: list[tuple[str, Node]] = []
        for usage, node in named:
            claim, realm = usage.claim, usage.chain.realm
            depth = min(node.depth, GENUS)
            if usage.accepted:
                accepted = self._node(name_key(usage.accepted), depth, realm)
                self._name(accepted, usage.accepted, 2 * claim.authority - 1)
                if synonymy.sink(node, accepted, claim):
                    written.append((claim.latin, accepted))
                    if claim.listing:
                        self._draft.listed.add(accepted)
            elif claim.listing:
                synonymy.accept(node, claim)
            for name in claim.synonyms:
                if synonymy.sink(self._node(name_key(name), depth, realm), node, claim):
                    written.append((name, node))
        synonymy.recombine(named)
        sunk = synonymy.settle()
        for name, node in written:
            self._draft.synonyms.setdefault(sunk.get(node, node), set()).add(name)
        return sunk

    def _name(self, node: Node, latin: str, weight: int) -> None:
        """Vote for the spelling of a name, and of the species that it implies."""
        if node.depth == SUBSPECIES:
            self._name(species_of(node), latin.rpartition(" ")[0], weight)
        if node.depth >= SPECIES:
            self._draft.latin.vote(node, latin, weight)

    def _place_named(self, usage: Usage, own: Node) -> None:
        claim, draft = usage.claim, self._draft
        if own.realm == UNDECIDED and own.depth == GENUS:
            self._place_ambiguous(usage, "name", self._homonyms.namesakes(own))
            return
        node, weight = self._sunk.get(own, own), standing(claim)
        self._name(own, claim.latin, weight)
        if node != own:
            draft.synonyms.setdefault(node, set()).add(claim.latin)
            weight = PACKAGED + weight  # The old name's Chinese name serves for want of another.
        elif claim.author:
            draft.authors.vote(node, claim.author, weight - bool(usage.accepted))
        if claim.chinese and (own.depth >= GENUS or node != own):
            draft.chinese.vote(node, claim.chinese, weight)
        draft.describe(node, claim)
        top = self._hang(node)
        if usage.genus_chinese and own.depth >= GENUS and own.realm != UNDECIDED:
            genus = Node(GENUS, own.name.partition(" ")[0], own.realm)
            draft.chinese.vote(genus, usage.genus_chinese, standing(claim))
        self._parentage.place(top, usage.chain, claim.authority)
        self._landings.append(Landing(claim, node, "name" if node == own else "synonym"))

    def _hang(self, node: Node) -> Node:
        """Join a name to the taxa that its own words spell, and return the highest of them."""
        if node.depth == SUBSPECIES:
            species = self._sunk.get(species_of(node), species_of(node))
            species = species_of(species) if species.depth == SUBSPECIES else species
            self._parentage.spelt[node] = species
            node = species
        if node.depth == SPECIES and node.realm != UNDECIDED:
            genus = Node(GENUS, node.name.partition(" ")[0], node.realm)
            self._parentage.spelt[node] = genus
            node = genus
        return node

    def _place_chinese(self, step: str, usages: list[Usage]) -> None:
        parents = self._parentage.count(step)
        self._trunk.show(f"{step} names", self._draft.higher_names())
        if not usages:
            return
        keys = [chinese_key(usage.claim.chinese) for usage in usages]
        vernaculars = Vernaculars(self._draft, parents, self._parentage.realms, set(keys))
        for usage, key in zip(usages, keys, strict=True):
            claim = usage.claim
            if usage.depth is not None and usage.depth < GENUS:
                higher = self._sunk.get(usage.chain.nodes[-1], usage.chain.nodes[-1])
                self._draft.describe(higher, claim)
                self._parentage.place(None, usage.chain, claim.authority)
                self._landings.append(Landing(claim, higher))
                continue
            via, found = vernaculars.match(key, usage.chain, usage.genus)
            homes = (on_trunk(bearer, parents) for bearer in vernaculars.considered(key))
            self._consulted[claim] = set(filter(None, homes))
            if len(found) > 1:
                self._place_ambiguous(usage, via, found)
                continue
            node = found[0] if found else self._known_only_in_chinese(usage, key)
            self._draft.describe(node, claim)
            top = self._hang(node) if node.name.isascii() else self._under_genus(node, usage)
            # A link by a common name is too weak to overrule a Latin name's classification.
            self._parentage.place(top, usage.chain, PACKAGED - 1 if found else claim.authority)
            self._landings.append(Landing(claim, node, via))

    def _known_only_in_chinese(self, usage: Usage, key: str) -> Node:
        depth = min(usage.depth or depth_by_ending(key), SPECIES)
        side = self._homonyms.side(key, usage.chain.realm) if depth >= GENUS else ()
        node = Node(depth, key, side)
        self._draft.chinese.vote(node, usage.claim.chinese, standing(usage.claim))
        return node

    def _under_genus(self, node: Node, usage: Usage) -> Node:
        genus = self._genus(usage)
        if not genus or node.depth <= GENUS:
            return node
        self._parentage.votes.vote(node, genus, usage.claim.authority)
        return genus

    def _genus(self, usage: Usage) -> Node | None:
        key = usage.genus or chinese_key(usage.genus_chinese)
        genus = self._node(key, GENUS, usage.chain.realm)
        if not key or genus.realm == UNDECIDED:
            return None
        if usage.genus_chinese:
            self._draft.chinese.vote(genus, usage.genus_chinese, standing(usage.claim))
        return genus

    def _place_ambiguous(self, usage: Usage, via: Via, candidates: list[Node]) -> None:
        genus = self._genus(usage)
        self._parentage.place(genus, usage.chain, usage.claim.authority)
        above = usage.chain.nodes[-1] if usage.chain.nodes else None
        node = genus or (self._sunk.get(above, above) if above else None)
        self._landings.append(Landing(usage.claim, node, via, tuple(candidates)))
