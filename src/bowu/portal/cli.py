"""The `bowu` command, put together from the features."""

import io
import sys
from importlib.metadata import version
from typing import Annotated

import typer

from bowu.errors import BowuError
from bowu.portal.features import feature_modules


def create_command() -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)

    @app.callback(invoke_without_command=True)
    def bowu(show: Annotated[bool, typer.Option("--version", help="Print it.")] = False) -> None:
        """Bowu 博物: a search portal for natural-history collections.

        BOWU_DATA names the data folder. BOWU_ELASTICSEARCH_URL switches to Elasticsearch.
        """
        if show:
            typer.echo(version("bowu"))
            raise typer.Exit

    for module in feature_modules("commands"):
        module.register(app)
    return app


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A CP950 console lacks 𩷶.
            stream.reconfigure(errors="backslashreplace")
    try:
        create_command()()
    except (BowuError, OSError) as error:
        typer.echo(f"Error: {error}", err=True)
        sys.exit(2)
