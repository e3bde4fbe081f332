"""What every reader gives."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field

from bowu.indexer.problems import Problem

# A repeated XML element, JSON list or archive extension gives a list. The lists of one repeated
# parent have one length, with "" where an instance lacks the child, so that they stay aligned.
Cell = str | list[str]
# Header, or path with "/" between levels and without the record's own element, to value. Values
# are trimmed text, and empty ones are left out.
Cells = dict[str, Cell]


@dataclass(frozen=True, slots=True)
class Row:
    cells: Cells
    file: str  # The file or archive member, as messages name it.
    number: int  # As the curator's own program numbers it: a sheet's row, a line.
    # The file's name without its ending, plus "-2" for the second record where it holds many.
    id_from_file: str = ""


@dataclass(frozen=True, slots=True)
class ReadOptions:
    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None


@dataclass(frozen=True)
class Source:
    """One table of records: a CSV, a sheet, a JSON list, an archive's core, a set of XML files."""

    name: str  # For messages: "frogs.xlsx, sheet 2019".
    stem: str  # For naming a collection: "frogs".
    format: str  # csv, xlsx, xls, ods, json, xml or dwca.
    columns: tuple[str, ...]  # Every column that any row has, in the file's order.
    # Streams the rows, from the start at each call. A row that cannot be read comes as one
    # "rejected" problem; a fault that spoils the whole file raises UnreadableFile.
    read: Callable[[], Iterator[Row | Problem]]
    # The bytes of a file that a row names, from beside the source and never outside it.
    read_media: Callable[[str], bytes | None] = lambda name: None
    record_type: str = ""  # The XML record element, or an archive's core: Occurrence, Taxon, Event.
    row_estimate: int | None = None  # For the progress bar.
    detected: Mapping[str, str] = field(default_factory=dict)  # encoding, delimiter, header row…
    metadata: Mapping[str, str] = field(default_factory=dict)  # title, publisher, licence, creator
