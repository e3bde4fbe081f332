"""A public record's fields as a download lists them, for it to be imported again."""

from collections.abc import Iterator

from bowu.analyzers.stages import LifeStage
from bowu.indexer.flatten.media import media_of
from bowu.indexer.flatten.public_record import Media, PublicRecord
from bowu.indexer.importing.downloads import layout
from bowu.indexer.importing.downloads.carried_profile import pack
from bowu.indexer.records.record import Record
from bowu.mappings.profile import Profile, Role
from bowu.portal.downloads.export import Export
from bowu.portal.exchange import credit
from bowu.portal.records.display import profile_of
from bowu.portal.web.visit import Audience

Listed = tuple[PublicRecord, Profile, dict[str, list[str]], dict[str, str]]


def listed(export: Export) -> Iterator[Listed]:
    """Each record with its profile, its fields' values, and the columns that are about it."""
    audience = export.audience
    met: set[str] = set()
    for record in export.records:
        profile = profile_of(audience, record)
        about = {
            layout.COLLECTION: record.collection,
            layout.ID: record.id,
            layout.WITHHELD: f"{record.withheld:g}°" if record.withheld else "",
            layout.PAGE: credit.page_address(audience, record),
            "bowu:licence": credit.rights_of(audience, profile, record),
            "bowu:citation": credit.collection_citation(audience, record.collection, profile),
            layout.PROFILE: "" if record.collection in met else pack(profile),
        }
        met.add(record.collection)
        yield record, profile, record.values | _media_cells(audience, record, profile), about


def _media_cells(
    audience: Audience, record: PublicRecord, profile: Profile
) -> dict[str, list[str]]:
    """A public record lists its media apart from its fields. Each goes back beside its caption."""
    if not record.media:
        return {}
    places: dict[str, tuple[str, int]] = {}
    values = {key: tuple(values) for key, values in record.values.items()}
    room = len(record.media) + max(map(len, values.values()), default=0)
    for number, field in enumerate(f for f in profile.with_role(Role.MEDIA) if f.displayed):
        values[field.key] = tuple(f"http://{number}/{position}" for position in range(room))
        places |= {name: (field.key, at) for at, name in enumerate(values[field.key])}
    stages = tuple(map(LifeStage, record.stages))
    free = sorted(media_of(Record(profile, values), {}, stages), key=lambda m: places[m.url][1])
    cells: dict[str, list[str]] = {}
    for media in record.media:
        if place := next((each for each in free if _credit(each) == _credit(media)), None):
            free.remove(place)
            key, position = places[place.url]
            cell = cells.setdefault(key, [""] * room)
            cell[position] = credit.media_address(audience, media)
    return {key: list(layout.trimmed(cell)) for key, cell in cells.items()}


def _credit(media: Media) -> tuple[str, ...]:
    return media.stage, media.caption, media.creator, media.licence
