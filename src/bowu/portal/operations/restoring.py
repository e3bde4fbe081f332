"""Bringing a site back from a backup. Nothing in place is touched until all of it has checked."""

import hashlib
import shutil
import sqlite3
import tempfile
import zlib
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath
from zipfile import BadZipFile, ZipFile

import orjson
from filelock import FileLock, Timeout

from bowu.errors import BowuError
from bowu.indexer.progress import Progress, unwatched
from bowu.indexer.publishing.catching_up import catch_up
from bowu.indexer.site import Site, SiteBusy
from bowu.indexer.store.database import now
from bowu.indexer.store.format import STEPS
from bowu.portal.operations.backup import CHUNK, FORMAT, MANIFEST, SET_ASIDE, STAGING, is_kept

_LARGEST_MANIFEST = 1 << 30
_DAMAGE = (
    BadZipFile,
    zlib.error,
    EOFError,
    KeyError,
    ValueError,
    NotImplementedError,
    RuntimeError,
)


class UnusableBackup(BowuError):
    def __init__(self, source: Path, cause: str) -> None:
        super().__init__(f"{source} {cause}. Nothing was changed.")


@dataclass(frozen=True, slots=True)
class Restored:
    records: int
    set_aside: Path | None  # Where the site that was there has gone.


def in_the_way(site: Site, source: Path) -> list[Path]:
    """What a restore would replace. The backup itself may lie in the folder."""
    entries = sorted(site.folder.iterdir()) if site.folder.is_dir() else []
    held = (each for each in entries if is_kept(each.name))
    return [each for each in held if not source.resolve().is_relative_to(each)]


def restore_backup(
    site: Site, source: Path, *, replace: bool = False, progress: Progress = unwatched
) -> Restored:
    if not source.is_file():
        raise BowuError(f"There is no file {source}.")
    if not replace and in_the_way(site, source):
        raise BowuError(
            f"{site.folder} already holds a site. Nothing was changed. Add --replace to go on."
        )
    site.folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=STAGING, dir=site.folder) as folder:
        try:
            with ZipFile(source) as archive:
                _unpack(archive, source, Path(folder), progress)
        except _DAMAGE as error:
            raise UnusableBackup(source, f"is damaged, or is no backup ({error})") from error
        _check_databases(source, Path(folder), site.store_path.name)
        set_aside = _swap_in(site, source, Path(folder))
    try:
        with site.writing() as store:
            catch_up(site, store, rebuild=True, progress=progress)
            return Restored(store.records.count("state = 'published'"), set_aside)
    except BowuError as error:
        advice = "The files are restored, but not yet indexed: run `bowu reindex`."
        raise BowuError(f"{error} {advice}") from error


def _unpack(archive: ZipFile, source: Path, into: Path, progress: Progress) -> None:
    digests = _listed(archive, source)
    needed = sum(archive.getinfo(name).file_size for name in digests)
    if needed > shutil.disk_usage(into).free:
        raise UnusableBackup(source, f"needs {needed:,} bytes, which {into.parent} has no room for")
    for done, (name, expected) in enumerate(digests.items(), 1):
        path, digest = into / name, hashlib.sha256()
        path.parent.mkdir(parents=True, exist_ok=True)
        with archive.open(name) as packed, path.open("xb") as file:
            while chunk := packed.read(CHUNK):
                digest.update(chunk)
                file.write(chunk)
        if digest.hexdigest() != expected:
            raise UnusableBackup(source, f"is damaged: {name} is not as it was saved")
        path.chmod(archive.getinfo(name).external_attr >> 16 & 0o666 | 0o600)
        progress("Unpacking", done, len(digests))


def _listed(archive: ZipFile, source: Path) -> dict[str, str]:
    with archive.open(MANIFEST) as file:
        manifest = orjson.loads(file.read(_LARGEST_MANIFEST))
    match manifest:
        case {"format": int(found)} if found > FORMAT:
            raise UnusableBackup(source, _newer("backup", found, FORMAT))
        case {"format": int(), "files": dict(digests)}:
            for name in digests:
                parts = name.replace("\\", "/").split("/")
                if {"", ".", ".."} & set(parts) or PureWindowsPath(name).drive:
                    raise UnusableBackup(source, f"names a path outside the data folder: {name}")
                if not is_kept(parts[0]):
                    raise UnusableBackup(source, f"holds {name}, which no backup does")
            return digests
    raise ValueError("its manifest lists no files")


def _check_databases(source: Path, folder: Path, store_name: str) -> None:
    if not (folder / store_name).is_file():
        raise UnusableBackup(source, f"is damaged: it holds no {store_name}")
    for path in folder.rglob("*.sqlite"):
        try:
            with closing(sqlite3.connect(path)) as connection:
                [verdict] = connection.execute("PRAGMA quick_check(1)").fetchone()
                [found] = connection.execute("PRAGMA user_version").fetchone()
        except sqlite3.DatabaseError as error:
            verdict, found = str(error), 0
        if verdict != "ok":
            raise UnusableBackup(source, f"is damaged: {path.name}: {verdict}")
        if path == folder / store_name and found > len(STEPS):
            raise UnusableBackup(source, _newer("store", found, len(STEPS)))


def _newer(what: str, found: int, known: int) -> str:
    return f"has {what} format {found}, and this Bowu reads up to {known}. Upgrade Bowu first"


def _swap_in(site: Site, source: Path, staged: Path) -> Path | None:
    """Under the writers' lock, but without opening the old store, which may be what is broken."""
    try:
        lock = FileLock(site.folder / "writer.lock").acquire(timeout=10)
    except Timeout:
        raise SiteBusy("An import is writing to this site. Nothing was changed.") from None
    with lock:
        # A write-ahead log that stayed behind would be replayed into the restored database.
        old, aside = [*in_the_way(site, source), *site.folder.glob("*.sqlite-*")], None
        if old:
            prefix = f"{SET_ASIDE}{now()[:10]}-"
            aside = Path(tempfile.mkdtemp(prefix=prefix, dir=site.folder))
            for path in old:
                path.rename(aside / path.name)
        for path in sorted(staged.iterdir(), key=lambda each: each.name == site.store_path.name):
            if (site.folder / path.name).is_dir():  # The folder in which the backup lies.
                shutil.copytree(path, site.folder / path.name, dirs_exist_ok=True)
            else:
                path.rename(site.folder / path.name)
    return aside
