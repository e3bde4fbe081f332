"""Filtering by host plant, nectar plant and predator."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

from bowu.indexer.engines.query import Or, Query, Terms
from bowu.indexer.flatten.facets import relation_value
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Language, Role
from bowu.mappings.schema import IndexField
from bowu.portal.search.filter import Facet, Filter
from bowu.portal.taxa.relations import Relations, query_of

RELATION_FILTERS = {Role.HOST_PLANT: "host", Role.NECTAR_PLANT: "nectar", Role.PREDATOR: "predator"}
_NARROWING = frozenset({"taxon", "family", "stage", "collection", *RELATION_FILTERS.values()})
_LONGEST_NAME = 200


def filters(holdings: Holdings) -> Iterator[Filter]:
    for order, (role, name) in enumerate(RELATION_FILTERS.items(), start=35):
        yield RelationFacet(holdings, role, name, order)


class RelationFacet(Facet):
    """A value is a name, or a taxon that stands for all under it by any of their names."""

    field, shown = IndexField.RELATION, 6

    def __init__(self, holdings: Holdings, role: Role, name: str, order: int) -> None:
        self._holdings, self._role = holdings, role
        self.name, self.order = name, order

    def read(self, given: str) -> Sequence[str]:
        value = relation_value(self._role, given)
        if value.endswith(":") or len(given) > _LONGEST_NAME:
            raise self.not_understood(given[:_LONGEST_NAME], "樟樹, 芸香科, Citrus, 寄生蜂")
        return (self._relations.written.get(value, given),)

    def query(self, values: Sequence[str]) -> Query:
        mentions = (
            each for value in values for each in self._relations.mentions(self._role, value)
        )
        # A field that is searched but not shown is known by its exact value alone.
        exact = Terms(self.field, tuple(relation_value(self._role, value) for value in values))
        return Or((exact, query_of(mentions)))

    def is_offered(self, filters: Mapping[str, Sequence[str]]) -> bool:
        return self._role is Role.HOST_PLANT or not _NARROWING.isdisjoint(filters)

    def is_counted(self, value: str) -> bool:
        return relation_value(self._role, value) in self._exact

    def counts(self, counted: Mapping[str, int]) -> dict[str, int]:
        return {self._exact[value]: n for value, n in counted.items() if value in self._exact}

    def label(self, value: str, language: Language) -> str:
        taxon = self._holdings.taxonomy.get(value)
        return taxon.name if taxon and language != "en" else value

    @property
    def _relations(self) -> Relations:
        return self._holdings.derived(Relations)

    @cached_property
    def _exact(self) -> dict[str, str]:
        """The values whose click finds no more than the field counts: no prose, no other name."""
        relations = self._relations
        return {
            value: name
            for value, name in relations.written.items()
            if value.startswith(f"{self._role.value}:")
            and all(each.value == value for each in relations.mentions(self._role, name))
        }
