"""What kind of file this is. Its content decides, because endings are often wrong."""

import re
import zipfile

from bowu.indexer.problems import UnreadableFile
from bowu.indexer.readers.decoding import is_binary
from bowu.indexer.readers.members import Member

WORKBOOKS = ("xlsx", "xls", "ods")
_BY_ENDING = {".xml": "xml", ".json": "json", ".geojson": "json", ".jsonl": "json"}
_OTHER_PACKAGES = {
    "word/document.xml": "a Word document",
    "ppt/presentation.xml": "a PowerPoint file",
    "xl/workbook.bin": "a binary Excel workbook (xlsb)",
    "index/document.iwa": "a Numbers or Pages document",
}
_ADVICE = "Save the records as CSV, xlsx, xls, ods, JSON or XML."


def find_format(member: Member) -> str:
    """One of csv, json, xml, xlsx, xls, ods, zip, tar and gzip."""
    head = member.head()
    if not head:
        raise UnreadableFile(f"{member.name}: is empty.")
    if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _package_format(member)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        return "xls"
    if head.startswith(b"\x1f\x8b"):
        return "gzip"
    if head[257:262] == b"ustar" and b"\0" in head[:257]:
        return "tar"
    if head.startswith((b"Rar!\x1a", b"7z\xbc\xaf")):
        raise UnreadableFile(f"{member.name}: is a RAR or 7z archive. Unpack it, or make a zip.")
    if is_binary(head):
        raise UnreadableFile(f"{member.name}: is neither text nor a workbook. {_ADVICE}")
    # Without marks and zero bytes, the first signs are the same in every encoding.
    start = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if re.match(rb"<[?!]|<[^<>,\t]+>\s*<", start) or (
        start.startswith(b"<") and re.search(rb"</|/>|xmlns", start)
    ):
        return "xml"
    start = re.sub(rb"\A(?:(?://|```).*\s+)+", b"", start)
    if re.match(rb'\{\s*["}]|\[\s*[\[{\]]', start):
        return "json"
    if member.ending in (".xlsx", ".ods", ".zip") and not re.search(rb"[,\t;|]", start):
        raise UnreadableFile(f"{member.name}: is not the {member.ending} file that its name says.")
    if member.ending in _BY_ENDING and (start[:1] in b"<[{" or not re.search(rb"[,\t]", start)):
        return _BY_ENDING[member.ending]
    return "csv"


def _package_format(member: Member) -> str:
    with member.open() as stream, zipfile.ZipFile(stream) as package:
        names = {name.lower().replace("\\", "/") for name in package.namelist()}
    if "xl/workbook.xml" in names:
        return "xlsx"
    if {"mimetype", "content.xml"} <= names:
        return "ods"
    for part, kind in _OTHER_PACKAGES.items():
        if part in names:
            raise UnreadableFile(f"{member.name}: is {kind}. {_ADVICE}")
    return "zip"
