"""Which records make which claims about taxa, and what each claim inherits."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

import orjson

from bowu.indexer.store.database import Database
from bowu.indexer.taxonomy.claims import Claim


class Claims:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._numbers: dict[Claim, int] = {}
        self._last_old_record = sys.maxsize

    @contextmanager
    def sparing_new_records(self) -> Iterator[None]:
        """Within one transaction. No index has what it adds, so that need not be marked again."""
        query = "SELECT coalesce(max(number), 0) FROM records"
        (self._last_old_record,) = self._database.execute(query).fetchone()
        try:
            yield
        finally:
            self._last_old_record = sys.maxsize

    def set(self, record: int, claims: Sequence[Claim]) -> None:
        """Replace a record's claims. The tree is out of date if one comes or goes for good."""
        execute = self._database.execute
        query = "DELETE FROM record_claims WHERE record = ? RETURNING claim"
        before = execute(query, (record,)).fetchall()
        for position, claim in enumerate(claims):
            row = record, position, self._number(claim)
            execute("INSERT INTO record_claims VALUES (?, ?, ?)", row)
        for (number,) in before:
            if not execute("SELECT 1 FROM record_claims WHERE claim = ?", (number,)).fetchone():
                self._database.set_fact("unlinked", 1)

    def add(self, made: Iterable[tuple[int, Sequence[Claim]]]) -> None:
        """The claims of many records that have none yet."""
        rows = [
            (record, position, self._number(claim))
            for record, claims in made
            for position, claim in enumerate(claims)
        ]
        self._database.executemany("INSERT INTO record_claims VALUES (?, ?, ?)", rows)

    def prune(self) -> None:
        self._numbers.clear()
        self._database.execute(
            """DELETE FROM claims
               WHERE NOT EXISTS (SELECT 1 FROM record_claims WHERE claim = claims.number)"""
        )

    def all(self) -> Iterator[tuple[int, Claim, str | None]]:
        rows = self._database.execute("SELECT number, claim, inheritance FROM claims")
        return ((number, Claim.from_json(claim), text) for number, claim, text in rows)

    def bequeath(self, inheritances: Iterable[tuple[int, str]]) -> None:
        """Give claims their new inheritance, and have the index take their records again."""
        change = self._database.next_change()
        for number, text in inheritances:
            self._database.execute(
                "UPDATE claims SET inheritance = ? WHERE number = ?", (text, number)
            )
            self._database.execute(
                """UPDATE records SET change = ?
                   WHERE number IN (SELECT record FROM record_claims
                                    WHERE claim = ? AND record <= ?)""",
                (change, number, self._last_old_record),
            )

    def inheritances(self, record: int) -> list[str]:
        rows = self._database.execute(
            """SELECT inheritance
               FROM record_claims JOIN claims ON claims.number = record_claims.claim
               WHERE record = ? ORDER BY position""",
            (record,),
        )
        return [text for (text,) in rows if text]

    def inheritances_of(self, records: Sequence[int]) -> Iterable[tuple[int, bytes]]:
        """Those of many records, each with its record's number."""
        return self._database.execute(
            """SELECT record, CAST(inheritance AS BLOB)
               FROM record_claims JOIN claims ON claims.number = record_claims.claim
               WHERE record IN (SELECT value FROM json_each(?)) AND inheritance IS NOT NULL
               ORDER BY record, position""",
            (orjson.dumps(records).decode(),),
        )

    def _number(self, claim: Claim) -> int:
        number = self._numbers.get(claim)
        if number is None:
            execute, text = self._database.execute, (claim.to_json(),)
            if execute("INSERT OR IGNORE INTO claims (claim) VALUES (?)", text).rowcount:
                self._database.set_fact("unlinked", 1)
            number = execute("SELECT number FROM claims WHERE claim = ?", text).fetchone()[0]
            self._numbers[claim] = number
        return number
