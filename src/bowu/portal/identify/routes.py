"""The identification key, and its JSON twin."""

from fastapi import APIRouter, Response

from bowu.portal.identify.answers import read_answers
from bowu.portal.identify.page import KeyPage
from bowu.portal.web.visit import Visit, Visiting, json_response

router = APIRouter(tags=["Identifying"])

_PARAMETERS = {
    "taxon": "The group.",
    "stage": "`egg`, `larva`, `pupa`, `juvenile` or `adult`, which is the default.",
    "trait": "`green`, `no-tail`, `白底黑點`. Repeat it for each that was seen.",
    "mm": "The size in millimetres: `45` or `40..70`.",
    "month": "1 to 12.",
    "region": "A place's name.",
    "page": "From 1.",
}
_DOCUMENTED = {
    "parameters": [
        {"name": name, "in": "query", "description": text, "schema": {"type": "string"}}
        for name, text in _PARAMETERS.items()
    ]
}


def _page(visit: Visit) -> KeyPage:
    return KeyPage(visit, read_answers(visit.request.query_params.multi_items(), visit.holdings))


@router.get("/identify", include_in_schema=False)
def key_page(visit: Visiting) -> Response:
    return visit.page("identify.html", page=_page(visit))


@router.get("/api/identify", openapi_extra=_DOCUMENTED)
def identify_by_looks(visit: Visiting) -> Response:
    """The species that remain, the best first, and the questions, the most telling first."""
    return json_response(_page(visit).as_json())
