"""The teachers' page, each kind of sheet, and the downloads."""

import re

from fastapi import APIRouter, HTTPException, Response

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.portal.lists.qr_codes import qr_code
from bowu.portal.search.filter import filters_of
from bowu.portal.teaching.downloads import credit, picture_zip, species_table
from bowu.portal.teaching.lesson import MOST_SUBJECTS, Lesson
from bowu.portal.teaching.quiz import score
from bowu.portal.teaching.ruby import with_zhuyin
from bowu.portal.teaching.sheets import SHEETS
from bowu.portal.teaching.starting_points import starting_points
from bowu.portal.teaching.subjects import shortened
from bowu.portal.web.attachments import SheetFormat, attachment, sheet_attachment
from bowu.portal.web.visit import Visit, Visiting, taxon_path

router = APIRouter(include_in_schema=False)

_ANSWER = re.compile(r"a[0-9]{1,3}|marked")
# A sheet's heading has room for a code 22 mm wide, which a phone reads up to about this length.
_LONGEST_LINK_IN_A_HEADING = 230


@router.get("/teach")
def teachers_page(visit: Visiting) -> Response:
    return visit.page("teaching_home.html", starts=starting_points(visit), credit=credit)


@router.get("/teach/pictures.zip")
def pictures(visit: Visiting) -> Response:
    return attachment("bowu-pictures.zip", "application/zip", picture_zip(_lesson(visit)))


@router.get("/teach/species.{format}")
def table(visit: Visiting, format: SheetFormat) -> Response:
    return sheet_attachment("bowu-species", format, "species", species_table(_lesson(visit)))


@router.get("/teach/{name}")
def sheet_page(visit: Visiting, name: str) -> Response:
    if name not in SHEETS:
        raise HTTPException(404)
    given = visit.request.query_params.multi_items()
    lesson = SHEETS[name].lesson(visit, [pair for pair in given if not _ANSWER.fullmatch(pair[0])])
    link = visit.absolute(f"/teach/{name}", lesson.parameters())
    has_code = name == "guide" and len(link) <= _LONGEST_LINK_IN_A_HEADING
    chosen = lesson.state.filters.get("region", ())
    regions = dict.fromkeys((*chosen, *(county.key for county in gazetteer().counties())))
    return visit.page(
        f"teaching_{name}.html",
        lesson=lesson,
        sheet=name,
        sheets=SHEETS,
        material=SHEETS[name].material(lesson),
        answers={key: value for key, value in given if _ANSWER.fullmatch(key)},
        qr_code=qr_code(link) if has_code else None,
        offered={"region": regions, "month": map(str, range(1, 13))},
        filters=filters_of(visit.holdings),
        most_subjects=MOST_SUBJECTS,
        zh=with_zhuyin if lesson.zhuyin else str,
        shortened=shortened,
        credit=credit,
        score=score,
        taxon_path=taxon_path,
    )


def _lesson(visit: Visit) -> Lesson:
    return Lesson(visit, visit.request.query_params.multi_items())
