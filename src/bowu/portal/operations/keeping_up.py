"""A running server brings the index up to the store, as it must after the engine was away."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from bowu.errors import BowuError
from bowu.indexer.publishing.catching_up import catch_up, standing
from bowu.indexer.site import Site, SiteBusy

log = logging.getLogger("bowu")


class _Stopping(Exception):
    """The server is shutting down. Catching up is safe to break off."""


def changes_behind(site: Site) -> int:
    """How far this folder's store is ahead of its index. Without a store, not at all.

    An index made from another store, or by another version of Bowu and up to date, is not behind:
    two servers would otherwise rebuild it by turns for ever.
    """
    if not site.store_path.exists():
        return 0
    with site.reading() as store:
        if not store.collections.all():
            return 0
        now = standing(site, store)
    if now.manifest is None:
        return now.wanted.change
    is_ours = now.manifest.store == now.wanted.store
    return max(0, now.wanted.change - now.manifest.change) if is_ours else 0


@contextmanager
def keeping_up(site: Site, seconds: float) -> Iterator[None]:
    stop = threading.Event()
    watcher = threading.Thread(target=_watch, args=(site, seconds, stop), daemon=True)
    watcher.start()
    try:
        yield
    finally:
        stop.set()
        watcher.join()


def _watch(site: Site, seconds: float, stop: threading.Event) -> None:
    def go_on(phase: str, done: int, total: int | None) -> None:
        if stop.is_set():
            raise _Stopping

    last_fault = ""
    while seconds and not stop.wait(seconds):
        try:
            if changes_behind(site):
                with suppress(SiteBusy, _Stopping), site.writing(wait=0) as store:
                    records = catch_up(site, store, progress=go_on)
                    log.info("The index has caught up.", extra={"facts": {"records": records}})
            last_fault = ""
        except Exception as error:  # The next round may succeed, so the thread must outlive this.
            if repr(error) != last_fault:
                is_foreseen = isinstance(error, BowuError)
                log.warning("The index cannot catch up: %s", error, exc_info=not is_foreseen)
            last_fault = repr(error)
