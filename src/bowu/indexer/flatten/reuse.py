"""The statuses by which a search keeps to pictures that may be used again."""

from collections.abc import Iterable

from bowu.analyzers.licences import Reuse, allows_reuse
from bowu.indexer.flatten.public_record import Media

REUSE_PREFIX = "reuse:"
# Each value of the `reuse` filter, with the licences that pass it.
REUSE_LEVELS = {"yes": (Reuse.FREE, Reuse.NON_COMMERCIAL), "commercial": (Reuse.FREE,)}


def reuse_statuses(media: Iterable[Media]) -> list[str]:
    granted = {allows_reuse(each.licence) for each in media if each.kind == "picture"}
    if not granted:
        return []
    return [REUSE_PREFIX + level for level, passing in REUSE_LEVELS.items() if granted & {*passing}]
