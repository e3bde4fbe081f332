"""The creatures that feed on a plant, or that a predator hunts."""

from collections.abc import Callable
from dataclasses import dataclass

from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxon
from bowu.mappings.profile import Role
from bowu.portal.taxa.accounts import Account, accounts_of, species_in
from bowu.portal.taxa.filters import RELATION_FILTERS
from bowu.portal.taxa.relations import Mention, Relations, bearers, query_of
from bowu.portal.web.visit import Audience

_MOST_SHOWN = 24


@dataclass(frozen=True, slots=True)
class Feeder:
    account: Account
    sentence: str  # Where prose says so.


@dataclass(frozen=True, slots=True)
class Feeders:
    filter: str  # With `value`, the search that finds their records.
    value: str
    total: int
    shown: list[Feeder]


def feeders_of(audience: Audience, taxon: Taxon) -> list[Feeders]:
    relations = audience.holdings.derived(Relations)
    return _gathered(audience, taxon.key, lambda role: relations.under(role, taxon.key))


def feeders_of_name(audience: Audience, name: str) -> list[Feeders]:
    """For a plant that no checklist on the site has."""
    relations = audience.holdings.derived(Relations)
    return _gathered(audience, name, lambda role: relations.of_name(role, name))


def page_of(holdings: Holdings, role: Role, name: str) -> str | None:
    """The key or name under which a food or a predator has its page. None for a homonym."""
    taxa = bearers(holdings.taxonomy, role, name)
    if taxa:
        return min(taxa, key=lambda taxon: taxon.rank.depth).key
    return None if holdings.taxonomy.find(name) else name


def _gathered(
    audience: Audience, value: str, mentions_in: Callable[[Role], list[Mention]]
) -> list[Feeders]:
    found = []
    for role, filter in RELATION_FILTERS.items():
        mentions = mentions_in(role)
        if mentions and (species := species_in(audience.holdings, query_of(mentions))):
            said = {each.record: each.sentence for each in reversed(mentions) if each.record}
            shown = [
                Feeder(account, next((said[r.key] for r in account.records if r.key in said), ""))
                for account in accounts_of(audience, sorted(species)[:_MOST_SHOWN])
            ]
            found.append(Feeders(filter, value, len(species), shown))
    return found
