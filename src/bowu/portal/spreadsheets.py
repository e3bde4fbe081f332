"""Writing spreadsheets that Excel opens rightly, and in which users' text stays text."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from tempfile import TemporaryFile
from typing import IO, Any

from bowu.indexer.readers.limits import SHEET_CELLS

Row = Sequence[str | int | float | None]
Sheet = tuple[Sequence[str], Iterable[Row]]

XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
SHEET_ROWS = 1_048_575  # Excel's limit, less the header.
_FORMULA_STARTS = ("=", "+", "-", "@")
_ROWS_A_CHUNK = 500
_BYTES_A_CHUNK = 1 << 16


def csv_chunks(header: Sequence[str], rows: Iterable[Row]) -> Iterator[bytes]:
    """UTF-8 with a byte-order mark. Our reader takes the guarding apostrophe off again."""
    yield "\ufeff".encode()
    remaining = chain([header], rows)
    while chunk := list(islice(remaining, _ROWS_A_CHUNK)):
        csv.writer(buffer := io.StringIO()).writerows(map(_guarded, row) for row in chunk)
        yield buffer.getvalue().encode()


def write_xlsx(file: IO[bytes], title: str, header: Sequence[str], rows: Iterable[Row]) -> None:
    """What Excel, or our reader, would not take in one sheet goes on in the next."""
    import xlsxwriter

    most = min(SHEET_ROWS, SHEET_CELLS // len(header) - 1)
    options = {"constant_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(file, options) as workbook:
        bold = workbook.add_format({"bold": True})

        def begin(name: str) -> Any:
            sheet = workbook.add_worksheet(name)
            sheet.set_column(0, len(header) - 1, 22)
            sheet.freeze_panes(1, 0)
            for column, label in enumerate(header):
                sheet.write_string(0, column, label, bold)
            return sheet

        sheet = begin(title)
        for position, row in enumerate(rows):
            filled, number = divmod(position, most)
            if filled and not number:
                sheet = begin(f"{title} {filled + 1}")
            for column, value in enumerate(row):
                if isinstance(value, str):
                    sheet.write_string(number + 1, column, value)
                elif value is not None:
                    sheet.write_number(number + 1, column, value)


def spooled(write: Callable[[IO[bytes]], object]) -> Iterator[bytes]:
    """What `write` puts in a file, however much that is."""
    with TemporaryFile() as file:
        write(file)
        file.seek(0)
        yield from iter(lambda: file.read(_BYTES_A_CHUNK), b"")


def _guarded(value: object) -> object:
    is_formula = isinstance(value, str) and value.startswith(_FORMULA_STARTS)
    return f"'{value}" if is_formula else value
