"""What went wrong in a file, said so that a curator can find it and put it right."""

from dataclasses import dataclass
from typing import Literal

from bowu.errors import BowuError


@dataclass(frozen=True, slots=True)
class Problem:
    # rejected: the row was not taken. warning: it was, but look at it. note: for information.
    severity: Literal["rejected", "warning", "note"]
    cause: str
    file: str = ""
    row: int | None = None  # As the curator's own program numbers it: a sheet's row, a line.
    field: str = ""
    value: str = ""

    def __str__(self) -> str:
        where = [self.file, f"row {self.row}" if self.row else "", self.field]
        place = ", ".join(part for part in where if part)
        value = f" ({self.value[:80]})" if self.value else ""
        return f"{place}: {self.cause}{value}" if place else f"{self.cause}{value}"


class UnreadableFile(BowuError):
    """Nothing can be taken from a file. The message names the file and the cause."""
