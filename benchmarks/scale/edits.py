"""Timing a cataloguer's save, and a checklist's change, until the public can find them."""

import secrets
import time

from bowu.indexer.editing.desk import at_desk
from bowu.indexer.engines.engine import Request
from bowu.indexer.engines.query import Everything
from bowu.indexer.site import Site
from bowu.mappings.schema import IndexField

_SECONDS_BETWEEN_SAVES = 1


def edit(site: Site, collection: str, id: str, column: str, value: str) -> tuple[float, bool]:
    """The seconds that it takes, and whether the index has taken it."""
    start = time.perf_counter()
    with at_desk(site, "benchmark") as desk:
        stored = desk.store.records.get(collection, id)
        assert stored is not None
        desk.put(collection, id, {**stored.cells, column: value}, stored.media, stored.state)
    return time.perf_counter() - start, desk.is_indexed


def specimen_edits(site: Site, count: int = 20) -> list[float]:
    ids = (f"BENCH{number * 997:07}" for number in range(count + 1))
    times = []
    for id in ids:
        times.append(edit(site, "specimens", id, "環境", secrets.token_hex(4))[0])
        time.sleep(_SECONDS_BETWEEN_SAVES)
    return times[1:]  # The first loads the dictionaries, which a running server has.


def checklist_change(site: Site) -> tuple[float, int]:
    """Give a new name to the species with nearest to 1,000 records. The seconds, and how many."""
    [every] = site.engine.search(Request(Everything(), count=(IndexField.LOWER_TAXON,)))
    counts = every.counts[IndexField.LOWER_TAXON]
    species = (key for key in counts if key.count(" ") == 1)
    key = min(species, key=lambda key: (abs(counts[key] - 1000), key))
    with site.reading() as store:
        stored = next(store.records.where("collection = 'checklist' AND instr(cells, ?)", key))
    names = f"{stored.cells.get('common_name_c', '')};新名{secrets.token_hex(3)}"
    return edit(site, "checklist", stored.id, "common_name_c", names)[0], counts[key]
