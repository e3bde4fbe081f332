"""The about page and the logo."""

from fastapi import APIRouter, FastAPI, HTTPException, Response
from fastapi.responses import FileResponse

from bowu.errors import BowuError
from bowu.mappings.schema import IndexField
from bowu.portal.about.text import about_file, read_markdown, render_markdown
from bowu.portal.home.overview import overview
from bowu.portal.web.visit import Visiting

router = APIRouter(include_in_schema=False)


def install(app: FastAPI) -> None:
    folder, logo = app.state.portal.site.folder, app.state.portal.identity.logo
    if logo and not (folder / logo).is_file():
        raise BowuError(f"{folder / 'site.toml'}, site.logo: there is no file {folder / logo}")


@router.get("/about")
def about_page(visit: Visiting) -> Response:
    path = about_file(visit.site.folder, visit.language)
    title, text = render_markdown(read_markdown(path)) if path else ("", "")
    counts = visit.holdings.derived(overview).counts[IndexField.COLLECTION]
    return visit.page("about.html", heading=title, text=text, counts=counts)


@router.get("/logo")
def logo(visit: Visiting) -> Response:
    name = visit.identity.logo
    if not name or not (path := visit.site.folder / name).is_file():
        raise HTTPException(404)
    return FileResponse(path, headers={"Cache-Control": "public, max-age=3600"})
