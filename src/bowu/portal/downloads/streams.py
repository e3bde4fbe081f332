"""Writing files of any size in little memory."""

import zipfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from tempfile import TemporaryFile
from typing import IO, Any

import orjson

from bowu.portal.spreadsheets import spooled

_CHUNK = 1 << 16
_NOT_IN_TSV = str.maketrans("\t\r\n", "   ")


class Spool:
    """Rows set aside on disk, for a table whose header depends on all of them."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self.columns: dict[str, None] = {}
        self.count = 0

    def add(self, row: Mapping[str, Any]) -> None:
        filled = {name: value for name, value in row.items() if value not in ("", None)}
        self.columns.update(dict.fromkeys(filled))
        self._file.write(orjson.dumps(filled) + b"\n")
        self.count += 1

    def rows(self, header: list[str]) -> Iterator[list[Any]]:
        self._file.seek(0)
        return (list(map(orjson.loads(line).get, header)) for line in self._file)

    def tsv(self, header: list[str]) -> Iterator[str]:
        yield "\t".join(header) + "\n"
        for row in self.rows(header):
            yield "\t".join((cell or "").translate(_NOT_IN_TSV) for cell in row) + "\n"


@contextmanager
def spool() -> Iterator[Spool]:
    with TemporaryFile() as file:
        yield Spool(file)


def encoded(texts: Iterable[str]) -> Iterator[bytes]:
    """In chunks that are worth a write."""
    held, size = [], 0
    for text in texts:
        held.append(text)
        if (size := size + len(text)) >= _CHUNK:
            yield "".join(held).encode()
            held, size = [], 0
    yield "".join(held).encode()


def zipped(members: Mapping[str, Iterable[str]]) -> Iterator[bytes]:
    def write(file: IO[bytes]) -> None:
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
            for name, texts in members.items():
                with archive.open(name, "w", force_zip64=name.endswith((".txt", ".tsv"))) as member:
                    member.writelines(encoded(texts))

    return spooled(write)
