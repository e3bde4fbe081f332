"""Sending each row of a download to the collection that it names."""

from dataclasses import replace
from itertools import repeat

from bowu.indexer.importing.downloads.contents import Download, own_cell
from bowu.indexer.importing.downloads.layout import COLLECTION
from bowu.indexer.importing.downloads.returning import Returning
from bowu.indexer.importing.identity import check_collection_id
from bowu.indexer.importing.receiving import Receiving
from bowu.indexer.importing.report import SourceReport
from bowu.indexer.problems import Problem
from bowu.indexer.recognition.choice import Recognition
from bowu.indexer.recognition.fit import TABLE
from bowu.indexer.recognition.report import describe
from bowu.indexer.records.reading import RecordReader


def take_back(
    receiving: Receiving, download: Download, chosen: str | None, profile: str | None
) -> None:
    """`chosen`, from --collection, renames a sole collection."""
    source, problems = download.source, receiving.report.problems
    named = list(download.carried) or [""]
    if len(named) > 1 and chosen:
        cause = "holds several collections, so each row goes to its own"
        problems.add(Problem("note", cause, source.name))
    ids = {name: name if len(named) > 1 else chosen or name for name in named}
    for id in ids.values():
        check_collection_id(id, f"{source.name}, {COLLECTION}: ")
    held = set(receiving.store.collections.all())
    reports = {name: _declare(receiving, download, name, id, profile) for name, id in ids.items()}
    profiles = receiving.profiles()
    takers = {}
    for name, id in ids.items():
        intake, reader = receiving.intake(id), RecordReader(profiles[id])
        returning = Returning(download, intake, reader, receiving.public_form, id not in held)
        columns = describe(profiles[id], list(returning.columns.fields), {})
        reports[name].recognition = replace(reports[name].recognition, columns=columns)
        takers[name] = reports[name], returning
    unnamed = takers[named[0]] if len(named) == 1 else takers.get(chosen or "")
    first = takers[named[0]][0]
    for row, _ in receiving.rows(source, zip(download.rows(), repeat(None)), first):
        if taker := takers.get(own_cell(row.cells, COLLECTION), unnamed):
            taker[0].count(taker[1].take(row))
        else:
            first.count("rejected")
            problems.add(Problem("rejected", "is empty", row.file, row.number, COLLECTION))


def _declare(
    receiving: Receiving, download: Download, name: str, id: str, profile: str | None
) -> SourceReport:
    stored = receiving.store.collections.all().get(id)
    declaration = (
        stored.declaration
        if stored
        else download.declaration(name, receiving.site.library(), profile)
    )
    recognition = Recognition(declaration, str(declaration.get("extends", TABLE)), id, (), ())
    return receiving.declare(download.source, id, recognition)
