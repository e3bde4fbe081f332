"""What commands share: the site that they work on, and a progress bar."""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING

import orjson
import typer
from rich.console import Console
from rich.markup import escape
from rich.progress import BarColumn, MofNCompleteColumn, TaskID, TextColumn
from rich.progress import Progress as Bars

from bowu.errors import BowuError

if TYPE_CHECKING:
    from bowu.indexer.progress import Progress
    from bowu.indexer.site import Site


@contextmanager
def current_site() -> Iterator["Site"]:
    from bowu.indexer.settings import Settings
    from bowu.indexer.site import Site

    with closing(Site(Settings.from_environment())) as site:
        yield site


@contextmanager
def progress_bars() -> Iterator["Progress"]:
    """A bar for each phase, on standard error, where that is a terminal."""
    console = Console(stderr=True)
    columns = TextColumn("{task.description}"), BarColumn(), MofNCompleteColumn()
    tasks: dict[str, TaskID] = {}
    with Bars(*columns, console=console, transient=True, disable=not console.is_terminal) as bars:

        def show(phase: str, done: int, total: int | None) -> None:
            if phase not in tasks:
                tasks[phase] = bars.add_task(escape(phase))
            bars.update(tasks[phase], completed=done, total=total and max(done, total))

        yield show


def read_filter(given: str) -> tuple[str, str]:
    name, equals, value = given.partition("=")
    if not equals:
        raise BowuError(f"--filter takes KEY=VALUE, such as region=南投; not “{given}”.")
    return name, value


def print_json(content: object) -> None:
    typer.echo(orjson.dumps(content, option=orjson.OPT_INDENT_2))


def confirmed(question: str) -> bool:
    """Ask, where there is someone to ask."""
    return sys.stdin.isatty() and typer.confirm(f"{question} Go on?", err=True)
