"""Declarations: a profile as its TOML file has it, and how one is laid over another."""

import pickle
import re
import tomllib
from difflib import get_close_matches
from functools import lru_cache
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from bowu.errors import BowuError
from bowu.mappings.crosswalks import DUBLIN_CORE, FACTS, keys_in
from bowu.mappings.profile import Field, Profile

Table = dict[str, Any]

_PRIVATE = dict.fromkeys(("search", "advanced", "brief", "full", "facet"), False)
_PUBLIC = {"search": True, "full": True}


class BadProfile(BowuError):
    """A profile or a code table cannot be used. The message names the file, field and cause."""


def read_toml(path: Path) -> Table:
    try:
        table: Table = pickle.loads(_parsed(path.read_text(encoding="utf-8-sig")))
    except OSError as error:
        raise BadProfile(f"{path}: cannot be read: {error.strerror}") from error
    except UnicodeDecodeError as error:
        raise BadProfile(f"{path}: is not UTF-8; save it again in that encoding") from error
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise BadProfile(f"{path}: is not valid TOML: {error}") from error
    return table


@lru_cache(maxsize=128)
def _parsed(text: str) -> bytes:
    """Pickled, so that each caller gets a copy."""
    return pickle.dumps(tomllib.loads(text))


def lay_over(base: Table, own: Table, where: str) -> Table:
    """`base` with what `own` changes. Fields merge by key, and new ones go to the end."""
    merged = base | {key: value for key, value in own.items() if key != "extends"}
    merged["sections"] = base.get("sections", {}) | _table(own, "sections", where)
    for key in ("code_tables", "crosswalks"):
        tables = merged[key] = dict(base.get(key, {}))
        own_tables = _table(own, key, where)
        for name in own_tables:
            tables[name] = tables.get(name, {}) | _table(own_tables, name, where)
    fields = {field["key"]: field for field in base.get("fields", ())}
    for field in _fields(own, where):
        fields[field["key"]] = _field_over(fields.get(field["key"], {}), field, where)
    merged["fields"] = list(fields.values())
    return merged


def validate(merged: Table, where: str) -> Profile:
    try:
        profile = Profile.model_validate(merged)
    except ValidationError as error:
        causes = "; ".join(_explain(fault, merged) for fault in error.errors()[:5])
        raise BadProfile(f"{where}: {causes}") from error
    for field in profile.fields:
        if field.section and field.section not in profile.sections:
            cause = f'the section "{field.section}" is not under [sections]'
            raise BadProfile(f'{where}: field "{field.key}": {cause}')
        try:
            re.compile(field.pattern or "")
        except re.error as error:
            raise BadProfile(f'{where}: field "{field.key}", pattern: {error}') from error
    _check_crosswalks(profile, where)
    return profile


def _check_crosswalks(profile: Profile, where: str) -> None:
    if not re.fullmatch(r"[^\W\d][\w.-]*", profile.xml_record):
        raise BadProfile(f'{where}: xml_record: "{profile.xml_record}" cannot name an element')
    for standard, crosswalk in profile.crosswalks.items():
        for term, lines in crosswalk.items():
            place = f"{where}: crosswalks.{standard}, {term}"
            if standard == "dublin_core" and term not in DUBLIN_CORE:
                raise BadProfile(f"{place}: no such element; choose from {', '.join(DUBLIN_CORE)}")
            for key in (key for line in lines for key in keys_in(line)):
                if key not in profile.by_key and key not in FACTS:
                    raise BadProfile(f'{place}: no such field: "{key}"')


def _field_over(base: Table, own: Table, where: str) -> Table:
    """`private` becomes flags at once, so that a later layer can raise a single one of them."""
    merged = base | own
    match merged.pop("private", None):
        case True:
            return merged | _PRIVATE
        case False if base.items() >= _PRIVATE.items():
            return _PUBLIC | {k: v for k, v in merged.items() if k in own or k not in _PRIVATE}
        case False | None:
            return merged
    raise BadProfile(f'{where}: field "{own["key"]}", private: write true or false, unquoted')


def _table(declaration: Table, key: str, where: str) -> Table:
    found = declaration.get(key, {})
    if not isinstance(found, dict):
        raise BadProfile(f"{where}: {key} must be a table")
    return found


def _fields(declaration: Table, where: str) -> list[Table]:
    fields = declaration.get("fields", [])
    if not isinstance(fields, list | tuple):
        raise BadProfile(f"{where}: fields must be a list of tables, each with a key")
    seen = set()
    for number, field in enumerate(fields, 1):
        if not isinstance(field, dict) or not isinstance(key := field.get("key"), str) or not key:
            raise BadProfile(f"{where}: field number {number} has no key")
        if key in seen:
            raise BadProfile(f'{where}: field "{key}" is declared twice')
        seen.add(key)
    return list(fields)


def _explain(fault: Any, merged: Table) -> str:
    place = [str(part) for part in fault["loc"]]
    known = [*Profile.model_fields, "extends"]
    if place[:1] == ["fields"] and len(place) > 1:
        place[:2] = [f'field "{merged["fields"][int(place[1])]["key"]}"']
        known = [*Field.model_fields, "private"]
    match fault["type"]:
        case "extra_forbidden":
            near = get_close_matches(place[-1], known, n=1)
            cause = "no such setting" + (f' (did you mean "{near[0]}"?)' if near else "")
        case "missing":
            cause = "must be given"
        case "tuple_type":
            cause = 'must be a list, such as ["a", "b"]'
        case "model_type":
            cause = 'must be ["中文", "English"], or one string for both'
        case _:
            cause = fault["msg"].removeprefix("Value error, ")
    return f"{', '.join(place)}: {cause}" if place else cause
