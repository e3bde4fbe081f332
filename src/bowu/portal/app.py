"""The web application, put together from the features."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version

from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles
from fastapi_offline import FastAPIOffline
from starlette.middleware.gzip import GZipMiddleware

from bowu.indexer.settings import Settings
from bowu.indexer.site import Site
from bowu.portal.features import route_modules
from bowu.portal.web.conditional import ConditionalRequests
from bowu.portal.web.failures import answer_failures
from bowu.portal.web.headers import ResponseHeaders
from bowu.portal.web.templating import STATIC
from bowu.portal.web.visit import Portal
from bowu.portal.web.warming import warming_up


def create_app(settings: Settings | None = None) -> FastAPI:
    portal = Portal.of(Site(settings or Settings.from_environment()))

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        with warming_up(app):
            yield
        portal.site.close()

    app: FastAPI = FastAPIOffline(
        title="Bowu",
        summary="Search Taiwan's natural-history collections.",
        version=version("bowu"),
        redoc_url=None,
        swagger_ui_parameters={"validatorUrl": None},
        lifespan=lifespan,
    )
    app.state.portal = portal
    app.mount("/static", StaticFiles(directory=STATIC))
    for module in route_modules():
        app.include_router(module.router)
        if hasattr(module, "install"):
            module.install(app)
    answer_failures(app)
    app.add_middleware(ConditionalRequests)
    app.add_middleware(GZipMiddleware, minimum_size=1000, compresslevel=3)
    app.add_middleware(ResponseHeaders)
    return app
