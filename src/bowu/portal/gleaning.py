"""What is worked out from some of the records, kept through changes to all the others."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from bowu.indexer.engines.query import Query
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy

T = TypeVar("T")


def gleaned(
    holdings: Holdings, query: Query, build: Callable[[Taxonomy, Iterator[PublicRecord]], T]
) -> T:
    """`build` of the tree and the query's records. Call it within `Holdings.derived`.

    Seeing that the records are still the same costs a fraction of reading them again.
    """
    kept = holdings.of_taxonomy(_kept)
    if build in kept:
        known: T
        fingerprint, known = kept[build]
        if fingerprint == sum(hash(hit.stored) for hit in holdings.engine.scan(query)):
            return known
    fingerprint = 0

    def records() -> Iterator[PublicRecord]:
        nonlocal fingerprint
        for hit in holdings.engine.scan(query):
            fingerprint += hash(hit.stored)  # A sum, since a scan has no fixed order.
            yield PublicRecord.from_json(hit.stored)

    built = build(holdings.taxonomy, records())
    kept[build] = fingerprint, built
    return built


def _kept(taxonomy: Taxonomy) -> dict[object, tuple[int, Any]]:
    return {}
