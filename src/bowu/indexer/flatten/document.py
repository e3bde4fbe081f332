"""The steps from a record to its document. What is private or withheld stops at the first."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from bowu.analyzers.latin import split_names
from bowu.indexer.engines.engine import Document
from bowu.indexer.flatten.accounts import set_stages_apart
from bowu.indexer.flatten.facets import facet_fields
from bowu.indexer.flatten.facts import ABOUT_A_TAXON, Facts, own_statuses, read_facts
from bowu.indexer.flatten.inheritance import Inheritance
from bowu.indexer.flatten.looks import looks_fields, looks_of
from bowu.indexer.flatten.media import media_of
from bowu.indexer.flatten.ordering import sort_fields
from bowu.indexer.flatten.protection import ProtectionRule, withhold
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.flatten.text import text_fields
from bowu.indexer.records.record import Record
from bowu.mappings.profile import FieldType, Role
from bowu.mappings.schema import IndexField

# Raised whenever the same record would give another document, so that old indexes are rebuilt.
FLATTENING_VERSION = 5
_LONGEST_TITLE = 80


@dataclass(frozen=True, slots=True)
class Entry:
    """A record with all else that its document rests on."""

    collection: str
    id: str
    record: Record
    files: Mapping[str, str]
    inherited: Sequence[Inheritance]


def flatten(entry: Entry, rule: ProtectionRule) -> Document:
    record = entry.record.public()
    in_doubt = any(each.may_be_protected for each in entry.inherited)
    if not all(each.key for each in entry.inherited):
        entry = replace(entry, inherited=[each for each in entry.inherited if each.key])
    statuses = own_statuses(record).union(*(each.statuses for each in entry.inherited))
    lineage = tuple(key for each in entry.inherited for key in each.upper + each.lower)
    # A private flag protects the record, although it is not shown as a status.
    is_marked = in_doubt or Role.PROTECTED in statuses | own_statuses(entry.record)
    protection = rule if rule.covers(is_marked, lineage) else None

    searched, facts = _disclosed(record, protection)
    shown, shown_facts = searched, facts
    if (displayed := record.displayed()) is not record:
        shown, shown_facts = _disclosed(displayed, protection)

    is_withheld = protection and (
        facts.kind not in ABOUT_A_TAXON or searched.values != record.values
    )
    public = _public_record(
        entry, shown, shown_facts, sorted(statuses), rule.cell_degrees if is_withheld else 0
    )
    looks = public.looks if shown is searched else looks_of(searched, facts)
    return Document(
        key=public.key,
        stored=public.to_json(),
        fields={
            **_text(searched, entry, facts),
            **looks_fields(looks, facts),
            **facet_fields(searched, facts, entry.inherited, public),
            **sort_fields(public, next(iter(entry.inherited), None)),
        },
    )


def _text(record: Record, entry: Entry, facts: Facts) -> dict[IndexField, str | list[str]]:
    if facts.kind not in ABOUT_A_TAXON or len(facts.stages) < 2:
        return text_fields(record, entry.id, facts, entry.inherited)
    rest, by_stage = set_stages_apart(record)
    fields = text_fields(rest, entry.id, facts, entry.inherited)
    return fields | {
        name: f"{fields.get(name, '')} {words}".strip() for name, words in by_stage.items()
    }


def _disclosed(record: Record, protection: ProtectionRule | None) -> tuple[Record, Facts]:
    facts = read_facts(record)
    return withhold(record, facts, protection) if protection else (record, facts)


def _public_record(
    entry: Entry, shown: Record, facts: Facts, statuses: list[str], withheld: float
) -> PublicRecord:
    names = [split_names(name) for name in shown.all(Role.NAME)]
    if len(entry.inherited) == 1:
        names.append((entry.inherited[0].chinese, entry.inherited[0].latin))
    chinese = next((chinese for chinese, _ in names if chinese), "")
    latin = next((latin for _, latin in names if latin), "")
    fields = shown.profile.by_key
    is_hidden = bool(withheld) and facts.kind not in ABOUT_A_TAXON
    return PublicRecord(
        collection=entry.collection,
        id=entry.id,
        kind=facts.kind.value,
        title=shown.first(Role.TITLE) or chinese or latin or _untitled(entry, shown),
        scientific_name=latin,
        values={
            key: list(values)
            for key, values in shown.values.items()
            if fields[key].type is not FieldType.MEDIA
        },
        taxa=list(dict.fromkeys(each.key for each in entry.inherited)),
        statuses=statuses,
        date=facts.date.iso if facts.date else "",
        months=list(facts.months),
        places=list(facts.places),
        range=list(facts.range),
        point=[facts.point.latitude, facts.point.longitude] if facts.point else [],
        withheld=withheld,
        stages=[stage.value for stage in facts.stages],
        absent=facts.absent,
        media=media_of(shown, entry.files, facts.stages, is_hidden),
        looks=looks_of(shown, facts),
    )


def _untitled(entry: Entry, shown: Record) -> str:
    """A record with no name goes by its own number, or else by its first words."""
    if not shown.profile.id_fields:
        for field in shown.profile.fields:
            if field.type is FieldType.TEXT and any(values := shown.values.get(field.key, ())):
                return next(filter(None, values))[:_LONGEST_TITLE]
    return entry.id
