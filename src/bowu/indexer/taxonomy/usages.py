"""Claims made comparable: each with its name's key, its rank, its chain and its accepted name."""

from collections import Counter
from typing import NamedTuple

from bowu.analyzers.latin.spelling import rank_by_ending
from bowu.analyzers.ranks import Rank
from bowu.indexer.taxonomy.backbone import backbone
from bowu.indexer.taxonomy.claims import Claim
from bowu.indexer.taxonomy.lineages import Chain, Lineage, Lineages
from bowu.indexer.taxonomy.naming import Ancestor
from bowu.indexer.taxonomy.nodes import GENUS, RANKS, Ballots, chinese_key, name_key
from bowu.indexer.taxonomy.trunk import Trunk

_NO_GENUS = Ancestor(Rank.GENUS)


class Usage(NamedTuple):
    claim: Claim
    key: str  # Of the Latin name; empty if there is none.
    depth: int | None  # Of a one-word or Chinese name.
    chain: Chain  # For a family or higher, it ends in the taxon itself.
    genus: str  # Latin, for a claim that has only a Chinese name.
    genus_chinese: str
    accepted: str


def read_usages(claims: list[Claim], trunk: Trunk) -> tuple[list[Usage], Lineages]:
    higher = _higher_names(claims, trunk)
    rows = []
    for claim in claims:
        upper, genus = claim.lineage, _NO_GENUS
        if upper and upper[-1].rank is Rank.GENUS:
            upper, genus = upper[:-1], upper[-1]
        rank = None if " " in claim.latin else _rank(claim, higher)
        if rank and rank.depth < GENUS:
            upper, genus = _ending_in(upper, rank, claim), _NO_GENUS
        elif claim.latin:
            # A genus column that disagrees with the name is another genus, and so is its Chinese.
            own = claim.latin.partition(" ")[0]
            genus = Ancestor(Rank.GENUS, own, genus.chinese if genus.latin in ("", own) else "")
        rows.append((claim, rank, upper, genus))
    lineages = Lineages(
        Counter((upper, claim.authority) for claim, _, upper, _ in rows),
        {(genus.latin, upper) for _, _, upper, genus in rows if genus.latin},
        trunk,
    )
    genera = _latin_genera({genus for *_, genus in rows})
    usages = [
        Usage(
            claim,
            name_key(claim.latin),
            rank.depth if rank else None,
            lineages.chains[upper],
            "" if claim.latin else genus.latin or genera.get(chinese_key(genus.chinese), ""),
            genus.chinese,
            claim.accepted,
        )
        for claim, rank, upper, genus in rows
    ]
    return _following_ids(usages), lineages


def _higher_names(claims: list[Claim], trunk: Trunk) -> dict[str, Rank]:
    """The one-word names that some source gives a rank, so that `Aves` alone is no genus."""
    votes: Ballots[str, Rank] = Ballots()
    table = backbone()
    for node in (*table.chinese, *table.by_spelling):
        votes.vote(node.name, RANKS[node.depth], 1)
    ancestors: Counter[Ancestor] = Counter()
    for lineage, count in Counter(claim.lineage for claim in claims).items():
        for ancestor in lineage:
            if ancestor.latin and ancestor.rank is not Rank.GENUS:
                ancestors[ancestor] += count
    for ancestor in trunk.pool("ancestors", ancestors):
        votes.vote(ancestor.latin, ancestor.rank, 0)
    ranks = {name: ranked[0] for name, ranked in votes.rankings().items()}
    trunk.show("ranks", ranks.items())
    return ranks


def _rank(claim: Claim, higher: dict[str, Rank]) -> Rank | None:
    if claim.rank:
        return claim.rank
    if not claim.latin:
        return next((a.rank for a in claim.lineage if a.chinese == claim.chinese), None)
    rank = higher.get(claim.latin) or rank_by_ending(claim.latin)
    # Plecoptera in the family Erebidae is the moth genus, not the stoneflies.
    if not rank or (claim.lineage and claim.lineage[-1].rank.depth > rank.depth):
        return Rank.GENUS
    return rank


def _ending_in(upper: Lineage, rank: Rank, claim: Claim) -> Lineage:
    given = next((a for a in upper if a.rank is rank), Ancestor(rank))
    if claim.latin and given.latin not in ("", claim.latin):
        given = Ancestor(rank)
    own = Ancestor(rank, claim.latin or given.latin, claim.chinese or given.chinese)
    return (*(a for a in upper if a.rank.depth < rank.depth), own)


def _latin_genera(genera: set[Ancestor]) -> dict[str, str]:
    """The Chinese names that belong to one genus alone."""
    bearers: dict[str, set[str]] = {}
    for genus in genera:
        if genus.latin and genus.chinese:
            bearers.setdefault(chinese_key(genus.chinese), set()).add(genus.latin)
    return {chinese: latin.pop() for chinese, latin in bearers.items() if len(latin) == 1}


def _following_ids(usages: list[Usage]) -> list[Usage]:
    """Give a synonym's row the name, and if it has none the lineage, of the row it points to."""
    wanted = {(u.claim.source, u.claim.accepted_id) for u in usages if u.claim.accepted_id}
    rows: dict[tuple[str, str], list[Usage]] = {}
    for usage in usages if wanted else ():
        if usage.key and (identity := (usage.claim.source, usage.claim.taxon_id)) in wanted:
            rows.setdefault(identity, []).append(usage)
    for at, usage in enumerate(usages if rows else ()):
        targets = rows.get((usage.claim.source, usage.claim.accepted_id), [])
        if len({target.key for target in targets}) > 1:
            # Two lists of one profile may both number their rows from 1.
            targets = [
                t for t in targets if t.chain.family and t.chain.family == usage.chain.family
            ]
        if len({target.key for target in targets}) == 1 and targets[0].key != usage.key:
            latin, chain = min((target.claim.latin, target.chain) for target in targets)
            inherits = not usage.chain.nodes and (usage.depth is None or usage.depth >= GENUS)
            usages[at] = usage._replace(
                accepted=usage.accepted or latin, chain=chain if inherits else usage.chain
            )
    return usages
