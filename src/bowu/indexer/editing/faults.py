"""Why a form is refused. Only what a person changed is held against them."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from bowu.analyzers.dates import parse_date
from bowu.analyzers.unreadable import UnreadableValue
from bowu.errors import BowuError
from bowu.indexer.editing.names import parts_at_odds
from bowu.indexer.flatten.media import is_address
from bowu.indexer.importing.identity import LONGEST_ID
from bowu.indexer.records.record import Record
from bowu.indexer.store.records import State
from bowu.indexer.store.store import Store
from bowu.mappings.profile import Field, FieldType, Kind, Profile

LONGEST_VALUE = 100_000
# Genus, species and perhaps subspecies, a space between each, and no author.
_LATIN_KEY = re.compile(r"[A-Z][a-z-]+(?: [a-z][a-z-]+){1,2}")


@dataclass(frozen=True, slots=True)
class Fault:
    field: str  # Its key.
    cause: str  # One word, which the portal puts into the visitor's language.
    value: str = ""


class Rejected(BowuError):
    def __init__(self, *faults: Fault) -> None:
        super().__init__("; ".join(f"{each.field}: {each.cause}" for each in faults))
        self.faults = faults


def faults_in(record: Record, before: Record | None, media: Mapping[str, str]) -> list[Fault]:
    """A gap or oddity that came with an import does not stop its record being corrected."""
    profile, held = record.profile, before.values if before else {}
    faults = []
    for field in profile.fields:
        values = record.values.get(field.key, ())
        needed = field.required or (field.key in profile.id_fields and field.key in held)
        if needed and not values and (before is None or field.key in held):
            faults.append(Fault(field.key, "required"))
        for value in values:
            if value and value not in held.get(field.key, ()):
                faults += value_faults(profile, field, value, media)
    needs = profile.needs_one_of or tuple(profile.by_key)
    if not faults and not any(key in record.values for key in needs):
        faults.append(Fault(next(iter(needs), ""), "empty"))
    if before is None or not parts_at_odds(before):
        faults += [Fault(key, "name_parts", part) for key, part in parts_at_odds(record).items()]
    return faults


def value_faults(
    profile: Profile, field: Field, value: str, media: Mapping[str, str]
) -> Iterator[Fault]:
    is_latin_key = profile.kind is Kind.SPECIES and is_keyed_by_name(profile)
    if len(value) > LONGEST_VALUE:
        yield Fault(field.key, "long", f"{LONGEST_VALUE:,}")
    elif field.pattern and not re.fullmatch(field.pattern, value):
        yield Fault(field.key, "pattern", field.pattern)
    elif is_latin_key and field.key in profile.id_fields and not _LATIN_KEY.fullmatch(value):
        yield Fault(field.key, "latin_key")
    elif field.codes and value not in profile.code_tables.get(field.codes, {}):
        yield Fault(field.key, "code", value)
    elif field.type is FieldType.URL and not is_address(value):
        yield Fault(field.key, "address", value)
    elif field.type is FieldType.MEDIA and not (value in media or is_address(value)):
        yield Fault(field.key, "media", value)
    elif field.type is FieldType.DATE:
        try:
            parse_date(value, profile.calendar)
        except UnreadableValue:
            yield Fault(field.key, "date", value)


def is_keyed_by_name(profile: Profile) -> bool:
    return [profile.by_key[key].type for key in profile.id_fields] == [FieldType.LATIN]


def key_faults(
    store: Store, collection: str, profile: Profile, id: str, own_id: str | None
) -> Iterator[Fault]:
    """A record may take the id of a deleted one, as when a rename is undone. A new one may not."""
    field = next(iter(profile.id_fields), "")
    if len(id) > LONGEST_ID:
        yield Fault(field, "long", str(LONGEST_ID))
    elif id in (".", ".."):  # Browsers take these out of an address.
        yield Fault(field, "dots")
    for other in store.records.where("collection = ? AND id = ? COLLATE NOCASE", collection, id):
        if other.id != own_id and other.state is not State.DELETED:
            yield Fault(field, "duplicate", other.id)
        elif own_id is None and other.id == id:
            yield Fault(field, "deleted", other.id)
