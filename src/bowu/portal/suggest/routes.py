import threading
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from typing import Annotated

from fastapi import APIRouter, FastAPI, Query, Response
from pydantic import BaseModel

from bowu.errors import BowuError
from bowu.portal.search.state import LONGEST_QUERY
from bowu.portal.suggest.completing import Only, Suggestion, complete
from bowu.portal.web.visit import Audience, Portal, Visiting, json_response


class Suggestions(BaseModel):
    suggestions: list[Suggestion]


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    warming = threading.Thread(target=_warm_up, args=(app.state.portal,))
    warming.start()
    yield
    warming.join()


def _warm_up(portal: Portal) -> None:
    with suppress(BowuError):  # The first visitor's request reports it.
        complete(Audience(portal), "qingdai", None, 10)


router = APIRouter(tags=["Search"], lifespan=_lifespan)


@router.get("/api/suggest", response_model=Suggestions)
def suggest(
    visit: Visiting,
    q: Annotated[str, Query(max_length=LONGEST_QUERY, description="Any part of a name.")] = "",
    only: Only | None = None,
    limit: Annotated[int, Query(ge=1, le=50)] = 10,
) -> Response:
    """Taxa, places and titles. Each `count` is the number of records that its `url` gives."""
    return json_response({"suggestions": complete(visit, q, only, limit)})
