"""The public profile that a download carries, so that a site without the collection can read it."""

import base64
import zlib
from typing import Any

import orjson

from bowu.indexer.importing.downloads.layout import EXCEL_CELL
from bowu.indexer.recognition.fit import LAYOUTS, TABLE
from bowu.mappings.declarations import BadProfile, Table
from bowu.mappings.library import ProfileLibrary
from bowu.mappings.profile import Profile

_LONGEST = 8_000_000  # Bytes, unpacked.


def pack(public: Profile) -> str:
    """JSON that fits one cell: what differs from a shipped profile, or else all of it."""
    base = _shipped_base(public)
    declaration = _changes(base, public) if base else _dump(public, exclude_defaults=True)
    text = orjson.dumps(declaration).decode()
    if len(text) > EXCEL_CELL // 2:
        return base64.b64encode(zlib.compress(text.encode(), 9)).decode()
    return text.replace("&", "\\u0026")  # Readers decode what looks like a character reference.


def unpack(text: str) -> Table:
    try:
        packed = text.encode()
        if not text.startswith("{"):
            packed = zlib.decompressobj().decompress(base64.b64decode(packed), _LONGEST)
        declaration = orjson.loads(packed)
    except (ValueError, zlib.error):
        declaration = None
    if not isinstance(declaration, dict):
        raise BadProfile("is not a profile as a download carries it")
    return declaration


def _shipped_base(public: Profile) -> Profile | None:
    """Extending it keeps its private fields private, should the full file be imported later."""
    library = ProfileLibrary()
    for name in (public.name, *sorted(LAYOUTS)):
        if name != TABLE and name in library.names():
            base = library.load(name)
            keys = {field.key for field in base.fields if not field.private}
            if len(keys & set(public.by_key)) > 0.6 * len(keys):
                return base
    return None


def _changes(base: Profile, public: Profile) -> Table:
    theirs, ours = _dump(base), _dump(public)
    skipped = ("fields", "needs_one_of")
    changes = {"extends": base.name} | {
        key: value for key, value in ours.items() if key not in skipped and value != theirs[key]
    }
    shipped = {field["key"]: field for field in theirs["fields"]}
    gone = (f.key for f in base.fields if not f.private and f.key not in public.by_key)
    fields: list[Table] = [{"key": key, "private": True} for key in gone]
    for field, given in zip(public.fields, ours["fields"], strict=True):
        if field.key not in shipped:
            fields.append(field.model_dump(mode="json", exclude_defaults=True))
        elif differing := {k: v for k, v in given.items() if v != shipped[field.key][k]}:
            fields.append({"key": field.key} | differing)
    return changes | ({"fields": fields} if fields else {})


def _dump(profile: Profile, exclude_defaults: bool = False) -> dict[str, Any]:
    return profile.model_dump(mode="json", exclude_defaults=exclude_defaults)
