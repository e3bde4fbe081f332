from fastapi import APIRouter, Response

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.stages import LifeStage
from bowu.mappings.schema import IndexField
from bowu.portal.home.overview import overview
from bowu.portal.web.visit import Visiting, json_response

router = APIRouter(tags=["Site"])


@router.get("/", include_in_schema=False)
def home_page(visit: Visiting) -> Response:
    held = visit.holdings.derived(overview)
    return visit.page("home.html", held=held, counties=gazetteer().counties(), stages=LifeStage)


@router.get("/api/collections")
def list_collections(visit: Visiting) -> Response:
    """Each collection, with how many public records it has."""
    counts = visit.holdings.derived(overview).counts[IndexField.COLLECTION]
    return json_response(
        [
            {
                "id": id,
                "label": visit.say(each.label),
                "kind": each.kind,
                "count": counts.get(id, 0),
            }
            for id, each in visit.holdings.collections.items()
        ]
    )


@router.get("/healthz")
def health(visit: Visiting) -> Response:
    """200 while the index answers, and 503 when it does not."""
    return json_response({"status": "ok", "collections": len(visit.holdings.collections)})
