"""A record's name: keeping its parts in step, and remembering the name that it had before."""

from collections.abc import Iterator
from typing import Any

from bowu.analyzers.latin import ScientificName, parse_name, split_names
from bowu.analyzers.ranks import Rank
from bowu.indexer.editing.cells import Typed, rows_of
from bowu.indexer.records.record import Record
from bowu.indexer.taxonomy.claims import claims_of
from bowu.mappings.profile import Field, FieldType, Profile, Role

_PARTS = (Rank.GENUS, Rank.SPECIES, Rank.SUBSPECIES)
_OF_A_NAME = (
    Role.NAME,
    Role.ALIAS,
    Role.SYNONYM,
    Role.ACCEPTED_NAME,
    Role.AUTHOR,
    Role.AUTHOR_YEAR,
)
_REPEATING = {"repeatable": True, "split": ";；|"}
_HISTORY = {"group": "earlier_names", **_REPEATING}
# What a collection's declaration gains when its profile has nowhere to keep an old name.
_ADDED: dict[Role, list[dict[str, Any]]] = {
    Role.SYNONYM: [
        {"key": "earlier_synonym", "label": ["舊學名", "Earlier name"], "type": "latin"}
        | {"role": "synonym", **_REPEATING}
    ],
    Role.FORMER_NAME: [
        {"key": "earlier_name", "label": ["先前鑑定的名稱", "Earlier identified as"]}
        | {"type": "latin", "role": "former_name", **_HISTORY},
        {"key": "earlier_name_changed_by", "label": ["重新鑑定者", "Identified anew by"]}
        | {"private": True, **_HISTORY},
        {"key": "earlier_name_changed_on", "label": ["重新鑑定日期", "Identified anew on"]}
        | {"type": "date", "search": False, **_HISTORY},
    ],
}


def name_of(record: Record) -> str:
    """The one taxon that a record is of: in Latin where it says so. Else nothing."""
    claims = claims_of(record)
    return claims[0].name if len(claims) == 1 else ""


def name_as_written(record: Record) -> str:
    return next((latin for _, latin, _ in _latin_names(record)), "") or name_of(record)


def parts_at_odds(record: Record) -> dict[str, str]:
    """The genus and species fields that contradict the Latin name, with what it says."""
    name = _leading(record)
    said = _parts(name) if name else {}
    return {
        field.key: said[rank]
        for rank, field in _part_fields(record.profile).items()
        if rank in said and rank is not Rank.SUBSPECIES
        for value in record.values.get(field.key, ())[:1]
        if said[rank].casefold() not in value.casefold().split()
    }


def in_step(record: Record, before: Record) -> Typed:
    """What must follow when either the Latin name or its parts were changed, and not the other."""
    fields = _part_fields(record.profile)
    touched = {
        rank for rank, f in fields.items() if record.values.get(f.key) != before.values.get(f.key)
    }
    name, old = _leading(record), _leading(before)
    if name and name != old:
        said, was = _parts(name), _parts(old) if old else {}
        return {
            field.key: [said.get(rank, "")]
            for rank, field in fields.items()
            if rank not in touched and said.get(rank) != was.get(rank)
            if field.key in record.values or field.required or rank is Rank.SUBSPECIES
        }
    if name and touched and not parts_at_odds(before):
        given = {r: "".join(record.values.get(fields[r].key, ())[:1]) for r in touched}
        parts = _parts(name) | given
        if parts.get(Rank.GENUS) and parts.get(Rank.SPECIES):
            whole = " ".join(filter(None, map(parts.get, _PARTS)))
            return _replaced(record, name.canonical, whole) if whole != name.canonical else {}
    return {}


def renamed(record: Record, old: str, new: str) -> Typed:
    """The values that change when a record follows its species from one name to another."""
    name = parse_name(new)
    parts = _parts(name) if name else {}
    fields = _part_fields(record.profile).items()
    return {
        **{f.key: [parts.get(rank, "")] for rank, f in fields if f.key in record.values},
        **_replaced(record, old, new),
    }


