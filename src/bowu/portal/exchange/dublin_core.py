"""A record as Simple Dublin Core: by its profile's crosswalk, or else by its fields' roles."""

from bowu.indexer.flatten.public_record import PublicRecord
from bowu.mappings.crosswalks import DUBLIN_CORE, keys_in, usual
from bowu.mappings.profile import FieldType, Kind, Role
from bowu.portal.exchange import xml
from bowu.portal.exchange.credit import page_address, picture_addresses
from bowu.portal.exchange.lines import Lines
from bowu.portal.web.visit import Audience

DC = "http://purl.org/dc/elements/1.1/"
MANDATORY = ("identifier", "title", "subject", "publisher", "format", "rights")

DCMI_TYPES = {"picture": "StillImage", "video": "MovingImage", "sound": "Sound"}
_FOR_ANY = {
    "identifier": ("{@id}",),
    "title": ("{@title}",),
    "publisher": ("{@publisher}",),
    "format": ("數量：1",),
    "rights": ("{@rights}",),
}
_RANKS = {
    **{"kingdom": "界", "phylum": "門", "class": "綱", "order": "目", "family": "科"},
    **{"genus": "屬", "species": "種", "subspecies": "亞種"},
}
_TYPES: dict[str, str] = {Kind.SPECIMEN: "PhysicalObject", Kind.OBSERVATION: "Event"}
_BY_ROLE: dict[Role | None, str] = {
    **dict.fromkeys((Role.ALIAS, Role.SYNONYM, Role.ACCEPTED_NAME), "subject"),
    **dict.fromkeys((Role.COUNTRY, Role.COUNTY, Role.TOWNSHIP, Role.LOCALITY), "coverage"),
    **dict.fromkeys((Role.DISTRIBUTION, Role.ALTITUDE, Role.DEPTH), "coverage"),
}
# What these hold is said in another element, in a plainer form.
_SAID = frozenset(
    {Role.TITLE, Role.NAME, Role.LINEAGE, Role.KIND, Role.CREATOR, Role.LICENCE, Role.DATUM}
    | {Role.DATE, Role.END_DATE, Role.YEAR, Role.MONTH, Role.DAY, Role.TAXON_RANK}
    | {Role.LATITUDE, Role.LONGITUDE, Role.COORDINATES, Role.TAXON_ID, Role.ACCEPTED_ID}
)


def dublin_core(audience: Audience, record: PublicRecord) -> dict[str, list[str]]:
    """Each element that has lines. A mandatory one that a crosswalk omits takes its default."""
    lines = Lines(audience, record)
    if declared := lines.profile.crosswalks.get("dublin_core"):
        elements = lines.terms(_FOR_ANY | declared)
        if "subject" not in declared:
            elements["subject"] = _subjects(lines)
    else:
        elements = _by_roles(lines)
    return {name: elements[name] for name in DUBLIN_CORE if elements.get(name)}


def with_addresses(audience: Audience, record: PublicRecord) -> dict[str, list[str]]:
    """For protocols whose envelope has no place for them: its page, and its pictures."""
    elements = dublin_core(audience, record)
    added = {
        "identifier": [page_address(audience, record)],
        "relation": picture_addresses(audience, record),
    }
    joined = {name: [*elements.get(name, ()), *added.get(name, ())] for name in DUBLIN_CORE}
    return {name: list(dict.fromkeys(lines)) for name, lines in joined.items() if lines}


def dc_elements(elements: dict[str, list[str]]) -> str:
    """One `dc:` element for each line."""
    return "".join(xml.element(f"dc:{n}", line) for n, lines in elements.items() for line in lines)


def _by_roles(lines: Lines) -> dict[str, list[str]]:
    record, crosswalk = lines.record, usual("dublin_core")
    elements = {name: list[str]() for name in DUBLIN_CORE} | lines.terms(_FOR_ANY | {**crosswalk})
    if record.scientific_name not in ("", record.title):
        elements["title"].append(f"學名：{record.scientific_name}")
    elements["creator"][:0] = lines.having(Role.CREATOR)
    elements["subject"][:0] = _subjects(lines)
    elements["date"] = [record.date] if record.date[:1].isdecimal() else []
    shown = record.media[0].kind if record.media else "picture"
    kinds = _TYPES | {Kind.MEDIA: DCMI_TYPES.get(shown, "Image")}
    elements["type"] = [kinds.get(record.kind, "Text")]
    placed = {key for each in crosswalk.values() for line in each for key in keys_in(line)}
    for field in lines.fields:
        is_an_id = field.key in lines.profile.id_fields or (
            field.type is FieldType.CODE and not field.codes
        )
        if not (is_an_id or field.role in _SAID or field.key in placed) and lines.words(field.key):
            elements[_BY_ROLE.get(field.role, "description")].append(lines.labelled(field))
    elements["coverage"] = elements["coverage"] or list(record.places)
    if record.point:
        about = "（概略）" if record.withheld else ""
        elements["coverage"].append(f"緯度、經度{about}：{record.point[0]}, {record.point[1]}")
    if record.absent:
        elements["description"].insert(0, "調查時未發現")
    return elements


def _subjects(lines: Lines) -> list[str]:
    """Its classification, laid out as the union catalogue's is; or else its collection."""
    subjects = []
    taxonomy = lines.audience.holdings.taxonomy
    for taxon in lines.lineage or filter(None, map(taxonomy.get, lines.record.taxa)):
        rank = _RANKS[taxon.rank]
        subjects += [f"{rank}：{taxon.chinese}"] if taxon.chinese else []
        subjects += [f"{rank}（英文）：{taxon.latin}"] if taxon.latin else []
    return subjects or [lines.profile.label.zh]
