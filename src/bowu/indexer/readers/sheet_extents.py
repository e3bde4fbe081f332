"""How far a sheet's values reach, found before calamine sets memory aside for all of it."""

import re
import zipfile
from dataclasses import dataclass, field
from functools import cache
from typing import IO
from xml.parsers import expat

from bowu.indexer.problems import UnreadableFile
from bowu.indexer.readers import limits

_FILLED_CELL = re.compile(rb"<(?:\w+:)?c\s([^>]*)(?<!/)>(?!</)")
_ADDRESS = re.compile(rb"""\br=["']([A-Za-z]{1,4})(\d{1,10})""")
_LISTED_ERRORS = 1000

# The row and column of two corners, from 0.
Area = tuple[tuple[int, int], tuple[int, int]]


@dataclass
class Extent:
    filled: int = 0
    lowest: tuple[int, int] = (0, 0)  # Row and column, from 1.
    rightmost: tuple[int, int] = (0, 0)
    errors: list[tuple[int, int]] = field(default_factory=list)  # Cells such as #REF!.
    merged: list[Area] = field(default_factory=list)  # Of an ods, whose merges calamine lacks.

    def add(self, row: int, column: int, count: int = 1) -> None:
        self.filled += count
        if row > self.lowest[0]:
            self.lowest = (row, column)
        if column > self.rightmost[1]:
            self.rightmost = (row, column)

    def check(self, name: str) -> None:
        area = self.lowest[0] * self.rightmost[1]
        if area > limits.SPARSE_SHEET_CELLS and area > 100 * self.filled:
            far = " and ".join(dict.fromkeys(address(*c) for c in (self.lowest, self.rightmost)))
            raise UnreadableFile(
                f"{name}: has a stray value far from its table (the furthest cells are {far}). "
                "Delete it and save again."
            )
        if area > limits.SHEET_CELLS:
            raise UnreadableFile(
                f"{name}: spans {area:,} cells, over the limit of {limits.SHEET_CELLS:,}. "
                "Save it as CSV."
            )


def address(row: int, column: int) -> str:
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row}"


def xlsx_extent(package: zipfile.ZipFile, sheet: str) -> Extent:
    sheets = _attributes(package, "xl/workbook.xml", "sheet")
    link = next(entry["id"] for entry in sheets if entry["name"] == sheet)
    links = _attributes(package, "xl/_rels/workbook.xml.rels", "Relationship")
    target = next(entry["Target"] for entry in links if entry["Id"] == link)
    extent, rest = Extent(), b""
    with _part(package, "xl/" + target.lstrip("/").removeprefix("xl/")) as stream:
        while chunk := stream.read(limits.MB):
            text, mark, rest = (rest + chunk).rpartition(b"<")
            rest = mark + rest[-4096:]
            for attributes in _FILLED_CELL.findall(text + rest[:2]):
                if found := _ADDRESS.search(attributes):
                    cell = int(found[2]), _column_number(found[1])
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
    with _part(package, "content.xml") as stream:
        parser.ParseFile(stream)
    return extents


@cache
def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(letters.upper()[::-1]))


def _part(package: zipfile.ZipFile, name: str) -> IO[bytes]:
    written = {entry.lower().replace("\\", "/"): entry for entry in package.namelist()}
    return package.open(written[name.lower()])


def _attributes(package: zipfile.ZipFile, part: str, element: str) -> list[dict[str, str]]:
    found = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        if tag.rpartition(":")[2] == element:
            found.append({name.rpartition(":")[2]: text for name, text in attributes.items()})

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    with _part(package, part) as stream:
        parser.ParseFile(stream)
    return found
