"""Loading dictionaries, the tree and templates before the first visitor has to wait for them."""

import gc
import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from fastapi import FastAPI, Request

from bowu.errors import BowuError
from bowu.indexer import allocator
from bowu.portal.features import route_modules
from bowu.portal.web.visit import Visit

# A page makes thousands of objects, and a full collection walks the whole tree of taxa: by
# Python's defaults, one page in a hundred would wait for it.
_COLLECT_AFTER = (20_000, 20, 100)


@contextmanager
def warming_up(app: FastAPI) -> Iterator[None]:
    """Each feature's `warm_up(visit)` in turn, while the server answers already."""
    before, stop = gc.get_threshold(), threading.Event()
    gc.set_threshold(*_COLLECT_AFTER)
    allocator.share_heaps()
    thread = threading.Thread(target=_warm_up, args=(app, stop), name="warm-up")
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()
        gc.set_threshold(*before)


def _warm_up(app: FastAPI, stop: threading.Event) -> None:
    scope = {"type": "http", "method": "GET", "path": "/", "query_string": b"", "headers": []}
    for module in route_modules():
        if hasattr(module, "warm_up") and not stop.is_set():
            try:
                module.warm_up(Visit(Request({**scope, "app": app})))
            except BowuError as error:
                logging.getLogger("bowu").warning("%s", error)
                return
