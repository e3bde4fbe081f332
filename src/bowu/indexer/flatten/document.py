"""The steps from a record to its document. What is private or withheld stops at the first."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from bowu.analyzers.latin import split_names
from bowu.indexer.engines.engine import Document
from bowu.indexer.flatten.accounts import set_stages_apart
from bowu.indexer.flatten.facets import facet_fields
from bowu.indexer.flatten.facts import ABOUT_A_TAXON, Facts, own_statuses, read_facts
from bowu.indexer.flatten.inheritance import Inheritance
from bowu.indexer.flatten.looks import looks_fields, looks_of
from bowu.indexer.flatten.media import media_of
from bowu.indexer.flatten.names import Heritage, heritage_of
from bowu.indexer.flatten.ordering import sort_fields
from bowu.indexer.flatten.protection import ProtectionRule, withhold
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.flatten.text import text_fields
from bowu.indexer.records.record import Record
from bowu.mappings.plans import per_profile
from bowu.mappings.profile import FieldType, Profile, Role
from bowu.mappings.schema import IndexField

# Raised whenever the same record would give another document, so that old indexes are rebuilt.
FLATTENING_VERSION = 5
_LONGEST_TITLE = 80


class Entry(NamedTuple):
    """A record with all else that its document rests on."""

    collection: str
    id: str
    record: Record
    files: Mapping[str, str]
    inherited: Sequence[Inheritance]


def flatten(entry: Entry, rule: ProtectionRule) -> Document:
    record, heritage = entry.record.public(), heritage_of(*entry.inherited)
    statuses = own_statuses(record).union(heritage.statuses)
    is_marked = heritage.may_be_protected or Role.PROTECTED in statuses
    if record is not entry.record:  # A private flag protects, although it is not shown as a status.
        is_marked = is_marked or Role.PROTECTED in own_statuses(entry.record)
    protection = rule if rule.covers(is_marked, heritage.upper + heritage.lower) else None

    searched, facts = _disclosed(record, protection)
    shown, shown_facts = searched, facts
    if (displayed := record.displayed()) is not record:
        shown, shown_facts = _disclosed(displayed, protection)

    is_withheld = protection and (
        facts.kind not in ABOUT_A_TAXON or searched.values != record.values
    )
    cell = rule.cell_degrees if is_withheld else 0
    public = _public_record(entry, heritage.taxa, shown, shown_facts, sorted(statuses), cell)
    looks = public.looks if shown is searched else looks_of(searched, facts)
    return Document(
        public.key,
        public.to_json(),
        {
            **_text(searched, entry.id, facts, heritage),
            **(looks_fields(looks, facts) if looks else {}),
            **facet_fields(searched, facts, heritage, public),
            **sort_fields(public, heritage.taxa[0] if heritage.taxa else None),
        },
    )


def _text(
    record: Record, id: str, facts: Facts, heritage: Heritage
) -> dict[IndexField, str | list[str]]:
    if facts.kind not in ABOUT_A_TAXON or len(facts.stages) < 2:
        return text_fields(record, id, facts, heritage)
    rest, by_stage = set_stages_apart(record)
    fields = text_fields(rest, id, facts, heritage)
    return fields | {
        name: f"{fields.get(name, '')} {words}".strip() for name, words in by_stage.items()
    }


def _disclosed(record: Record, protection: ProtectionRule | None) -> tuple[Record, Facts]:
    facts = read_facts(record)
    return withhold(record, facts, protection) if protection else (record, facts)


def _public_record(
    entry: Entry,
    taxa: Sequence[Inheritance],
    shown: Record,
    facts: Facts,
    statuses: list[str],
    withheld: float,
) -> PublicRecord:
    chinese = latin = ""
    for _, name in shown.having(Role.NAME):
        in_chinese, in_latin = split_names(name)
        chinese, latin = chinese or in_chinese, latin or in_latin
    if len(taxa) == 1:
        chinese, latin = chinese or taxa[0].chinese, latin or taxa[0].latin
    files = _keys_of_files(shown.profile)
    is_hidden = bool(withheld) and facts.kind not in ABOUT_A_TAXON
    return PublicRecord(
        collection=entry.collection,
        id=entry.id,
        kind=str(facts.kind),
        title=shown.first(Role.TITLE) or chinese or latin or _untitled(entry, shown),
        scientific_name=latin,
        values={key: [*values] for key, values in shown.values.items() if key not in files},
        taxa=list({each.key: 0 for each in taxa}),
        statuses=statuses,
        date=facts.date.iso if facts.date else "",
        months=list(facts.months),
        places=list(facts.places),
        range=list(facts.range),
        point=[facts.point.latitude, facts.point.longitude] if facts.point else [],
        withheld=withheld,
        stages=list(map(str, facts.stages)),
        absent=facts.absent,
        media=media_of(shown, entry.files, facts.stages, is_hidden),
        looks=looks_of(shown, facts),
    )


@per_profile
def _keys_of_files(profile: Profile) -> frozenset[str]:
    return frozenset(field.key for field in profile.fields if field.type is FieldType.MEDIA)


def _untitled(entry: Entry, shown: Record) -> str:
    """A record with no name goes by its own number, or else by its first words."""
    if not shown.profile.id_fields:
        for field in shown.profile.fields:
            if field.type is FieldType.TEXT and any(values := shown.values.get(field.key, ())):
                return next(filter(None, values))[:_LONGEST_TITLE]
    return entry.id
