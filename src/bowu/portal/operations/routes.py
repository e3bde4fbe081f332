"""Readiness and metrics, and what stands around every request."""

import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import APIRouter, FastAPI, Response
from starlette.concurrency import run_in_threadpool

from bowu.errors import BowuError
from bowu.indexer.engines.query import Everything
from bowu.portal.operations.forwarding import Forwarding
from bowu.portal.operations.keeping_up import changes_behind, keeping_up
from bowu.portal.operations.limits import RateLimit, SizeLimit
from bowu.portal.operations.metrics import Metrics, Observing
from bowu.portal.operations.options import ProxySettings, ServerOptions
from bowu.portal.web.recent import RecentAnswers
from bowu.portal.web.visit import Visit, Visiting, json_response


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    site = app.state.portal.site
    with keeping_up(site, site.options("server", ServerOptions).catch_up_seconds):
        yield


router = APIRouter(tags=["Site"], lifespan=_lifespan)


def install(app: FastAPI) -> None:
    options, proxy = app.state.portal.site.options("server", ServerOptions), ProxySettings()
    app.root_path, app.state.metrics = proxy.root(), Metrics()
    app.state.recent_answers = RecentAnswers(options.cache_megabytes)
    # From the innermost out.
    app.add_middleware(SizeLimit, default=options.max_request_bytes)
    app.add_middleware(RateLimit, options=options)
    app.add_middleware(Observing, metrics=app.state.metrics)
    app.add_middleware(Forwarding, root=proxy.root(), trusted=proxy.networks())


@router.get("/readyz")
def readiness(visit: Visiting) -> Response:
    """200 when searches can be answered and the store, if there is one, can be read; else 503."""
    found = _standing(visit)
    status = "ready" if found["ready"] else "unavailable"
    facts = {name: value for name, value in found.items() if name != "ready"}
    return json_response({"status": status, **facts}, 200 if found["ready"] else 503)


@router.get("/metrics", response_class=Response)
async def metrics(visit: Visiting) -> Response:
    """For Prometheus. Request counts are those of the worker that answers."""
    found = await run_in_threadpool(_standing, visit)
    text = visit.request.app.state.metrics.exposition({f"bowu_{k}": n for k, n in found.items()})
    return Response(text, media_type="text/plain; version=0.0.4")


def _standing(visit: Visit) -> dict[str, int]:
    try:
        records, behind = visit.holdings.count(Everything()), changes_behind(visit.site)
    except BowuError as error:
        logging.getLogger("bowu").error("%s", error)
        return {"ready": 0}
    # A stale index still serves. One that is yet to be built would say that nothing exists.
    is_built = bool(visit.holdings.edition) or not behind
    return {"ready": int(is_built), "records": records, "changes_behind": behind}
