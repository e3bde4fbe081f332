"""Finding a reference work's collections, and words in its rows."""

from collections.abc import Sequence
from typing import TypeVar

from bowu.analyzers.characters.parts import compose
from bowu.analyzers.tokens import exact_key
from bowu.indexer.engines.query import Query, Terms
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Kind
from bowu.mappings.schema import IndexField

T = TypeVar("T")


def declaring(holdings: Holdings, *keys: str) -> Query:
    """The records of each reference collection that has these fields, whatever it is called."""
    ids = tuple(
        id
        for id, profile in holdings.collections.items()
        if profile.kind is Kind.REFERENCE and profile.by_key.keys() >= set(keys)
    )
    return Terms(IndexField.COLLECTION, ids)


def cell(record: PublicRecord, *keys: str) -> str:
    return "、".join(value for key in keys for value in record.values.get(key, ()) if value)


def sought_text(*values: str) -> str:
    """For `holding`. A word is never found across two values."""
    return "|".join(("", *map(exact_key, values), ""))


def holding(rows: Sequence[tuple[str, T]], q: str) -> list[T]:
    """The rows whose `sought_text` holds every word, those with the whole value first."""
    if not q.strip():
        return [row for _, row in rows]
    for text in (q, *compose(q)[:4]):
        words, whole = list(filter(None, map(exact_key, text.split()))), f"|{exact_key(text)}|"
        found = list(rows) if words else []
        for word in words:
            found = [each for each in found if word in each[0]]
        if found:
            return [row for _, row in sorted(found, key=lambda each: whole not in each[0])]
    return []
