"""Finding a reference work's collections, and paging through its rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from bowu.analyzers.characters.parts import compose
from bowu.analyzers.tokens import exact_key
from bowu.indexer.engines.query import Terms
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Kind
from bowu.mappings.schema import IndexField

T = TypeVar("T")

PAGE_SIZE = 100


def records_declaring(holdings: Holdings, *keys: str) -> Iterator[PublicRecord]:
    """The records of each reference collection that has these fields, whatever it is called."""
    ids = tuple(
        id
        for id, profile in holdings.collections.items()
        if profile.kind is Kind.REFERENCE and profile.by_key.keys() >= set(keys)
    )
    return holdings.scan(Terms(IndexField.COLLECTION, ids)) if ids else iter(())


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


@dataclass(frozen=True)
class Paged(Generic[T]):
    everything: Sequence[T]
    page: int

    @property
    def total(self) -> int:
        return len(self.everything)

    @property
    def rows(self) -> Sequence[T]:
        return self.everything[(self.page - 1) * PAGE_SIZE : self.page * PAGE_SIZE]

    @property
    def last_page(self) -> int:
        return max(1, -(-self.total // PAGE_SIZE))

    @property
    def nearby(self) -> list[int]:
        near = range(max(1, self.page - 2), min(self.last_page, self.page + 2) + 1)
        return sorted({1, *near, self.last_page})
