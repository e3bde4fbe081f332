"""How a site stands: its collections, and its index against its store."""

from typing import Any

from bowu.analyzers.wordlists import use_site_lists
from bowu.indexer.engines.engine import Request
from bowu.indexer.engines.query import Everything
from bowu.indexer.publishing.catching_up import analysis_stamp, standing
from bowu.indexer.publishing.linking import profile_stamp
from bowu.indexer.site import Site


def site_status(site: Site) -> dict[str, Any]:
    use_site_lists(site.word_lists())
    with site.reading() as store:
        stored, profiles = store.collections.all(), site.profiles(store)
        collections = [
            {
                "id": id,
                "profile": each.declaration.get("extends", "its own profile"),
                "records": store.records.count("collection = ? AND state = 'published'", id),
            }
            for id, each in stored.items()
        ]
        is_current = standing(site, store).is_current and all(
            each.stamp == profile_stamp(profiles[id], analysis_stamp())
            for id, each in stored.items()
        )
    return {
        "data": str(site.folder),
        "engine": site.engine.description,
        "index": "up to date" if is_current or not stored else "behind: run `bowu reindex`",
        "indexed": site.engine.search(Request(Everything()))[0].total,
        "records": sum(each["records"] for each in collections),
        "collections": collections,
    }
