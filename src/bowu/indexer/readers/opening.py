"""The way in: a path becomes the tables of records that it holds."""

import re
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from itertools import count
from pathlib import Path

from bowu.indexer.problems import Problem, UnreadableFile
from bowu.indexer.readers import limits
from bowu.indexer.readers.bundles import Bundle, open_folder, open_gzip, open_tar, open_zip
from bowu.indexer.readers.cleaning import positional_id
from bowu.indexer.readers.darwin_core import as_simple_archive, is_descriptor, is_eml, read_archive
from bowu.indexer.readers.delimited import read_delimited
from bowu.indexer.readers.formats import WORKBOOKS, find_format
from bowu.indexer.readers.json_records import read_json
from bowu.indexer.readers.members import Member, explained, on_disk
from bowu.indexer.readers.source import ReadOptions, Row, Source
from bowu.indexer.readers.workbooks import read_workbook
from bowu.indexer.readers.xml_records import read_xml

_TABLE = re.compile(r"\.(?:csv|tsv|tab|txt|xls[xm]?|ods|(?:geo|nd)?json|jsonl)")
_MEDIA = re.compile(r"\.(?:jpe?g|png|gif|tiff?|webp|bmp|heic|svg|mp[34]|wav|ogg|mov|avi|pdf)")
_ABOUT = re.compile(r"read_?me.*|licen[cs]e.*|citations?|rights|.*[說说]明", re.IGNORECASE)
_DETECT_ALL = ReadOptions()


@contextmanager
def open_sources(path: Path, options: ReadOptions = _DETECT_ALL) -> Iterator[list[Source]]:
    """Every table of records at the path: at least one, or else UnreadableFile."""
    with ExitStack() as stack:
        with explained(str(path)):
            sources = _open(path, options, stack)
        yield [_with_messages(source) for source in sources]


def _open(path: Path, options: ReadOptions, stack: ExitStack) -> list[Source]:
    if path.is_dir():
        return _read_bundle(open_folder(path), options)
    if not path.is_file():
        cause = "is not a regular file" if path.exists() else "there is no such file or folder"
        raise UnreadableFile(f"{path}: {cause}.")
    member = on_disk(path)
    limits.check_size(member.name, member.size, limits.FILE_BYTES)
    if is_descriptor(member):
        return [read_archive(open_folder(path.parent), path.name, options)]
    kind = find_format(member)
    if kind == "gzip":
        member = open_gzip(member, stack)
        kind = find_format(member)
    if kind == "zip":
        return _read_bundle(open_zip(member, stack), options)
    if kind == "tar":
        return _read_bundle(open_tar(member, stack), options)
    return _read_file(member, options)


def _read_file(member: Member, options: ReadOptions) -> list[Source]:
    limits.check_size(member.name, member.size, limits.FILE_BYTES)
    kind = find_format(member)
    if kind in WORKBOOKS:
        return read_workbook(member, kind, options)
    if kind == "xml":
        return [read_xml([member], member.name, member.stem, options)]
    if kind == "json":
        return [read_json(member, options)]
    if kind == "csv":
        return [read_delimited(member, options)]
    raise UnreadableFile(f"{member.name}: is an archive inside an archive. Unpack it first.")


def _read_bundle(bundle: Bundle, options: ReadOptions) -> list[Source]:
    sources: list[Source] = []
    faults: list[str] = []

    @contextmanager
    def apart(name: str) -> Iterator[None]:
        try:
            with explained(name):
                yield
        except UnreadableFile as error:
            faults.append(str(error))

    archives = [path for path, member in bundle.members.items() if is_descriptor(member)]
    for path in archives:
        with apart(bundle.name):
            sources.append(read_archive(bundle, path, options))
    archive_folders = tuple(path[: -len("meta.xml")] for path in archives)
    xml, emls, left_out = [], [], list(bundle.refused)
    for path, member in bundle.members.items():
        if path.startswith(archive_folders) or _MEDIA.fullmatch(member.ending):
            continue
        with apart(member.name):
            if is_eml(member):
                emls.append(member)
            elif member.ending == ".xml":
                xml.append(member)
            elif _TABLE.fullmatch(member.ending) and not _ABOUT.fullmatch(member.stem):
                sources += _read_file(member, options)
            else:
                left_out.append(path)
    if xml:
        with apart(bundle.name):
            sources.insert(0, read_xml(xml, bundle.name, bundle.stem, options))
    if [source.format for source in sources] == ["csv"]:
        sources = [as_simple_archive(sources[0], bundle, emls[0] if emls else None)]
    if not sources:
        nothing = f"{bundle.name}: holds no CSV, Excel, JSON or XML file."
        raise UnreadableFile(" ".join(faults[:5]) or nothing)
    # One bad file does not cost the others, but must not pass unseen: the first source tells.
    first = _with_messages(sources[0], [Problem("rejected", f.rstrip(".")) for f in faults])
    if left_out:
        listed = ", ".join(left_out[:10]) + (", …" if len(left_out) > 10 else "")
        first = replace(first, detected={**first.detected, "files left out": listed})
    return _with_distinct_stems([first, *sources[1:]])


def _with_distinct_stems(sources: list[Source]) -> list[Source]:
    """2019/frogs.csv and 2020/frogs.csv must not overwrite each other's collection."""
    stems: list[str] = []
    for source in sources:
        candidates = (positional_id(source.stem, copy) for copy in count(1))
        stems.append(next(stem for stem in candidates if stem not in stems))
    return [replace(source, stem=stem) for source, stem in zip(sources, stems, strict=True)]


def _with_messages(source: Source, first: list[Problem] | None = None) -> Source:
    def read() -> Iterator[Row | Problem]:
        yield from first or ()
        with explained(source.name):
            yield from source.read()

    return replace(source, read=read)
