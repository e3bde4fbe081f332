"""A recognised file's profile as TOML, with comments, for a curator to edit."""

import json
from collections import defaultdict
from typing import Any

from bowu.indexer.readers.source import Source
from bowu.indexer.recognition.choice import Recognition
from bowu.indexer.recognition.report import ColumnReading
from bowu.mappings.profile import FieldType, Kind, Role

_LONGEST_EXAMPLE = 24
_SETTINGS = {
    "extends": "The profile whose fields this one starts from. Those below change or add to them.",
    "name": "The collection's id, unless --collection gives another.",
    "label": 'The name that visitors see: one string, or ["中文", "English"].',
    "kind": f"What a row is: {', '.join(Kind)}.",
    "authority": "Where collections disagree on classification, the higher number wins.",
    "empty": "Cells that mean nothing.",
    "id_fields": "The fields that identify a row. With none, its contents do.",
    "needs_one_of": "A row that has none of these fields is rejected.",
    "datum": "Of the coordinates: WGS84, TWD97 or TWD67.",
    "calendar": "How to read a year of two digits: minguo or gregorian.",
}


def draft_profile(recognition: Recognition, source: Source) -> str:
    declaration = {**recognition.declaration, "name": recognition.collection}
    lines = [
        _comment(f"A profile for {source.name}. Edit it, then:"),
        "#   bowu import FILE --profile THIS_FILE.toml --dry-run",
        "#",
        "# In a field, `private = true` keeps it from the public, `brief = true` shows it in lists",
        "# of results, `facet = true` makes it a filter, and `split` cuts a cell into values.",
        *_choices("type", list(FieldType)),
        *_choices("role", list(Role)),
    ]
    first = [key for key in _SETTINGS if key in declaration]
    for key in first + [key for key in declaration if key not in (*first, "fields")]:
        lines += ["", _comment(_SETTINGS[key])] if key in _SETTINGS else [""]
        lines.append(f"{key} = {_toml(declaration[key])}")

    readings: dict[str, list[ColumnReading]] = defaultdict(list)
    for column in recognition.columns:
        readings[column.key].append(column)
    for field in declaration.get("fields", ()):
        lines += ["", *_about(readings.pop(field["key"], [])), "[[fields]]"]
        lines += [f"{key} = {_toml(value)}" for key, value in field.items()]
    # Inherited fields: naming one by its key changes nothing until a setting is added.
    for key, columns in readings.items():
        lines += ["", *_about(columns), "[[fields]]", f"key = {_toml(key)}"]
    return "\n".join(lines) + "\n"


def _about(columns: list[ColumnReading]) -> list[str]:
    lines = []
    for column in columns:
        lines.append(f"{column.header}: {column.how}; {'public' if column.public else 'private'}")
        if column.examples:
            lines.append("For example: " + " | ".join(map(_short, column.examples)))
    return [_comment(line) for line in lines]


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_EXAMPLE else text[:_LONGEST_EXAMPLE] + "…"


def _choices(setting: str, choices: list[str]) -> list[str]:
    rows = [", ".join(choices[start : start + 8]) for start in range(0, len(choices), 8)]
    return [f"# `{setting}` is one of:", *(f"#   {row}" for row in rows)]


def _comment(text: str) -> str:
    """A line break in a cell must not end the comment."""
    return "# " + "".join(character if character.isprintable() else " " for character in text)


def _toml(value: Any) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{_toml(k)} = {_toml(v)}" for k, v in value.items()) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_toml, value)) + "]"
    # JSON's strings, numbers and booleans are TOML's, except that TOML escapes DEL.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
