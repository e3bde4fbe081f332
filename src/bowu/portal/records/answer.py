"""A record as JSON."""

from typing import Any

from pydantic import BaseModel

from bowu.indexer.flatten.public_record import Media, PublicRecord
from bowu.portal.records.display import in_words, profile_of
from bowu.portal.web.visit import Audience, record_path


class RecordSummary(BaseModel):
    id: str
    collection: str
    kind: str
    title: str
    scientific_name: str | None
    taxon: str | None
    url: str
    picture: str | None
    fields: dict[str, str | list[str]]


class MediaEntry(BaseModel):
    kind: str
    url: str
    caption: str
    creator: str
    licence: str
    stage: str


class RecordDetail(RecordSummary):
    labels: dict[str, str]
    lineage: list[dict[str, str]]
    statuses: list[str]
    date: str | None
    months: list[int]
    stages: list[str]
    places: list[str]
    range: list[str]
    latitude: float | None
    longitude: float | None
    locality_withheld: bool
    absent: bool
    media: list[MediaEntry]


def record_summary(audience: Audience, record: PublicRecord, in_full: bool) -> dict[str, Any]:
    profile = profile_of(audience, record)
    fields: dict[str, str | list[str]] = {}
    for key, values in record.values.items():
        if (field := profile.by_key.get(key)) and (field.full if in_full else field.brief):
            words = [value and in_words(audience, profile, field, value) for value in values]
            fields[key] = words if field.repeatable or len(words) > 1 else words[0]
    return {
        "id": record.id,
        "collection": record.collection,
        "kind": record.kind,
        "title": record.title,
        "scientific_name": record.scientific_name or None,
        "taxon": next(iter(record.taxa), None),
        "url": audience.path(record_path(record)),
        "picture": next(map(audience.media_url, record.pictures), None),
        "fields": fields,
    }


def record_detail(audience: Audience, record: PublicRecord) -> dict[str, Any]:
    summary = record_summary(audience, record, in_full=True)
    fields = profile_of(audience, record).by_key
    latitude, longitude = record.point or (None, None)
    return summary | {
        "labels": {key: audience.say(fields[key].label) for key in summary["fields"]},
        "lineage": [
            {"key": each.key, "rank": each.rank, "latin": each.latin, "chinese": each.chinese}
            for each in audience.holdings.taxonomy.lineage(summary["taxon"])
        ],
        "statuses": record.statuses,
        "date": record.date or None,
        "months": record.months,
        "stages": record.stages,
        "places": record.places,
        "range": record.range,
        "latitude": latitude,
        "longitude": longitude,
        "locality_withheld": bool(record.withheld),
        "absent": record.absent,
        "media": [media_entry(audience, each) for each in record.media],
    }


def media_entry(audience: Audience, media: Media) -> dict[str, str]:
    told = {name: getattr(media, name) for name in ("caption", "creator", "licence", "stage")}
    return {"kind": media.kind, "url": audience.media_url(media, "large")} | told
