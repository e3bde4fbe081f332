"""Writing spreadsheets that Excel opens rightly, and in which users' text stays text."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import IO

Row = Sequence[str | int | float | None]
Sheet = tuple[Sequence[str], Iterable[Row]]

_FORMULA_STARTS = ("=", "+", "-", "@")
_ROWS_A_CHUNK = 500


def csv_chunks(header: Sequence[str], rows: Iterable[Row]) -> Iterator[bytes]:
    """UTF-8 with a byte-order mark. Our reader takes the guarding apostrophe off again."""
    yield "\ufeff".encode()
    remaining = chain([header], rows)
    while chunk := list(islice(remaining, _ROWS_A_CHUNK)):
        csv.writer(buffer := io.StringIO()).writerows(map(_guarded, row) for row in chunk)
        yield buffer.getvalue().encode()


def write_xlsx(file: IO[bytes], sheets: Mapping[str, Sheet]) -> None:
    import xlsxwriter

    options = {"constant_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(file, options) as workbook:
        bold = workbook.add_format({"bold": True})
        for name, (header, rows) in sheets.items():
            sheet = workbook.add_worksheet(name)
            sheet.set_column(0, len(header) - 1, 22)
            sheet.freeze_panes(1, 0)
            for number, row in enumerate(chain([header], rows)):
                for column, value in enumerate(row):
                    if isinstance(value, str):
                        sheet.write_string(number, column, value, None if number else bold)
                    elif value is not None:
                        sheet.write_number(number, column, value)


def _guarded(value: object) -> object:
    is_formula = isinstance(value, str) and value.startswith(_FORMULA_STARTS)
    return f"'{value}" if is_formula else value
