"""XML as people write it: decoded by us, with no DTD, and with bare & and < kept as text."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from bowu.indexer.readers import limits
from bowu.indexer.readers.decoding import Encoding, find_encoding, open_text
from bowu.indexer.readers.members import Member
from bowu.indexer.readers.nesting import TooDeep

_DECLARED = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
_CDATA = r"<!\[CDATA\[.*?(?:\]\]>|\Z)"
_COMMENT = r"<!--.*?(?:-->|\Z)"
_DOCTYPE = r"<!DOCTYPE[^>\[]*+(?:\[.*?(?:\]\s*>|\Z))?"
_NAME = r"[^\W\d][\w.:-]*+"
_ATTRIBUTES = r"""(?:[^<>"']|"[^"<]*+"|'[^'<]*+'|["'])*+"""
_TAG = re.compile(rf"{_COMMENT}|{_CDATA}|{_DOCTYPE}|<(/?)({_NAME})({_ATTRIBUTES})>", re.DOTALL)
_LOOSE = re.compile(rf"{_CDATA}|{_COMMENT}|&|<(?![/?]|{_NAME}{_ATTRIBUTES}>)|\]\]>", re.DOTALL)
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
# Every & is escaped, so the parser expands nothing; cleaning decodes the references later.
_ESCAPES = {"&": "&amp;", "<": "&lt;", "]]>": "]]&gt;"}


class Tag(NamedTuple):
    name: str
    opens: bool
    closes: bool
    has_attributes: bool
    start: int
    end: int


def xml_text(member: Member, chosen: str | None = None) -> tuple[str, Encoding]:
    limits.check_size(member.name, member.size, limits.XML_BYTES)
    declared = _DECLARED.search(member.head())
    encoding = find_encoding(member, chosen, declared[1].decode() if declared else "")
    with open_text(member, encoding) as stream:
        text = stream.read()
    return _FORBIDDEN.sub("", text.replace("\r\n", "\n").replace("\r", "\n")), encoding


def tags(text: str, start: int = 0, name: str = "") -> Iterator[Tag]:
    """The tags, or those of one name in any letter case, whether or not they are balanced."""
    pattern = _TAG
    if name:
        only = _TAG.pattern.replace(_NAME, rf"(?i:{re.escape(name)})(?![\w.:-])")
        pattern = re.compile(only, re.DOTALL)
    for match in pattern.finditer(text, start):
        slash, found, rest = match.groups()
        if found:
            closes = bool(slash) or rest.endswith("/")
            yield Tag(found, not slash, closes, "=" in rest, *match.span())


def parse_element(fragment: str) -> Element:
    """One element. Prefixes are dropped from names, so it needs nothing from its ancestors."""
    builder = TreeBuilder()
    depth = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > limits.NESTING:
            raise TooDeep
        kept = (key for key in attributes if not key.startswith(("xmlns", "xsi:")))
        builder.start(local_name(name), {local_name(key): attributes[key] for key in kept})

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(local_name(name))

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    parser.Parse(_LOOSE.sub(lambda match: _ESCAPES.get(match[0], match[0]), fragment), True)
    return builder.close()


def local_name(name: str) -> str:
    return name.rpartition(":")[2]
