"""`reuse`: the records with a picture whose licence lets it be used again."""

from collections.abc import Iterator, Mapping

from bowu.indexer.flatten.reuse import REUSE_LEVELS, REUSE_PREFIX
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.schema import IndexField
from bowu.portal.search.filter import Choice, Facet, Filter


class ReuseFacet(Choice):
    prefix = REUSE_PREFIX

    def counts(self, counted: Mapping[str, int]) -> dict[str, int]:
        return super().counts(Facet.counts(self, counted))


def filters(holdings: Holdings) -> Iterator[Filter]:
    yield ReuseFacet("reuse", IndexField.STATUS, REUSE_LEVELS, order=47)
