"""GeoJSON: a point for each record that has one."""

from collections.abc import Iterator

import orjson

from bowu.portal.downloads.export import Export
from bowu.portal.exchange import credit
from bowu.portal.records.display import profile_of


def as_geojson(export: Export) -> Iterator[str]:
    audience, collections = export.audience, set()
    yield '{"type":"FeatureCollection","features":['
    for position, record in enumerate(export.records):
        collections.add(record.collection)
        properties = {
            "collection": record.collection,
            "id": record.id,
            "kind": record.kind,
            "title": record.title,
            "scientific_name": record.scientific_name,
            "date": record.date,
            "place": " | ".join(record.places),
            "stage": " | ".join(record.stages),
            "withheld_cell_degrees": record.withheld or None,
            "url": credit.page_address(audience, record),
            "licence": credit.rights_of(audience, profile_of(audience, record), record),
        }
        point = {"type": "Point", "coordinates": record.point[::-1]}
        feature = {"type": "Feature", "id": record.key, "geometry": point, "properties": properties}
        yield f"{',' if position else ''}\n{orjson.dumps(feature).decode()}"
    about = {"citation": export.citation, "sources": export.sources(collections)}
    yield f"\n],{orjson.dumps(about).decode()[1:]}\n"
