"""Excel and OpenDocument workbooks: which sheets are tables, and which belong together."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from bowu.indexer.problems import Problem, UnreadableFile
from bowu.indexer.readers import limits
from bowu.indexer.readers.cleaning import positional_id
from bowu.indexer.readers.headers import header_name
from bowu.indexer.readers.members import Member
from bowu.indexer.readers.sheet_extents import Extent, address, ods_extents, xlsx_extent
from bowu.indexer.readers.sheets import sheet_lines, spanning_rows
from bowu.indexer.readers.source import ReadOptions, Row, Source
from bowu.indexer.readers.stray_cells import Place, without_strays
from bowu.indexer.readers.tables import Table, find_table

_NOTES = re.compile(
    r"[說说]明|[備备附][註注]|[註注][記记解]|填[寫写表]|代[碼码]|[選选][單单項项]|[欄栏]位"
    r"|\b(?:read ?me|notes?|about|instructions?|metadata|legend|codes?|codebook|info|cover)\b",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class _Sheet:
    name: str
    table: Table
    height: int
    extent: Extent
    strays: list[Place]


def read_workbook(member: Member, kind: str, options: ReadOptions) -> list[Source]:
    with _explained(member):
        sheets, left_out = _load(member, kind, options.sheet)
    if not sheets:
        reasons = f" Left out: {', '.join(left_out)}." if left_out else ""
        raise UnreadableFile(f"{member.name}: has no sheet with a header and records.{reasons}")
    alike: dict[frozenset[str], list[_Sheet]] = {}
    for sheet in sheets:
        # A remark typed beside one sheet's table does not make it another table.
        headers = frozenset(filter(None, map(header_name, sheet.table.header.cells)))
        alike.setdefault(headers, []).append(sheet)
    groups = [group for group in alike.values() if not _are_notes(group, sheets)]
    groups = groups or [max(alike.values(), key=lambda group: group[0].height)]
    kept = {sheet.name for group in groups for sheet in group}
    left_out += [f"{sheet.name} (notes)" for sheet in sheets if sheet.name not in kept]
    # The first table keeps the file's name, so that adding a sheet renames no collection.
    stems = [member.stem, *(f"{member.stem}-{group[0].name}" for group in groups[1:])]
    return [_source(member, kind, *each, left_out) for each in zip(stems, groups, strict=True)]


def _load(member: Member, kind: str, wanted: str | None) -> tuple[list[_Sheet], list[str]]:
    limits.check_size(member.name, member.size, limits.WORKBOOK_UNPACKED_BYTES)
    with member.open() as stream:
        content = stream.read()
    package = None if kind == "xls" else zipfile.ZipFile(io.BytesIO(content))
    if package:
        unpacked = sum(entry.file_size for entry in package.infolist())
        limits.check_size(member.name, unpacked, limits.WORKBOOK_UNPACKED_BYTES, "unpacks to")
    extents = ods_extents(package) if package and kind == "ods" else {}
    strays: dict[str, list[Place]] = {}
    for name in list(extents):  # calamine loads all of an ods as it opens it.
        if package and (trimmed := without_strays(package, kind, name, extents[name])):
            content, strays[name] = trimmed
            extents = ods_extents(package := zipfile.ZipFile(io.BytesIO(content)))
        extents[name].check(f"{member.name}, sheet {name}")
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    wanted = wanted and _sheet_called(member, wanted, workbook.sheet_names)
    sheets, left_out = [], []
    for about in workbook.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet or (wanted and about.name != wanted):
            continue
        if about.visible != SheetVisibleEnum.Visible and not wanted:
            left_out.append(f"{about.name} (hidden)")
            continue
        place = f"{member.name}, sheet {about.name}"
        extent = extents.get(about.name, Extent())
        if package and kind == "xlsx":
            extent = xlsx_extent(package, about.name)
            if trimmed := without_strays(package, kind, about.name, extent):
                content, strays[about.name] = trimmed
                extent = xlsx_extent(zipfile.ZipFile(io.BytesIO(content)), about.name)
                workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
            extent.check(place)
        cells = workbook.get_sheet_by_name(about.name)
        merged = cells.merged_cell_ranges or extent.merged
        table = find_table(place, partial(sheet_lines, cells, merged), spanning_rows(merged))
        if table and table.has_rows and cells.end:
            height = cells.end[0] + 1 - table.header.number
            sheets.append(_Sheet(about.name, table, height, extent, strays.get(about.name, [])))
        elif table:
            left_out.append(f"{about.name} (no records)")
    return sheets, left_out


def _sheet_called(member: Member, wanted: str, names: list[str]) -> str:
    known = {str(place): name for place, name in enumerate(names, 1)}
    known |= {name.strip().lower(): name for name in names}
    if wanted.strip().lower() not in known:
        raise UnreadableFile(f"{member.name}: has no sheet {wanted!r}, only {', '.join(names)}.")
    return known[wanted.strip().lower()]


def _are_notes(group: list[_Sheet], every: list[_Sheet]) -> bool:
    table = group[0].table
    if all(_NOTES.search(sheet.name) for sheet in group):
        largest = max(every, key=lambda sheet: sheet.height * len(sheet.table.columns))
        return not (largest in group and len(table.columns) > 5)  # "Specimen info" is no note.
    if len(table.columns) > 2:
        return False
    if len(table.columns) == 1 and any(len(sheet.table.columns) > 1 for sheet in every):
        return True
    labels = [line.cells[0].strip() for line in islice(table.lines(), 5)]
    return any(label.endswith((":", "：", "。")) for label in labels[table.header.number - 1 :])


def _source(
    member: Member, kind: str, stem: str, group: list[_Sheet], left_out: list[str]
) -> Source:
    def read() -> Iterator[Row | Problem]:
        position = 0
        for sheet in group:
            for item in sheet.table.rows(stem):
                if isinstance(item, Row) and len(group) > 1:
                    position += 1
                    item = replace(item, id_from_file=positional_id(stem, position))
                yield item
            yield from _unread_cells(sheet)

    names = ", ".join(sheet.name for sheet in group)
    detected = {"sheet": names, "header row": str(group[0].table.header.number)}
    if left_out:
        detected["sheets left out"] = ", ".join(left_out)
    return Source(
        name=f"{member.name}, {'sheets' if len(group) > 1 else 'sheet'} {names}",
        stem=stem,
        format=kind,
        columns=tuple(dict.fromkeys(name for sheet in group for name in sheet.table.columns)),
        read=read,
        read_media=member.read_media,
        row_estimate=sum(sheet.height for sheet in group),
        detected=detected,
    )


def _unread_cells(sheet: _Sheet) -> Iterator[Problem]:
    for row, column in sheet.extent.errors:
        field = "".join(sheet.table.names[column - 1 : column])
        cause = "shows a formula's error, such as #N/A or #REF!, and was taken as empty"
        yield Problem("warning", cause, sheet.table.file, row, field, address(row, column))
    for row, column in sheet.strays:
        cause = "has a value far from the table, which was skipped"
        yield Problem("warning", cause, sheet.table.file, row, value=address(row, column))


@contextmanager
def _explained(member: Member) -> Iterator[None]:
    try:
        yield
    except PasswordError as error:
        raise UnreadableFile(
            f"{member.name}: is locked with a password. Save a copy without one."
        ) from error
    except (UnreadableFile, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A damaged file can make calamine panic, which is no Exception.
        raise UnreadableFile(
            f"{member.name}: is damaged or is no workbook ({error}). "
            "Open it in a spreadsheet program and save it again."
        ) from error