def left_behind(record: Record, before: Record) -> Typed:
    """Emptied: the untouched fields that spoke of a specimen's old species, as its Chinese name."""
    name, old = _leading(record), _leading(before)
    if not (name and old):
        return {}
    ranks = [rank for rank in _PARTS if _parts(name).get(rank) != _parts(old).get(rank)]
    latin = {field.key for field, _, _ in _latin_names(record)}
    latin |= {field.key for field in _part_fields(record.profile).values()}
    return {
        field.key: []
        for field in record.profile.fields
        if field.role in _OF_A_NAME or (field.role is Role.LINEAGE and field.rank in ranks)
        if not (field.required or field.key in latin or field.key in record.profile.id_fields)
        if record.values.get(field.key) == before.values.get(field.key)
    }


def memory_field(profile: Profile, role: Role) -> Field | None:
    """Where an old name is kept so that it still finds the record."""
    fields = profile.with_role(role)
    return next((f for f in fields if (f.displayed if role is Role.SYNONYM else f.search)), None)


def with_memory(declaration: dict[str, Any], profile: Profile, role: Role) -> dict[str, Any]:
    """The declaration, with a field for old names: the profile's own if the public may see it."""
    own = next((field for field in profile.with_role(role) if not field.private), None)
    flag = "full" if role is Role.SYNONYM else "search"
    fields = {field["key"]: field for field in declaration.get("fields", ())}
    for field in [{"key": own.key, flag: True}] if own else _ADDED[role]:
        fields[field["key"]] = fields.get(field["key"], {}) | field
    return declaration | {"fields": list(fields.values())}


def remembering(record: Record, before: Record, field: Field, old: str, by: str, on: str) -> Typed:
    """An instance of `field`'s group that says what the name was, and who changed it when.

    One that the cataloguer has just begun, with the expert's name perhaps, is completed.
    """
    unit = tuple(f for f in record.profile.fields if field.group and f.group == field.group)
    unit = unit or (field,)
    said = {field.key: old}
    if field.role is Role.FORMER_NAME:
        fitting = {FieldType.TEXT: by, FieldType.DATE: on, FieldType.LATIN: name_as_written(record)}
        said = {f.key: fitting.pop(f.type, "") for f in unit if f.role is None} | said
    rows = rows_of(unit, record.values)
    is_begun = len(rows) > len(rows_of(unit, before.values)) and not rows[-1][unit.index(field)]
    begun = rows.pop() if is_begun else ("",) * len(unit)
    rows.append(tuple(given or said.get(f.key, "") for f, given in zip(unit, begun, strict=True)))
    return {f.key: [row[at] for row in rows] for at, f in enumerate(unit)}


def without_synonym(record: Record, name: str) -> Typed:
    """A species that takes a name back no longer has it as a synonym."""
    typed = {}
    for field in record.profile.with_role(Role.SYNONYM):
        values = record.values.get(field.key, ())
        for each in record.profile.fields if name in values else ():
            if each is field or (field.group and each.group == field.group):
                pairs = zip(values, record.values.get(each.key, ()), strict=False)
                typed[each.key] = [value for synonym, value in pairs if synonym != name]
    return typed


def _latin_names(record: Record) -> Iterator[tuple[Field, str, ScientificName]]:
    pairs = sorted(record.having(Role.NAME), key=lambda pair: pair[0].type is not FieldType.LATIN)
    for field, value in pairs:
        latin = split_names(value)[1]
        if name := parse_name(latin):
            yield field, latin, name


def _leading(record: Record) -> ScientificName | None:
    name = next((name for _, _, name in _latin_names(record)), None)
    return name if name and name.epithets and not (name.abbreviated or name.qualifier) else None


def _replaced(record: Record, old: str, new: str) -> Typed:
    return {
        field.key: [value.replace(latin, new) for value in record.values[field.key]]
        for field, latin, name in _latin_names(record)
        if name.canonical == old
    }


def _parts(name: ScientificName) -> dict[Rank, str]:
    return dict(zip(_PARTS, (name.genus, *name.epithets), strict=False))


def _part_fields(profile: Profile) -> dict[Rank, Field]:
    fields = reversed(profile.with_role(Role.LINEAGE))
    return {f.rank: f for f in fields if f.rank in _PARTS and f.type is FieldType.LATIN}
