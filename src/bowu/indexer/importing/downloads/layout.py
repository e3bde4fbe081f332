"""The columns and cells of a download, for the code that writes one and the code that reads it."""

import re
from collections import Counter
from collections.abc import Sequence

from bowu.indexer.readers.headers import header_name
from bowu.mappings.codelists import code_key, spellings
from bowu.mappings.profile import Field, Language, Profile

# Columns that are about a record and are none of its fields. In XML they are attributes.
OWN, OWN_IN_XML = "bowu:", "bowu-"
COLLECTION, ID, PAGE = "bowu:collection", "bowu:id", "bowu:page"
WITHHELD, PROFILE = "bowu:withheld", "bowu:profile"
EXCEL_CELL = 32_767  # Characters.

_BAR = re.compile(r"(?<!\\)\|")
# A backslash goes before a value that would not come back as it is: the CSV reader takes the
# apostrophe off '=, and XlsxWriter takes <r> for its own markup.
_LOOKS_GUARDED = re.compile(r"\\*(?:'[=+@-]|<r>)")
_PATH = re.compile(r"[A-Za-z_][\w.-]*(?:/[A-Za-z_][\w.-]*)*", re.ASCII)
_NOT_IN_A_NAME = re.compile(r"[^A-Za-z0-9_.\u4e00-\u9fa5-]")


def headers_of(profile: Profile, language: Language) -> dict[str, Field]:
    """The displayed fields under their labels. A label that two share is followed by the key."""
    fields = [field for field in profile.fields if field.displayed]
    labels = [header_name(field.label.say(language)) for field in fields]
    counts = Counter(labels)
    return {
        label if counts[label] == 1 and label and not label.startswith(OWN) else _keyed(label, f): f
        for label, f in zip(labels, fields, strict=True)
    }


def _keyed(label: str, field: Field) -> str:
    return header_name(f"{label.removeprefix(OWN)} ({field.key})")


def paths_of(profile: Profile) -> dict[str, Field]:
    """The displayed fields under their XML paths: the collection's own, or else their keys."""
    paths: dict[str, Field] = {}
    for field in filter(lambda field: field.displayed, profile.fields):
        own = field.sources if profile.xml_record != "record" else ()
        name = _NOT_IN_A_NAME.sub("_", field.key)
        path = next(filter(_PATH.fullmatch, own), name if name[0].isalpha() else f"_{name}")
        while path in paths:
            path += "_"
        paths[path] = field
    return paths


def code_words(profile: Profile, field: Field, language: Language) -> dict[str, str]:
    """Each code in words, where those words would be read as that code again."""
    table = profile.code_tables.get(field.codes or "", {})
    known = spellings(table)
    words = {code: label.say(language) for code, label in table.items()}
    return {code: word for code, word in words.items() if known.get(code_key(word)) == code}


def joined(values: Sequence[str]) -> str:
    """Several values in one cell. An empty one keeps its place in a group."""
    text = " | ".join(value.replace("|", "\\|") for value in trimmed(values)).strip()
    return f"\\{text}" if _LOOKS_GUARDED.match(text) else text


def parted(cell: str) -> list[str]:
    if cell[:1] == "\\" and _LOOKS_GUARDED.match(cell):
        cell = cell[1:]
    return [part.strip().replace("\\|", "|") for part in _BAR.split(cell)] if cell else []


def trimmed(values: Sequence[str]) -> tuple[str, ...]:
    """Without the empty values that only pad a group."""
    end = len(values)
    while end and not values[end - 1]:
        end -= 1
    return tuple(values[:end])
