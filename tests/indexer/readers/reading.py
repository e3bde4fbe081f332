"""Saves a file and reads it back."""

import io
import zipfile
from dataclasses import dataclass

from bowu.indexer.readers.opening import open_sources
from bowu.indexer.readers.source import ReadOptions, Row, Source


@dataclass
class Result:
    source: Source
    rows: list
    problems: list

    @property
    def cells(self):
        return [row.cells for row in self.rows]

    def column(self, name):
        return [row.cells.get(name) for row in self.rows]

    def reported(self, severity):
        return [problem.row for problem in self.problems if problem.severity == severity]


def read_all(path, **options):
    results = []
    with open_sources(path, ReadOptions(**options)) as sources:
        for source in sources:
            items = list(source.read())
            assert items == list(source.read())
            rows = [item for item in items if isinstance(item, Row)]
            assert all(set(row.cells) <= set(source.columns) for row in rows)
            results.append(Result(source, rows, [i for i in items if not isinstance(i, Row)]))
    return results


def read(path, **options):
    [result] = read_all(path, **options)
    return result


def save(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()
