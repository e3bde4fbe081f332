"""What Bowu asks of a search engine."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Protocol

from bowu.errors import BowuError
from bowu.indexer.engines.query import Query
from bowu.mappings.schema import IndexField

# How far `offset + limit` reaches. `scan` has no limit.
WINDOW = 10_000


class EngineUnavailable(BowuError):
    """The engine cannot be reached, or could give only part of an answer."""


class QueryTooLarge(BowuError):
    """The query has more clauses than the engine takes."""


@dataclass(frozen=True, slots=True)
class Document:
    """`fields` holds a string (TEXT, ORDER), distinct strings (TERM, FACET) or a number."""

    key: str
    stored: str  # Given back with each hit, and never searched.
    fields: Mapping[IndexField, str | Sequence[str] | int | float]


@dataclass(frozen=True, slots=True)
class Sort:
    field: IndexField
    descending: bool = False  # Either way, documents with no value come last.


@dataclass(frozen=True, slots=True)
class Request:
    query: Query
    limit: int = 0
    offset: int = 0
    sort: Sort | None = None  # By score where there is none.
    count: tuple[IndexField, ...] = ()  # Every value of these is counted, exactly.


@dataclass(frozen=True, slots=True)
class Hit:
    key: str
    stored: str


@dataclass(frozen=True, slots=True)
class Response:
    total: int
    hits: Sequence[Hit] = ()
    counts: Mapping[IndexField, Mapping[str, int]] = field(default_factory=dict)


class Writer(Protocol):
    def put(self, documents: Iterable[Document]) -> None:
        """Add documents, replacing those with the same keys."""

    def delete(self, keys: Iterable[str]) -> None: ...

    def put_note(self, name: str, text: str) -> None:
        """Keep a named text in the index. It is not seen before the documents put ahead of it."""


class Engine(Protocol):
    """An index that was never written answers as an empty one."""

    @property
    def description(self) -> str:
        """Which engine this is and where, for people. It holds no password."""

    def search(self, *requests: Request) -> list[Response]:
        """Answer each request, seeing every write that any process has finished."""

    def scan(self, query: Query) -> Iterator[Hit]:
        """Every match once, from one state of the index, in little memory."""

    def notes(self, *names: str) -> dict[str, str]:
        """Those of the named notes that exist. No query ever matches a note."""

    def update(self) -> AbstractContextManager[Writer]:
        """Change the live index. The changes are searchable when the block ends."""

    def rebuild(self) -> AbstractContextManager[Writer]:
        """Fill a new index beside the live one, count it, and swap it in; drop it on failure."""

    def close(self) -> None: ...
