"""A record as Darwin Core terms: from its profile's crosswalk, its roles and its taxon."""

import math

from bowu.analyzers.measures import read_length
from bowu.analyzers.places.gazetteer import TAIWAN, Level, gazetteer
from bowu.analyzers.unreadable import UnreadableValue
from bowu.indexer.flatten.facts import ABOUT_A_TAXON, places_around
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.records.record import Record
from bowu.mappings.profile import Kind, Role
from bowu.portal.exchange import credit
from bowu.portal.exchange.lines import Lines, one_line
from bowu.portal.web.visit import Audience

DWC, DCTERMS = "http://rs.tdwg.org/dwc/terms/", "http://purl.org/dc/terms/"
# The terms that Darwin Core borrows from Dublin Core.
BORROWED = frozenset({"type", "license", "accessRights", "rightsHolder", "references"}) | {
    "bibliographicCitation"
}
_BASES = frozenset(
    {"PreservedSpecimen", "FossilSpecimen", "LivingSpecimen", "MaterialSample", "MaterialEntity"}
    | {"MaterialCitation", "HumanObservation", "MachineObservation", "Occurrence"}
)
_METRES_A_DEGREE = 111_320


def is_occurrence(record: PublicRecord) -> bool:
    is_named = bool(record.taxa or record.scientific_name)
    return record.kind in (Kind.SPECIMEN, Kind.OBSERVATION) or (
        record.kind == Kind.MEDIA and is_named
    )


def is_listing(record: PublicRecord) -> bool:
    return record.kind in ABOUT_A_TAXON


def darwin_core(audience: Audience, record: PublicRecord) -> dict[str, str]:
    """Only the terms that have a value. Several values are parted by ` | `."""
    lines = Lines(audience, record, codes_in="en")
    profile = lines.profile
    licence = credit.licence_of(audience, profile, record)
    terms = {
        "datasetName": profile.label.zh,
        "rightsHolder": credit.publisher_of(audience, profile),
        "license": licence,
        "accessRights": "" if licence else credit.rights_of(audience, profile),
        "references": credit.page_address(audience, record),
        "bibliographicCitation": credit.record_citation(audience, record),
    }
    if is_occurrence(record) or is_listing(record):
        terms |= _taxon(lines)
        terms |= _occurrence(lines) | _place(lines) if is_occurrence(record) else {}
        declared = lines.terms(lines.crosswalk("darwin_core"), apart=True)
        terms |= {term: " | ".join(values) for term, values in declared.items()}
    else:
        terms["type"] = "StillImage" if record.kind == Kind.MEDIA else "Text"
    if record.withheld and is_occurrence(record):
        terms |= _generalised(record)
    return {term: one_line(value) for term, value in terms.items() if value}


def _taxon(lines: Lines) -> dict[str, str]:
    record, lineage = lines.record, lines.lineage
    terms = {"scientificName": record.scientific_name}
    if not lineage:
        return terms | {"vernacularName": record.title if lines.having(Role.NAME) else ""}
    taxon = lineage[-1]
    terms |= {t.rank.value: t.latin for t in lineage if t.rank not in ("species", "subspecies")}
    terms |= {"vernacularName": taxon.chinese, "taxonRank": taxon.rank.value}
    if record.scientific_name == taxon.latin:
        terms["scientificNameAuthorship"] = taxon.author
    elif any(record.scientific_name.startswith(name) for name in taxon.synonyms):
        terms["acceptedNameUsage"] = f"{taxon.latin} {taxon.author}".strip()
    if is_listing(record):
        terms["taxonID"] = record.key
    return terms


def _occurrence(lines: Lines) -> dict[str, str]:
    record = lines.record
    given = (v for f in lines.profile.with_role(Role.KIND) for v in record.values.get(f.key, ()))
    usual = "PreservedSpecimen" if record.kind == Kind.SPECIMEN else "HumanObservation"
    is_dated = record.date[:1].isdecimal()
    parts = record.date.split("-") if is_dated and "/" not in record.date else []
    count = "".join(lines.having(Role.COUNT)[:1])
    return {
        "occurrenceID": credit.page_address(lines.audience, record),
        "basisOfRecord": next((basis for basis in given if basis in _BASES), usual),
        "collectionCode": record.collection,
        "catalogNumber": record.id if record.kind == Kind.SPECIMEN else "",
        "occurrenceStatus": "absent" if record.absent else "present",
        "individualCount": count if count.isdecimal() else "",
        "lifeStage": " | ".join(record.stages),
        "recordedBy": " | ".join(lines.having(Role.CREATOR)) if record.kind == Kind.MEDIA else "",
        "eventDate": record.date if is_dated else "",
        **{term: str(int(n)) for term, n in zip(("year", "month", "day"), parts, strict=False)},
        "associatedMedia": " | ".join(
            credit.media_address(lines.audience, m) for m in record.media
        ),
    }


def _place(lines: Lines) -> dict[str, str]:
    record, places = lines.record, gazetteer()
    counties, others = places_around(tuple(key for key in record.places if places.get(key)))
    named = {places[key].level: places[key] for key in reversed(others)}
    country, township = named.get(Level.COUNTRY), named.get(Level.TOWNSHIP)
    terms = {
        "country": country.en if country else "".join(lines.having(Role.COUNTRY)[:1]),
        "countryCode": "TW" if TAIWAN in others else "",
        "county": counties[0] if len(counties) == 1 else "".join(lines.having(Role.COUNTY)[:1]),
        "municipality": township.zh if township else "".join(lines.having(Role.TOWNSHIP)[:1]),
        "locality": " | ".join(lines.having(Role.LOCALITY)),
        **_metres(lines, Role.ALTITUDE, "Elevation"),
        **_metres(lines, Role.DEPTH, "Depth"),
    }
    if record.point:
        latitude, longitude = (f"{d:.7f}".rstrip("0").rstrip(".") for d in record.point)
        terms |= {"decimalLatitude": latitude, "decimalLongitude": longitude}
        terms["geodeticDatum"] = "WGS84"
    return terms


def _metres(lines: Lines, role: Role, measure: str) -> dict[str, str]:
    if not lines.having(role):
        return {}
    shown = Record(lines.profile, {key: tuple(v) for key, v in lines.record.values.items()})
    ends: list[float] = []
    for field, value in shown.having(role):
        try:
            span = read_length(shown.completed(field, value), field.unit or "m")
        except UnreadableValue:
            continue
        ends += filter(math.isfinite, (span.low, span.high))
    limits = (("minimum", min), ("maximum", max)) if ends else ()
    return {f"{limit}{measure}InMeters": f"{pick(ends):g}" for limit, pick in limits}


def _generalised(record: PublicRecord) -> dict[str, str]:
    terms = {"informationWithheld": "Protected species: the locality is withheld."}
    if record.point:
        half_diagonal = math.ceil(record.withheld * _METRES_A_DEGREE / math.sqrt(2))
        terms["dataGeneralizations"] = f"The centre of a {record.withheld:g}° cell."
        terms["coordinateUncertaintyInMeters"] = str(half_diagonal)
        terms["coordinatePrecision"] = ""
    return terms
