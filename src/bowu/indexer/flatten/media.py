"""A record's pictures, video and sound, each with its caption and credit."""

import re
from collections.abc import Mapping

from bowu.analyzers.stages import LifeStage
from bowu.indexer.flatten.public_record import Media
from bowu.indexer.media.folder import kind_of
from bowu.indexer.records.record import Record
from bowu.mappings.plans import per_profile
from bowu.mappings.profile import Field, FieldType, Profile, Role

# People leave spaces in the names of files, and browsers mend them. Elsewhere a space starts prose.
_ADDRESS = re.compile(r"https?://[^\s/]\S*|https?://[^\s/]+/[!-~ ]+\.[a-z0-9]{3,4}", re.IGNORECASE)


def is_address(text: str) -> bool:
    """Only these ever become links."""
    return _ADDRESS.fullmatch(text) is not None


def media_of(
    record: Record, files: Mapping[str, str], stages: tuple[LifeStage, ...], withheld: bool = False
) -> list[Media]:
    """Where the locality is `withheld`, files elsewhere are left out: their tags may give it."""
    if _keys_of_media(record.profile).isdisjoint(record.values):
        return []
    found = []
    own_stage = stages[0] if len(stages) == 1 else ""
    for field in _media_fields(record):
        for position, name in enumerate(record.values.get(field.key, ())):
            is_meant = field.role is Role.MEDIA or kind_of(name) in ("sound", "video")
            if name in files or (is_address(name) and is_meant and not withheld):
                found.append(
                    Media(
                        kind=kind_of(files.get(name, name)),
                        file=files.get(name, ""),
                        url="" if name in files else name,
                        caption=_beside(record, field, position, Role.CAPTION),
                        creator=_beside(record, field, position, Role.CREATOR),
                        licence=_beside(record, field, position, Role.LICENCE)
                        or record.profile.licence
                        or "",
                        stage=str(field.stage or own_stage),
                    )
                )
    # A species is known by its adult, and a mere link has nothing to show.
    return sorted(found, key=lambda m: (m.kind == "link", m.stage not in ("", LifeStage.ADULT)))


@per_profile
def _keys_of_media(profile: Profile) -> frozenset[str]:
    return frozenset(f.key for f in profile.fields if f.role is Role.MEDIA or _is_plain_link(f))


def _media_fields(record: Record) -> list[Field]:
    fields = map(record.profile.by_key.__getitem__, record.values)
    return [*record.profile.with_role(Role.MEDIA), *filter(_is_plain_link, fields)]


def _is_plain_link(field: Field) -> bool:
    """One that leads to a sound or a video is played too."""
    return field.type is FieldType.URL and field.role is None


def _beside(record: Record, media: Field, position: int, role: Role) -> str:
    """The value in the same instance of the file's group, or else the record's own."""
    fields = record.profile.with_role(role)
    for field in fields:
        values = record.values.get(field.key, ())
        if media.group and field.group == media.group and any(values[position : position + 1]):
            return record.decoded(field, values[position])
    listed = len(record.values.get(media.key, ()))
    for field in fields if media.role is Role.MEDIA else ():
        values = record.values.get(field.key, ())
        if values and not field.group and field.stage in (None, media.stage):
            # As many captions or creators as files are one for each.
            return record.decoded(field, values[position if len(values) == listed else 0])
    return ""
