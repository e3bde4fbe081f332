"""Autocomplete."""

from typing import Annotated

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel

from bowu.portal.search.state import LONGEST_QUERY
from bowu.portal.suggest.completing import Only, Suggestion, complete
from bowu.portal.web.visit import Visit, Visiting, json_response


class Suggestions(BaseModel):
    suggestions: list[Suggestion]


router = APIRouter(tags=["Search"])


def warm_up(visit: Visit) -> None:
    complete(visit, "qingdai", None, 10)


@router.get("/api/suggest", response_model=Suggestions)
def suggest(
    visit: Visiting,
    q: Annotated[str, Query(max_length=LONGEST_QUERY, description="Any part of a name.")] = "",
    only: Only | None = None,
    limit: Annotated[int, Query(ge=1, le=50)] = 10,
) -> Response:
    """Taxa, places and titles. Each `count` is the number of records that its `url` gives."""
    return json_response({"suggestions": complete(visit, q, only, limit)})
