"""The exact values and numbers that filters and facets work on."""

from collections.abc import Sequence

from bowu.analyzers.stages import LifeStage
from bowu.analyzers.tokens import exact_key
from bowu.indexer.flatten.facts import Facts, places_around
from bowu.indexer.flatten.grid import cells_of
from bowu.indexer.flatten.inheritance import Inheritance
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.flatten.reuse import reuse_statuses
from bowu.indexer.records.record import Record
from bowu.mappings.profile import Role
from bowu.mappings.schema import IndexField

NOT_RECORDED = "none"
WITHHELD = "withheld"  # A status: the point is only the centre of a cell.
RELATIONS = (Role.HOST_PLANT, Role.NECTAR_PLANT, Role.PREDATOR)
_LONGEST_VALUE = 200

Values = dict[IndexField, Sequence[str] | float]


def facet_fields(
    record: Record, facts: Facts, inherited: Sequence[Inheritance], public: PublicRecord
) -> Values:
    counties, other_places = places_around(facts.places + facts.range)
    statuses = [*public.statuses, "absent" if facts.absent else "present"]
    statuses += {each.kind: 0 for each in public.media if each.kind != "link"}
    statuses += reuse_statuses(public.media)
    if public.withheld:
        statuses.append(WITHHELD)
    if len(facts.stages) > 1:
        statuses += map(among_stages, facts.stages)
    fields: Values = {
        IndexField.COLLECTION: [public.collection],
        IndexField.KIND: [public.kind],
        IndexField.UPPER_TAXON: list({key: 0 for each in inherited for key in each.upper}),
        IndexField.LOWER_TAXON: list({key: 0 for each in inherited for key in each.lower}),
        IndexField.REGION: counties or [NOT_RECORDED],
        IndexField.PLACE: other_places,
        IndexField.STAGE: [stage.value for stage in facts.stages],
        IndexField.MONTH: list(map(str, facts.months)),
        IndexField.YEAR: list(map(str, facts.date.years)) if facts.date else (),
        IndexField.STATUS: statuses,
        IndexField.CODED: _coded(record),
        IndexField.RELATION: _relations(record),
    }
    return {field: values for field, values in fields.items() if values} | _numbers(facts)


def among_stages(stage: LifeStage) -> str:
    """The status of a record that has this stage and others."""
    return f"among-stages:{stage.value}"


def coded_value(field_key: str, value: str) -> str:
    return f"{field_key}:{value[:_LONGEST_VALUE]}"


def relation_value(role: Role, name: str) -> str:
    return f"{role.value}:{exact_key(name)}"


def _coded(record: Record) -> list[str]:
    found = []
    for key, values in record.values.items():
        field = record.profile.by_key[key]
        if field.facet or (field.codes and (field.search or field.advanced)):
            found += [coded_value(key, value) for value in values if value]
    return list(dict.fromkeys(found))


def _relations(record: Record) -> list[str]:
    return list({relation_value(role, name): 0 for role in RELATIONS for name in record.all(role)})


def _numbers(facts: Facts) -> Values:
    fields: Values = {}
    if facts.point and not facts.absent:
        fields[IndexField.LATITUDE] = facts.point.latitude
        fields[IndexField.LONGITUDE] = facts.point.longitude
        fields.update(cells_of(facts.point))
    if facts.date and facts.date.first and facts.date.last:
        fields[IndexField.DATE_FROM], fields[IndexField.DATE_TO] = facts.date.first, facts.date.last
    for span, low, high in (
        (facts.altitude, IndexField.ALTITUDE_FROM, IndexField.ALTITUDE_TO),
        (facts.depth, IndexField.DEPTH_FROM, IndexField.DEPTH_TO),
        (facts.size, IndexField.SIZE_FROM, IndexField.SIZE_TO),
    ):
        if span:
            fields[low], fields[high] = span.low, span.high
    return fields
