"""Search by photo: its page and its API. numpy is imported only once there are pictures."""

from typing import Annotated

from fastapi import APIRouter, Query, Response

from bowu.indexer.likeness.describers import LIGHT
from bowu.indexer.likeness.descriptor_file import DescriptorFile
from bowu.portal.photo.answer import PhotoAnswer, photo_answer
from bowu.portal.photo.page import PhotoPage
from bowu.portal.photo.upload import MOST_BYTES, MOST_MEGABYTES, Upload, Uploaded
from bowu.portal.search.parameters import SEARCH_PARAMETERS
from bowu.portal.search.state import SearchState, read_state, state_of
from bowu.portal.web.refusals import Refusal
from bowu.portal.web.visit import Visit, Visiting, json_response

router = APIRouter(tags=["Identifying"])

Stored = Annotated[str, Query(max_length=100, description="The file name of a stored picture.")]

_LIMIT = {"x-max-bytes": MOST_BYTES}
_PHOTO = {"photo": {"type": "string", "format": "binary"}}
_FORM = {"schema": {"type": "object", "required": ["photo"], "properties": _PHOTO}}
_BODY = {"requestBody": {"required": True, "content": {"multipart/form-data": _FORM}}}


def warm_up(visit: Visit) -> None:
    """A model takes seconds to load, and so do the descriptors of many pictures."""
    if DescriptorFile.of(visit.site, LIGHT).size:
        from bowu.portal.photo.gallery import best_gallery

        best_gallery(visit.holdings, visit.site)


@router.get("/photo", include_in_schema=False)
def photo_page(visit: Visiting, like: Stored = "") -> Response:
    state = state_of(visit, "like")
    if not like:
        return _page(PhotoPage(visit, state, None))
    from bowu.portal.photo.likenesses import like_stored

    return _page(PhotoPage(visit, state, like_stored(visit, like, state), like))


@router.post("/photo", include_in_schema=False, openapi_extra=_LIMIT)
def photo_results_page(visit: Visiting, upload: Uploaded) -> Response:
    from bowu.portal.photo.likenesses import like_upload

    state = _state(visit, upload)
    try:
        response = _page(PhotoPage(visit, state, like_upload(visit, upload.content, state)))
    except Refusal as refusal:
        response = _page(PhotoPage(visit, state, None), refusal)
    response.headers["Cache-Control"] = "private, no-cache"
    return response


@router.post(
    "/api/search/photo",
    response_model=PhotoAnswer,
    openapi_extra=SEARCH_PARAMETERS | _BODY | _LIMIT,
)
def search_by_photo(visit: Visiting, upload: Uploaded) -> Response:
    """Look-alikes, not an identification: a hit for each species, with its closest pictures."""
    from bowu.portal.photo.likenesses import like_upload

    state = _state(visit, upload)
    return json_response(photo_answer(visit, like_upload(visit, upload.content, state), state))


@router.get("/api/search/photo", response_model=PhotoAnswer, openapi_extra=SEARCH_PARAMETERS)
def search_by_stored_picture(visit: Visiting, like: Stored) -> Response:
    """The same for one of the site's own pictures, which is left out of the answer."""
    from bowu.portal.photo.likenesses import like_stored

    state = state_of(visit, "like")
    return json_response(photo_answer(visit, like_stored(visit, like, state), state))


def _state(visit: Visit, upload: Upload) -> SearchState:
    """Filters may come in the address, in the form, or both."""
    return read_state([*visit.request.query_params.multi_items(), *upload.fields], visit.holdings)


def _page(page: PhotoPage, refusal: Refusal | None = None) -> Response:
    visit = page.visit
    status, fault = (refusal.status, refusal.say(visit.language)) if refusal else (200, "")
    return visit.page("photo.html", status, page=page, fault=fault, most=MOST_MEGABYTES)
