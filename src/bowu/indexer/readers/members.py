"""A file to read, whether it lies on the disk or inside an archive."""

import lzma
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO

from bowu.indexer.problems import UnreadableFile
from bowu.indexer.readers import limits

DAMAGE = (zipfile.BadZipFile, tarfile.TarError, zlib.error, lzma.LZMAError, EOFError)


@dataclass(frozen=True)
class Member:
    name: str  # As messages name it: "frogs.csv", "survey.zip/2019/frogs.csv".
    size: int
    open: Callable[[], IO[bytes]]
    read_media: Callable[[str], bytes | None] = lambda name: None

    @property
    def stem(self) -> str:
        return PurePosixPath(self.name).stem

    @property
    def ending(self) -> str:
        return PurePosixPath(self.name).suffix.lower()

    def head(self) -> bytes:
        with self.open() as stream:
            return stream.read(4096)


def on_disk(path: Path, name: str = "", root: Path | None = None) -> Member:
    def read_media(wanted: str) -> bytes | None:
        base = root or path.parent
        return read_within(base, path.parent, wanted) or read_within(base, base, wanted)

    return Member(name or path.name, path.stat().st_size, lambda: path.open("rb"), read_media)


def read_within(root: Path, folder: Path, name: str) -> bytes | None:
    """The file of this name in the folder, provided that it really lies under the root."""
    relative = relative_name(name)
    if not relative:
        return None
    try:
        path = folder
        for part in PurePosixPath(relative).parts:
            path = _in_any_case(path, part)
            if not path.resolve().is_relative_to(root.resolve()):
                return None
        if path.is_file() and path.stat().st_size <= limits.MEDIA_BYTES:
            return path.read_bytes()
    except (OSError, ValueError, RuntimeError):
        pass
    return None


def relative_name(name: str) -> str:
    """The name with forward slashes, or "" where it is absolute or an address."""
    name = name.strip().replace("\\", "/")
    return "" if name.startswith("/") or ":" in name or "\0" in name else name


def _in_any_case(folder: Path, name: str) -> Path:
    # On the curator's Windows, IMG_1.jpg and IMG_1.JPG are one file.
    if (folder / name).exists():
        return folder / name
    return next((p for p in folder.iterdir() if p.name.lower() == name.lower()), folder / name)


@contextmanager
def explained(name: str) -> Iterator[None]:
    """Turns a failing disk or a damaged archive into a message."""
    try:
        yield
    except OSError as error:
        raise UnreadableFile(f"{name}: cannot be read: {error.strerror or error}.") from error
    except (*DAMAGE, NotImplementedError) as error:
        raise UnreadableFile(f"{name}: is damaged or incomplete ({error}).") from error
