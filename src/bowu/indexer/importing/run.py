"""One import, from files to a searchable index."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from pathlib import Path

from bowu.errors import BowuError
from bowu.indexer.bulk import in_bulk
from bowu.indexer.flatten.document import flatten
from bowu.indexer.flatten.protection import ProtectionRule
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.importing.downloads.contents import Download, is_download, own_cell
from bowu.indexer.importing.downloads.layout import COLLECTION
from bowu.indexer.importing.downloads.returning import Returning
from bowu.indexer.importing.intake import Intake, Terms
from bowu.indexer.importing.report import ImportReport, SourceReport
from bowu.indexer.importing.unlinked import unlinked_names
from bowu.indexer.problems import Problem
from bowu.indexer.progress import Progress, unwatched
from bowu.indexer.publishing.catching_up import analysis_stamp, catch_up
from bowu.indexer.publishing.flattening import entry_of
from bowu.indexer.publishing.linking import follow_profiles, relink
from bowu.indexer.publishing.notes import MANIFEST
from bowu.indexer.readers.opening import open_sources
from bowu.indexer.readers.source import ReadOptions, Row, Source
from bowu.indexer.recognition.choice import Recognition, collection_for, recognise
from bowu.indexer.recognition.fit import TABLE
from bowu.indexer.recognition.report import describe
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.site import Site
from bowu.indexer.store.records import StoredRecord
from bowu.indexer.store.store import Store
from bowu.mappings.profile import Label, Profile

COLLECTION_ID = re.compile(r"\w[\w.-]{0,79}")
_PREVIEWED = 3


class NotIndexedYet(BowuError):
    """The records are stored, and the index will take them at the next chance."""

    def __init__(self, cause: Exception, report: ImportReport) -> None:
        super().__init__(
            f"The records are stored, but not searchable yet: {cause} "
            "Run the import again, or `bowu reindex`, once that is put right."
        )
        self.report = report


def _refuse(question: str) -> bool:
    return False


@dataclass(frozen=True, slots=True)
class ImportOptions:
    profile: str | None = None  # A name, or the path of a TOML file.
    collection: str | None = None
    label: Label | None = None
    notice: Label | None = None
    replace: bool = False
    dry_run: bool = False
    overwrite_edits: bool = False
    reading: ReadOptions = field(default_factory=ReadOptions)
    # Asked before --replace removes most of a collection.
    confirm: Callable[[str], bool] = _refuse


class _Undo(Exception):
    """Leaves the transaction without keeping it."""


def check_collection_id(id: str, where: str = "") -> None:
    if not COLLECTION_ID.fullmatch(id):
        raise BowuError(
            f"{where}“{id}” cannot be a collection's id: use up to 80 letters, digits, "
            "hyphens, full stops and underscores."
        )


def import_files(
    site: Site,
    paths: Sequence[Path],
    options: ImportOptions | None = None,
    progress: Progress = unwatched,
    wait: float = -1,
) -> ImportReport:
    options = options or ImportOptions()
    if options.collection is not None:
        check_collection_id(options.collection)
    report = ImportReport(dry_run=options.dry_run)
    with ExitStack() as stack:
        opened = [stack.enter_context(open_sources(path, options.reading)) for path in paths]
        if not options.dry_run:
            site.engine.notes(MANIFEST)  # An unreachable engine stops us before anything changes.
        store = stack.enter_context(site.writing(wait))
        try:
            with store.transaction(), store.claims.sparing_new_records(), in_bulk():
                _Import(site, store, options, report, progress).run([s for o in opened for s in o])
                if options.dry_run or report.exit_status == 2:
                    raise _Undo
        except _Undo:
            return report
        try:
            catch_up(site, store, progress=progress)
        except (BowuError, OSError) as error:
            raise NotIndexedYet(error, report) from error
    return report


class _Import:
    def __init__(
        self,
        site: Site,
        store: Store,
        options: ImportOptions,
        report: ImportReport,
        progress: Progress,
    ) -> None:
        self.site, self.store, self.options = site, store, options
        self.report, self.progress = report, progress
        self.terms = Terms(
            store,
            site.media,
            store.records.begin_change(),
            report.problems,
            options.dry_run,
            options.overwrite_edits,
        )
        self.intakes: dict[str, Intake] = {}

    def run(self, sources: list[Source]) -> None:
        for source in sources:
            if is_download(source):
                self._take_back(Download(source))
            else:
                self._read(source, self._declare(source))
            for intake in self.intakes.values():
                intake.flush()
        if self.report.exit_status == 2:
            return
        if self.options.replace:
            for intake in self.intakes.values():
                self._remove_missing(intake)
        self.progress("Linking", 0, None)
        if linked := relink(self.store):
            for intake in self.intakes.values():
                for problem in unlinked_names(linked, intake.first_rows):
                    self.report.problems.add(problem)
        if self.options.dry_run:
            for each in self.report.sources:
                each.preview = self._preview(each.collection)

    def _declare(self, source: Source) -> SourceReport:
        library, options = self.site.library(), self.options
        stored = self.store.collections.all()
        id = options.collection or collection_for(source, library, options.profile)
        existing = stored[id].declaration if id in stored else None
        return self._declared(source, id, recognise(source, library, options.profile, existing))

    def _declared(self, source: Source, id: str, recognition: Recognition) -> SourceReport:
        wording = {"label": self.options.label, "notice": self.options.notice}
        given = {key: [words.zh, words.en] for key, words in wording.items() if words}
        self.store.collections.declare(id, {**recognition.declaration, **given})
        for problem in recognition.problems:
            self.report.problems.add(replace(problem, file=problem.file or source.name))
        report = SourceReport(source.name, source.format, source.detected, id, recognition)
        self.report.sources.append(report)
        return report

    def _read(self, source: Source, report: SourceReport) -> None:
        reader = RecordReader(self._profiles()[report.collection])
        intake = self._intake(report.collection)
        for row in self._rows(source, source.read(), report):
            report.count(intake.take(row, source, reader))

    def _take_back(self, download: Download) -> None:
        """Each row goes to the collection that it names. --collection renames a sole one."""
        source, chosen = download.source, self.options.collection
        named = list(download.carried) or [""]
        if len(named) > 1 and chosen:
            cause = "holds several collections, so each row goes to its own"
            self.report.problems.add(Problem("note", cause, source.name))
        ids = {name: name if len(named) > 1 else chosen or name for name in named}
        for id in ids.values():
            check_collection_id(id, f"{source.name}, {COLLECTION}: ")
        held = set(self.store.collections.all())
        reports = {name: self._declare_carried(download, name, id) for name, id in ids.items()}
        profiles = self._profiles()
        takers = {}
        for name, id in ids.items():
            intake, reader = self._intake(id), RecordReader(profiles[id])
            returning = Returning(download, intake, reader, self._public_form, id not in held)
            columns = describe(profiles[id], list(returning.columns.fields), {})
            reports[name].recognition = replace(reports[name].recognition, columns=columns)
            takers[name] = reports[name], returning
        unnamed = takers[named[0]] if len(named) == 1 else takers.get(chosen or "")
        first = takers[named[0]][0]
        for row in self._rows(source, download.rows(), first):
            if taker := takers.get(own_cell(row.cells, COLLECTION), unnamed):
                taker[0].counts.update(("read", taker[1].take(row)))
            else:
                first.counts.update(("read", "rejected"))
                problem = Problem("rejected", "is empty", row.file, row.number, COLLECTION)
                self.report.problems.add(problem)

    def _declare_carried(self, download: Download, name: str, id: str) -> SourceReport:
        stored = self.store.collections.all().get(id)
        declaration = (
            stored.declaration
            if stored
            else download.declaration(name, self.site.library(), self.options.profile)
        )
        recognition = Recognition(declaration, str(declaration.get("extends", TABLE)), id, (), ())
        return self._declared(download.source, id, recognition)

    def _profiles(self) -> dict[str, Profile]:
        profiles = self.site.profiles(self.store)
        follow_profiles(self.store, profiles, analysis_stamp())
        return profiles

    def _intake(self, collection: str) -> Intake:
        if collection not in self.intakes:
            self.intakes[collection] = Intake(self.terms, collection)
        return self.intakes[collection]

    def _rows(
        self, source: Source, rows: Iterable[Row | Problem], report: SourceReport
    ) -> Iterator[Row]:
        """Those that could be read. The others are reported, and counted in `report`."""
        done = 0
        for row in rows:
            if isinstance(row, Row):
                yield row
            else:
                self.report.problems.add(row)
                if row.severity != "rejected":
                    continue
                report.counts.update(("read", "rejected"))
            if (done := done + 1) % 500 == 0:
                self.progress(f"Reading {source.name}", done, source.row_estimate)
        self.progress(f"Reading {source.name}", done, done)
        if not done:
            self.report.problems.add(Problem("warning", "holds no records", source.name))

    def _remove_missing(self, intake: Intake) -> None:
        sources = [each for each in self.report.sources if each.collection == intake.collection]
        missing = list(intake.missing())
        if missing and sum(each.counts["read"] for each in sources) > len(intake.seen):
            cause = "nothing was removed, because a rejected row may be one of the stored records"
            self.report.problems.add(Problem("warning", cause, sources[0].name))
            return
        if not self.options.overwrite_edits:
            for id in filter(intake.was_edited, missing):
                cause = "no longer in the file, but kept: it was edited in the browser"
                self.report.problems.add(Problem("warning", cause, sources[0].name, value=id))
            missing = [id for id in missing if not intake.was_edited(id)]
        held = intake.held_before
        question = f"This removes {len(missing):,} of the {held:,} records in {intake.collection}."
        is_most = len(missing) * 2 > held and not self.options.dry_run
        if is_most and not self.options.confirm(question):
            raise BowuError(f"{question} Nothing was changed. If that is meant, add --yes.")
        for id in missing:
            number = self.store.records.drop(self.terms.change, intake.collection, id)
            self.store.claims.set(number, ())
        self.report.removed += len(missing)

    def _preview(self, collection: str) -> list[PublicRecord]:
        reader = RecordReader(self.site.profiles(self.store)[collection])
        ids = islice(self.intakes[collection].seen, _PREVIEWED)
        found = filter(None, (self.store.records.get(collection, id) for id in ids))
        return [self._public_form(stored, reader) for stored in found]

    def _public_form(self, stored: StoredRecord, reader: RecordReader) -> PublicRecord:
        document = flatten(entry_of(self.store, stored, reader), self._rule)
        return PublicRecord.from_json(document.stored)

    @cached_property
    def _rule(self) -> ProtectionRule:
        return self.site.options("protection", ProtectionRule)
