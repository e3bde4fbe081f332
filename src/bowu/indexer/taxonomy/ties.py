"""Which claims bear on which, so that a change is followed no further than it can reach.

A claim holds a tie for each name, id, lineage and node that its place depends on, or that it
says something about. Two claims are of one branch if they hold a tie that some claim *binds*.
A tie that nobody binds joins nothing: two fishes may share a folk name until a record goes by
that name alone.
"""

import zlib
from array import array
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

import numpy as np
import orjson
from numpy.typing import NDArray

from bowu.analyzers.ranks import Rank
from bowu.indexer.taxonomy.claims import Claim
from bowu.indexer.taxonomy.nodes import chinese_key, name_key
from bowu.indexer.taxonomy.synonymy import epithet_stems
from bowu.indexer.taxonomy.trunk import Tie
from bowu.indexer.taxonomy.vernaculars import without_aside

_ROW = np.dtype("<u8")  # A tie's checksum in 32 bits, a claim's number in 31, and whether it binds.
_LOWER_HALF = 0xFFFF_FFFF


class Ties:
    """Two ties with one checksum make a branch larger than it need be, and do no other harm."""

    def __init__(self, stored: bytes = b"") -> None:
        self._rows: NDArray[np.uint64] = np.frombuffer(stored, _ROW)

    def to_bytes(self) -> bytes:
        return self._rows.astype(_ROW).tobytes()

    @property
    def last_claim(self) -> int:
        return int(self._claims().max(initial=0))

    @property
    def claim_count(self) -> int:
        return int(np.count_nonzero(np.bincount(self._claims())))

    def add(self, claims: Mapping[int, Claim], footings: Mapping[Claim, Iterable[Tie]]) -> None:
        """Tie each claim by what it says, and to where a build found it to stand on the trunk."""
        rows = array("Q")
        for number, claim in claims.items():
            for name in _bound(claim):
                rows.append(_checksum(name) << 32 | number << 1 | 1)
            for tie in (*_held(claim), *footings.get(claim, ())):
                rows.append(_checksum(tie) << 32 | number << 1)
        self._rows = np.sort(np.concatenate((self._rows, np.array(rows, _ROW))))

    def remove(self, numbers: Iterable[int]) -> None:
        self._rows = self._rows[~np.isin(self._claims(), list(numbers))]

    def branches(self, numbers: Iterable[int], ties: Iterable[Tie]) -> set[int]:
        """These claims, those that hold these ties, and all that are of one branch with any."""
        checksums, claims = (self._rows >> 32).astype(np.intp), self._claims()
        inside = np.zeros(self.last_claim + 1, bool)
        inside[list(numbers)] = True
        inside[claims[np.isin(checksums, [_checksum(tie) for tie in ties])]] = True
        places = np.cumsum(np.diff(checksums, prepend=-1) != 0)  # Of each tie among the distinct.
        is_bound, is_reached = np.zeros((2, len(places) + 1), bool)
        is_bound[places[(self._rows & 1).astype(bool)]] = True
        claims, places = claims[is_bound[places]], places[is_bound[places]]
        while True:
            is_reached[places[inside[claims]]] = True
            joining = claims[is_reached[places] & ~inside[claims]]
            if not len(joining):
                return set(np.flatnonzero(inside).tolist())
            inside[joining] = True

    def _claims(self) -> NDArray[np.intp]:
        return ((self._rows & _LOWER_HALF) >> 1).astype(np.intp)


def _bound(claim: Claim) -> Iterator[str]:
    for name in (claim.latin, claim.accepted, *claim.synonyms):
        if name:
            yield name.partition(" ")[0]
    if claim.accepted_id:
        yield f"{claim.source} {claim.accepted_id}"
    if not claim.latin:
        yield (key := chinese_key(claim.chinese))
        yield without_aside(key)
        for genus in claim.lineage[-1:]:
            if genus.rank is Rank.GENUS:
                yield from filter(None, (genus.latin, chinese_key(genus.chinese)))
    elif claim.chinese and " " in claim.latin:
        yield f"{chinese_key(claim.chinese)} {epithet_stems(name_key(claim.latin))}"


def _held(claim: Claim) -> Iterator[Tie]:
    if claim.taxon_id:
        yield f"{claim.source} {claim.taxon_id}"
    names, lineage = [claim.chinese, *claim.aliases], claim.lineage
    if lineage and lineage[-1].rank is Rank.GENUS:
        names.append(lineage[-1].chinese)
        lineage = lineage[:-1]
    yield from map(chinese_key, filter(None, names))
    if lineage:
        yield lineage


def _checksum(tie: Tie) -> int:
    return zlib.crc32(tie.encode()) if isinstance(tie, str) else _checksum_of_parts(tie)


@lru_cache(maxsize=8192)
def _checksum_of_parts(tie: Tie) -> int:
    return zlib.crc32(orjson.dumps(tie, default=list))
