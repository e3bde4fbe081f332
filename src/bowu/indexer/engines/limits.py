"""Limits that both engines apply alike, so that what works on one works on the other."""

import math
from collections.abc import Sequence

from bowu.indexer.engines.engine import WINDOW, QueryTooLarge, Request
from bowu.indexer.engines.query import And, Boost, Fixed, Not, Or, Query, Range, Ranked
from bowu.mappings.schema import Storage

# The fewest that an Elasticsearch node allows. A `Terms` or `Keys` of any length is one clause.
MAX_CLAUSES = 1024
# Elasticsearch nests 30 deep, and the compiler adds up to three levels.
MAX_DEPTH = 27
# Characters of an ORDER value that count. Lucene refuses a term of more than 32,766 bytes.
ORDER_LENGTH = 1000

_LARGEST = {Storage.INTEGER: 2**63 - 1, Storage.FLOAT: 1.7e308}


def check_request(request: Request) -> None:
    if request.limit < 0 or request.offset < 0:
        raise ValueError("A request's limit and offset cannot be negative.")
    if request.limit and request.offset + request.limit > WINDOW:
        raise QueryTooLarge(f"Pages reach the first {WINDOW:,} results. Narrow the search.")
    check_query(request.query)


def check_query(query: Query) -> None:
    level: Sequence[Query] = (query,)
    clauses = 0
    for _ in range(MAX_DEPTH):
        below: list[Query] = []
        for node in level:
            if isinstance(node, And | Or) and node.parts:
                below += node.parts
            elif isinstance(node, Fixed | Boost):
                below.append(node.part)
            elif isinstance(node, Ranked):
                below += (node.part, *node.extras)
            elif isinstance(node, Not):
                below.append(node.part)
                clauses += 1  # The "everything" that it is taken from.
            else:
                clauses += 1
        if clauses + len(below) > MAX_CLAUSES:
            raise QueryTooLarge(f"The search has over {MAX_CLAUSES:,} clauses. Shorten it.")
        if not below:
            return
        level = below
    raise QueryTooLarge(f"The search is nested over {MAX_DEPTH} deep. Use fewer brackets.")


def bounds(query: Range) -> tuple[float, float] | None:
    """Both ends, finite and of the field's own type, or None if no value lies between them."""
    largest = _LARGEST[query.field.storage]
    low = -largest if query.low is None else max(query.low, -largest)
    high = largest if query.high is None else min(query.high, largest)
    if not low <= high:  # Also true of NaN.
        return None
    if query.field.storage is Storage.FLOAT:
        return unsigned_zero(low), unsigned_zero(high)
    low, high = math.ceil(low), math.floor(high)
    return (low, high) if low <= high else None


def unsigned_zero(number: float) -> float:
    """Both engines hold that -0.0 is less than 0.0."""
    return number + 0.0
