"""One import, from files to a searchable index."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field
from functools import cache
from itertools import islice
from pathlib import Path

from bowu.errors import BowuError
from bowu.indexer.bulk import in_bulk
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.importing.downloads.contents import Download, is_download
from bowu.indexer.importing.downloads.routing import take_back
from bowu.indexer.importing.examining import examined
from bowu.indexer.importing.identity import COLLECTION_ID, check_collection_id
from bowu.indexer.importing.intake import Intake, Terms
from bowu.indexer.importing.receiving import Receiving
from bowu.indexer.importing.report import ImportReport
from bowu.indexer.importing.unlinked import unlinked_names
from bowu.indexer.problems import Problem
from bowu.indexer.progress import Progress, unwatched
from bowu.indexer.publishing.catching_up import catch_up
from bowu.indexer.publishing.linking import listed_taxonomy, relink
from bowu.indexer.publishing.notes import MANIFEST
from bowu.indexer.readers.opening import open_sources
from bowu.indexer.readers.source import ReadOptions, Source
from bowu.indexer.recognition.choice import collection_for, recognise
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.site import Site
from bowu.indexer.store.store import Store
from bowu.mappings.profile import Label

__all__ = ["COLLECTION_ID", "ImportOptions", "NotIndexedYet", "check_collection_id", "import_files"]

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
        change = store.records.begin_change()
        terms = Terms(
            store, site.media, change, report.problems, options.dry_run, options.overwrite_edits
        )
        wording = {"label": options.label, "notice": options.notice}
        given = {key: [words.zh, words.en] for key, words in wording.items() if words}
        self.receiving = Receiving(site, terms, report, progress, given)

    def run(self, sources: list[Source]) -> None:
        options, intakes = self.options, self.receiving.intakes
        for source in sources:
            if is_download(source):
                take_back(self.receiving, Download(source), options.collection, options.profile)
            else:
                self._read(source)
            self.receiving.flush()
        if self.report.exit_status == 2:
            return
        if options.replace:
            for intake in intakes.values():
                self._remove_missing(intake)
        previewed = {id: list(islice(each.seen, _PREVIEWED)) for id, each in intakes.items()}
        first_rows = [intake.first_rows for intake in intakes.values()]
        intakes.clear()  # With every id that they have seen, before the tree needs the room.
        self.progress("Linking", 0, None)
        if linked := relink(self.store, asked=[claim for rows in first_rows for claim in rows]):
            listed = cache(lambda: listed_taxonomy(self.store))
            for claims in first_rows:
                for problem in unlinked_names(linked, claims, listed):
                    self.report.problems.add(problem)
        if options.dry_run:
            for each in self.report.sources:
                each.preview = self._preview(each.collection, previewed[each.collection])

    def _read(self, source: Source) -> None:
        receiving, library, requested = self.receiving, self.site.library(), self.options.profile
        id = self.options.collection or collection_for(source, library, requested)
        stored = self.store.collections.all().get(id)
        recognition = recognise(source, library, requested, stored.declaration if stored else None)
        report = receiving.declare(source, id, recognition)
        reader, intake = RecordReader(receiving.profiles()[id]), receiving.intake(id)
        with closing(examined(source, reader.profile, self.site.word_lists())) as items:
            for row, findings in receiving.rows(source, items, report):
                report.count(intake.take(row, source, reader, findings))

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
            number = self.store.records.drop(intake.terms.change, intake.collection, id)
            self.store.claims.set(number, ())
        self.report.removed += len(missing)

    def _preview(self, collection: str, ids: list[str]) -> list[PublicRecord]:
        reader = RecordReader(self.site.profiles(self.store)[collection])
        found = filter(None, (self.store.records.get(collection, id) for id in ids))
        return [self.receiving.public_form(stored, reader) for stored in found]
