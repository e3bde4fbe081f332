"""The advanced form, and searching by a list of names that is too long to type into a URL."""

from collections.abc import Iterable
from typing import Annotated, Any
from urllib.parse import parse_qsl

import orjson
from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import RedirectResponse

from bowu.portal.advanced.form import advanced_form
from bowu.portal.advanced.name_lists import MOST_NAMES, Listed, NamesFilter, split_list, tidy_names
from bowu.portal.advanced.submission import Given, Row, rows_of, search_parameters
from bowu.portal.search.answer import search_answer
from bowu.portal.search.parameters import SEARCH_PARAMETERS
from bowu.portal.search.results import search
from bowu.portal.search.state import SearchState, read_state, state_of
from bowu.portal.web.refusals import Refusal
from bowu.portal.web.visit import Visit, Visiting, json_response

router = APIRouter(tags=["Search"])

_FIRST_ROWS, _MOST_ROWS = 3, 12
_NAMES = {"type": "object", "properties": {"names": {"type": "array", "items": {"type": "string"}}}}
_BODIES = {"application/json": {"schema": _NAMES}, "text/plain": {"schema": {"type": "string"}}}


async def _posted(request: Request) -> Given:
    kind = request.headers.get("content-type", "")
    if kind.startswith("multipart/"):
        async with request.form() as form:
            return Given(
                [
                    (name, each if isinstance(each, str) else _text(await each.read()))
                    for name, each in form.multi_items()
                ]
            )
    text = _text(await request.body())
    if "json" in kind:
        return Given([("names", f"{name}|") for name in _json_names(text)])
    # curl calls any body a form, a plain list too.
    is_form = "urlencoded" in kind and "=" in text
    return Given(parse_qsl(text, keep_blank_values=True) if is_form else [("names", text)])


Posted = Annotated[Given, Depends(_posted)]


def _text(content: bytes) -> str:
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        raise Refusal("advanced.not_a_list") from None


def _json_names(text: str) -> list[str]:
    try:
        given: Any = orjson.loads(text)
    except orjson.JSONDecodeError:
        given = None
    names = given.get("names") if isinstance(given, dict) else given
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise Refusal("advanced.not_a_list")
    return tidy_names(names)


@router.get("/advanced", include_in_schema=False)
def advanced_page(visit: Visiting) -> Response:
    return _form_page(visit, Given(visit.request.query_params.multi_items()))


@router.post("/advanced", include_in_schema=False)
def submit(visit: Visiting, given: Posted) -> Response:
    if "more" in given:
        return _form_page(visit, given)
    try:
        state, listed = _with_names(visit, search_parameters(given), given)
    except Refusal as refusal:
        return _form_page(visit, given, refusal.say(visit.language))
    address = visit.url("/search", state.parameters())
    if listed.missed and NamesFilter(visit.holdings).listed(state.filters["names"]).unnamed:
        # The link has no room for all that were not found, so they are shown on the way.
        return visit.page("advanced_missing.html", listed=listed, address=address)
    return RedirectResponse(address, 303)


@router.get("/api/search/names", openapi_extra=SEARCH_PARAMETERS)
def search_by_names(visit: Visiting) -> Response:
    """A search whose answer also says which of `names`, separated by `|`, were not found."""
    given = visit.request.query_params
    if any(value.startswith("~") for value in given.getlist("names")):
        state = state_of(visit)
        return _answer(visit, state, NamesFilter(visit.holdings).listed(state.filters["names"]))
    others = [pair for pair in given.multi_items() if pair[0] != "names"]
    return _answer(visit, *_with_names(visit, others, Given(given.multi_items())))


@router.post(
    "/api/search/names", openapi_extra={**SEARCH_PARAMETERS, "requestBody": {"content": _BODIES}}
)
def search_by_posted_names(visit: Visiting, given: Posted) -> Response:
    """The same for up to 1,000 names in the body. `name_list.value` packs them for a URL."""
    others = [pair for pair in given.multi_items() if pair[0] != "names"]
    state, listed = _with_names(visit, [*visit.request.query_params.multi_items(), *others], given)
    if not listed.asked:
        raise Refusal("advanced.not_a_list")
    return _answer(visit, state, listed)


def _with_names(
    visit: Visit, parameters: Iterable[tuple[str, str]], given: Given
) -> tuple[SearchState, Listed]:
    state, by_names = read_state(parameters, visit.holdings), NamesFilter(visit.holdings)
    names = tidy_names(name for text in given.getlist("names") for name in split_list(text))
    listed = by_names.look_up(names)
    if names:
        state = state.filtered("names", [by_names.value_of(names, listed)]).but(page=state.page)
    return state, listed


def _answer(visit: Visit, state: SearchState, listed: Listed) -> Response:
    report = {
        "asked": listed.asked,
        "found": listed.found,
        "not_found": listed.missing,
        "value": next(iter(state.filters.get("names", ())), ""),
        "url": visit.url("/search", state.parameters()),
    }
    answer = search_answer(visit, search(visit.holdings, state))
    return json_response({**answer, "name_list": report})


def _form_page(visit: Visit, given: Given, fault: str = "") -> Response:
    collections = visit.holdings.collections
    chosen = given.get("collection", "")
    if chosen and chosen not in collections:
        expected = ", ".join(collections)
        raise Refusal("refusal.value", name="collection", value=chosen, expected=expected)
    rows = rows_of(given)[:_MOST_ROWS]
    wanted = min(_MOST_ROWS, max(_FIRST_ROWS, len(rows) + 2 * ("more" in given)))
    return visit.page(
        "advanced.html",
        400 if fault else 200,
        form=advanced_form(visit, [collections[chosen]] if chosen else list(collections.values())),
        collections=collections,
        chosen=chosen,
        given=given,
        rows=rows + [Row()] * (wanted - len(rows)),
        may_add=wanted < _MOST_ROWS,
        most_names=MOST_NAMES,
        fault=fault,
    )
