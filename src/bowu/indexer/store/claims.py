"""Which records make which claims about taxa, and what each claim inherits."""

import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from contextlib import contextmanager

import orjson

from bowu.indexer.store.database import Database
from bowu.indexer.taxonomy.claims import Claim

_AMONG = "number IN (SELECT value FROM json_each(?))"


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
                self._database.set_fact(f"lapsed-{number}", number)
                self._database.set_fact("unlinked", 1)

    def add(self, made: Iterable[tuple[int, Sequence[Claim]]]) -> None:
        """The claims of many records that have none yet."""
        rows = [
            (record, position, self._number(claim))
            for record, claims in made
            for position, claim in enumerate(claims)
        ]
        self._database.executemany("INSERT INTO record_claims VALUES (?, ?, ?)", rows)

    def lapsed(self) -> Set[int]:
        """The numbers of those that have lost their last record since the last `prune`."""
        rows = self._database.execute(
            """SELECT value FROM facts WHERE name GLOB 'lapsed-*'
               AND NOT EXISTS (SELECT 1 FROM record_claims WHERE claim = facts.value + 0)"""
        )
        return {number for (number,) in rows}

    def prune(self, numbers: Iterable[int] | None = None) -> None:
        """Drop the lapsed claims. Without their numbers, every claim is looked at."""
        self._numbers.clear()
        unused = "NOT EXISTS (SELECT 1 FROM record_claims WHERE claim = claims.number)"
        if numbers is None:
            self._database.execute(f"DELETE FROM claims WHERE {unused}")
        else:
            self._database.execute(f"DELETE FROM claims WHERE {_AMONG}", (_array(numbers),))
        self._database.execute("DELETE FROM facts WHERE name GLOB 'lapsed-*'")

    def after(self, number: int) -> dict[int, Claim]:
        """A new claim's number is higher than any that is held."""
        return self._where("number > ?", number)

    def count_after(self, number: int) -> int:
        query = "SELECT count(*) FROM claims WHERE number > ?"
        return int(self._database.execute(query, (number,)).fetchone()[0])

    def among(self, numbers: Iterable[int]) -> dict[int, Claim]:
        return self._where(_AMONG, _array(numbers))

    def numbers_of(self, claims: Iterable[Claim]) -> list[int]:
        query = "SELECT number FROM claims WHERE claim = ?"
        return [n for claim in claims for (n,) in self._database.execute(query, (claim.to_json(),))]

    def listed_keys(self) -> Set[str]:
        """The taxa for which a checklist or a species account vouches, and their genera."""
        return set(self._listed(""))

    def is_listed(self, key: str) -> bool:
        """For a key or two, several times quicker than `listed_keys`."""
        return key in self._listed(orjson.dumps(key).decode())

    def bequeath(self, inheritances: Iterable[tuple[Sequence[int], str]]) -> None:
        """Give claims their inheritance. Where it differs, the index takes their records again.

        The records of a claim that had none are in the log already, having only just made it.
        """
        execute, change = self._database.execute, self._database.next_change()
        for numbers, text in inheritances:
            heirs = _array(numbers)
            execute(
                f"""UPDATE records SET change = ? WHERE number IN (
                        SELECT record FROM record_claims WHERE record <= ? AND claim IN (
                            SELECT number FROM claims WHERE {_AMONG} AND inheritance != ?))""",
                (change, self._last_old_record, heirs, text),
            )
            execute(
                f"UPDATE claims SET inheritance = ? WHERE {_AMONG} AND inheritance IS NOT ?",
                (text, heirs, text),
            )

    def workings(self) -> dict[str, bytes]:
        """What the last build of the tree left for the next. It may be dropped at any time."""
        query = "SELECT substr(name, 6), value FROM facts WHERE name GLOB 'tree-*'"
        return dict(self._database.execute(query))

    def keep_workings(self, workings: Mapping[str, bytes]) -> None:
        query = "INSERT OR REPLACE INTO facts VALUES ('tree-' || ?, ?)"
        self._database.executemany(query, workings.items())
        self._database.set_fact("unlinked", 0)

    def drop_workings(self) -> None:
        """Have the whole tree built again."""
        self._database.execute("DELETE FROM facts WHERE name GLOB 'tree-*'")
        self._database.set_fact("unlinked", 1)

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
            (_array(records),),
        )

    def _listed(self, holding: str) -> Iterator[str]:
        rows = self._database.execute(
            """SELECT json_extract(inheritance, '$.key', '$.lower') FROM claims
               WHERE instr(inheritance, ?) AND json_extract(claim, '$.listing')""",
            (holding,),
        )
        pairs = (orjson.loads(text) for (text,) in rows)
        return (each for key, lower in pairs for each in (key, *lower) if each)

    def _where(self, condition: str, value: int | str) -> dict[int, Claim]:
        query = f"SELECT number, claim FROM claims WHERE {condition}"
        return {n: Claim.from_json(text) for n, text in self._database.execute(query, (value,))}

    def _number(self, claim: Claim) -> int:
        number = self._numbers.get(claim)
        if number is None:
            execute, text = self._database.execute, (claim.to_json(),)
            if execute("INSERT OR IGNORE INTO claims (claim) VALUES (?)", text).rowcount:
                self._database.set_fact("unlinked", 1)
            number = execute("SELECT number FROM claims WHERE claim = ?", text).fetchone()[0]
            self._numbers[claim] = number
        return number


def _array(numbers: Iterable[int]) -> str:
    return orjson.dumps(list(numbers)).decode()
