"""Rows under a header, as sheets and delimited text both have them."""

import re
from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass
from itertools import compress, islice

from bowu.indexer.problems import Problem, UnreadableFile
from bowu.indexer.readers import limits
from bowu.indexer.readers.cleaning import cleaned_row, is_plain, positional_id, printable
from bowu.indexer.readers.headers import (
    Line,
    column_names,
    find_header,
    header_name,
    looks_like_data,
)
from bowu.indexer.readers.source import Cells, Row

_SAMPLE_ROWS = 200
_LONGEST_FOOTER = 30
_TOTAL = re.compile(r"(?:合\s*[計计]|[總总]\s*[計计]|(?:grand )?totals?)\s*[:：]?", re.IGNORECASE)
_REMARK = re.compile(
    r"#(?!\d)|[*※]"
    r"|[(（]?(?:共|[總总]共|合[計计]|[總总][計计]|total|\d+ (?:rows?|records?))(?:\b|\s*\d)"
    r"|(?:[備备附]?[註注]|[說说]明|(?:[資资]料)?[來来]源|[製制]表\w*|notes?|source)\s*\d*\s*[:：]"
    r"|(?:exported|generated|downloaded|printed|end of)\b",
    re.IGNORECASE,
)
_RULE = re.compile(r"[-=_*`~—─]+")
_UNIT = re.compile(r"[-—]|[(（\[].{1,12}[)）\]]|[kcmμ]?m|[km]?g|%|°C?|℃|公[尺分斤克里釐]|[隻度]")


@dataclass(frozen=True)
class Table:
    file: str
    lines: Callable[[], Iterator[Line]]
    header: Line
    names: list[str]  # One for each position in a row.
    columns: tuple[str, ...]  # The same, less those that have neither header nor values.
    short_rows_are_usual: bool
    has_rows: bool
    spanning: Container[int]  # Rows with cells merged across columns.

    def rows(self, stem: str) -> Iterator[Row | Problem]:
        file, names, header = self.file, self.names, self.header
        headers = {header_name(cell) for cell in header.cells} - {""}
        position = blanks = 0
        last_filled = header.number
        footer: list[Line] = []  # Held back until we know that no record follows.
        if looks_like_data(header):
            cause = "was taken as the header but looks like a record; if so, add a header row"
            yield Problem("warning", cause, file, header.number, value=_text(header))
        for line in self.lines():
            number, cells, fault = line
            if number <= header.number:
                if number < header.number and _text(line):
                    yield self._skipped(line, "stands above the header")
                continue
            if fault and fault.severity == "rejected":
                yield fault
                continue
            stripped = list(map(str.strip, cells))
            filled = list(filter(None, stripped))
            if not filled:
                blanks += 1
                continue
            after_gap, last_filled = number > last_filled + 1 and blanks > 0, number
            if _repeats_header(filled, headers):
                yield self._skipped(line, "repeats the header")
                names = column_names(cells + [""] * (len(names) - len(cells)))
                continue
            is_usual = len(cells) == len(names) and filled[0] != filled[-1] and position > 0
            is_usual = is_usual and not (fault or footer or _TOTAL.fullmatch(filled[0]))
            if is_usual and is_plain("".join(filled)):  # Nearly every row; the short way.
                position += 1
                named = compress(names, stripped)
                row: Cells = dict(zip(named, filled, strict=True))
                yield Row(row, file, number, positional_id(stem, position))
                continue
            if why := self._decoration(number, filled):
                yield self._skipped(line, why)
                continue
            if len(footer) < _LONGEST_FOOTER and self._may_be_footer(
                line, filled, after_gap or bool(footer)
            ):
                footer.append(line)
                continue
            for record in (*footer, line):
                position += 1
                yield from self._record(record, names, positional_id(stem, position))
            footer.clear()
        for line in footer:
            yield self._skipped(line, "follows the table, is no record,")
        if blanks:
            cause = "1 blank row was" if blanks == 1 else f"{blanks:,} blank rows were"
            yield Problem("note", f"{cause} skipped", file)

    def _record(self, line: Line, names: list[str], record_id: str) -> Iterator[Row | Problem]:
        number, cells, fault = line
        if len(cells) != len(names):
            counts = f"has {len(cells)} cells where the header has {len(names)}"
            if "".join(cells[len(names) :]).strip():
                # Taking it would shift values, perhaps private ones, into other columns.
                cause = f"{counts}; put quotes round any value that holds the delimiter"
                yield Problem("rejected", cause, self.file, number, value=_text(line))
                return
            named = "".join(self.header.cells[len(cells) :]).strip()
            if named and not self.short_rows_are_usual:
                cause = f"{counts}; the last were taken as empty"
                fault = Problem("warning", cause, self.file, number)
        yield from cleaned_row(dict(zip(names, cells, strict=False)), self.file, number, record_id)
        if fault:
            yield fault

    def _decoration(self, number: int, filled: list[str]) -> str:
        if number == self.header.number + 1 and all(map(_UNIT.fullmatch, filled)):
            return "gives units"
        if filled[0] != filled[-1] or len(set(filled)) > 1:
            return ""
        if number in self.spanning and len(filled) >= len(self.columns) > 1:
            return "is a heading across the table"
        return "is only a dividing line" if _RULE.fullmatch(filled[0]) else ""

    def _may_be_footer(self, line: Line, filled: list[str], set_apart: bool) -> bool:
        if len(filled) < len(self.names) and _TOTAL.fullmatch(filled[0]):
            return True
        if filled[0] != filled[-1] or len(set(filled)) > 1 or len(self.columns) < 2:
            return False
        if not line.cells[0].strip():
            return False
        # A record may have only its name filled in, so a lone cell is not enough.
        is_sentence = len(filled[0].split()) > 5 or filled[0].endswith("。")
        undelimited = len(line.cells) == 1 and not self.short_rows_are_usual
        return bool(_REMARK.match(filled[0])) or (is_sentence and (set_apart or undelimited))

    def _skipped(self, line: Line, why: str) -> Problem:
        return Problem("note", f"{why} and was skipped", self.file, line.number, value=_text(line))


