"""An import's problems as a spreadsheet that a curator can work through."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from bowu.errors import BowuError
from bowu.indexer.problems import Problem
from bowu.portal.spreadsheets import csv_chunks, write_xlsx

_HEADER = ("程度 severity", "檔案 file", "列 row", "欄位 field", "值 value", "原因 cause")


def check_target(path: Path, imported: Sequence[Path]) -> None:
    """Before the import, so that a slip here costs nothing."""
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise BowuError(f"--report {path}: name a file that ends in .xlsx or .csv.")
    if not path.parent.is_dir():
        raise BowuError(f"--report {path}: there is no folder {path.parent}.")
    if any(path.resolve() == each.resolve() for each in imported):
        raise BowuError(f"--report {path}: that is the file being imported.")


def write_problems(problems: Iterable[Problem], path: Path) -> None:
    rows = ((p.severity, p.file, p.row, p.field, p.value, p.cause) for p in problems)
    with path.open("wb") as file:
        if path.suffix.lower() == ".csv":
            file.writelines(csv_chunks(_HEADER, rows))
        else:
            write_xlsx(file, "Problems", _HEADER, rows)
