"""The files in a folder, a zip, a tar or a gzip."""

import gzip
import os
import posixpath
import re
import shutil
import tarfile
import zipfile
from contextlib import ExitStack
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from bowu.indexer.problems import UnreadableFile
from bowu.indexer.readers import limits
from bowu.indexer.readers.decoding import likeliest_code_page
from bowu.indexer.readers.members import DAMAGE, Member, on_disk, relative_name

_UTF8_NAMES, _ENCRYPTED = 0x800, 0x1


@dataclass(frozen=True)
class Bundle:
    name: str
    stem: str
    members: dict[str, Member]  # By path inside the bundle, in the order that people count in.
    refused: tuple[str, ...] = ()  # Links, and paths that lead outside.


def open_folder(folder: Path, name: str = "") -> Bundle:
    root = folder.resolve()
    name = name or root.name
    members, refused = {}, []
    for parent, folders, files in os.walk(root, onerror=_raise):
        folders[:] = [child for child in folders if not _is_litter(child)]
        for path in (Path(parent, file) for file in files if not _is_litter(file)):
            inner = _readable(path.relative_to(root).as_posix())
            if path.is_file() and path.resolve().is_relative_to(root):
                members[inner] = on_disk(path, f"{name}/{inner}", root)
            else:
                refused.append(inner)
        limits.check_files(name, len(members))
    return Bundle(name, name, _in_order(members), tuple(refused))


def open_zip(file: Member, stack: ExitStack) -> Bundle:
    archive = stack.enter_context(zipfile.ZipFile(stack.enter_context(file.open())))
    entries = [entry for entry in archive.infolist() if entry.filename[-1:] not in "/\\"]
    limits.check_files(file.name, len(entries))
    # zipfile never gives more than the size that an entry declares.
    unpacked = sum(entry.file_size for entry in entries)
    limits.check_size(file.name, unpacked, limits.UNPACKED_BYTES, "unpacks to")
    if any(entry.flag_bits & _ENCRYPTED for entry in entries):
        raise UnreadableFile(f"{file.name}: is locked with a password. Unpack it first.")
    members: dict[str, Member] = {}
    by_lower_name: dict[str, Member] = {}
    refused = []

    def read_media(folder: str, wanted: str) -> bytes | None:
        for base in (folder, "") if relative_name(wanted) else ():
            path = posixpath.normpath(posixpath.join(base, relative_name(wanted)))
            member = members.get(path) or by_lower_name.get(path.lower())
            if member and member.size <= limits.MEDIA_BYTES:
                try:
                    with member.open() as stream:
                        return stream.read()
                except DAMAGE:
                    return None
        return None

    for entry, written in zip(entries, _entry_names(entries), strict=True):
        inner = _inside(written)
        if not inner or (entry.external_attr >> 16) & 0o170000 == 0o120000:
            refused.append(written)
        elif not any(map(_is_litter, inner.split("/"))):
            media = partial(read_media, posixpath.dirname(inner))
            members[inner] = by_lower_name[inner.lower()] = Member(
                f"{file.name}/{inner}", entry.file_size, partial(archive.open, entry), media
            )
    return Bundle(file.name, file.stem, _in_order(members), tuple(refused))


def open_tar(file: Member, stack: ExitStack) -> Bundle:
    """A tar can only be read from its start, so it is unpacked into a temporary folder."""
    root = Path(stack.enter_context(TemporaryDirectory(prefix="bowu-")))
    unpacked, refused = 0, []
    with file.open() as stream, tarfile.open(fileobj=stream, mode="r|*") as archive:
        for count, entry in enumerate(archive, 1):
            unpacked += entry.size
            limits.check_files(file.name, count)
            limits.check_size(file.name, unpacked, limits.UNPACKED_BYTES, "unpacks to at least")
            inner = _inside(entry.name)
            if inner and entry.isfile() and (content := archive.extractfile(entry)):
                (root / inner).parent.mkdir(parents=True, exist_ok=True)
                with (root / inner).open("wb") as target:
                    shutil.copyfileobj(content, target)
            elif not entry.isdir():
                refused.append(_readable(entry.name))
    members = open_folder(root, file.name).members
    return Bundle(file.name, file.stem.removesuffix(".tar"), members, tuple(refused))


def open_gzip(file: Member, stack: ExitStack) -> Member:
    """The one file in a gzip, named without the .gz."""
    path = Path(stack.enter_context(TemporaryDirectory(prefix="bowu-")), "unpacked")
    with file.open() as packed, gzip.open(packed) as stream, path.open("wb") as target:
        while chunk := stream.read(limits.MB):
            target.write(chunk)
            limits.check_size(file.name, target.tell(), limits.FILE_BYTES, "unpacks to at least")
    name = file.name.removesuffix(".gz")
    return Member(name, path.stat().st_size, lambda: path.open("rb"), file.read_media)


def _entry_names(entries: list[zipfile.ZipInfo]) -> list[str]:
    """Windows writes names in its own code page, which zipfile takes for CP437."""
    raw = {e: e.orig_filename.encode("cp437") for e in entries if not e.flag_bits & _UTF8_NAMES}
    encoding = _name_encoding(b"\n".join(raw.values()))
    return [raw[e].decode(encoding, "replace") if e in raw else e.filename for e in entries]


def _name_encoding(names: bytes) -> str:
    try:
        names.decode()
    except UnicodeDecodeError:
        return likeliest_code_page(names).name
    return "utf-8"


def _readable(name: str) -> str:
    raw = os.fsencode(name)
    return raw.decode(_name_encoding(raw), "replace")


def _inside(name: str) -> str:
    path = posixpath.normpath(relative_name(name))
    return "" if path.split("/")[0] in (".", "..") else path


def _is_litter(name: str) -> bool:
    return name.startswith((".", "~$")) or name.lower() in ("__macosx", "thumbs.db", "desktop.ini")


def _in_order(members: dict[str, Member]) -> dict[str, Member]:
    def padded(path: str) -> str:
        return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(12), path)

    return {path: members[path] for path in sorted(members, key=padded)}


def _raise(error: OSError) -> None:
    raise error
