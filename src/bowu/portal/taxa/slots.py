"""What taxa add to other pages: a card above results, and ways onward from a record."""

from collections.abc import Mapping, Sequence
from typing import Any

from bowu.analyzers.ranks import Rank
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.portal.records.display import RecordDisplay
from bowu.portal.search.results import Results
from bowu.portal.taxa.accounts import accounts_of
from bowu.portal.taxa.gallery import tiles
from bowu.portal.taxa.lookup import named
from bowu.portal.taxa.onward import onward_links
from bowu.portal.web.parts import Part
from bowu.portal.web.visit import Visit

_MOST_CARDS = 3


def _cards(visit: Visit, results: Results, **_: Any) -> Mapping[str, Any] | None:
    state = results.state
    keys: Sequence[str] = state.filters.get("taxon", ())
    if state.q:
        keys = [
            match.taxon.key for match in named(visit.holdings.taxonomy, state.q.strip('"“”「」'))
        ]
    if state.page > 1 or not results.total or not 0 < len(keys) <= _MOST_CARDS:
        return None
    return {"accounts": accounts_of(visit, keys)}


def _onward(visit: Visit, record: PublicRecord, display: RecordDisplay) -> Mapping[str, Any]:
    species = [taxon.key for taxon in display.lineage if taxon.rank is Rank.SPECIES]
    accounts = accounts_of(visit, species or record.taxa[:_MOST_CARDS])
    own = accounts[0] if len(accounts) == 1 else None
    return {"accounts": accounts, "groups": onward_links(visit, record, own)}


def _gallery(visit: Visit, displays: Sequence[RecordDisplay]) -> Mapping[str, Any]:
    return {"tiles": tiles(visit, displays)}


SLOTS = [
    Part("navigation", "taxa_navigation.html", order=10),
    Part("results_top", "taxa_cards.html", _cards, order=30),
    Part("record_side", "taxa_onward.html", _onward, order=10),
    Part("gallery", "taxa_gallery.html", _gallery),
]
