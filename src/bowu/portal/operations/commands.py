"""`bowu backup` and `bowu restore`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from bowu.portal.terminal import confirmed, current_site, progress_bars


def register(app: typer.Typer) -> None:
    app.command()(backup)
    app.command()(restore)


def backup(file: Annotated[Path, Argument(help="The zip file to write.")]) -> None:
    """Copy records, accounts, media and settings into one file, while the site runs."""
    from bowu.portal.operations.backup import write_backup

    with current_site() as site, progress_bars() as progress:
        files = write_backup(site, file, progress)
    typer.echo(f"{files:,} files are in {file} ({file.stat().st_size / 1e6:,.1f} MB).")


def restore(
    file: Annotated[Path, Argument(help="A file that `bowu backup` wrote.")],
    replace: Annotated[
        bool, Option("--replace", "--force", "--yes", "-y", help="Replace the site that is there.")
    ] = False,
) -> None:
    """Bring a site back from a backup, and rebuild its index."""
    from bowu.portal.operations.restoring import in_the_way, restore_backup

    with current_site() as site:
        if not replace and in_the_way(site, file):
            replace = confirmed(f"This replaces the site in {site.folder}.")
        with progress_bars() as progress:
            restored = restore_backup(site, file, replace=replace, progress=progress)
    typer.echo(f"{restored.records:,} records are restored in {site.folder}, and indexed.")
    if restored.set_aside:
        typer.echo(f"What was there is in {restored.set_aside}. Delete it when you are sure.")
