"""A backup is a zip file of the data folder, with a manifest of each file's SHA-256."""

import hashlib
import os
import sqlite3
import stat
import tempfile
from collections.abc import Iterator
from contextlib import closing
from importlib.metadata import version
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

import orjson

from bowu.errors import BowuError
from bowu.indexer.media.folder import KINDS
from bowu.indexer.progress import Progress, unwatched
from bowu.indexer.site import Site
from bowu.indexer.store.database import now

FORMAT = 1
MANIFEST = "bowu-backup.json"
CHUNK = 1 << 20
# A restore unpacks into the first of these, and puts what it replaces in the second.
STAGING, SET_ASIDE = ".bowu-", "replaced-"

_DISPOSABLE = ("index", "cache", "uploads", "lost+found")
_PASSING = (".lock", ".sqlite-wal", ".sqlite-shm", ".sqlite-journal")


def is_kept(name: str) -> bool:
    """Whether an entry at the top of the data folder is part of the site."""
    return not (
        name in _DISPOSABLE or name.startswith((STAGING, SET_ASIDE)) or name.endswith(_PASSING)
    )


def write_backup(site: Site, target: Path, progress: Progress = unwatched) -> int:
    """Takes no lock, so that visitors, imports and edits go on. Gives the number of files."""
    if not site.store_path.exists():
        raise BowuError(f"There is no store in {site.folder}. Is BOWU_DATA right?")
    target = target.resolve()
    if not target.parent.is_dir():
        raise BowuError(f"There is no folder {target.parent} to write the backup in.")
    if target.exists() and not _is_backup(target):
        raise BowuError(f"{target} exists and is not a backup. Choose another name.")
    with tempfile.TemporaryDirectory(prefix=STAGING, dir=target.parent) as folder:
        draft, digests = Path(folder) / "backup.zip", {}
        draft.touch(0o600)  # It holds private fields and password hashes.
        with ZipFile(draft, "w") as archive:
            for done, (name, path) in enumerate(_sources(site, Path(folder)), 1):
                if digest := _add(archive, name, path):
                    digests[name] = digest
                progress("Copying", done, None)
            made = {"format": FORMAT, "bowu": version("bowu"), "made": now(), "files": digests}
            archive.writestr(MANIFEST, orjson.dumps(made), ZIP_DEFLATED)
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        draft.replace(target)
    return len(digests)


def _sources(site: Site, scratch: Path) -> Iterator[tuple[str, Path]]:
    """Databases first: a file is kept before the record that refers to it, so none is missed."""
    for path in [each for each in _files(site.folder) if each.suffix == ".sqlite"]:
        yield path.relative_to(site.folder).as_posix(), (copy := _snapshot(path, scratch))
        copy.unlink()
    for path in _files(site.folder):
        is_earlier_backup = path.suffix not in KINDS and _is_backup(path)
        if path.suffix != ".sqlite" and not is_earlier_backup:
            yield path.relative_to(site.folder).as_posix(), path


def _files(top: Path) -> Iterator[Path]:
    def fail(error: OSError) -> None:
        if not isinstance(error, FileNotFoundError):
            raise error

    # Media may be a link to another disk.
    for folder, folders, names in os.walk(top, onerror=fail, followlinks=True):
        here = Path(folder)
        if here == top:
            folders[:], names = filter(is_kept, folders), list(filter(is_kept, names))
        folders[:] = sorted(name for name in folders if not name.startswith(STAGING))
        paths = (here / name for name in sorted(names) if not name.endswith(_PASSING))
        yield from filter(Path.is_file, paths)


def _snapshot(path: Path, scratch: Path) -> Path:
    """In one step, which sees the database as of its last finished transaction."""
    copy = scratch / "snapshot.sqlite"
    try:
        with (
            closing(sqlite3.connect(path, timeout=60)) as source,
            closing(sqlite3.connect(copy)) as destination,
        ):
            source.backup(destination)
    except sqlite3.DatabaseError as error:
        raise BowuError(f"{path}: {error}. No backup was made.") from error
    copy.chmod(stat.S_IMODE(path.stat().st_mode))
    return copy


def _add(archive: ZipFile, name: str, path: Path) -> str:
    try:
        entry, source = ZipInfo.from_file(path, name, strict_timestamps=False), path.open("rb")
    except FileNotFoundError:  # A file that was being written has since taken its real name.
        return ""
    entry.compress_type = ZIP_STORED if path.suffix in KINDS else ZIP_DEFLATED
    digest = hashlib.sha256()
    with source, archive.open(entry, "w", force_zip64=True) as sink:
        while chunk := source.read(CHUNK):
            digest.update(chunk)
            sink.write(chunk)
    return digest.hexdigest()


def _is_backup(path: Path) -> bool:
    try:
        with ZipFile(path) as archive:
            return MANIFEST in archive.namelist()
    except (OSError, BadZipFile):
        return False
