"""A record's page, its JSON twin, and its media files."""

from fastapi import APIRouter, Response
from fastapi.responses import FileResponse

from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.media.folder import Size
from bowu.portal.records.answer import RecordDetail, record_detail
from bowu.portal.records.display import RecordDisplay
from bowu.portal.web.refusals import NotFound
from bowu.portal.web.visit import Visit, Visiting, json_response

router = APIRouter(tags=["Records"])


def public_record(visit: Visit, collection: str, id: str) -> PublicRecord:
    record = visit.holdings.record(collection, id)
    if record is None:
        raise NotFound("refusal.record", collection=collection, id=id)
    return record


@router.get("/records/{collection}/{id:path}", include_in_schema=False)
def record_page(visit: Visiting, collection: str, id: str) -> Response:
    record = public_record(visit, collection, id)
    return visit.page("record.html", record=record, display=RecordDisplay(visit, record))


@router.get("/api/records/{collection}/{id:path}", response_model=RecordDetail)
def get_record(visit: Visiting, collection: str, id: str) -> Response:
    return json_response(record_detail(visit, public_record(visit, collection, id)))


@router.get("/media/{size}/{name}", include_in_schema=False)
def media_file(visit: Visiting, size: Size, name: str) -> Response:
    path = visit.site.media.public_file(name, size)
    if path is None:
        raise NotFound("refusal.file")
    return FileResponse(path, headers={"Cache-Control": "public, max-age=604800"})
