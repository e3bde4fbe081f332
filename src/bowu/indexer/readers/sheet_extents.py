"""How far a sheet's values reach, found before calamine sets memory aside for all of it."""

import re
import zipfile
from dataclasses import dataclass, field
from functools import cache
from xml.parsers import expat

from bowu.indexer.problems import UnreadableFile
from bowu.indexer.readers import limits

_FILLED_CELL = re.compile(rb"<(?:\w+:)?c\s([^>]*)(?<!/)>(?!</)")
_ADDRESS = re.compile(rb"""\br=["']([A-Za-z]{1,4})(\d{1,10})""")
_LISTED_ERRORS = 1000
# A sheet is divided into bands this deep and this wide. What lies past an empty band is far.
_BAND_ROWS, _BAND_COLUMNS = 500, 25

# The row and column of two corners, from 0.
Area = tuple[tuple[int, int], tuple[int, int]]


@dataclass
class Extent:
    filled: int = 0
    lowest: tuple[int, int] = (0, 0)  # Row and column, from 1.
    rightmost: tuple[int, int] = (0, 0)
    errors: list[tuple[int, int]] = field(default_factory=list)  # Cells such as #REF!.
    merged: list[Area] = field(default_factory=list)  # Of an ods, whose merges calamine lacks.
    row_bands: set[int] = field(default_factory=set)
    column_bands: set[int] = field(default_factory=set)

    def add(self, row: int, column: int, count: int = 1) -> None:
        self.filled += count
        self.row_bands.add(row // _BAND_ROWS)
        self.column_bands.add(column // _BAND_COLUMNS)
        if row > self.lowest[0]:
            self.lowest = (row, column)
        if column > self.rightmost[1]:
            self.rightmost = (row, column)

    @property
    def is_sparse(self) -> bool:
        return self.lowest[0] * self.rightmost[1] > max(
            limits.SPARSE_SHEET_CELLS, 100 * self.filled
        )

    def where_far_begins(self) -> tuple[int, int]:
        """The first row and the first column that a wide gap parts from the first values."""
        return _first_gap(self.row_bands) * _BAND_ROWS, _first_gap(
            self.column_bands
        ) * _BAND_COLUMNS

    def check(self, name: str) -> None:
        area = self.lowest[0] * self.rightmost[1]
        if self.is_sparse:
            far = " and ".join(dict.fromkeys(address(*c) for c in (self.lowest, self.rightmost)))
            raise UnreadableFile(
                f"{name}: has values far from its table (the furthest cells are {far}). "
                "Move or delete them and save again."
            )
        if area > limits.SHEET_CELLS:
            raise UnreadableFile(
                f"{name}: spans {area:,} cells, over the limit of {limits.SHEET_CELLS:,}. "
                "Save it as CSV."
            )


def _first_gap(bands: set[int]) -> int:
    return min(band + 1 for band in bands if band + 1 not in bands)


def address(row: int, column: int) -> str:
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row}"


def xlsx_part(package: zipfile.ZipFile, sheet: str) -> str:
    sheets = _attributes(package, "xl/workbook.xml", "sheet")
    link = next(entry["id"] for entry in sheets if entry["name"] == sheet)
    links = _attributes(package, "xl/_rels/workbook.xml.rels", "Relationship")
    target = next(entry["Target"] for entry in links if entry["Id"] == link)
    return as_written(package, "xl/" + target.lstrip("/").removeprefix("xl/"))


def xlsx_place(attributes: bytes) -> tuple[int, int] | None:
    found = _ADDRESS.search(attributes)
    return (int(found[2]), _column_number(found[1])) if found else None


def xlsx_extent(package: zipfile.ZipFile, sheet: str) -> Extent:
    extent, rest = Extent(), b""
    with package.open(xlsx_part(package, sheet)) as stream:
        while chunk := stream.read(limits.MB):
            text, mark, rest = (rest + chunk).rpartition(b"<")
            rest = mark + rest[-4096:]
            for attributes in _FILLED_CELL.findall(text + rest[:2]):
                if cell := xlsx_place(attributes):
                    extent.add(*cell)
                    if b't="e"' in attributes and len(extent.errors) < _LISTED_ERRORS:
                        extent.errors.append(cell)
    return extent


def ods_extents(package: zipfile.ZipFile) -> dict[str, Extent]:
    extents: dict[str, Extent] = {}
    extent = Extent()
    row = column = rows = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal extent, row, column, rows
        if tag == "table:table":
            extent, row = extents.setdefault(attributes.get("table:name", ""), Extent()), 0
        elif tag == "table:table-row":
            rows = int(attributes.get("table:number-rows-repeated", 1))
            row, column = row + rows, 0
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            columns = int(attributes.get("table:number-columns-repeated", 1))
            column += columns
            if "office:value-type" in attributes:
                extent.add(row, column, rows * columns)
                down = int(attributes.get("table:number-rows-spanned", 1))
                across = int(attributes.get("table:number-columns-spanned", 1))
                if down > 1 or across > 1:
                    top, left = row - rows, column - columns
                    extent.merged.append(((top, left), (top + down - 1, left + across - 1)))

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    with package.open(as_written(package, "content.xml")) as stream:
        parser.ParseFile(stream)
    return extents


@cache
def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(letters.upper()[::-1]))


def as_written(package: zipfile.ZipFile, name: str) -> str:
    written = {entry.lower().replace("\\", "/"): entry for entry in package.namelist()}
    return written[name.lower()]


def _attributes(package: zipfile.ZipFile, part: str, element: str) -> list[dict[str, str]]:
    found = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        if tag.rpartition(":")[2] == element:
            found.append({name.rpartition(":")[2]: text for name, text in attributes.items()})

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    with package.open(as_written(package, part)) as stream:
        parser.ParseFile(stream)
    return found
