from collections.abc import Iterator

from bowu.indexer.publishing.holdings import Holdings
from bowu.portal.advanced.name_lists import NamesFilter
from bowu.portal.advanced.ranges import RANGES
from bowu.portal.search.filter import Filter


def filters(holdings: Holdings) -> Iterator[Filter]:
    yield NamesFilter(holdings)
    yield from RANGES
