"""Which row of a table is its header, and what its columns are called."""

import re
from collections.abc import Container, Sequence
from typing import NamedTuple

from bowu.indexer.problems import Problem
from bowu.indexer.readers.cleaning import UNDECODED, clean

_NUMBER = re.compile(r"[-+]?\d[\d.,/:-]*")
_CAPTION = re.compile(r"^#\s|：|:(?:\s|$)")


class Line(NamedTuple):
    """A row of a sheet or of delimited text, before it has column names."""

    number: int
    cells: list[str]
    fault: Problem | None = None


def find_header(sample: Sequence[Line], spanning: Container[int] = ()) -> Line | None:
    """The first row that is about as full as the table. `spanning` rows have merged columns."""
    lines = [line for line in sample if _names(line)]
    if not lines:
        return None
    sizes = sorted(len(_names(line)) for line in lines)
    width = sizes[len(sizes) * 9 // 10]
    for line, below in zip(lines[:30], [*lines[1:], None], strict=False):
        if not _is_title(line, below, width, line.number in spanning):
            return line
    return lines[0]


def _is_title(line: Line, below: Line | None, width: int, spans: bool) -> bool:
    names = _names(line)
    if below is None or len(names) >= width:
        return False
    if spans and len(_names(below)) > len(names) and not has_numbers(below):
        return True
    if len(names) == 1:
        # R and pandas leave the first header empty, above their row numbers.
        unnamed_first = width == 2 and not line.cells[0].strip() and below.cells[0].strip()
        repeated = not spans and sum(bool(cell.strip()) for cell in line.cells) > 1
        return not unnamed_first and not repeated
    if any(_CAPTION.search(name) for name in names):
        return len(_names(below)) > len(names) and not has_numbers(below)
    if has_numbers(line) and not has_numbers(below) and len(_names(below)) > len(names):
        return True
    # A header with many gaps still stands directly above figures; a title does not.
    filled = len(names) if spans else sum(bool(cell.strip()) for cell in line.cells)
    return filled * 2 <= width and not (has_numbers(below) and len(line.cells) >= width > 2)


def has_numbers(line: Line) -> bool:
    return any(_NUMBER.fullmatch(name) for name in _names(line))


def looks_like_data(line: Line) -> bool:
    """Years make good headers (2019, 2020); other figures do not."""
    figures = [name for name in _names(line) if _NUMBER.fullmatch(name)]
    return any(not re.fullmatch(r"(19|20)\d\d|\d\d?", name) for name in figures) or bool(
        _NUMBER.fullmatch(line.cells[0].strip())
    )


def header_name(cell: str) -> str:
    """A header wrapped to fit its cell is still one name."""
    name = UNDECODED.sub("\ufffd", clean(cell))
    name = re.sub(r"(?<=[^\x00-\x7f]) ?\n ?| ?\n ?(?=[^\x00-\x7f])", "", name)
    return " ".join(name.split())


def column_names(cells: Sequence[str]) -> list[str]:
    """An empty header becomes "column 3", and the second 備註 becomes "備註 (2)"."""
    written = [header_name(cell) for cell in cells]
    taken = set(written)
    names: dict[str, None] = {}
    for position, header in enumerate(written, 1):
        name = base = header or f"column {position}"
        copy = 1
        while name in names or (name != header and name in taken):
            copy += 1
            name = f"{base} ({copy})"
        names[name] = None
    return list(names)


def _names(line: Line) -> set[str]:
    return {name for cell in line.cells if (name := clean(cell))}
