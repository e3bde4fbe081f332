"""The three reference works, their JSON twins, and the font of rare characters."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, FastAPI, HTTPException, Query, Response

from bowu.portal.reference import characters, dictionary, errata
from bowu.portal.reference.rare_fonts import RareFonts
from bowu.portal.search.state import LONGEST_QUERY
from bowu.portal.web.paging import Paged
from bowu.portal.web.visit import Visit, Visiting, json_response

router = APIRouter(tags=["Reference works"])

_PAGE = 100
Text = Annotated[str, Query(max_length=LONGEST_QUERY)]
Page = Annotated[int, Query(ge=1, le=1_000_000)]
Digits = Annotated[str, Query(pattern="^[0-9]{0,2}$")]


def install(app: FastAPI) -> None:
    app.state.rare_fonts = RareFonts(app.state.portal.site)


def _names(visit: Visiting, q: Text = "", initial: Text = "", page: Page = 1) -> Paged[Any]:
    return Paged.of(dictionary.look_up(visit.holdings, q, initial.upper()), page, _PAGE)


def _errata(
    visit: Visiting, q: Text = "", book: Text = "", book_page: Text = "", page: Page = 1
) -> Paged[Any]:
    return Paged.of(errata.look_up(visit.holdings, q, book, book_page), page, _PAGE)


def _characters(
    visit: Visiting, q: Text = "", strokes: Digits = "", used: bool = False, page: Page = 1
) -> Paged[Any]:
    return Paged.of(characters.look_up(visit.holdings, q, int(strokes or 0), used), page, _PAGE)


Names = Annotated[Paged[Any], Depends(_names)]
Errata = Annotated[Paged[Any], Depends(_errata)]
Characters = Annotated[Paged[Any], Depends(_characters)]


@router.get("/reference", include_in_schema=False)
def reference_page(visit: Visiting) -> Response:
    sizes = {"names": len(visit.holdings.derived(dictionary.entries))}
    sizes["errata"] = len(visit.holdings.derived(errata.errata))
    sizes["characters"] = len(visit.holdings.derived(characters.table))
    return visit.page("reference.html", sizes=sizes)


@router.get("/reference/names", include_in_schema=False)
def names_page(visit: Visiting, found: Names) -> Response:
    return _page(visit, "names", found, initials=visit.holdings.derived(dictionary.initials))


@router.get("/reference/errata", include_in_schema=False)
def errata_page(visit: Visiting, found: Errata) -> Response:
    return _page(visit, "errata", found, books=errata.books(visit.holdings))


@router.get("/reference/characters", include_in_schema=False)
def characters_page(visit: Visiting, found: Characters) -> Response:
    strokes = {row.strokes for row in visit.holdings.derived(characters.table) if row.strokes}
    return _page(visit, "characters", found, stroke_counts=sorted(strokes))


@router.get("/api/reference/names")
def list_names(found: Names) -> Response:
    """The dictionary of Latin, Taiwan and mainland names, a hundred rows a page."""
    return _rows(found)


@router.get("/api/reference/errata")
def list_errata(found: Errata) -> Response:
    """Corrections to printed books, by book and page."""
    return _rows(found)


@router.get("/api/reference/characters")
def list_characters(found: Characters) -> Response:
    """Rare characters. `q` takes a character, a part, pinyin, zhuyin or `U+29DF6`."""
    return _rows(found)


@router.get("/fonts/rare.css", include_in_schema=False)
def font_stylesheet(visit: Visiting, v: str = "") -> Response:
    fonts: RareFonts = visit.request.app.state.rare_fonts
    return Response(fonts.stylesheet, media_type="text/css", headers=_caching(fonts, v))


@router.get("/fonts/rare-{number}.woff2", include_in_schema=False)
def font_slice(visit: Visiting, number: int, v: str = "") -> Response:
    fonts: RareFonts = visit.request.app.state.rare_fonts
    if not 0 <= number < len(fonts.slices):
        raise HTTPException(404)
    return Response(fonts.woff2(number), media_type="font/woff2", headers=_caching(fonts, v))


def _caching(fonts: RareFonts, version: str) -> dict[str, str]:
    for_ever = "public, max-age=31536000, immutable"
    return {"Cache-Control": for_ever if version == fonts.version else "no-cache"}


def _page(visit: Visit, work: str, found: Paged[Any], **context: Any) -> Response:
    given = {name: value for name, value in visit.request.query_params.items() if name != "page"}
    return visit.page(f"reference_{work}.html", work=work, found=found, given=given, **context)


def _rows(found: Paged[Any]) -> Response:
    return json_response({"total": found.total, "page": found.page, "rows": found.rows})
