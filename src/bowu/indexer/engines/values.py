"""A document's fields as the plain values that both engines are fed."""

import math
from typing import Any

from bowu.errors import BowuError
from bowu.indexer.engines.engine import Document
from bowu.indexer.engines.limits import ORDER_LENGTH, unsigned_zero
from bowu.mappings.schema import IndexField, Storage

# Reading an enum's attributes is slow, and this runs for every field of every document.
_FIELDS = {field: (field.value, field.storage.value) for field in IndexField}
_TEXT, _ORDER = Storage.TEXT.value, Storage.ORDER.value
_INTEGER, _FLOAT = Storage.INTEGER.value, Storage.FLOAT.value


def plain_values(document: Document) -> dict[str, Any]:
    values: dict[str, Any] = {"key": document.key, "stored": document.stored}
    value: Any
    for field, value in document.fields.items():
        name, storage = _FIELDS[field]
        if storage is _TEXT:
            values[name] = value
        elif storage is _ORDER:
            values[name] = value[:ORDER_LENGTH]
        elif storage is _FLOAT:
            if not math.isfinite(value):
                raise BowuError(f"Cannot index {document.key}: its {name} is {value}.")
            values[name] = unsigned_zero(value)
        elif storage is _INTEGER:
            values[name] = int(value)
        else:
            # Tantivy would count a repeated value twice.
            values[name] = [value] if isinstance(value, str) else list(set(value))
    return values
