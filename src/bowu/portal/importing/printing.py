"""An import's report, for a person and for a program."""

from dataclasses import asdict
from itertools import islice
from pathlib import Path
from typing import Any

from rich.console import Console
from rich.table import Table

from bowu.indexer.importing.report import OUTCOMES, ImportReport, SourceReport
from bowu.indexer.recognition.fit import LAYOUTS

_PRINTED_PROBLEMS = 20


def report_as_json(report: ImportReport) -> dict[str, Any]:
    return {
        **report.counts,
        "problems": [{**asdict(problem), "message": str(problem)} for problem in report.problems],
        "unlisted_problems": report.problems.unlisted,
        "dry_run": report.dry_run,
        "sources": [
            {
                "file": source.name,
                "format": source.format,
                **source.detected,
                "profile": source.recognition.profile_name,
                "collection": source.collection,
                "counts": {name: source.counts[name] for name in OUTCOMES if name != "removed"},
                "columns": [asdict(column) for column in source.recognition.columns],
                "preview": [asdict(record) for record in source.preview],
            }
            for source in report.sources
        ],
    }


def print_report(report: ImportReport, problem_sheet: Path | None) -> None:
    console = Console(markup=False, highlight=False, emoji=False, soft_wrap=True)
    for source in report.sources:
        _print_source(console, source, report.dry_run)
    for problem in islice(report.problems, _PRINTED_PROBLEMS):
        style = {"rejected": "red", "warning": "yellow"}.get(problem.severity)
        console.print(f"{problem.severity}: {problem}", style=style)
    if (more := len(report.problems) + report.problems.unlisted - _PRINTED_PROBLEMS) > 0:
        console.print(f"…and {more:,} more. --report problems.xlsx lists them.")
    if problem_sheet:
        console.print(f"The problems are listed in {problem_sheet}.")
    console.print(", ".join(f"{n:,} {name}" for name, n in report.counts.items()), style="bold")
    if report.dry_run or report.exit_status == 2:
        console.print("Nothing was stored" + (": this was a dry run." if report.dry_run else "."))


def _print_source(console: Console, source: SourceReport, in_detail: bool) -> None:
    recognition = source.recognition
    detected = [source.format, *(f"{name} {value}" for name, value in source.detected.items())]
    console.print(source.name, style="bold")
    console.print(f"  Read as {'; '.join(detected)}")
    console.print(f"  Profile {recognition.profile_name}, into collection {source.collection}")
    if in_detail or recognition.profile_name in LAYOUTS:
        table = Table("Column", "Read as", "Public", box=None, padding=(0, 0, 0, 2))
        for column in recognition.columns:
            table.add_row(column.header, column.how, "yes" if column.public else "PRIVATE")
        console.print(table, soft_wrap=False)
    elif private := [column.header for column in recognition.columns if not column.public]:
        console.print(f"  Private: {', '.join(private)}")
    headers = {column.key: column.header for column in reversed(recognition.columns)}
    for record in source.preview:
        names = dict.fromkeys(filter(None, (record.title, record.scientific_name)))
        console.print(f"\n  {'  '.join(names)}  [{record.kind} {record.id}]", style="bold")
        understood = (*record.taxa, *record.places, record.date, *record.stages)
        console.print(f"    Linked to: {', '.join(filter(None, understood)) or 'nothing'}")
        for key, values in record.values.items():
            console.print(f"    {headers.get(key, key)}: {'、'.join(values)[:200]}")
    console.print()
