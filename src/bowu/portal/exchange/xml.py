"""XML written as text, which is legal whatever the values hold."""

import re
from collections.abc import Mapping

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
XSI = "http://www.w3.org/2001/XMLSchema-instance"

_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NEEDS_CARE = re.compile("[&<>\r\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_IN_TEXT = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_IN_ATTRIBUTE = str.maketrans({'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})

Attributes = Mapping[str, object] | None


def legal(text: str) -> str:
    """Without the characters that XML cannot hold even as references. Not escaped: for lxml."""
    return _ILLEGAL.sub("", text)


def escape(text: str) -> str:
    return legal(text).translate(_IN_TEXT) if _NEEDS_CARE.search(text) else text


def opening(name: str, attributes: Attributes = None) -> str:
    """A start tag. An attribute whose value is None or "" is left out."""
    given = ((k, v) for k, v in (attributes or {}).items() if v is not None and v != "")
    written = "".join(f' {k}="{escape(str(v)).translate(_IN_ATTRIBUTE)}"' for k, v in given)
    return f"<{name}{written}>"


def element(name: str, text: object = "", attributes: Attributes = None) -> str:
    """An element that holds text, which is escaped here."""
    return parent(name, escape(str(text)), attributes)


def parent(name: str, markup: str, attributes: Attributes = None) -> str:
    """An element round markup that is already XML."""
    return f"{opening(name, attributes) if attributes else f'<{name}>'}{markup}</{name}>"
