"""One pass over a file, keeping enough of each column to tell what it holds."""

from array import array
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from bowu.analyzers.folding import fold
from bowu.indexer.readers.source import Cell, Cells, Row, Source
from bowu.indexer.recognition.contents import has_contact, may_have_contact

# The sample is evenly spread, since sorted files hold one family or one year at the top.
SAMPLE_ROWS = 2000
SAMPLE_CHARACTERS = 20_000_000
# A column that is seldom filled gives its first values, whichever rows they are in.
FEWEST_VALUES = 50
LONGEST_VALUE = 2000


@dataclass(frozen=True, slots=True)
class Column:
    header: str
    values: tuple[str, ...]  # A sample, without the cells that mean nothing.
    holds_lists: bool = False
    holds_contacts: bool = False  # In any row of the file.
    # Rows of the whole file where the value is empty or repeats another. None if not counted.
    id_faults: int | None = None


@dataclass(frozen=True, slots=True)
class Survey:
    rows: int
    columns: dict[str, Column]


def survey(source: Source, empty: Iterable[str], possible_ids: Collection[str]) -> Survey:
    nothing = {fold(word) for word in empty} | {""}
    sample: list[Cells] = []
    early: dict[str, list[Cell]] = {header: [] for header in source.columns}
    wanting = set(source.columns)
    hashes = {header: array("q") for header in possible_ids}
    contacts: set[str] = set()
    rows, stride, characters = 0, 1, 0
    for row in source.read():
        if not isinstance(row, Row):
            continue
        if rows % stride == 0:
            sample.append(row.cells)
            characters += sum(map(len, row.cells.values()))
            if len(sample) > SAMPLE_ROWS or characters > SAMPLE_CHARACTERS:
                sample, stride, characters = sample[::2], stride * 2, characters // 2
        rows += 1
        for header in wanting.intersection(row.cells):
            early[header].append(row.cells[header])
            if len(early[header]) == FEWEST_VALUES:
                wanting.remove(header)
        if may_have_contact(" ".join(map(str, row.cells.values()))):
            unseen = row.cells.keys() - contacts
            contacts.update(h for h in unseen if any(map(has_contact, _texts(row.cells[h]))))
        for header, seen in hashes.items():
            value = row.cells.get(header, "")
            if isinstance(value, str) and fold(value) not in nothing:
                seen.append(hash(value))

    columns = {}
    for header in source.columns:
        cells = [row[header] for row in sample if header in row]
        if len(cells) < len(early[header]):
            cells = early[header]
        texts = (text for cell in cells for text in _texts(cell))
        columns[header] = Column(
            header,
            tuple(t[:LONGEST_VALUE] for t in texts if len(t) > 20 or fold(t) not in nothing),
            holds_lists=any(isinstance(cell, list) for cell in cells),
            holds_contacts=header in contacts,
            id_faults=rows - len(set(hashes[header])) if header in hashes else None,
        )
    return Survey(rows, columns)


def _texts(cell: Cell) -> list[str]:
    return [cell] if isinstance(cell, str) else cell
