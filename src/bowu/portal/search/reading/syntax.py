"""The search box's syntax: words, "a phrase", -not, OR, (groups) and field:word.

Nothing is a syntax error. An unclosed quotation mark or bracket is just punctuation.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from bowu.portal.web.refusals import Refusal

DEEPEST_NESTING = 8

_SAME = str.maketrans("“”＂「」『』（）：＊，、。；？！", '"""""""():*' + " " * 6)
_SPACED_FIELD = re.compile(r'(?<![^\s(-])([^\s:"()-]+):\s+')
_PIECE = re.compile(r'(-)?(?:([^\s:"()]+):)?(?:"([^"]*)"|(\()|([^\s"()]+))|(\))')


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    quoted: bool = False
    field: str = ""


@dataclass(frozen=True, slots=True)
class AllOf:
    parts: tuple["Typed", ...]


@dataclass(frozen=True, slots=True)
class AnyOf:
    parts: tuple["Typed", ...]


@dataclass(frozen=True, slots=True)
class NoneOf:
    part: "Typed"


Typed = Word | AllOf | AnyOf | NoneOf


def parse(q: str, is_field: Callable[[str], bool]) -> AllOf:
    text = _SPACED_FIELD.sub(lambda m: f"{m[1]}:" if is_field(m[1]) else m[0], q.translate(_SAME))
    return _group(_PIECE.finditer(text), is_field, field="", depth=0)


def _group(
    pieces: Iterator[re.Match[str]], is_field: Callable[[str], bool], field: str, depth: int
) -> AllOf:
    if depth > DEEPEST_NESTING:
        raise Refusal("refusal.too_nested", most=DEEPEST_NESTING)
    parts: list[Typed] = []
    operators: set[str] = set()
    for piece in pieces:
        minus, name, phrase, opening, word, closing = piece.groups()
        if closing and depth:
            break
        if closing:
            continue
        if piece[0] in ("OR", "AND", "NOT"):
            operators.add(piece[0])
            continue
        if name and not is_field(name):  # NMNS:ENT:0042-7 is a number.
            if word:
                word = f"{name}:{word}"
            else:
                parts.append(Word(name, field=field))
            name = None
        part: Typed
        if opening:
            part = _group(pieces, is_field, name or field, depth + 1)
        else:
            part = Word(word or phrase, quoted=phrase is not None, field=name or field)
        if minus or "NOT" in operators:
            part = NoneOf(part)
        if "OR" in operators and parts:
            before = parts.pop()
            part = AnyOf((*(before.parts if isinstance(before, AnyOf) else (before,)), part))
        parts.append(part)
        operators.clear()
    return AllOf(tuple(parts))


def as_typed(typed: Typed, is_whole: bool = True) -> str:
    """Text that parses to this again."""
    match typed:
        case Word(text, quoted, field):
            return f"{field}:" * bool(field) + (f'"{text}"' if quoted else text)
        case NoneOf(part):
            return f"-{as_typed(part, is_whole=False)}"
        case AnyOf(parts):
            return " OR ".join(as_typed(part, is_whole=False) for part in parts)
    inside = " ".join(as_typed(part, is_whole=False) for part in typed.parts)
    return inside if is_whole else f"({inside})"
