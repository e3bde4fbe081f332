"""What happens to every cell, whichever reader it came from."""

import re
from collections.abc import Iterator
from html.entities import html5

from bowu.indexer.problems import Problem
from bowu.indexer.readers import limits
from bowu.indexer.readers.source import Cells, Row

_PRIVATE = "\ue000-\uf8ff\U000f0000-\U0010ffff"
_INVISIBLE = (
    "\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\ufffe\uffff"
)
_BREAKS = "\r\x0b\x0c\u2028\u2029"

_PRIVATE_USE = re.compile(f"[{_PRIVATE}]")
_DROPPED = re.compile(f"\x1b\\[[0-9;]*m|[{_INVISIBLE}]")  # With terminal colour codes.
_LINE_END = re.compile(f"\r\n|[{_BREAKS}]")
_REFERENCE = re.compile(r"&(?:#0*([0-9]{1,7})|#[xX]0*([0-9a-fA-F]{1,6})|([A-Za-z0-9]{2,32}));")
_NEEDS_CARE = re.compile(f"[&\xa0{_INVISIBLE}{_BREAKS}{_PRIVATE}\ud800-\udfff\ufffd]")
# Decoding leaves a lone surrogate for bytes that it cannot read; no real text has one.
UNDECODED = re.compile("[\ud800-\udfff]")


def is_plain(text: str) -> bool:
    """Whether trimming is all that the text needs, as for nearly every row."""
    if len(text) > limits.CELL_CHARACTERS or "\ufffd" in text:
        return False
    if "&" in text:  # Authors are joined by a bare one.
        return not _REFERENCE.search(text) and is_plain(text.replace("&", ""))
    return text.isprintable() or not _NEEDS_CARE.search(text)  # The first is much the quicker.


def clean(text: str) -> str:
    if not _NEEDS_CARE.search(text):
        return text.strip()
    # Text that passed through two web forms is escaped twice: &amp;#x4C57;.
    for _ in range(4):
        text, before = _REFERENCE.sub(_character, text), text
        if text == before:
            break
    return _DROPPED.sub("", _LINE_END.sub("\n", text)).replace("\xa0", " ").strip()


def _character(reference: re.Match[str]) -> str:
    decimal, hexadecimal, name = reference.groups()
    if name:
        return html5.get(f"{name};", reference[0])
    code = int(decimal) if decimal else int(hexadecimal, 16)
    if code > 0x10FFFF or 0xD800 <= code <= 0xDFFF:
        return reference[0]
    # As in browsers, &#150; means the dash that Windows-1252 has there.
    return bytes([code]).decode("cp1252", "ignore") if 0x80 <= code <= 0x9F else chr(code)


def printable(text: str) -> str:
    return UNDECODED.sub("\ufffd", text[:200]).strip()


def undecodable(file: str, number: int, field: str, text: str) -> Problem:
    cause = "has bytes that are not text in the file's encoding; retype it, or name the encoding"
    return Problem("rejected", cause, file, number, printable(field), printable(text))


def cleaned_row(raw: Cells, file: str, number: int, id_from_file: str) -> Iterator[Row | Problem]:
    """The row and then its warnings, or else the one problem that rejects it."""
    cells: Cells = {}
    warnings = []
    for column, cell in raw.items():
        if isinstance(cell, str) and is_plain(cell):
            if text := cell.strip():
                cells[column] = text
            continue
        values = [cell] if isinstance(cell, str) else cell
        for value in values:
            if len(value) > limits.CELL_CHARACTERS:
                cause = f"is longer than the limit of {limits.CELL_CHARACTERS:,} characters"
                yield Problem("rejected", cause, file, number, column, printable(value))
                return
            if UNDECODED.search(value):
                yield undecodable(file, number, column, value)
                return
        values = [clean(value) for value in values]
        if any(values):
            cells[column] = values[0] if isinstance(cell, str) else values
        for value in values:
            if cause := _odd_characters(value):
                warnings.append(Problem("warning", cause, file, number, column, value[:200]))
    if cells:
        yield Row(cells, file, number, id_from_file)
        yield from warnings
    else:
        yield Problem("note", "is empty and was skipped", file, number)


def _odd_characters(text: str) -> str:
    if found := _PRIVATE_USE.findall(text):
        codes = ", ".join(f"U+{ord(character):04X}" for character in list(dict.fromkeys(found))[:5])
        return f"has a private-use character ({codes}), kept as it is; few fonts can show it"
    if "\ufffd" in text:
        return "has a character that was lost before this file was saved (U+FFFD)"
    return ""


def positional_id(stem: str, position: int) -> str:
    return stem if position == 1 else f"{stem}-{position}"
