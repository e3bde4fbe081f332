"""Links that lead on from a record or a taxon to others like it."""

from collections.abc import Iterator
from dataclasses import dataclass

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.ranks import Rank
from bowu.indexer.flatten.facts import places_around
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.mappings.profile import Role
from bowu.portal.taxa.accounts import Account, related
from bowu.portal.taxa.feeders import page_of
from bowu.portal.taxa.filters import RELATION_FILTERS
from bowu.portal.web.visit import Audience, taxon_path

_MOST_PLACES = 6


@dataclass(frozen=True, slots=True)
class Links:
    title: str
    links: list[tuple[str, str]]  # The words and the address of each.


def relation_links(audience: Audience, account: Account) -> list[Links]:
    """Each plant and predator leads to its own page, which lists who else is tied to it."""
    names = (account.host_plants, account.nectar_plants, account.predators)

    def address(role: Role, name: str) -> str:
        if key := page_of(audience.holdings, role, name):
            return audience.url(taxon_path(key))
        return audience.url("/search", {RELATION_FILTERS[role]: name})

    return [
        Links(audience.t(f"filter.{filter}"), [(name, address(role, name)) for name in each])
        for (role, filter), each in zip(RELATION_FILTERS.items(), names, strict=True)
        if each
    ]


def onward_links(audience: Audience, record: PublicRecord, account: Account | None) -> list[Links]:
    """Searches for the same genus, family, plants, region and season.

    A specimen has no host plant of its own, so its species' `account` lends them.
    """
    groups = [
        *_kin(audience, account),
        *_plants(audience, record, account),
        _regions(audience, record),
        _season(audience, record),
    ]
    return [group for group in groups if group.links]


def _kin(audience: Audience, account: Account | None) -> Iterator[Links]:
    for taxon in reversed(account.lineage if account else ()):
        if taxon.rank in (Rank.GENUS, Rank.FAMILY):
            name = (taxon.latin or taxon.name) if audience.language == "en" else taxon.name
            link = name, audience.url("/search", {"taxon": taxon.key})
            yield Links(audience.t(f"taxa.same.{taxon.rank}"), [link])


def _plants(audience: Audience, record: PublicRecord, account: Account | None) -> Iterator[Links]:
    lent = (account.host_plants, account.nectar_plants) if account else ((), ())
    for role, names in zip((Role.HOST_PLANT, Role.NECTAR_PLANT), lent, strict=True):
        filter = RELATION_FILTERS[role]
        own = related(audience, record, role) or names
        links = [(name, audience.url("/search", {filter: name})) for name in own]
        yield Links(audience.t(f"taxa.same.{filter}"), links)


def _regions(audience: Audience, record: PublicRecord) -> Links:
    known = gazetteer()
    keys = tuple(key for key in record.places or record.range if known.get(key))
    counties = places_around(keys)[0]
    names = [
        (known[key].en if audience.language == "en" else key, key)
        for key in dict.fromkeys((*counties, *keys))
    ]
    if len(counties) > _MOST_PLACES:
        names = [(audience.t("taxa.counties", count=len(counties)), "")]
    links = [(name, audience.url("/search", {"region": key or counties})) for name, key in names]
    return Links(audience.t("taxa.same.region"), links[: 2 * _MOST_PLACES])


def _season(audience: Audience, record: PublicRecord) -> Links:
    links = [
        (audience.t(f"month.{month}"), audience.url("/search", {"month": month}))
        for month in record.months
    ]
    if len(links) == 12:
        links = [(audience.t("taxa.all_year"), audience.url("/search", {"month": record.months}))]
    return Links(audience.t("taxa.same.season"), links)
