"""What is doubtful or missing in stored records."""

from collections.abc import Iterator, Set
from dataclasses import dataclass
from enum import StrEnum

from bowu.indexer.flatten.facts import read_facts
from bowu.indexer.flatten.inheritance import read_inheritance
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.records.record import Record
from bowu.indexer.store.records import StoredRecord
from bowu.indexer.store.store import Store
from bowu.indexer.taxonomy.claims import claims_of
from bowu.mappings.profile import FieldType, Role

_OF_PLACE = frozenset(
    {Role.COUNTRY, Role.COUNTY, Role.TOWNSHIP, Role.LOCALITY}
    | {Role.LATITUDE, Role.LONGITUDE, Role.COORDINATES}
)


class Concern(StrEnum):
    NAME = "name"  # In no checklist, or borne by several taxa.
    PLACE = "place"
    MISSING = "missing"
    VALUE = "value"  # A date, code or number that cannot be read.


@dataclass(frozen=True, slots=True)
class Finding:
    concern: Concern
    field: str  # Its key.
    value: str = ""
    detail: str = ""  # In English, as an import reports it.


class Inspector:
    def __init__(self, store: Store, reader: RecordReader, listed: Set[str] | None = None) -> None:
        """To inspect many records, give the store's `listed_keys`."""
        self._store, self._reader = store, reader
        self._is_listed = store.claims.is_listed if listed is None else listed.__contains__
        self._by_label = {field.label.zh: field for field in reversed(reader.profile.fields)}

    def findings(self, stored: StoredRecord, only: Concern | None = None) -> list[Finding]:
        record, found = self._reader.read(stored.cells), list[Finding]()
        if only in (None, Concern.NAME):
            found += self._names(stored, record)
        if only in (None, Concern.PLACE, Concern.VALUE):
            found += self._values(record)
        gaps = (f for f in record.profile.fields if f.required and f.key not in record.values)
        found += [Finding(Concern.MISSING, field.key) for field in gaps]
        return [each for each in found if only in (None, each.concern)]

    def _names(self, stored: StoredRecord, record: Record) -> Iterator[Finding]:
        claims, written = claims_of(record), list(record.having(Role.NAME))
        written.sort(key=lambda pair: pair[0].type is not FieldType.LATIN)
        key, value = (written[0][0].key, written[0][1]) if written else ("", "")
        if written and not claims:
            yield Finding(Concern.NAME, key, value)
        # A record that is not published has made no claims, and so has inherited nothing.
        for claim, text in zip(
            claims, self._store.claims.inheritances(stored.number), strict=False
        ):
            inherited = read_inheritance(text)
            is_species = " " in claim.latin or not (claim.latin or claim.rank)
            if claim.listing or (inherited.key and not is_species):
                continue
            if not inherited.key or not self._is_listed(inherited.key):
                yield Finding(Concern.NAME, key, claim.name)

    def _values(self, record: Record) -> Iterator[Finding]:
        for problem in (*read_facts(record).problems, *self._reader.check(record)):
            labels = (problem.field, problem.field.partition(", ")[0])
            field = next(filter(None, map(self._by_label.get, labels)), None)
            if field and problem.value:
                concern = Concern.PLACE if field.role in _OF_PLACE else Concern.VALUE
                yield Finding(concern, field.key, problem.value, problem.cause)
