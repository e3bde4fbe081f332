"""How much a file may hold. Each limit is far above real use, and past it we refuse at once."""

from bowu.indexer.problems import UnreadableFile

MB = 1024**2

FILE_BYTES = 4096 * MB
UNPACKED_BYTES = 8192 * MB
# XML files and workbooks are held in memory while they are read; the other formats stream.
XML_BYTES = 256 * MB
WORKBOOK_UNPACKED_BYTES = 1024 * MB
MEDIA_BYTES = 100 * MB
FILES = 200_000
CELL_CHARACTERS = 1_000_000  # Excel stops at 32,767, but an outline in WKT can be far longer.
LINE_CHARACTERS = 8_000_000
COLUMNS = 2_000
NESTING = 50
# calamine takes 32 bytes for each cell, filled or not, of the rectangle round a sheet's values.
SHEET_CELLS = 30_000_000
SPARSE_SHEET_CELLS = 3_000_000  # The same, for a rectangle that is over 99% empty.


def check_size(name: str, size: int, limit: int, what: str = "is") -> None:
    if size > limit:
        raise UnreadableFile(
            f"{name}: {what} {size / MB:,.0f} MB, over the limit of {limit / MB:,.0f} MB. "
            "Split it into smaller files."
        )


def check_columns(name: str, count: int) -> None:
    if count > COLUMNS:
        raise UnreadableFile(f"{name}: has {count:,} columns, over the limit of {COLUMNS:,}.")


def check_files(name: str, count: int) -> None:
    if count > FILES:
        raise UnreadableFile(f"{name}: holds more files than the limit of {FILES:,}. Split it.")


def too_deep() -> str:
    return f"is nested deeper than the limit of {NESTING} levels"
