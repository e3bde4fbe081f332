"""Uploading a spreadsheet: the dry run, the confirmation and the progress."""

from typing import Annotated

from fastapi import APIRouter, Depends, Response
from fastapi.responses import FileResponse
from starlette.datastructures import FormData, UploadFile

from bowu.portal.accounts.guards import Administrator, AnyStaff, Cataloguer, Posted, Staff, posted
from bowu.portal.catalogue.jobs import RUNNING, Job
from bowu.portal.catalogue.shelf import open_shelf
from bowu.portal.web.refusals import NotFound, Refusal

MOST_BYTES = 200 * 2**20
_LIMIT = {"x-max-bytes": MOST_BYTES}

router = APIRouter(include_in_schema=False)
UploadForm = Annotated[FormData, Depends(posted(MOST_BYTES))]


@router.get("/staff/upload/{collection}")
def upload_page(staff: Cataloguer, collection: str) -> Response:
    with open_shelf(staff.visit, collection) as shelf:
        return staff.page("catalogue_upload.html", shelf=shelf, most_bytes=MOST_BYTES)


@router.post("/staff/upload/{collection}", openapi_extra=_LIMIT)
def upload(staff: Cataloguer, form: UploadForm, collection: str) -> Response:
    with open_shelf(staff.visit, collection):
        return _receive(staff, form, collection)


@router.get("/staff/upload")
def any_upload_page(staff: Administrator) -> Response:
    return staff.page("catalogue_upload.html", shelf=None, most_bytes=MOST_BYTES)


@router.post("/staff/upload", openapi_extra=_LIMIT)
def any_upload(staff: Administrator, form: UploadForm) -> Response:
    """The file chooses its collections, as it does for `bowu import`."""
    return _receive(staff, form, "")


@router.get("/staff/imports/{token}")
def job_page(staff: AnyStaff, token: str) -> Response:
    state = _own_job(staff, token).state()
    return staff.page("catalogue_job.html", job=state, is_running=state["step"] in RUNNING)


@router.post("/staff/imports/{token}")
def confirm(staff: AnyStaff, form: Posted, token: str) -> Response:
    _own_job(staff, token).confirm()
    return staff.go(f"/staff/imports/{token}")


@router.get("/staff/imports/{token}/problems.xlsx")
def problems(staff: AnyStaff, token: str) -> Response:
    path = _own_job(staff, token).problems_path
    if not path.exists():
        raise NotFound("refusal.file")
    return FileResponse(path, filename=path.name)


def _receive(staff: Staff, form: FormData, collection: str) -> Response:
    file = form.get("file")
    if not (isinstance(file, UploadFile) and file.filename):
        raise Refusal("catalogue.refusal.no_file")
    job = Job.receive(
        staff.visit.site,
        file.file,
        file.filename,
        owner=staff.account.username,
        collection=collection,
        replace="replace" in form,
        overwrite_edits="overwrite_edits" in form,
    )
    return staff.go(f"/staff/imports/{job.token}")


def _own_job(staff: Staff, token: str) -> Job:
    """The right is asked again, since it may have been taken away after the upload."""
    if job := Job.find(staff.visit.site, token):
        state, account = job.state(), staff.account
        if state["owner"] == account.username and account.may_edit(state["collection"]):
            return job
    raise NotFound("catalogue.refusal.job")
