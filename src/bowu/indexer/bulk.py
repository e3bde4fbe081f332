"""Work that makes millions of objects and no cycles."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from bowu.analyzers.wordlists import forget_derived
from bowu.indexer import allocator


@contextmanager
def in_bulk() -> Iterator[None]:
    """Collect garbage rarely: each full collection walks every cache and finds nothing."""
    before = gc.get_threshold()
    gc.set_threshold(200_000, 50, 100)
    try:
        yield
    finally:
        gc.set_threshold(*before)


def release_memory() -> None:
    """Hand back what an earlier phase used. glibc keeps a few hundred megabytes unless asked."""
    forget_derived()
    gc.collect()
    allocator.trim()
