"""Giving each stored picture its descriptors, once, as its record is indexed."""

import logging

import orjson

from bowu.indexer.likeness.describers import ModelUnavailable, describer_names, open_describer
from bowu.indexer.likeness.descriptor_file import DescriptorFile, digest_of
from bowu.indexer.media.folder import kind_of
from bowu.indexer.progress import Progress
from bowu.indexer.site import Site
from bowu.indexer.store.store import Store

log = logging.getLogger("bowu")

_BATCH = 25


def describe_pictures(site: Site, store: Store, progress: Progress, afresh: bool = False) -> None:
    """Hold the lock. A model that fails to load holds up no import: it is tried again next time."""
    last = store.database.last_change()
    for name in describer_names(site):
        file = DescriptorFile.of(site, name)
        fact = f"described {file.path.name}"
        row = store.database.execute("SELECT value FROM facts WHERE name = ?", (fact,)).fetchone()
        since, size = orjson.loads(row[0]) if row else (-1, 0)
        if afresh or file.size < size:
            since = -1
        if since == last:
            continue
        try:
            _describe(site, name, file, _pictures_since(store, since), progress)
        except ModelUnavailable as error:
            log.warning("Photo search will use the light descriptor: %s", error)
        else:
            store.database.set_fact(fact, orjson.dumps([last, file.size]).decode())


def _pictures_since(store: Store, change: int) -> list[str]:
    query = "SELECT media FROM records WHERE change > ? AND media != '{}' AND state = 'published'"
    rows = store.database.execute(query, (change,))
    files = {stored: 0 for (media,) in rows for stored in orjson.loads(media).values()}
    return [stored for stored in files if kind_of(stored) == "picture"]


def _describe(
    site: Site, name: str, file: DescriptorFile, pictures: list[str], progress: Progress
) -> None:
    known = file.read()[0] if pictures else {}
    wanted = [stored for stored in pictures if digest_of(stored) not in known]
    if not wanted:
        return
    from bowu.indexer.likeness.pictures import NoPicture, read_picture

    describe = open_describer(site, name)
    for start in range(0, len(wanted), _BATCH):
        described = []
        for stored in wanted[start : start + _BATCH]:
            path = site.media.public_file(stored, "thumb")
            try:
                picture = read_picture(path.read_bytes() if path else b"")
            except NoPicture:
                log.warning("Photo search leaves out %s: its copy is missing or damaged", stored)
            else:
                described.append((digest_of(stored), describe(picture)))
        file.append(described)
        progress("Describing pictures", min(start + _BATCH, len(wanted)), len(wanted))
