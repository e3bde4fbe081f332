"""`bowu demo`, `serve`, `status`, `reindex` and `remove`."""

import os
from typing import Annotated

import typer
from typer import Argument, Option

from bowu.errors import BowuError
from bowu.portal.terminal import confirmed, current_site, print_json, progress_bars

Host = Annotated[str, Option(help="The address to listen on.")]
Port = Annotated[int, Option(min=1, max=65535)]


def register(app: typer.Typer) -> None:
    for command in (demo, serve, status, reindex, remove):
        app.command()(command)


def demo(
    host: Host = "127.0.0.1",
    port: Port = 8000,
    then_serve: Annotated[bool, Option("--serve/--no-serve", help="Or only load them.")] = True,
) -> None:
    """Load the sample collections and serve them."""
    from bowu.portal.upkeep.samples import load_samples

    with current_site() as site, progress_bars() as progress:
        held = load_samples(site, progress)
    typer.echo(f"{held:,} model-written sample records are in {site.folder}.")
    if then_serve:
        serve(host, port, log_requests=False)


def serve(
    host: Host = "127.0.0.1",
    port: Port = 8000,
    workers: Annotated[int, Option(min=1)] = 1,
    root_path: Annotated[str, Option(help="The sub-path that a proxy serves it under.")] = "",
    log_requests: Annotated[bool, Option(help="Write a line of log for each request.")] = True,
) -> None:
    """Run the portal."""
    from bowu.portal.upkeep.serving import check_address, prepare, run_server

    if root_path:
        os.environ["BOWU_ROOT_PATH"] = root_path  # Workers are processes of their own.
    check_address(host, port)
    with current_site() as site:
        prepare(site)
    run_server(host, port, workers, log_requests)


def status(as_json: Annotated[bool, Option("--json")] = False) -> None:
    """Show the collections, and whether the index agrees with the store."""
    from bowu.portal.upkeep.status import site_status

    with current_site() as site:
        found = site_status(site)
    if as_json:
        print_json(found)
        return
    typer.echo(f"Data:   {found['data']}\nEngine: {found['engine']}")
    typer.echo(f"Index:  {found['indexed']:,} of {found['records']:,} records; {found['index']}")
    for each in found["collections"]:
        typer.echo(f"{each['records']:>10,}  {each['id']} ({each['profile']})")


def reindex() -> None:
    """Build the index again from the store, beside the live one, and swap it in."""
    from bowu.indexer.publishing.catching_up import catch_up

    with current_site() as site:
        if not site.store_path.exists():
            raise BowuError(f"There is no store in {site.folder}. Is BOWU_DATA right?")
        with site.writing() as store, progress_bars() as progress:
            catch_up(site, store, rebuild=True, progress=progress)
            indexed = store.records.count("state = 'published'")
    typer.echo(f"{indexed:,} records indexed.")


def remove(
    collection: str,
    ids: Annotated[list[str] | None, Argument(help="Else the whole collection.")] = None,
    yes: Annotated[bool, Option("--yes", "-y", help="Do not ask.")] = False,
) -> None:
    """Take records, or a whole collection, off the site."""
    from bowu.indexer.importing import removal

    question = f"This removes all of {collection}."
    if not (ids or yes or confirmed(question)):
        raise BowuError(f"{question} Nothing was changed. If that is meant, add --yes.")
    with current_site() as site:
        typer.echo(f"{removal.remove(site, collection, ids or ()):,} records removed.")
