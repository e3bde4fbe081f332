"""Records in their collection's own XML, such as the butterflies'; others by their fields' keys."""

from collections.abc import Iterator, Mapping
from itertools import zip_longest

from bowu.indexer.importing.downloads import layout
from bowu.mappings.profile import Field
from bowu.portal.downloads.cells import listed
from bowu.portal.downloads.export import Export
from bowu.portal.downloads.streams import spool
from bowu.portal.exchange import xml

Paths = Mapping[str, Field]


def as_xml(export: Export) -> Iterator[str]:
    """A reader takes one kind of element for the record, so a mixture has `record` throughout."""
    paths: dict[str, Paths] = {}
    names = set()
    with spool() as rows:
        for record, profile, values, about in listed(export):
            if record.collection not in paths:
                paths[record.collection] = layout.paths_of(profile)
                names.add(profile.xml_record)
            attributes = {k.replace(layout.OWN, layout.OWN_IN_XML): v for k, v in about.items()}
            rows.add({"about": attributes, "body": _children(paths[record.collection], values, 2)})
        name = names.pop() if len(names) == 1 else "record"
        root = f"{name[:-1]}ies" if name.endswith("y") else f"{name}s"
        yield f"{xml.DECLARATION}<{root}>\n"
        for attributes, body in rows.rows(["about", "body"]):
            yield " " + xml.parent(name, f"\n{body or ''} ", attributes) + "\n"
        yield f"</{root}>\n"


def _children(paths: Paths, values: Mapping[str, list[str]], depth: int) -> str:
    branches: dict[str, dict[str, Field]] = {}
    for path, field in paths.items():
        name, _, rest = path.partition("/")
        branches.setdefault(name, {})[rest] = field
    written = []
    for name, inner in branches.items():
        if leaf := inner.pop("", None):
            # A reader takes a bare line break for wrapping.
            texts = (xml.escape(text).replace("\n", "<br/>") for text in values.get(leaf.key, ()))
            written += [xml.parent(name, text) for text in texts]
        bodies = (_children(inner, each, depth + 1) for each in _instances(inner, values))
        written += [xml.parent(name, f"\n{body}{' ' * depth}") for body in bodies if body]
    return "".join(f"{' ' * depth}{each}\n" for each in written)


def _instances(paths: Paths, values: Mapping[str, list[str]]) -> list[Mapping[str, list[str]]]:
    """An element that holds one group and nothing else is repeated for each instance."""
    keys = [field.key for field in paths.values() if field.key in values]
    groups = {field.group for field in paths.values()}
    if len(groups) > 1 or None in groups:
        return [values] if keys else []
    instances = zip_longest(*(values[key] for key in keys), fillvalue="")
    return [{k: [v] for k, v in zip(keys, each, strict=True) if v} for each in instances]
