"""JSON: a list of records wherever it is nested, JSON lines, and GeoJSON."""

import json
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from decimal import Decimal
from functools import partial
from itertools import islice
from typing import Any, TextIO

import ijson

from bowu.indexer.problems import Problem, UnreadableFile
from bowu.indexer.readers import limits
from bowu.indexer.readers.cleaning import cleaned_row, positional_id, printable
from bowu.indexer.readers.decoding import Encoding, find_encoding, open_text
from bowu.indexer.readers.headers import column_names
from bowu.indexer.readers.members import Member
from bowu.indexer.readers.nesting import (
    WRAPPER,
    TooDeep,
    flatten,
    gather_columns,
    raw_cells,
    scalar_text,
)
from bowu.indexer.readers.source import ReadOptions, Row, Source
from bowu.indexer.readers.splitting import text_lines

# Smaller files are parsed whole, which forgives NaN and raw line breaks and names a fault's line.
STREAM_FROM_BYTES = 16 * limits.MB

# Comment lines and Markdown fences, blanked so that line numbers hold.
_WRAPPING = re.compile(r"^[ \t]*(?://|```).*", re.MULTILINE)

_Path = tuple[str, ...]
_Values = Callable[[], Iterator[tuple[int, Any]]]
_parse = partial(
    json.loads, strict=False, parse_float=Decimal, parse_int=str, parse_constant=lambda name: None
)


def read_json(member: Member, options: ReadOptions) -> Source:
    encoding = find_encoding(member, options.encoding)
    with _explained(member):
        values, detected = _locate(member, encoding)

    def records() -> Iterator[Row | Problem]:
        with _explained(member):
            yield from _records(member, values())

    def read() -> Iterator[Row | Problem]:
        yield from encoding.doubts(member.name)
        if others := detected.get("lists left out"):
            cause = "has other lists, which were left out; give each its own file"
            yield Problem("warning", cause, member.name, value=others)
        for item in records():
            if isinstance(item, Row):
                yield from cleaned_row(item.cells, item.file, item.number, item.id_from_file)
            else:
                yield item

    columns, count = gather_columns(member.name, raw_cells(records()))
    if not columns:
        raise UnreadableFile(f"{next(records(), f'{member.name}: holds no records')}.")
    return Source(
        name=member.name,
        stem=member.stem,
        format="json",
        columns=columns,
        read=read,
        read_media=member.read_media,
        row_estimate=count,
        detected={"encoding": encoding.name, **detected},
    )


def _locate(member: Member, encoding: Encoding) -> tuple[_Values, dict[str, str]]:
    if _is_json_lines(member, encoding):
        return partial(_lines, member, encoding), {"records": "one on each line"}
    streamed = member.size >= STREAM_FROM_BYTES
    with open_text(member, encoding) as text:
        document = _outline(text) if streamed else _parse(_WRAPPING.sub("", text.read()))
    lists = dict(_lists(document, ()))
    if not lists:
        if streamed:
            raise UnreadableFile(f"{member.name}: holds no list of records.")
        return lambda: enumerate(_without_list(document), 1), {}
    path = max(lists, key=lambda path: _rank(path, lists[path]))
    detected = {"records": "/".join(path)} if path else {}
    if others := [other for other in lists if other != path and lists[other] and _is_data(other)]:
        detected["lists left out"] = ", ".join("/".join(other) for other in others[:10])
    if streamed:
        return partial(_stream, member, encoding, path), detected
    return lambda: enumerate(lists[path], 1), detected


def _lists(value: Any, path: _Path) -> Iterator[tuple[_Path, list[Any]]]:
    """The lists that could be the records."""
    if isinstance(value, list):
        wrapped = not path or WRAPPER.fullmatch(path[-1])
        if any(isinstance(item, dict) for item in value[:100]) or (
            wrapped and (not path or all(isinstance(item, list) for item in value[:100]))
        ):
            yield path, value
    elif isinstance(value, dict) and len(path) < limits.NESTING:
        if value.get("type") == "Feature":
            return
        # An object with several values of its own and a short list of pictures is one record.
        own = sum(not isinstance(child, dict | list) for child in value.values())
        for key, child in value.items():
            is_detail = own > 3 and isinstance(child, list) and len(child) < own
            if not is_detail or WRAPPER.fullmatch(key):
                yield from _lists(child, (*path, key))


def _rank(path: _Path, items: list[Any]) -> tuple[bool, bool, int]:
    is_named = bool(path and items and WRAPPER.fullmatch(path[-1]))
    return _is_data(path), is_named, len(items)


