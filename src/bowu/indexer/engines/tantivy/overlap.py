"""Two searches at once. Tantivy runs each on one core, and lets go of Python's lock meanwhile."""

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")

_HELPERS = ThreadPoolExecutor(max(1, (os.cpu_count() or 1) // 2), "search")


def begun(work: Callable[[], T]) -> Callable[[], T]:
    """A way to get the result. If no helper was free by then, the caller does the work itself."""
    try:
        future = _HELPERS.submit(work)
    except RuntimeError:  # Python is shutting down.
        return work
    return lambda: work() if future.cancel() else future.result()
