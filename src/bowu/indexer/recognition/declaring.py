"""The declaration that a collection stores: a table's own, or a named profile made to fit."""

from copy import deepcopy

from bowu.indexer.readers.source import Source
from bowu.indexer.recognition import contents as looks
from bowu.indexer.recognition.fields import declare
from bowu.indexer.recognition.headers import Vocabulary
from bowu.indexer.recognition.inference import Inference
from bowu.mappings.binding import bind
from bowu.mappings.declarations import Table
from bowu.mappings.profile import FieldType, Kind, Profile, Role


def for_a_table(
    source: Source, inference: Inference, vocabulary: Vocabulary, name: str, empty: list[str]
) -> Table:
    fields = declare(inference.guesses, vocabulary, inference.kind)
    declaration = {"name": name, **_credit(source), **inference.settings(), "empty": empty}
    if ids := inference.ids():
        declaration["id_fields"] = [fields[ids[0].header]["key"]]
    elif source.format == "xml":
        declaration["id_from_file"] = True
    if inference.kind in (Kind.SPECIES, Kind.TAXON):
        naming = (Role.NAME, Role.LINEAGE, Role.ALIAS, Role.TITLE)
        declaration["needs_one_of"] = [f["key"] for f in fields.values() if f.get("role") in naming]
    return declaration | {"fields": list(fields.values())}


def for_a_layout(
    source: Source, inference: Inference, vocabulary: Vocabulary, name: str, layout: Profile
) -> Table:
    """A standard fixes the columns' names. Kind, id, owner and contents differ by file."""
    bound = bind(layout, source.columns)
    added = _unknown(inference, vocabulary, layout)
    changed: dict[str, Table] = {}
    for guess in inference.guesses:
        if (field := bound.get(guess.header)) is None or not guess.values:
            continue
        chinese = any(map(looks.is_chinese, guess.values))
        if guess.term == "contact" and guess.why:
            changed[field.key] = {"private": True}
        elif field.role is Role.NAME and guess.term == "locality":
            changed[field.key] = {"role": Role.LOCALITY.value}
        elif field.role is Role.NAME and field.type is not FieldType.LATIN and not chinese:
            changed[field.key] = {"role": Role.ALIAS.value}
    keys = {header: field.key for header, field in bound.items()}
    keys |= {header: field["key"] for header, field in added.items()}
    order = [*layout.by_key, *keys.values()]
    ids = sorted((keys[guess.header] for guess in inference.ids()), key=order.index)
    roles = {field.role for field in bound.values()}
    if ids and Role.ACCEPTED_ID in roles and Role.TAXON_ID not in roles and ids[0] in layout.by_key:
        changed[ids[0]] = {"role": Role.TAXON_ID.value}
    settings = inference.settings() | {"id_fields": ids[:1]}
    if inference.kind not in (Kind.SPECIES, Kind.TAXON) and layout.needs_one_of:
        settings["needs_one_of"] = []
    fields = [{"key": key} | change for key, change in changed.items()] + list(added.values())
    # Taxon ids hold within a profile's name, and every archive numbers its taxa from 1.
    return {"extends": layout.name, "name": name, **_credit(source), **settings, "fields": fields}


def with_new_columns(
    declaration: Table, profile: Profile, inference: Inference, vocabulary: Vocabulary
) -> Table:
    """`declaration`, with a field for each column that its profile does not know."""
    declaration = deepcopy(declaration)
    fields = declaration["fields"] = list(declaration.get("fields", ()))
    used = {field.key for field in bind(profile, (g.header for g in inference.guesses)).values()}
    natural = declare(inference.guesses, vocabulary, inference.kind)
    own = {field["key"]: field for field in fields if "sources" in field}
    for header, field in _unknown(inference, vocabulary, profile).items():
        # 中名 in this year's file feeds the field that 中文名 fed in last year's.
        key = natural[header]["key"]
        same = key in own and key not in used and own[key].get("role") == field.get("role")
        if same and field.get("role") and not field.get("private"):
            own[key]["sources"] = [*own[key]["sources"], header]
        else:
            fields.append(field)
            if profile.needs_one_of and field.get("role") == Role.NAME:
                needed = declaration.get("needs_one_of", profile.needs_one_of)
                declaration["needs_one_of"] = [*needed, field["key"]]
    return declaration


def _unknown(inference: Inference, vocabulary: Vocabulary, profile: Profile) -> dict[str, Table]:
    bound = bind(profile, (guess.header for guess in inference.guesses))
    guesses = [guess for guess in inference.guesses if guess.header not in bound]
    return declare(guesses, vocabulary, inference.kind, taken=profile.by_key)


def _credit(source: Source) -> Table:
    told = source.metadata
    credit = {
        "label": told.get("title") or source.stem,
        "publisher": told.get("publisher") or told.get("creator"),
        "licence": told.get("licence"),
    }
    return {key: value for key, value in credit.items() if value}
