"""Which element of an XML file is the record, and where each record lies."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from bowu.indexer.readers import limits
from bowu.indexer.readers.nesting import WRAPPER
from bowu.indexer.readers.xml_syntax import Tag, local_name, tags

_SAMPLE_TAGS = 20_000
# What a list says about itself, beside its records.
_ABOUT = re.compile(
    r"title|head(?:er)?|meta.*|info|schema|source|version|.*count|total.*|.*date|created|updated?"
    r"|generated|description|licen[cs]e|publisher|status|notes?|[標标][題题]|[說说]明|[來来]源|.*日期",
    re.IGNORECASE,
)
# What one record has several of.
_DETAIL = re.compile(
    r".*(?:image|photo|picture|media|file|reference|literature|synonym|name|stage|plant|author"
    r"|location|measurement|identification|[圖图照]片|影像|文[獻献]|[異异俗]名)",
    re.IGNORECASE,
)


@dataclass
class _Node:
    tag: Tag
    children: list["_Node"] = field(default_factory=list)


class Layout(NamedTuple):
    root: Tag
    record: Tag  # The first record's opening tag.


class Span(NamedTuple):
    start: int
    end: int
    fault: str = ""


def find_layout(text: str) -> Layout | None:
    root = _outline(text)
    if root is None:
        return None
    node = root
    while inner := _wrapped(node):
        if len(inner) > 1:
            return Layout(root.tag, inner[0].tag)
        node = inner[0]
    return Layout(root.tag, node.tag)


def _outline(text: str) -> _Node | None:
    """The first elements as a tree, forgiving tags that do not match."""
    root = None
    stack: list[_Node] = []
    for tag in islice(tags(text), _SAMPLE_TAGS):
        if tag.opens:
            node = _Node(tag)
            if stack:
                stack[-1].children.append(node)
            elif root:
                break
            root = root or node
            if not tag.closes and len(stack) <= limits.NESTING:
                stack.append(node)
        else:
            names = [node.tag.name.lower() for node in reversed(stack)]
            if tag.name.lower() in names:
                del stack[-1 - names.index(tag.name.lower()) :]
    return root


def _wrapped(node: _Node) -> list[_Node]:
    """The children that this element only wraps; none where it is itself a record."""
    kinds = Counter(child.tag.name.lower() for child in node.children)
    structured = [
        child
        for child in node.children
        if child.children or (child.tag.has_attributes and child.tag.closes)
    ]
    if len(kinds) == 1 and (structured or len(node.children) > 1):
        return node.children
    own = local_name(node.tag.name).lower()
    weights: Counter[str] = Counter()
    for child in structured:
        name = child.tag.name.lower()
        if kinds[name] > 1 or not _ABOUT.fullmatch(local_name(name)):
            weights[name] += 1 + len(child.children)
    if not weights:
        return []
    name = weights.most_common(1)[0][0]
    others = [kind for kind in kinds if kind != name and not _ABOUT.fullmatch(local_name(kind))]
    inner = local_name(name)
    is_plural = own in (f"{inner}s", f"{inner}es", f"{inner[:-1]}ies")
    is_wrapper = own != "record" and bool(WRAPPER.fullmatch(own))
    fields = {f.tag.name for c in structured if c.tag.name.lower() == name for f in c.children}
    may_be_records = own != "record" and not _DETAIL.fullmatch(inner)
    if kinds[name] > 1:
        outweighs = len(fields) >= 2 * len(others) or kinds[name] >= 10 * len(others)
        wraps = is_plural or is_wrapper or (may_be_records and outweighs)
    else:
        outweighs = not others and len(fields) >= 2 * (len(kinds) - 1)
        names_agree = is_wrapper and (not others or bool(WRAPPER.fullmatch(inner)))
        wraps = is_plural or names_agree or (may_be_records and outweighs)
    return [child for child in node.children if child.tag.name.lower() == name] if wraps else []


def record_spans(text: str, layout: Layout) -> Iterator[Span]:
    """Pairs the record's own tags alone, so that a fault inside one cannot reach the next."""
    name = layout.record.name
    start = layout.root.start if layout.record == layout.root else layout.root.end
    same_as_root = start == layout.root.end and layout.root.name.lower() == name.lower()
    spans: list[Span] = []
    unclosed: list[Tag] = []
    for tag in tags(text, start, name):
        if tag.opens and not tag.closes:
            unclosed.append(tag)
        elif tag.opens or unclosed:
            begin = tag.start if tag.opens else unclosed.pop().start
            while spans and spans[-1].start > begin:  # A field with the record's own name.
                spans.pop()
            spans.append(Span(begin, tag.end))
        elif not same_as_root:
            spans.append(Span(tag.start, tag.end, f"has </{name}> with no <{name}> before it"))
    spans += [Span(tag.start, tag.end, f"has <{name}> that is never closed") for tag in unclosed]
    return iter(sorted(spans))
