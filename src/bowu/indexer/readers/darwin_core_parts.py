"""The rows of a Darwin Core Archive's core or of one extension, before they are joined."""

import posixpath
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice
from typing import NamedTuple

from bowu.indexer.problems import Problem, UnreadableFile
from bowu.indexer.readers.bundles import Bundle
from bowu.indexer.readers.cleaning import clean, cleaned_row, printable
from bowu.indexer.readers.darwin_core_meta import Part
from bowu.indexer.readers.decoding import Encoding, find_encoding, open_text
from bowu.indexer.readers.delimited import likeliest_delimiter
from bowu.indexer.readers.headers import Line
from bowu.indexer.readers.members import Member, relative_name
from bowu.indexer.readers.source import Cells, Row
from bowu.indexer.readers.splitting import split_lines, text_lines


class Keyed(NamedTuple):
    core_id: str
    row: Row


@dataclass(frozen=True)
class PartFile:
    part: Part
    member: Member
    encoding: Encoding
    holds_records: bool  # As against details of records, such as their vernacular names.

    def rows(self) -> Iterator[Keyed | Problem]:
        part, file = self.part, self.member.name
        indexes = [term.index for term in part.terms] + [part.id_index]
        needed = 1 + max((index for index in indexes if index is not None), default=0)
        yield from self.encoding.doubts(file)
        with open_text(self.member, self.encoding) as text:
            lines = text_lines(file, text)
            sample = list(islice(lines, 50))
            delimiter = part.delimiter or likeliest_delimiter(sample)
            first = next(split_lines(file, sample, delimiter, quote=part.quote), Line(1, []))
            width = max(needed, len(first.cells))
            for line in split_lines(file, chain(sample, lines), delimiter, width, part.quote):
                if line.number > part.header_lines and (line.fault or "".join(line.cells).strip()):
                    yield from self._row(line, needed, width)

    def _row(self, line: Line, needed: int, width: int) -> Iterator[Keyed | Problem]:
        number, cells, fault = line
        file, id_index = self.member.name, self.part.id_index
        if fault and fault.severity == "rejected":
            yield fault
            return
        counts = f"has {len(cells)} cells where {width} were expected"
        if "".join(cells[width:]).strip():
            shown = printable(", ".join(cells))
            if self.holds_records:
                yield Problem("rejected", counts, file, number, value=shown)
                return
            fault = Problem("warning", f"{counts}; the rest were ignored", file, number, "", shown)
        if len(cells) < needed:
            fault = Problem("warning", f"{counts}; the last were taken as empty", file, number)
            cells += [""] * (needed - len(cells))
        raw: Cells = {
            term.name: text
            for term in self.part.terms
            if (text := (term.index is not None and cells[term.index].strip()) or term.default)
        }
        core_id = "" if id_index is None else cells[id_index]
        for item in cleaned_row({"id": core_id} | raw, file, number, ""):
            yield Keyed(clean(core_id), item) if isinstance(item, Row) else item
        if fault:
            yield fault


def part_files(
    bundle: Bundle, folder: str, part: Part, chosen_encoding: str | None, holds_records: bool
) -> list[PartFile]:
    files = []
    for location in part.locations:
        member = find_member(bundle, folder, location)
        if member is None:
            raise UnreadableFile(
                f"{bundle.name}: meta.xml names {location}, which is not in the archive."
            )
        encoding = find_encoding(member, chosen_encoding, part.encoding)
        files.append(PartFile(part, member, encoding, holds_records))
    return files


def find_member(bundle: Bundle, folder: str, location: str) -> Member | None:
    path = posixpath.normpath(posixpath.join(folder, relative_name(location)))
    alike = (member for name, member in bundle.members.items() if name.lower() == path.lower())
    return bundle.members.get(path) or next(alike, None)
