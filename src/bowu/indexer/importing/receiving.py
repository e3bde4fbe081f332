"""The collections that one import writes to, and its account of each file."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import TypeVar

from bowu.indexer.flatten.document import flatten
from bowu.indexer.flatten.protection import ProtectionRule
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.importing.intake import Intake, Terms
from bowu.indexer.importing.report import ImportReport, SourceReport
from bowu.indexer.problems import Problem
from bowu.indexer.progress import Progress
from bowu.indexer.publishing.catching_up import analysis_stamp
from bowu.indexer.publishing.flattening import entry_of
from bowu.indexer.publishing.linking import follow_profiles
from bowu.indexer.readers.source import Row, Source
from bowu.indexer.recognition.choice import Recognition
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.site import Site
from bowu.indexer.store.records import StoredRecord
from bowu.mappings.declarations import Table
from bowu.mappings.profile import Profile

T = TypeVar("T")


class Receiving:
    def __init__(
        self, site: Site, terms: Terms, report: ImportReport, progress: Progress, wording: Table
    ) -> None:
        """`wording` is laid over the declaration of each collection: its label and notice."""
        self.site, self.store, self.report = site, terms.store, report
        self.intakes: dict[str, Intake] = {}
        self._terms, self._progress, self._wording = terms, progress, wording

    def declare(self, source: Source, id: str, recognition: Recognition) -> SourceReport:
        self.store.collections.declare(id, {**recognition.declaration, **self._wording})
        for problem in recognition.problems:
            self.report.problems.add(replace(problem, file=problem.file or source.name))
        report = SourceReport(source.name, source.format, source.detected, id, recognition)
        self.report.sources.append(report)
        return report

    def profiles(self) -> dict[str, Profile]:
        profiles = self.site.profiles(self.store)
        follow_profiles(self.store, profiles, analysis_stamp())
        return profiles

    def intake(self, collection: str) -> Intake:
        if collection not in self.intakes:
            self.intakes[collection] = Intake(self._terms, collection)
        return self.intakes[collection]

    def rows(
        self, source: Source, items: Iterable[tuple[Row | Problem, T]], report: SourceReport
    ) -> Iterator[tuple[Row, T]]:
        """Those that could be read. The others are reported, and counted in `report`."""
        done = 0
        for item, beside in items:
            if isinstance(item, Row):
                yield item, beside
            else:
                self.report.problems.add(item)
                if item.severity != "rejected":
                    continue
                report.count("rejected")
            if (done := done + 1) % 500 == 0:
                self._progress(f"Reading {source.name}", done, source.row_estimate)
        self._progress(f"Reading {source.name}", done, done)
        if not done:
            self.report.problems.add(Problem("warning", "holds no records", source.name))

    def flush(self) -> None:
        for intake in self.intakes.values():
            intake.flush()

    def public_form(self, stored: StoredRecord, reader: RecordReader) -> PublicRecord:
        document = flatten(entry_of(self.store, stored, reader), self._rule)
        return PublicRecord.from_json(document.stored)

    @cached_property
    def _rule(self) -> ProtectionRule:
        return self.site.options("protection", ProtectionRule)
