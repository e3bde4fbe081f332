"""XML files, with one record in each or many under one root."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any
from xml.etree.ElementTree import Element
from xml.parsers import expat

from bowu.indexer.problems import Problem, UnreadableFile
from bowu.indexer.readers import limits
from bowu.indexer.readers.cleaning import UNDECODED, cleaned_row, positional_id, printable
from bowu.indexer.readers.cleaning import undecodable as undecodable_bytes
from bowu.indexer.readers.members import Member
from bowu.indexer.readers.nesting import TooDeep, flatten, gather_columns, raw_cells
from bowu.indexer.readers.source import Cells, ReadOptions, Row, Source
from bowu.indexer.readers.xml_layout import Layout, find_layout, record_spans
from bowu.indexer.readers.xml_syntax import local_name, parse_element, tags, xml_text

_CHINESE = re.compile("[\u2e80-\u9fff\ue000-\ufaff\ufe30-\ufe4f\uff00-\uffef\U00020000-\U0003ffff]")
_INLINE = frozenset({"i", "em", "strong", "sub", "sup", "br", "italic"})
_NOT_RECORDS = {
    "html": "is a web page. If it shows a table, open it in Excel and save it as xlsx or CSV",
    "workbook": "is an Excel 2003 XML workbook. Open it in Excel and save it as xlsx",
}


def read_xml(members: Sequence[Member], name: str, stem: str, options: ReadOptions) -> Source:
    files = _Files(members, options.encoding)
    columns, count = gather_columns(name, raw_cells(files.records()))
    if not columns:
        faults = (i for i in files.records() if isinstance(i, Problem) and i.severity == "rejected")
        raise UnreadableFile(f"{next(faults, f'{name}: holds no records')}.")

    def read() -> Iterator[Row | Problem]:
        for item in files.records():
            if isinstance(item, Row):
                yield from cleaned_row(item.cells, item.file, item.number, item.id_from_file)
            else:
                yield item

    def read_media(wanted: str) -> bytes | None:
        return next(filter(None, (member.read_media(wanted) for member in folders)), None)

    folders = {member.name.rpartition("/")[0]: member for member in members}.values()
    detected = {"encoding": ", ".join(files.encodings), "record element": files.record_type}
    if len(members) > 1:
        detected["files"] = str(len(members))
    return Source(
        name=name,
        stem=stem,
        format="xml",
        columns=columns,
        read=read,
        read_media=read_media,
        record_type=files.record_type,
        row_estimate=count,
        detected=detected,
    )


class _Files:
    def __init__(self, members: Sequence[Member], encoding: str | None) -> None:
        self._members, self._chosen = members, encoding
        self.encodings: dict[str, None] = {}
        layouts = (find_layout(xml_text(member, encoding)[0]) for member in members[:50])
        names = Counter(local_name(layout.record.name) for layout in layouts if layout)
        self.record_type = names.most_common(1)[0][0] if names else ""

    def records(self) -> Iterator[Row | Problem]:
        stems: set[str] = set()
        for member in self._members:
            # 2019/a.xml and 2020/a.xml are two records, so the second is known by its path.
            path = member.name.partition("/")[2].rpartition(".")[0].replace("/", "-")
            stem = path if member.stem in stems else member.stem
            stems.add(stem)
            text, encoding = xml_text(member, self._chosen)
            self.encodings[encoding.name] = None
            yield from encoding.doubts(member.name)
            layout = find_layout(text)
            if layout is None:
                yield Problem("rejected", "holds no XML element", member.name)
                continue
            root = local_name(layout.root.name).lower()
            if root in _NOT_RECORDS:
                yield Problem("rejected", _NOT_RECORDS[root], member.name)
                continue
            if root == self.record_type.lower() and len(self._members) > 1:
                layout = Layout(layout.root, layout.root)
            yield from _records(member.name, stem, text, layout)


def _records(file: str, stem: str, text: str, layout: Layout) -> Iterator[Row | Problem]:
    if "<!ENTITY" in text[: layout.root.start]:
        yield Problem("warning", "defines entities, which are left as they are written", file)
    line, counted, end = 1, 0, layout.root.end
    outside: dict[str, None] = {}
    after_fault = False
    for position, span in enumerate(record_spans(text, layout), 1):
        line += text.count("\n", counted, span.start)
        if not span.fault and not after_fault:
            outside |= _filled_elements(text[end : span.start])
        counted, end, after_fault = span.start, span.end, bool(span.fault)
        if span.fault:
            yield Problem("rejected", span.fault, file, line)
            continue
        cells = _cells(file, line, text[span.start : span.end])
        yield (
            cells
            if isinstance(cells, Problem)
            else Row(cells, file, line, positional_id(stem, position))
        )
    if not after_fault:
        outside |= _filled_elements(text[end:])
        if layout.record != layout.root and not any(
            tag.closes for tag in tags(text, end, layout.root.name)
        ):
            cause = f"ends without </{layout.root.name}>, so it may have been cut short"
            yield Problem("warning", cause, file)
    if outside:
        cause = f"has elements outside any <{layout.record.name}>, which were skipped"
        yield Problem("warning", cause, file, value=", ".join(list(outside)[:20]))


def _filled_elements(gap: str) -> dict[str, None]:
    return {t.name: None for t in tags(gap) if t.opens and gap[t.end : t.end + 1] not in "<\n "}


def _cells(file: str, line: int, fragment: str) -> Cells | Problem:
    if bad := UNDECODED.search(fragment):
        before = fragment[: bad.start()]
        field = [tag.name for tag in tags(before) if tag.opens][-1:]
        shown = before.rpartition(">")[2][-30:] + fragment[bad.start() :].partition("<")[0]
        return undecodable_bytes(file, line + before.count("\n"), "".join(field), shown)
    try:
        element = parse_element(fragment)
        value = _value(element, is_record=True)
        return flatten(value if isinstance(value, dict) else {element.tag: value})
    except expat.ExpatError as error:
        cause = f"is not well-formed XML: {expat.ErrorString(error.code)}"
        shown = "".join(fragment.split("\n")[error.lineno - 1 : error.lineno])
        return Problem("rejected", cause, file, line + error.lineno - 1, value=printable(shown))
    except TooDeep:
        return Problem("rejected", limits.too_deep(), file, line)


def _value(element: Element, is_record: bool = False) -> str | dict[str, Any]:
    value: dict[str, Any] = {f"@{name}": text for name, text in element.attrib.items()}
    own = "".join([element.text or "", *(child.tail or "" for child in element)])
    # Text round its children makes an element prose with mark-up: 屬於<i>Graphium</i>屬.
    is_prose = bool(own.strip()) or all(child.tag in _INLINE for child in element)
    if is_prose and not is_record:
        for line_break in element.iter("br"):
            line_break.text = "\u2028"
        text = _unwrapped("".join(element.itertext()))
        return {"": text, **value} if value else text
    repeats: dict[str, list[Any]] = {}
    for child in element:
        repeats.setdefault(child.tag, []).append(_value(child))
    if own.strip():
        repeats.setdefault(element.tag, []).append(_unwrapped(own))
    return value | {name: each if len(each) > 1 else each[0] for name, each in repeats.items()}


def _unwrapped(text: str) -> str:
    """A line break that only wraps the text is a space in English and nothing in Chinese."""
    if "\n" not in text:
        return text
    pieces: list[str] = []
    for line in filter(None, map(str.strip, text.split("\n"))):
        if pieces and not _CHINESE.search(pieces[-1][-1] + line[0]):
            pieces.append(" ")
        pieces.append(line)
    return "".join(pieces)
