"""The exact values and numbers that filters and facets work on."""

from collections.abc import Sequence

from bowu.analyzers.stages import LifeStage
from bowu.analyzers.tokens import exact_key
from bowu.analyzers.wordlists import derived
from bowu.indexer.flatten.facts import Facts, places_around
from bowu.indexer.flatten.grid import cells_of
from bowu.indexer.flatten.names import Heritage
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.flatten.reuse import reuse_statuses
from bowu.indexer.records.aspects import aspect
from bowu.indexer.records.record import Record
from bowu.mappings.plans import per_profile
from bowu.mappings.profile import Profile, Role
from bowu.mappings.schema import IndexField

NOT_RECORDED = "none"
WITHHELD = "withheld"  # A status: the point is only the centre of a cell.
RELATIONS = (Role.HOST_PLANT, Role.NECTAR_PLANT, Role.PREDATOR)
_LONGEST_VALUE = 200

Values = dict[IndexField, Sequence[str] | float]


def facet_fields(record: Record, facts: Facts, heritage: Heritage, public: PublicRecord) -> Values:
    statuses = [*public.statuses, "absent" if facts.absent else "present"]
    if public.media:
        statuses += {each.kind: 0 for each in public.media if each.kind != "link"}
        statuses += reuse_statuses(public.media)
    if public.withheld:
        statuses.append(WITHHELD)
    if len(facts.stages) > 1:
        statuses += map(among_stages, facts.stages)
    fields: Values = {
        **_standing(public.collection, public.kind, facts.stages, *statuses),
        **_places(facts.places + facts.range),
        **_numbers(facts),
    }
    if heritage.upper:
        fields[IndexField.UPPER_TAXON] = heritage.upper
    if heritage.lower:
        fields[IndexField.LOWER_TAXON] = heritage.lower
    if facts.months:
        fields[IndexField.MONTH] = list(map(str, facts.months))
    if coded := _coded(record):
        fields[IndexField.CODED] = coded
    if relations := _relations(record):
        fields[IndexField.RELATION] = relations
    return fields


def among_stages(stage: LifeStage) -> str:
    """The status of a record that has this stage and others."""
    return f"among-stages:{stage.value}"


def coded_value(field_key: str, value: str) -> str:
    return f"{field_key}:{value[:_LONGEST_VALUE]}"


def relation_value(role: Role, name: str) -> str:
    return f"{role.value}:{exact_key(name)}"


@derived(1_000)
def _standing(collection: str, kind: str, stages: tuple[LifeStage, ...], *statuses: str) -> Values:
    fields: Values = {
        IndexField.COLLECTION: (collection,),
        IndexField.KIND: (kind,),
        IndexField.STATUS: statuses,
    }
    return fields | {IndexField.STAGE: tuple(map(str, stages))} if stages else fields


@derived(5_000)
def _places(keys: tuple[str, ...]) -> Values:
    counties, others = places_around(keys)
    fields: Values = {IndexField.REGION: counties or (NOT_RECORDED,)}
    return fields | {IndexField.PLACE: others} if others else fields


def _coded(record: Record) -> list[str]:
    found = []
    for key in filter(_coded_keys(record.profile).__contains__, record.values):
        found += [coded_value(key, value) for value in record.values[key] if value]
    return list(dict.fromkeys(found)) if len(found) > 1 else found


@per_profile
def _coded_keys(profile: Profile) -> frozenset[str]:
    fields = profile.fields
    return frozenset(f.key for f in fields if f.facet or (f.codes and (f.search or f.advanced)))


@aspect(*RELATIONS, size=2_000)
def _relations(record: Record) -> tuple[str, ...]:
    return tuple({relation_value(role, name): 0 for role in RELATIONS for name in record.all(role)})


def _numbers(facts: Facts) -> Values:
    fields: Values = {}
    if facts.point and not facts.absent:
        fields[IndexField.LATITUDE] = facts.point.latitude
        fields[IndexField.LONGITUDE] = facts.point.longitude
        fields.update(cells_of(facts.point))
    if facts.date and (first := facts.date.first) and (last := facts.date.last):
        fields[IndexField.DATE_FROM], fields[IndexField.DATE_TO] = first, last
        fields[IndexField.YEAR] = list(map(str, facts.date.years))
    if span := facts.altitude:
        fields[IndexField.ALTITUDE_FROM], fields[IndexField.ALTITUDE_TO] = span.low, span.high
    if span := facts.depth:
        fields[IndexField.DEPTH_FROM], fields[IndexField.DEPTH_TO] = span.low, span.high
    if span := facts.size:
        fields[IndexField.SIZE_FROM], fields[IndexField.SIZE_TO] = span.low, span.high
    return fields
