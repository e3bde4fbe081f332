"""Taking a collection, or some of its records, off the site."""

from collections.abc import Sequence

from bowu.errors import BowuError
from bowu.indexer.publishing.catching_up import catch_up
from bowu.indexer.publishing.notes import MANIFEST
from bowu.indexer.site import Site
from bowu.indexer.store.records import State


def remove(site: Site, collection: str, ids: Sequence[str] = ()) -> int:
    """With no ids, the whole collection. Their versions stay in the store."""
    site.engine.notes(MANIFEST)  # An unreachable engine stops us before anything changes.
    with site.writing() as store:
        collections = store.collections.all()
        if collection not in collections:
            names = ", ".join(collections) or "none"
            raise BowuError(f"There is no collection “{collection}”. This site has: {names}.")
        known = store.records.imported(collection)
        held = dict.fromkeys(id for id in known if known[id][2] is not State.DELETED)
        if unknown := [id for id in ids if id not in held]:
            raise BowuError(
                f"{collection} has no record {', '.join(unknown)}. Nothing was removed."
            )
        doomed = dict.fromkeys(ids) or held
        with store.transaction():
            change = store.records.begin_change()
            for id in doomed:
                store.claims.set(store.records.drop(change, collection, id), ())
            if not ids:
                store.collections.remove(collection)
        catch_up(site, store)
    return len(doomed)
