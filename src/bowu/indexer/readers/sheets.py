"""The cells of one sheet as text, under the row numbers that the curator sees."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from python_calamine import CalamineSheet

from bowu.indexer.readers.headers import Line
from bowu.indexer.readers.sheet_extents import Area


def sheet_lines(sheet: CalamineSheet, areas: Sequence[Area]) -> Iterator[Line]:
    if sheet.start is None:
        return
    left = sheet.start[1]
    starting = defaultdict(list)
    for (top, first), (bottom, last) in areas:
        starting[top].append((bottom, first, last))
    merged: list[tuple[int, int, int, str]] = []
    # iter_rows starts at the sheet's first row, but at the first column that has a value.
    for index, values in enumerate(sheet.iter_rows()):
        cells = [""] * left + [v if isinstance(v, str) else cell_text(v) for v in values]
        if merged or index in starting:
            merged = [area for area in merged if area[0] >= index]
            merged += [(*a, cells[a[1]]) for a in starting.get(index, ()) if a[1] < len(cells)]
            # The lower half of a record that is merged in every column is not another record.
            for _, first, last, text in merged if any(cells) else ():
                for column in range(first, min(last + 1, len(cells))):
                    cells[column] = cells[column] or text
        yield Line(index + 1, cells)


def spanning_rows(areas: Sequence[Area]) -> set[int]:
    return {top + 1 for (top, first), (_, last) in areas if last > first}


def cell_text(value: object) -> str:
    match value:
        case bool():
            return "TRUE" if value else "FALSE"
        case float() if value.is_integer() and abs(value) < 1e16:
            return str(int(value))
        case float():
            # Excel shows 15 digits, so 0.1 + 0.2 is 0.3.
            text = f"{value:.15g}"
            return f"{Decimal(text):f}" if "e" in text and 1e-20 < abs(value) < 1e21 else text
        case dt.datetime():
            moment = value + dt.timedelta(milliseconds=500) if value.year < 9999 else value
            return moment.isoformat(timespec="seconds").removesuffix("T00:00:00")
        case dt.date():
            return value.isoformat()
        case dt.time():
            return value.isoformat(timespec="seconds")
        case dt.timedelta():
            minutes, seconds = divmod(round(value.total_seconds()), 60)
            return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return "" if value is None else str(value)
