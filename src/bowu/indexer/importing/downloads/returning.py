"""Taking a download's rows back. A row holds what is public, so it can change nothing else."""

from collections.abc import Callable
from dataclasses import replace
from urllib.parse import unquote

from bowu.indexer.flatten.facts import read_facts
from bowu.indexer.flatten.protection import LOCATING
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.importing.downloads import layout
from bowu.indexer.importing.downloads.contents import Download, own_cell
from bowu.indexer.importing.downloads.edits import Columns, as_excel_saves
from bowu.indexer.importing.identity import row_digest
from bowu.indexer.importing.intake import Intake
from bowu.indexer.problems import Problem
from bowu.indexer.readers.source import Row
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.records.record import Record, Values
from bowu.indexer.store.records import State, StoredRecord
from bowu.mappings.profile import Role

_MAY_BE_WITHHELD = LOCATING | {Role.COUNTY, Role.DISTRIBUTION}


class Returning:
    def __init__(
        self,
        download: Download,
        intake: Intake,
        reader: RecordReader,
        public_form: Callable[[StoredRecord, RecordReader], PublicRecord],
        is_new: bool,
    ) -> None:
        """`is_new`: the collection was declared just now, so what it once held has no profile."""
        self.columns = Columns(download, reader.profile)
        self._source, self._intake, self._reader = download.source, intake, reader
        self._public_form, self._is_new = public_form, is_new

    def take(self, row: Row) -> str:
        """Say what became of the row: added, updated, unchanged or rejected."""
        intake, reader = self._intake, self._reader
        given = self.columns.given(row.cells)
        problems = [
            Problem("warning", f"is no public field of {intake.collection}; left out", field=name)
            for name in row.cells
            if name not in self.columns.fields and not name.startswith(layout.OWN)
        ]
        id = _id_of(row)
        if fault := id and intake.fault_in_id(id, reader):
            outcome, problems = "rejected", [replace(fault, field=layout.ID)]
        elif not id:  # A row that the curator has added.
            outcome = self._add_unnumbered(row, given, problems)
        elif id in intake.known and not self._is_new:
            outcome = self._update(id, row, given, problems)
        else:
            outcome = self._add(id, row, given, problems)
        if id:
            intake.seen.setdefault(id, row.number)
        intake.report(row, problems)
        return outcome

    def _add_unnumbered(self, row: Row, given: Values, problems: list[Problem]) -> str:
        cells = self.columns.patched({}, Record(self._reader.profile, {}), given)
        id = self._reader.id_of(self._reader.read(cells))
        if id in self._intake.known and not self._is_new and id not in self._intake.seen:
            # Its empty cells say nothing: they may never have been filled from the record.
            outcome = self._update(id, row, {k: v for k, v in given.items() if v}, problems)
            self._intake.seen[id] = row.number
            return outcome
        plain = replace(row, cells=cells, id_from_file="")
        return self._intake.take(plain, self._source, self._reader)

    def _add(self, id: str, row: Row, given: Values, problems: list[Problem]) -> str:
        profile = self._reader.profile
        if len(profile.id_fields) == 1 and not profile.by_key[profile.id_fields[0]].displayed:
            given = {**given, profile.id_fields[0]: (id,)}
        cells = self.columns.patched({}, Record(profile, {}), given)
        if not cells and len(problems) > 0:
            problems[:] = [Problem("rejected", f"has no field of {self._intake.collection}")]
            return "rejected"
        record = self._reader.read(cells)
        files = self._intake.files(record, self._source, problems)
        self._intake.save(id, replace(row, cells=cells), record, files, row_digest(cells, files))
        return "added"

    def _update(self, id: str, row: Row, given: Values, problems: list[Problem]) -> str:
        intake, reader = self._intake, self._reader
        stored = intake.terms.store.records.get(intake.collection, id)
        assert stored is not None
        before = reader.read(stored.cells)
        edits = self.columns.edits(given, before, stored.media)
        if edits:
            edits = self._not_withheld(edits, row, stored, before, problems)
        is_deleted = stored.state is State.DELETED
        if not edits and not is_deleted:
            return "unchanged"
        cells = self.columns.patched(stored.cells, before, edits)
        record = reader.read(cells)
        if stored.changed_by and not intake.terms.overwrite_edits:
            problems.append(intake.edit_is_kept(stored))
            return "rejected"
        if reader.id_of(record) != reader.id_of(before):
            cause = f"changes the record's id; to add a record, empty its {layout.ID} cell"
            problems.append(Problem("rejected", cause, value=reader.id_of(record)))
            return "rejected"
        known = {*reader.check(before), *read_facts(before).problems}
        problems += [
            p for p in (*reader.check(record), *read_facts(record).problems) if p not in known
        ]
        if any(problem.severity == "rejected" for problem in problems):
            return "rejected"
        names = set(record.all(Role.MEDIA))
        files = {name: file for name, file in stored.media.items() if name in names}
        added = {key: tuple(v for v in edits[key] if v not in files) for key in edits}
        files |= intake.files(Record(reader.profile, added), self._source, problems)
        # With no digest the record stays tied to the row of its own file, and counts as edited.
        digest = None if edits else intake.known[id][0]
        intake.save(id, replace(row, cells=cells), record, files, digest)
        return "added" if is_deleted else "updated"

    def _not_withheld(
        self, edits: Values, row: Row, stored: StoredRecord, before: Record, problems: list[Problem]
    ) -> Values:
        """A cell that was emptied or blurred for the public is no edit, then or now."""
        public = self._public_form(stored, self._reader)
        was_withheld = bool(own_cell(row.cells, layout.WITHHELD))
        kept = {}
        for key, values in edits.items():
            field = self._reader.profile.by_key[key]
            held, shown = list(before.values.get(key, ())), public.values.get(key, [])
            is_masked = bool(public.withheld) and field.role is not Role.MEDIA and shown != held
            was_masked = was_withheld and not public.withheld and bool(held)
            was_masked &= field.role in _MAY_BE_WITHHELD or any("…" in value for value in values)
            if not (is_masked or was_masked):
                kept[key] = values
            elif is_masked and values and not self.columns.is_same(values, shown):
                cause = (
                    "is withheld from downloads, and is kept; change it in the record's own file"
                )
                problems.append(Problem("warning", cause, field=field.label.zh, value=stored.id))
        return kept


def _id_of(row: Row) -> str:
    """Excel turns the id 00420 into 420, but leaves the page's address alone."""
    id = own_cell(row.cells, layout.ID)
    in_address = unquote(own_cell(row.cells, layout.PAGE).rpartition("/")[2])
    return in_address if as_excel_saves(in_address, id) else id