def _is_data(path: _Path) -> bool:
    return not path or path[-1].lower() not in ("fields", "columns", "links")


def _without_list(document: Any) -> list[Any]:
    """Records keyed by their ids, or else a single record."""
    children = list(document.values()) if isinstance(document, dict) else []
    if len(children) > 1 and all(isinstance(child, dict) for child in children):
        first = children[0].keys()
        if all(len(first & child.keys()) * 2 >= len(first) for child in children):
            return [{"id": key, **child} for key, child in document.items()]
    return [document]


def _records(member: Member, values: Iterator[tuple[int, Any]]) -> Iterator[Row | Problem]:
    header: list[str] = []
    position = 0
    for number, value in values:
        if isinstance(value, list) and not position and not header:
            header = column_names([scalar_text(cell) for cell in value[: limits.COLUMNS + 1]])
            continue
        position += 1
        if isinstance(value, list) and len(value) <= len(header):
            value = dict(zip(header, value, strict=False))
        if isinstance(value, Problem):
            yield value
        elif not isinstance(value, dict):
            cause = "is not an object with named values"
            yield Problem("rejected", cause, member.name, number, value=printable(str(value)))
        else:
            try:
                cells = flatten(_feature(value) if value.get("type") == "Feature" else value)
            except TooDeep:
                yield Problem("rejected", limits.too_deep(), member.name, number)
            else:
                yield Row(cells, member.name, number, positional_id(member.stem, position))


def _feature(feature: dict[str, Any]) -> dict[str, Any]:
    record = {"id": feature["id"]} if "id" in feature else {}
    if isinstance(feature.get("properties"), dict):
        record |= feature["properties"]
    match feature.get("geometry"):
        case {"type": "Point", "coordinates": [x, y, *_]}:
            for name, value in (("longitude", x), ("latitude", y)):
                record[f"geometry/{name}" if record.get(name) else name] = value
        case {"type": kind}:
            record["geometry/type"] = kind
    return record


def _is_json_lines(member: Member, encoding: Encoding) -> bool:
    if member.ending in (".jsonl", ".ndjson"):
        return True
    with open_text(member, encoding) as text:
        start = _WRAPPING.sub("", text.read(limits.MB))
    lines = [line for line in start.split("\n", 50)[:50] if line.strip()]
    if len(lines) < 2 or not lines[0].lstrip().startswith("{"):
        return False
    with suppress(ValueError):
        return isinstance(_parse(lines[0]), dict)
    return sum(line[0] == "{" and line.rstrip()[-1] == "}" for line in lines) > len(lines) * 0.6


def _lines(member: Member, encoding: Encoding) -> Iterator[tuple[int, Any]]:
    with open_text(member, encoding) as text:
        for number, line in enumerate(text_lines(member.name, text), 1):
            if line.strip() and not _WRAPPING.match(line):
                try:
                    value = _parse(line.strip().removesuffix(","))
                except (ValueError, RecursionError, ArithmeticError) as error:
                    cause = f"is not valid JSON: {getattr(error, 'msg', 'past the limits')}"
                    value = Problem("rejected", cause, member.name, number, value=printable(line))
                yield number, value


class _AsUtf8:
    """ijson reads UTF-8 alone. Bad bytes reach it as U+FFFD, which draws a warning."""

    def __init__(self, text: TextIO) -> None:
        self._text = text

    def read(self, size: int) -> bytes:
        return self._text.read(size).replace("\udcff", "\ufffd").encode()


def _outline(text: TextIO) -> Any:
    """The start of a large document: enough to see where its records are."""
    builder = ijson.ObjectBuilder()
    for event, value in islice(ijson.basic_parse(_AsUtf8(text)), 200_000):
        builder.event(event, value)
        if len(builder.containers) > 4 * limits.NESTING:
            raise RecursionError
    return getattr(builder, "value", None)


def _stream(member: Member, encoding: Encoding, path: _Path) -> Iterator[tuple[int, Any]]:
    with open_text(member, encoding) as text:
        yield from enumerate(ijson.items(_AsUtf8(text), ".".join((*path, "item"))), 1)


@contextmanager
def _explained(member: Member) -> Iterator[None]:
    try:
        yield
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise UnreadableFile(f"{member.name}, {place}: is not valid JSON: {error.msg}.") from error
    except (ijson.JSONError, ArithmeticError, UnicodeError) as error:
        cause = str(error).partition("\n")[0]
        raise UnreadableFile(f"{member.name}: is not valid JSON: {cause}.") from error
    except RecursionError as error:
        raise UnreadableFile(f"{member.name}: {limits.too_deep()}.") from error
