"""Small model-written tables, read as an import reads them."""

from dataclasses import dataclass
from functools import cache

from bowu.indexer.readers.opening import open_sources
from bowu.indexer.readers.source import Row, Source
from bowu.indexer.recognition.choice import Recognition, recognise
from bowu.indexer.records.reading import RecordReader
from bowu.mappings.binding import bind
from bowu.mappings.library import ProfileLibrary
from bowu.mappings.profile import Profile


class LoadedOnce(ProfileLibrary):
    """Recognition tries every profile, and the packaged ones do not change during a run."""

    def __init__(self):
        super().__init__()
        self.load = cache(self.load)


PACKAGED = LoadedOnce()


@dataclass
class Read:
    source: Source
    recognition: Recognition
    profile: Profile
    records: list

    def field(self, header):
        return bind(self.profile, [header])[header]

    def roles(self):
        return {header: self.field(header).role for header in self.source.columns}

    def private(self):
        return {column.header for column in self.recognition.columns if not column.public}

    def ids(self):
        return [RecordReader(self.profile).id_of(record) for record in self.records]


def read_source(source, library=None, **options):
    library = library or PACKAGED
    recognition = recognise(source, library, **options)
    profile = library.resolve(recognition.declaration)
    reader = RecordReader(profile)
    records = [reader.read(row.cells) for row in source.read() if isinstance(row, Row)]
    return Read(source, recognition, profile, records)


def table(text, stem="表", **options):
    """`text` has a row a line, and bars between cells."""
    headers, *lines = ([c.strip() for c in line.split("|")] for line in text.strip().splitlines())
    rows = [
        Row({h: cell for h, cell in zip(headers, line, strict=True) if cell}, stem, number)
        for number, line in enumerate(lines, 2)
    ]
    source = Source(f"{stem}.csv", stem, "csv", tuple(headers), lambda: iter(rows))
    return read_source(source, **options)


def file(path, **options):
    with open_sources(path) as sources:
        return read_source(sources[0], **options)
