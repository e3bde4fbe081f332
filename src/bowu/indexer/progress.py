"""How long work tells of its progress."""

from collections.abc import Callable

# Told the name of a phase, how many records are done, and how many there are if that is known.
Progress = Callable[[str, int, int | None], None]


def unwatched(phase: str, done: int, total: int | None) -> None:
    """Progress that nobody looks at."""
