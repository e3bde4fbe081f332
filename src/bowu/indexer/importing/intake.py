"""Taking rows into one collection, inside the import's transaction."""

from collections.abc import Iterator
from dataclasses import dataclass

from bowu.indexer.flatten.facts import problems_in
from bowu.indexer.flatten.media import is_address
from bowu.indexer.importing.examining import Findings
from bowu.indexer.importing.identity import LONGEST_ID, MadeIds, row_digest
from bowu.indexer.importing.report import Problems
from bowu.indexer.media.folder import MediaFolder, UnusableMedia
from bowu.indexer.problems import Problem
from bowu.indexer.readers.source import Row, Source
from bowu.indexer.records.aspects import aspect
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.records.record import Record
from bowu.indexer.store.records import Change, NewRow, State, StoredRecord
from bowu.indexer.store.store import Store
from bowu.indexer.taxonomy.claims import Claim, claims_of
from bowu.mappings.profile import Role

_BATCH = 500
_OF_A_CLAIM = (
    *(Role.NAME, Role.ALIAS, Role.SYNONYM, Role.ACCEPTED_NAME, Role.NAMED_IN_PROSE),
    *(Role.AUTHOR, Role.AUTHOR_YEAR, Role.LINEAGE, Role.TAXON_RANK),
    *(Role.TAXON_ID, Role.ACCEPTED_ID, Role.NAME_STATUS, Role.ENDEMIC, Role.PROTECTED, Role.ALIEN),
)
cached_claims_of = aspect(*_OF_A_CLAIM, size=80_000)(claims_of)


@dataclass(frozen=True, slots=True)
class Terms:
    """What holds for every collection of one import."""

    store: Store
    media: MediaFolder
    change: Change
    problems: Problems
    dry_run: bool
    overwrite_edits: bool


class Intake:
    def __init__(self, terms: Terms, collection: str) -> None:
        self.collection = collection
        self.first_rows: dict[Claim, tuple[str, int]] = {}  # Where each claim was first made.
        self.seen: dict[str, int] = {}  # The id and row number of each row so far.
        self.terms = terms
        self.known = terms.store.records.imported(collection)
        self._made_ids: MadeIds | None = None
        self._new_rows: list[NewRow] = []
        self._new_claims: list[tuple[Claim, ...]] = []

    def take(
        self, row: Row, source: Source, reader: RecordReader, findings: Findings | None = None
    ) -> str:
        """Say what became of the row: added, updated, unchanged or rejected.

        `findings` are its `problems_in`, if those have been looked for already.
        """
        record = reader.read(row.cells)
        problems = reader.check(record)
        id = reader.id_of(record) or (row.id_from_file if reader.profile.id_from_file else "")
        if fault := self.fault_in_id(id, reader):
            problems.append(fault)
        if rejections := problems and [each for each in problems if each.severity == "rejected"]:
            if id:  # Its stored record is still in the file, so --replace must leave it.
                self.seen.setdefault(id, row.number)
            self.report(row, rejections[:1])
            return "rejected"
        files = self.files(record, source, problems)
        digest = row_digest(row.cells, files)
        if not id:
            self._made_ids = self._made_ids or MadeIds(self.known)
            id = self._made_ids.id_for(record, digest)
        self.seen[id] = row.number
        problems += problems_in(record) if findings is None else findings
        outcome = self._outcome(id, record, reader, files, digest, problems)
        if problems:
            self.report(row, problems)
        if outcome in ("added", "updated"):
            self.save(id, row, record, files, digest)
        return outcome

    def missing(self) -> Iterator[str]:
        """The ids of imported records that no row of this import had."""
        for id, (digest, _, state) in self.known.items():
            if id not in self.seen and state is not State.DELETED and digest is not None:
                yield id

    def was_edited(self, id: str) -> bool:
        return self.known[id][1]

    @property
    def held_before(self) -> int:
        return sum(state is not State.DELETED for _, _, state in self.known.values())

    def fault_in_id(self, id: str, reader: RecordReader) -> Problem | None:
        if id in self.seen:
            cause = f"row {self.seen[id]} has the same id; give each record its own"
        elif len(id) > LONGEST_ID:
            cause = f"an id may have at most {LONGEST_ID} characters"
        else:
            return None
        labels = (reader.profile.by_key[key].label.zh for key in reader.profile.id_fields)
        return Problem("rejected", cause, field=", ".join(labels), value=id)

    def _outcome(
        self,
        id: str,
        record: Record,
        reader: RecordReader,
        files: dict[str, str],
        digest: bytes,
        problems: list[Problem],
    ) -> str:
        if id not in self.known:
            return "added"
        last_digest, edited, state = self.known[id]
        keeps_edit = edited and not self.terms.overwrite_edits
        if state is State.DELETED and not keeps_edit:
            return "added"
        if digest == last_digest and edited == keeps_edit:
            if edited:
                problems.append(Problem("note", "its later edit is kept", value=id))
            return "unchanged"
        records = self.terms.store.records
        stored = records.get(self.collection, id)
        assert stored is not None
        if reader.read(stored.cells).values == record.values and dict(stored.media) == files:
            records.note_same_row(stored.number, digest)
            return "unchanged"
        if keeps_edit:
            problems.append(self.edit_is_kept(stored))
            return "rejected"
        return "updated"

    def edit_is_kept(self, stored: StoredRecord) -> Problem:
        edit = f"{stored.changed_by} edited this record in the browser"
        cause = (
            f"{edit if stored.changed_by else 'this record was edited through a download'} on "
            f"{stored.changed_at[:10]}, and the edit is kept; --overwrite-edits takes the row"
        )
        return Problem("rejected", cause, value=stored.id)

    def save(
        self, id: str, row: Row, record: Record, files: dict[str, str], digest: bytes | None
    ) -> None:
        """A new record waits for others, until `flush` at the latest."""
        store, known = self.terms.store, self.known.get(id)
        is_hidden = known is not None and known[2] is State.UNPUBLISHED
        claims = () if is_hidden else cached_claims_of(record)
        for claim in claims:
            self.first_rows.setdefault(claim, (row.file, row.number))
        if known is None:
            self._new_rows.append(NewRow.of(id, row.cells, files, digest))
            self._new_claims.append(claims)
            if len(self._new_rows) == _BATCH:
                self.flush()
            return
        state = State.UNPUBLISHED if is_hidden else State.PUBLISHED
        number = store.records.save(
            self.terms.change, self.collection, id, row.cells, files, state, digest
        )
        store.claims.set(number, claims)

    def flush(self) -> None:
        store = self.terms.store
        numbers = store.records.add(self.terms.change, self.collection, self._new_rows)
        store.claims.add(zip(numbers, self._new_claims, strict=True))
        self._new_rows, self._new_claims = [], []

    def files(self, record: Record, source: Source, problems: list[Problem]) -> dict[str, str]:
        files = {}
        media = self.terms.media
        for field, name in record.having(Role.MEDIA):
            if is_address(name):
                continue
            try:
                content = source.read_media(name)
                if content is None:
                    raise UnusableMedia("no such file beside the import")
                files[name] = (media.name_for if self.terms.dry_run else media.keep)(content, name)
            except UnusableMedia as error:
                problems.append(Problem("warning", str(error), field=field.label.zh, value=name))
        return files

    def report(self, row: Row, problems: list[Problem]) -> None:
        for problem in problems:
            self.terms.problems.add(problem, row)
