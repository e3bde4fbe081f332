"""Telling which stored record a row is, and what may be an id."""

import hashlib
import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from functools import lru_cache

import orjson

from bowu.analyzers.tokens import exact_key
from bowu.errors import BowuError
from bowu.indexer.readers.source import Cells
from bowu.indexer.records.record import Record
from bowu.indexer.store.records import Imported
from bowu.mappings.profile import Role

COLLECTION_ID = re.compile(r"\w[\w.-]{0,79}")
LONGEST_ID = 200
_TELLING = (Role.TITLE, Role.NAME, Role.DATE, Role.YEAR, Role.MONTH, Role.DAY, Role.STAGE)

_plain_header = lru_cache(maxsize=10_000)(exact_key)


def check_collection_id(id: str, where: str = "") -> None:
    if not COLLECTION_ID.fullmatch(id):
        raise BowuError(
            f"{where}“{id}” cannot be a collection's id: use up to 80 letters, digits, "
            "hyphens, full stops and underscores."
        )


def row_digest(cells: Cells, media: Mapping[str, str]) -> bytes:
    """The same for the same row, whatever the order and spelling of its headers."""
    if order := _in_order(*cells):
        content = list(zip(order[0], map(cells.__getitem__, order[1]), strict=True))
    else:
        content = sorted(((_plain_header(name), cell) for name, cell in cells.items()), key=repr)
    return hashlib.blake2b(orjson.dumps([content, media]), digest_size=12).digest()


@lru_cache(maxsize=2_000)
def _in_order(*headers: str) -> tuple[list[str], list[str]] | None:
    """The plain headers, sorted, and those that they stand for; unless cells must break a tie."""
    written = {_plain_header(header): header for header in headers}
    plain = sorted(written, key=repr)
    return (plain, [written[each] for each in plain]) if len(plain) == len(headers) else None


class MadeIds:
    """Ids for rows that have none: the same at each import, and one for each of identical rows.

    An id is public, so it is made of public names and dates alone: one made of a private value or
    a locality would let that be guessed. Rows are recognised by their whole content, in the store.
    """

    def __init__(self, known: Mapping[str, Imported]) -> None:
        self._known = known
        self._waiting: dict[bytes | None, list[str]] = defaultdict(list)
        for id in reversed(list(known)):
            self._waiting[known[id][0]].append(id)
        self._counts: Counter[str] = Counter()

    def id_for(self, record: Record, digest: bytes) -> str:
        if waiting := self._waiting.get(digest):
            return waiting.pop()
        told = [value for role in _TELLING for f, value in record.having(role) if f.displayed]
        stem = hashlib.blake2b(orjson.dumps(sorted(told)), digest_size=5).hexdigest()
        while True:
            self._counts[stem] += 1
            id = stem if self._counts[stem] == 1 else f"{stem}-{self._counts[stem]}"
            if id not in self._known:
                return id
