"""The map's data, and the library that draws it."""

from typing import Annotated

from fastapi import APIRouter, FastAPI, Query, Response
from fastapi.staticfiles import StaticFiles
from xstatic.pkg import leaflet

from bowu.portal.map.answer import overview_answer, window_answer
from bowu.portal.map.options import MapOptions
from bowu.portal.map.search_map import SearchMap
from bowu.portal.map.window import Window
from bowu.portal.search.parameters import SEARCH_PARAMETERS
from bowu.portal.search.selection import select
from bowu.portal.search.state import state_of
from bowu.portal.web.recent import kept_while_current
from bowu.portal.web.visit import Visiting, json_response

router = APIRouter(tags=["Map"])

Seen = Annotated[str, Query(description="`west,south,east,north` of the part in view.")]


def install(app: FastAPI) -> None:
    app.state.map_options = app.state.portal.site.options("map", MapOptions)
    app.mount("/leaflet", StaticFiles(directory=leaflet.BASE_DIR))


@router.get("/api/map", openapi_extra=SEARCH_PARAMETERS)
@kept_while_current
def map_records(visit: Visiting, window: Seen = "") -> Response:
    """A search counted by county; within a `window`, on a grid or point by point."""
    shown = SearchMap(visit, select(visit.holdings, state_of(visit, "window")))
    if window:
        return json_response(window_answer(shown, Window.read(window)))
    return json_response(overview_answer(shown))
