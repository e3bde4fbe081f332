"""What a Darwin Core Archive says about itself, in meta.xml and in its EML."""

import re
from dataclasses import dataclass
from xml.etree.ElementTree import Element
from xml.parsers import expat

from bowu.indexer.problems import UnreadableFile
from bowu.indexer.readers import limits
from bowu.indexer.readers.cleaning import UNDECODED, clean
from bowu.indexer.readers.headers import column_names
from bowu.indexer.readers.members import Member
from bowu.indexer.readers.nesting import TooDeep
from bowu.indexer.readers.xml_syntax import local_name, parse_element, tags, xml_text


@dataclass(frozen=True, slots=True)
class Term:
    name: str
    index: int | None
    default: str


@dataclass(frozen=True, slots=True)
class Part:
    """The core, or one extension."""

    row_type: str
    locations: tuple[str, ...]
    terms: tuple[Term, ...]
    id_index: int | None
    encoding: str
    delimiter: str  # Empty where it is not given: tools disagree on the default.
    quote: str
    header_lines: int


@dataclass(frozen=True, slots=True)
class Descriptor:
    core: Part
    extensions: tuple[Part, ...]
    metadata_file: str


def root_name(member: Member) -> str:
    first = next(tags(member.head().replace(b"\0", b"").decode("latin-1")), None)
    return local_name(first.name) if first else ""


def read_descriptor(member: Member) -> Descriptor:
    archive = _document(member)
    core = archive.find("core")
    if core is None:
        raise UnreadableFile(f"{member.name}: has no <core>.")
    extensions = tuple(_part(member, element) for element in archive.findall("extension"))
    return Descriptor(_part(member, core), extensions, clean(archive.get("metadata", "")))


def read_eml(member: Member) -> dict[str, str]:
    root = _document(member)
    dataset = next(root.iter("dataset"), root)
    link = dataset.find("intellectualRights//ulink")
    creators = dict.fromkeys(filter(None, map(_party, dataset.findall("creator"))))
    found = {
        "title": _text(dataset.find("title")),
        "creator": "; ".join(creators),
        "publisher": _party(dataset.find("publisher"))
        or _text(dataset.find("creator/organizationName")),
        "licence": _text(dataset.find("licensed/url"))
        or (clean(link.get("url", "")) if link is not None else "")
        or _text(dataset.find("intellectualRights")),
        "language": _text(dataset.find("language")),
        "description": _text(dataset.find("abstract")),
    }
    return {name: text for name, text in found.items() if text}


def _document(member: Member) -> Element:
    text = UNDECODED.sub("\ufffd", xml_text(member)[0])
    first = next(tags(text), None)
    start = first.start if first else 0
    try:
        return parse_element(text[start:])
    except expat.ExpatError as error:
        line = text.count("\n", 0, start) + error.lineno
        cause = f"is not well-formed XML: {expat.ErrorString(error.code)}"
        raise UnreadableFile(f"{member.name}, line {line}: {cause}.") from error
    except TooDeep as error:
        raise UnreadableFile(f"{member.name}: {limits.too_deep()}.") from error


def _part(member: Member, element: Element) -> Part:
    def number(owner: Element | None, attribute: str) -> int | None:
        text = "" if owner is None else owner.get(attribute, "").strip()
        if text and not re.fullmatch("[0-9]{1,6}", text):
            raise UnreadableFile(f"{member.name}: {attribute}={text!r} is not a whole number.")
        return int(text) if text else None

    def sign(attribute: str, default: str) -> str:
        written = element.get(attribute, default)
        # An XML parser turns a tab in an attribute into a space.
        text = "\t" if written in ("\\t", " ", "&#9;", "&#x9;") else clean(written)
        if len(text) > 1:
            raise UnreadableFile(f"{member.name}: {attribute}={text!r} is not one character.")
        return text

    fields = element.findall("field")
    limits.check_columns(member.name, len(fields))
    names = column_names([_last_word(field.get("term", "")) for field in fields])
    locations = tuple(filter(None, map(_text, element.iter("location"))))
    if not locations:
        raise UnreadableFile(f"{member.name}: a <{element.tag}> names no file.")
    delimiter, quote = sign("fieldsTerminatedBy", ""), sign("fieldsEnclosedBy", '"').strip()
    return Part(
        row_type=_last_word(element.get("rowType", "")) or "Occurrence",
        locations=locations,
        terms=tuple(
            Term(name, number(field, "index"), field.get("default", ""))
            for name, field in zip(names, fields, strict=True)
        ),
        id_index=number(element.find("id" if element.tag == "core" else "coreid"), "index"),
        encoding=element.get("encoding", ""),
        delimiter=delimiter,
        quote="" if quote == delimiter else quote,
        header_lines=number(element, "ignoreHeaderLines") or 0,
    )


def _last_word(uri: str) -> str:
    return re.split("[/#:]", uri.strip().rstrip("/"))[-1]


def _party(element: Element | None) -> str:
    if element is None:
        return ""
    given, family = (_text(element.find(f"individualName/{n}")) for n in ("givenName", "surName"))
    is_chinese = re.fullmatch("[\u3400-\u9fff]+", family + given)
    person = family + given if is_chinese else f"{given} {family}".strip()
    return person or _text(element.find("organizationName"))


def _text(element: Element | None) -> str:
    return "" if element is None else " ".join(clean("".join(element.itertext())).split())
