"""The help page."""

from fastapi import APIRouter, Response

from bowu.indexer.engines.engine import WINDOW
from bowu.portal.help.examples import EXAMPLES
from bowu.portal.search.reading.syntax import DEEPEST_NESTING
from bowu.portal.search.state import LONGEST_QUERY
from bowu.portal.web.visit import Visiting

router = APIRouter(include_in_schema=False)


@router.get("/help")
def help_page(visit: Visiting) -> Response:
    limits = visit.t("help.limits.text", length=LONGEST_QUERY, depth=DEEPEST_NESTING, window=WINDOW)
    return visit.page("help.html", topics=EXAMPLES, limits=limits)
