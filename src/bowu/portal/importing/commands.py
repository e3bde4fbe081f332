"""`bowu import` and `bowu profile`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from bowu.errors import BowuError
from bowu.portal.terminal import confirmed, current_site, print_json, progress_bars

Encoding = Annotated[str | None, Option(help="Where the detected one is wrong: cp950, utf-8…")]
Delimiter = Annotated[str | None, Option(help="Where the detected one is wrong.")]
Sheet = Annotated[str | None, Option(help="Read only this sheet of a workbook.")]


def register(app: typer.Typer) -> None:
    app.command("import")(import_)
    profile = typer.Typer(help="List, show and draft profiles.", no_args_is_help=True)
    profile.command("list")(list_profiles)
    profile.command()(show)
    profile.command()(draft)
    app.add_typer(profile, name="profile")


def import_(
    paths: Annotated[list[Path], Argument(help="Files, folders or archives.")],
    profile: Annotated[str | None, Option(metavar="NAME|FILE", help="Else it is detected.")] = None,
    collection: Annotated[str | None, Option(metavar="ID", help="Where the rows go.")] = None,
    replace: Annotated[bool, Option("--replace", help="Remove what the file lacks.")] = False,
    dry_run: Annotated[bool, Option("--dry-run", help="Show it, and store nothing.")] = False,
    as_json: Annotated[bool, Option("--json", help="Print the report as JSON.")] = False,
    report: Annotated[Path | None, Option(help="Write the problems as .xlsx or .csv.")] = None,
    yes: Annotated[bool, Option("--yes", "-y", help="Do not ask before removing.")] = False,
    overwrite_edits: Annotated[
        bool, Option("--overwrite-edits", help="Let rows replace edits made in the browser.")
    ] = False,
    encoding: Encoding = None,
    delimiter: Delimiter = None,
    sheet: Sheet = None,
) -> None:
    """Store and index files. Exit 0: every row taken; 1: some rejected; 2: nothing taken."""
    from bowu.indexer.importing.report import ImportReport
    from bowu.indexer.importing.run import ImportOptions, NotIndexedYet, import_files
    from bowu.indexer.problems import Problem
    from bowu.indexer.readers.source import ReadOptions
    from bowu.indexer.site import SiteBusy
    from bowu.portal.importing.printing import print_report, report_as_json
    from bowu.portal.importing.problem_sheet import check_target, write_problems

    options = ImportOptions(
        profile=profile,
        collection=collection,
        replace=replace,
        dry_run=dry_run,
        overwrite_edits=overwrite_edits,
        reading=ReadOptions(encoding, "\t" if delimiter in ("tab", r"\t") else delimiter, sheet),
        confirm=lambda question: yes or confirmed(question),
    )
    try:
        if report:
            check_target(report, paths)
        with current_site() as site, progress_bars() as progress:
            try:
                outcome = import_files(site, paths, options, progress, wait=0)
            except SiteBusy:
                typer.echo("Waiting for another import to finish…", err=True)
                outcome = import_files(site, paths, options, progress)
    except BowuError as error:
        if as_json:
            failed = error.report if isinstance(error, NotIndexedYet) else ImportReport()
            failed.problems.add(Problem("rejected", str(error)))
            print_json(report_as_json(failed))
        raise
    if report:
        write_problems(outcome.problems, report)
    if as_json:
        print_json(report_as_json(outcome))
    else:
        print_report(outcome, report)
    raise typer.Exit(outcome.exit_status)


def list_profiles() -> None:
    """List the profiles that this site knows."""
    with current_site() as site:
        library = site.library()
        for name in library.names():
            label = library.load(name).label
            typer.echo(f"{name:<20}{label.zh} / {label.en}")


def show(name: Annotated[str, Argument(help="A profile's name or a collection's id.")]) -> None:
    """Print a profile as TOML."""
    import tomli_w

    with current_site() as site, site.reading() as store:
        stored, library = store.collections.all(), site.library()
        is_collection = name in stored and name not in library.names()
        declaration = stored[name].declaration if is_collection else library.declaration(name)
    typer.echo(tomli_w.dumps(declaration))


def draft(
    path: Path,
    output: Annotated[Path | None, Option("--output", "-o", help="Else it is printed.")] = None,
    encoding: Encoding = None,
    delimiter: Delimiter = None,
    sheet: Sheet = None,
) -> None:
    """Write a commented profile for a file, to edit and then import with --profile."""
    from bowu.indexer.readers.opening import open_sources
    from bowu.indexer.readers.source import ReadOptions
    from bowu.indexer.recognition.choice import recognise
    from bowu.indexer.recognition.draft import draft_profile

    with (
        current_site() as site,
        open_sources(path, ReadOptions(encoding, delimiter, sheet)) as found,
    ):
        if len(found) > 1:
            typer.echo(f"Drafted for {found[0].name}, the first of {len(found)} tables.", err=True)
        text = draft_profile(recognise(found[0], site.library()), found[0])
    if output is None:
        typer.echo(text.encode(), nl=False)
    elif output.exists():
        raise BowuError(f"{output} exists already. Name another file.")
    else:
        output.write_text(text, encoding="utf-8")