def find_table(
    file: str, lines: Callable[[], Iterator[Line]], spanning: Container[int] = ()
) -> Table | None:
    """The table in these lines, or None where all are blank."""
    sample = list(islice((line for line in lines() if line.fault or _text(line)), _SAMPLE_ROWS))
    header = find_header(sample, spanning)
    before = (line for line in sample if header is None or line.number < header.number)
    if fault := next((line.fault for line in before if not line.cells), None):
        raise UnreadableFile(f"{fault}.")
    if header is None:
        return None
    width = len(header.cells)
    unnamed = {place for place, cell in enumerate(header.cells) if not header_name(cell)}
    limits.check_columns(file, width - len(unnamed))
    for line in lines() if unnamed else ():
        if line.number > header.number and any(line.cells[min(unnamed) :]):
            unnamed -= {p for p in unnamed if p < len(line.cells) and line.cells[p].strip()}
            if not unnamed:
                break
    limits.check_columns(file, width - len(unnamed))
    names = column_names(header.cells)
    columns = tuple(name for place, name in enumerate(names) if place not in unnamed)
    body = [line for line in sample if line.number > header.number]
    short = sum(len(line.cells) < width for line in body)
    short_is_usual = short > 2 + len(body) // 5
    return Table(file, lines, header, names, columns, short_is_usual, bool(body), spanning)


def _repeats_header(filled: list[str], headers: set[str]) -> bool:
    # A file pasted onto another brings its own byte-order mark, and its own order of columns.
    first = filled[0]
    if first not in headers and first[0] != "\ufeff" and "\n" not in first:
        return False
    return {header_name(cell).strip('"') for cell in filled} == headers


def _text(line: Line) -> str:
    return printable(", ".join(dict.fromkeys(filter(None, map(str.strip, line.cells)))))
