"""What a download holds: which collections, and under which profiles."""

from collections.abc import Iterator
from dataclasses import replace

from bowu.indexer.importing.downloads import layout
from bowu.indexer.importing.downloads.carried_profile import unpack
from bowu.indexer.problems import Problem
from bowu.indexer.readers.source import Cells, Row, Source
from bowu.indexer.recognition.choice import recognise
from bowu.indexer.recognition.fit import LAYOUTS
from bowu.mappings.declarations import BadProfile, Table
from bowu.mappings.library import ProfileLibrary

_ATTRIBUTE = f"@{layout.OWN_IN_XML}"


def is_download(source: Source) -> bool:
    return layout.ID in map(_plain, source.columns)


class Download:
    def __init__(self, source: Source) -> None:
        self.source = source
        own = (layout.OWN, _ATTRIBUTE)
        self.columns = tuple(name for name in source.columns if not name.startswith(own))
        self.carried: dict[str, str] = {}  # By collection; "" if the row that had it is gone.
        for row in self.rows():
            if isinstance(row, Row) and (collection := own_cell(row.cells, layout.COLLECTION)):
                known = self.carried.get(collection)
                self.carried[collection] = known or own_cell(row.cells, layout.PROFILE)

    def rows(self) -> Iterator[Row | Problem]:
        is_xml = self.source.format == "xml"
        for row in self.source.read():
            if is_xml and isinstance(row, Row):
                row = replace(row, cells={_plain(name): cell for name, cell in row.cells.items()})
            yield row

    def declaration(self, collection: str, library: ProfileLibrary, requested: str | None) -> Table:
        """For a site that lacks the collection."""
        if requested is None and (text := self.carried.get(collection)):
            try:
                library.resolve(declaration := unpack(text))
            except BadProfile as error:
                where = f"{self.source.name}, {layout.PROFILE} of {collection}"
                raise BadProfile(f"{where}: {error}. Empty that cell, and try again.") from None
            return declaration
        if requested is None and collection in set(library.names()) - LAYOUTS:
            return {"extends": collection}
        return recognise(self._as_a_table(collection), library, requested).declaration

    def _as_a_table(self, collection: str) -> Source:
        def read() -> Iterator[Row]:
            for row in self.rows():
                if isinstance(row, Row) and own_cell(row.cells, layout.COLLECTION) == collection:
                    yield replace(row, cells={k: v for k, v in row.cells.items() if k in fields})

        fields = set(self.columns)
        used = {name for row in read() for name in row.cells}
        columns = tuple(name for name in self.columns if name in used) or self.columns
        return replace(self.source, stem=collection or self.source.stem, columns=columns, read=read)


def own_cell(cells: Cells, name: str) -> str:
    cell = cells.get(name, "")
    return cell if isinstance(cell, str) else cell[0]


def _plain(column: str) -> str:
    is_own = column.startswith(_ATTRIBUTE)
    return layout.OWN + column.removeprefix(_ATTRIBUTE) if is_own else column
