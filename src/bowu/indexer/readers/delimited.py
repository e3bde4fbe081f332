"""CSV, TSV and their kin."""

import re
from collections.abc import Iterator
from itertools import islice

from bowu.indexer.problems import Problem, UnreadableFile
from bowu.indexer.readers.decoding import find_encoding, open_text
from bowu.indexer.readers.headers import Line
from bowu.indexer.readers.members import Member
from bowu.indexer.readers.source import ReadOptions, Row, Source
from bowu.indexer.readers.splitting import DELIMITERS, measure, split_lines, text_lines
from bowu.indexer.readers.tables import find_table

_SEP_LINE = re.compile(r'"?sep=([^\r\n"])"?[,;\t]*\s*', re.IGNORECASE)
# Our exports put an apostrophe before what a spreadsheet would run as a formula.
_GUARDED = ("'=", "'+", "'-", "'@")


def read_delimited(member: Member, options: ReadOptions) -> Source:
    encoding = find_encoding(member, options.encoding)
    with open_text(member, encoding) as text:
        sample = list(islice(text_lines(member.name, text), 300))
    announced = _SEP_LINE.fullmatch(sample[0]) if sample else None
    if announced:
        del sample[0]
    delimiter = _chosen(member, options) or (
        announced[1] if announced else likeliest_delimiter(sample)
    )
    width = measure(sample, delimiter)[1]

    def lines() -> Iterator[Line]:
        with open_text(member, encoding) as text:
            split = split_lines(member.name, text_lines(member.name, text), delimiter, width)
            for line in islice(split, 1 if announced else 0, None):
                if width == 1 and not "".join(line.cells).strip(",;| "):
                    line.cells.clear()
                if "'" in "".join(line.cells):
                    line.cells[:] = [c[1:] if c.startswith(_GUARDED) else c for c in line.cells]
                yield line

    table = find_table(member.name, lines)
    if table is None:
        raise UnreadableFile(f"{member.name}: is empty.")
    if not table.has_rows:
        raise UnreadableFile(f"{member.name}: has a header but no records.")
    width = len(table.names)

    def read() -> Iterator[Row | Problem]:
        yield from encoding.doubts(member.name)
        yield from table.rows(member.stem)

    return Source(
        name=member.name,
        stem=member.stem,
        format="csv",
        columns=table.columns,
        read=read,
        read_media=member.read_media,
        row_estimate=max(1, count_lines(member) - table.header.number),
        detected={
            "encoding": encoding.name,
            "delimiter": DELIMITERS.get(delimiter, delimiter) if width > 1 else "none",
            "header row": str(table.header.number),
        },
    )


def count_lines(member: Member) -> int:
    """Exact for the first 8 MB, and in proportion after that."""
    with member.open() as stream:
        start = stream.read(8 << 20)
    content = start.rstrip()
    ends = max(content.count(b"\n"), content.count(b"\r"))
    return (ends + 1) * member.size // max(1, len(start))


def _chosen(member: Member, options: ReadOptions) -> str:
    given = options.delimiter or ""
    by_name = {name: mark for mark, name in DELIMITERS.items()} | {"\\t": "\t", "pipe": "|"}
    delimiter = by_name.get(given.lower(), given)
    if len(delimiter) > 1 or delimiter in ('"', "\r", "\n"):
        raise UnreadableFile(
            f"{member.name}: {given!r} cannot be a delimiter. "
            "Give one character, or comma, tab, semicolon or bar."
        )
    return delimiter


def likeliest_delimiter(sample: list[str]) -> str:
    fits = {delimiter: measure(sample, delimiter) for delimiter in DELIMITERS}
    best = max(fits, key=lambda delimiter: fits[delimiter])
    return best if fits[best][0] > 0 else "\t"  # In a single column, commas are text.
