"""Filtering by classification."""

from collections.abc import Mapping, Sequence

from bowu.analyzers.ranks import Rank
from bowu.indexer.engines.query import Or, Query, Terms
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.mappings.profile import Language
from bowu.mappings.schema import IndexField
from bowu.portal.search.filter import Facet
from bowu.portal.web.refusals import Refusal


def taxon_query(taxonomy: Taxonomy, keys: Sequence[str]) -> Query:
    """The records of these taxa, and of all below them."""
    upper = tuple(filter(taxonomy.is_upper, keys))
    lower = tuple(key for key in keys if not taxonomy.is_upper(key))
    both = (Terms(IndexField.UPPER_TAXON, upper), Terms(IndexField.LOWER_TAXON, lower))
    return Or(tuple(terms for terms in both if terms.values))


class _ByTaxon(Facet):
    field = IndexField.UPPER_TAXON

    def __init__(self, taxonomy: Taxonomy) -> None:
        self.taxonomy = taxonomy

    def read(self, given: str) -> Sequence[str]:
        if given in self.taxonomy:
            return (given,)
        matches = self.taxonomy.find(given)
        if not matches:
            raise Refusal("refusal.taxon", value=given)
        return [match.taxon.key for match in matches if match.via == matches[0].via]

    def query(self, values: Sequence[str]) -> Query:
        return taxon_query(self.taxonomy, values)

    def label(self, value: str, language: Language) -> str:
        taxon = self.taxonomy.get(value)
        if taxon is None:
            return value
        return (taxon.latin or taxon.chinese) if language == "en" else taxon.name

    def latin(self, value: str) -> str:
        taxon = self.taxonomy.get(value)
        return taxon.latin if taxon else ""


class TaxonFilter(_ByTaxon):
    """Any taxon. It is shown as a tree, which `taxon_tree` lays out."""

    name, order, shown = "taxon", 10, 12

    def is_counted(self, value: str) -> bool:
        return self.taxonomy.is_upper(value)

    def adding(self, chosen: Sequence[str], value: str) -> Sequence[str]:
        """A taxon takes the place of those above and below it, so that a click narrows."""

        def line(key: str) -> set[str]:
            return {taxon.key for taxon in self.taxonomy.lineage(key)}

        return [
            *(key for key in chosen if key not in line(value) and value not in line(key)),
            value,
        ]


class FamilyFacet(_ByTaxon):
    name, order = "family", 11

    def __init__(self, holdings: Holdings) -> None:
        super().__init__(holdings.taxonomy)
        self._families = holdings.of_taxonomy(_families)

    def is_counted(self, value: str) -> bool:
        return value in self._families

    def counts(self, counted: Mapping[str, int]) -> dict[str, int]:
        return {key: counted[key] for key in self._families.intersection(counted)}


def _families(taxonomy: Taxonomy) -> frozenset[str]:
    return frozenset(taxon.key for taxon in taxonomy if taxon.rank is Rank.FAMILY)
