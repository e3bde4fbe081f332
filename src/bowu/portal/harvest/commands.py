"""`bowu harvest`."""

from typing import Annotated

import typer

from bowu.portal.terminal import current_site, print_json, progress_bars

_OUTCOMES = ("read", "added", "updated", "unchanged", "rejected", "removed")


def register(app: typer.Typer) -> None:
    app.command()(harvest)


def harvest(
    url: Annotated[str, typer.Argument(help="The repository's OAI-PMH address.")],
    collection: Annotated[
        str | None, typer.Option(metavar="ID", help="By default, made from the address.")
    ] = None,
    set_spec: Annotated[str, typer.Option("--set", help="Only this set of the repository.")] = "",
    full: Annotated[
        bool, typer.Option("--full", help="Everything, not only what changed.")
    ] = False,
    timeout: Annotated[float, typer.Option(min=0.1, help="Seconds to wait for an answer.")] = 60,
    as_json: Annotated[bool, typer.Option("--json", help="Print the counts as JSON.")] = False,
) -> None:
    """Bring in an OAI-PMH repository. Exit 1: part was taken. Exit 2: nothing was."""
    from bowu.portal.harvest import run

    with current_site() as site, progress_bars() as progress:
        report = run.harvest(
            site, url, run.HarvestOptions(collection, set_spec, full, timeout), progress
        )
    counts = {name: report.counts[name] for name in _OUTCOMES}
    if as_json:
        print_json({"collection": report.collection, **counts, "failure": report.failure})
    else:
        typer.echo(f"{report.collection}: {', '.join(f'{n:,} {k}' for k, n in counts.items())}")
    if counts["rejected"]:
        typer.echo("Records with no identifier or no Dublin Core were rejected.", err=True)
    if report.failure:
        kept = " What came is kept; run this again to go on." if counts["read"] else ""
        typer.echo(f"Error: {report.failure}{kept}", err=True)
    if report.failure or counts["rejected"]:
        raise typer.Exit(1 if counts["read"] > counts["rejected"] else 2)
