"""Delimited text into cells, so that a stray quote costs one line at most."""

import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from functools import partial
from typing import TextIO

from bowu.indexer.problems import Problem, UnreadableFile
from bowu.indexer.readers import limits
from bowu.indexer.readers.cleaning import printable
from bowu.indexer.readers.headers import Line

DELIMITERS = {"\t": "tab", ",": "comma", ";": "semicolon", "|": "bar"}


def text_lines(file: str, text: TextIO) -> Iterator[str]:
    longest = limits.LINE_CHARACTERS
    for number, line in enumerate(iter(partial(text.readline, longest), ""), 1):
        if len(line) == longest:
            cause = f"is longer than the limit of {longest:,} characters"
            raise UnreadableFile(f"{file}, row {number}: {cause}.")
        yield line


def split_lines(
    file: str, lines: Iterable[str], delimiter: str, width: int = 0, quote: str = '"'
) -> Iterator[Line]:
    """Each record with the line that it starts on. `width` is the usual number of cells."""
    csv.field_size_limit(max(csv.field_size_limit(), limits.LINE_CHARACTERS))
    source = iter(lines)
    again: deque[str] = deque()
    taken: list[str] = []

    def feed() -> Iterator[str]:
        while line := again.popleft() if again else next(source, ""):
            taken.append(line)
            # Or every line with a stray quote would be followed to the end of the file.
            if len(taken) == 20 and _swallows_records(taken, delimiter, width, 0):
                raise csv.Error
            yield line

    number = 1
    while True:
        reader = csv.reader(
            feed(),
            delimiter=delimiter,
            quotechar=quote or None,
            quoting=csv.QUOTE_MINIMAL if quote else csv.QUOTE_NONE,
            skipinitialspace=delimiter != " ",
            strict=True,
        )
        try:
            for cells in reader:
                if len(taken) > 1 and _swallows_records(taken, delimiter, width, len(cells)):
                    break
                yield Line(number, cells)
                number += len(taken)
                taken.clear()
            else:
                return
        except csv.Error:
            whole = _split_loosely("".join(taken), delimiter, quote) if len(taken) > 1 else []
            if width and len(whole) == width:
                yield Line(number, whole)
                number += len(taken)
                taken.clear()
                continue
        yield _mended(file, number, taken[0], delimiter, quote, width)
        again.extendleft(reversed(taken[1:]))
        number += 1
        taken.clear()


def _swallows_records(lines: list[str], delimiter: str, width: int, found: int) -> bool:
    """Whether one stray quote was closed by another, with whole records in between."""
    if width < 2 or (found == width and len(lines) * (width - 1) < 6):
        return False
    return all(line.count(delimiter) == width - 1 for line in lines if line.strip())


def _mended(file: str, number: int, line: str, delimiter: str, quote: str, width: int) -> Line:
    cells = _split_loosely(line, delimiter, quote)
    if width and len(cells) != width:
        cause = "has a quote that is never closed, or one inside a value that is not doubled"
        return Line(number, [], Problem("rejected", cause, file, number, value=printable(line)))
    if stray := next((c for c in cells if c.startswith(quote) and c.count(quote) % 2), ""):
        cause = "has a quote that is never closed; it was kept as text"
        return Line(number, cells, Problem("warning", cause, file, number, value=printable(stray)))
    return Line(number, cells)


def _split_loosely(record: str, delimiter: str, quote: str) -> list[str]:
    """Quotes count only where they enclose a whole cell. Empty if a line end is left outside."""
    d, q = re.escape(delimiter), re.escape(quote or '"')
    cell = re.compile(rf" *{q}((?:[^{q}]|{q}{q})*+){q} *(?={d}|\Z)|[^{d}\r\n]*")
    record = record.rstrip("\r\n")
    cells, position = [], 0
    while match := cell.match(record, position):
        text = match[0] if match[1] is None else match[1].replace(quote * 2, quote)
        if match[1] is None and len(text) > 1 and text[0] == text[-1] == quote:
            text = text[1:-1]
        cells.append(text)
        if match.end() == len(record):
            return cells
        if record[match.end()] != delimiter:
            break
        position = match.end() + 1
    return []


def _is_authorship(line: str) -> bool:
    return bool(re.fullmatch(r"[^\t;|]*[^\W\d]\.?, [12]\d{3}\)?\s*", line))


def measure(sample: list[str], delimiter: str) -> tuple[float, int]:
    """How regularly the delimiter cuts these lines, and into how many cells."""
    rows = [
        line.cells for line in split_lines("", sample, delimiter) if "".join(line.cells).strip()
    ]
    widths = Counter(len(cells) for cells in rows if len(cells) > 1)
    if not widths:
        return 0, 1
    width, count = widths.most_common(1)[0]
    # A list of names, a few with a comma, is one column with no delimiter.
    if len(rows[0]) == 1 and (count < 2 or widths.total() * 2 < len(rows[10:])):
        return 0, 1
    if len(rows[0]) == 1 and width == 2 and sum(map(_is_authorship, sample)) >= count:
        return 0, 1
    quoted = sum(cell.count('"') > 1 for cells in rows for cell in cells) / (len(rows) * width)
    return (count + widths.total()) / len(rows) - min(quoted, 0.5), width
