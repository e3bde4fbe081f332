"""A copy of a workbook without the few values far from a table, which calamine cannot leave out."""

import io
import re
import shutil
import zipfile

from lxml import etree

from bowu.indexer.readers.sheet_extents import Extent, as_written, xlsx_part, xlsx_place

# More than these may be records, which must not be dropped.
MOST_STRAYS = 20

_XLSX_CELL = re.compile(rb"<((?:\w+:)?c)\s([^>]*)(?<!/)>(.*?)</\1>", re.DOTALL)
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_VALUE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_ODS_CELLS = _TABLE + "table-cell", _TABLE + "covered-table-cell"

Place = tuple[int, int]  # Row and column, from 1.


def without_strays(
    package: zipfile.ZipFile, kind: str, sheet: str, extent: Extent
) -> tuple[bytes, list[Place]] | None:
    """The workbook, and where the values were. None if there are none, or too many to be slips."""
    if not extent.is_sparse:
        return None
    part = xlsx_part(package, sheet) if kind == "xlsx" else as_written(package, "content.xml")
    far, xml = extent.where_far_begins(), package.read(part)
    xml, strays = _from_xlsx(xml, far) if kind == "xlsx" else _from_ods(xml, far, sheet)
    if not 0 < len(strays) <= min(MOST_STRAYS, extent.filled // 2):
        return None
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
        copy.writestr(part, xml)
        for name in dict.fromkeys(package.namelist()).keys() - {part}:
            with package.open(name) as given, copy.open(name, "w") as kept:
                shutil.copyfileobj(given, kept)
    return content.getvalue(), strays


def _from_xlsx(xml: bytes, far: Place) -> tuple[bytes, list[Place]]:
    strays = []

    def kept(cell: re.Match[bytes]) -> bytes:
        place = xlsx_place(cell[2])
        if not (cell[3] and place) or (place[0] < far[0] and place[1] < far[1]):
            return cell[0]
        strays.append(place)
        return b""

    return _XLSX_CELL.sub(kept, xml), strays


def _from_ods(xml: bytes, far: Place, sheet: str) -> tuple[bytes, list[Place]]:
    parser = etree.XMLParser(
        resolve_entities=False, load_dtd=False, no_network=True, huge_tree=False
    )
    root = etree.fromstring(xml, parser)
    table = next(each for each in root.iter(_TABLE + "table") if each.get(_TABLE + "name") == sheet)
    strays, row = [], 0
    for line in table.iter(_TABLE + "table-row"):
        rows = int(line.get(_TABLE + "number-rows-repeated", 1))
        row, column = row + rows, 0
        for cell in line.iterchildren(*_ODS_CELLS):
            columns = int(cell.get(_TABLE + "number-columns-repeated", 1))
            column += columns
            if _VALUE_TYPE in cell.attrib and (row >= far[0] or column >= far[1]):
                if rows * columns > MOST_STRAYS:
                    return xml, []
                strays += [
                    (row - up, column - left) for up in range(rows) for left in range(columns)
                ]
                cell.clear()
                cell.set(_TABLE + "number-columns-repeated", str(columns))
    return etree.tostring(root), strays
