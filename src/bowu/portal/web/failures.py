"""Answering a failed request: a page for people, JSON for programs, never a traceback."""

import logging
from collections.abc import Mapping

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from markupsafe import Markup
from starlette.exceptions import HTTPException

from bowu.errors import BowuError
from bowu.indexer.engines.engine import QueryTooLarge
from bowu.portal.web.headers import SECURITY_HEADERS
from bowu.portal.web.messages import messages
from bowu.portal.web.refusals import Refusal
from bowu.portal.web.visit import Visit, json_response

log = logging.getLogger("bowu")


def answer_failures(app: FastAPI) -> None:
    for kind in (BowuError, HTTPException, RequestValidationError, Exception):
        app.add_exception_handler(kind, _answer)


def failure(
    visit: Visit, status: int, message: str = "", headers: Mapping[str, str] | None = None
) -> Response:
    key = f"failure.{status}" if f"failure.{status}.title" in messages() else "failure.400"
    message = message or visit.t(f"{key}.advice")
    if visit.here.startswith(("/api/", "/healthz")):
        response = json_response({"detail": message}, status)
    else:
        title = visit.t(f"{key}.title")
        response = _page(visit, status, title, message)
    # The answer to an unforeseen error passes through no middleware.
    response.headers.update(SECURITY_HEADERS if status == 500 else {})
    response.headers.update(headers or {})
    return response


def _page(visit: Visit, status: int, title: str, message: str) -> Response:
    try:
        return visit.page("failure.html", status, code=status, title=title, message=message)
    except Exception:  # What failed may be a part of every page, or the engine that one asks.
        log.exception("The error page is shown without the features' parts.")
        bare = _BareVisit(visit.request)
        return bare.page("failure.html", status, code=status, title=title, message=message)


class _BareVisit(Visit):
    def slot(self, name: str, /, **context: object) -> Markup:
        return Markup()


def _answer(request: Request, error: Exception) -> Response:
    visit = Visit(request)
    match error:
        case Refusal():
            return failure(visit, error.status, error.say(visit.language))
        case QueryTooLarge():
            return failure(visit, 400, visit.t("refusal.too_many_words"))
        case HTTPException():
            return failure(visit, error.status_code, headers=error.headers)
        case RequestValidationError():
            fault = error.errors()[0]
            cause = visit.t("refusal.invalid", name=fault["loc"][-1], cause=fault["msg"])
            return failure(visit, 400, cause)
        case BowuError():  # The engine or the store. Its message is for the operator alone.
            log.error("%s", error)
            return failure(visit, 503, headers={"Retry-After": "10"})
    return failure(visit, 500)
