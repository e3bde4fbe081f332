"""Starting the server."""

import socket
from contextlib import suppress

import typer
import uvicorn

from bowu.errors import BowuError
from bowu.indexer.engines.engine import EngineUnavailable
from bowu.indexer.publishing.catching_up import catch_up
from bowu.indexer.publishing.notes import MANIFEST
from bowu.indexer.site import Site, SiteBusy
from bowu.portal.app import create_app
from bowu.portal.operations.logs import log_configuration
from bowu.portal.operations.options import ProxySettings
from bowu.portal.terminal import progress_bars


def prepare(site: Site) -> None:
    """Finish what a crash or an upgrade left undone. A process with no store only reads."""
    # A fault in the settings is told here in a line, and not by each worker in a traceback.
    create_app(site.settings)
    try:
        site.engine.notes(MANIFEST)
    except EngineUnavailable as error:
        typer.echo(f"Warning: {error} Visitors get a 503 until it answers.", err=True)
        return
    with site.reading() as store:
        if not store.collections.all():
            return
    with suppress(SiteBusy), site.writing(wait=0) as store, progress_bars() as progress:
        catch_up(site, store, progress=progress)


def check_address(host: str, port: int) -> None:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        cause = error.strerror or error
        raise BowuError(f"Cannot listen on {host}:{port}: {cause}. Try another --port.") from error


def run_server(host: str, port: int, workers: int, log_requests: bool) -> None:
    shown = f"[{host}]" if ":" in host else host
    typer.echo(f"Bowu is at http://{shown}:{port}{ProxySettings().root()}/ (Ctrl+C stops it)")
    uvicorn.run(
        "bowu.portal.app:create_app",
        factory=True,
        host=host,
        port=port,
        workers=workers,
        log_config=log_configuration(log_requests),
        # The portal does both itself: it logs no query strings, and also reads X-Forwarded-Host.
        access_log=False,
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=30,
    )
