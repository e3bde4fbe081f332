"""The way from a species' page to its comparison with the one that it is most like."""

from collections.abc import Mapping
from typing import Any

from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.identify.look_alikes import look_alikes
from bowu.portal.taxa.accounts import is_low
from bowu.portal.web.parts import Part
from bowu.portal.web.visit import Visit


def _pair(visit: Visit, taxon: Taxon, **_: Any) -> Mapping[str, Any] | None:
    if not is_low(taxon):
        return None
    return {"compared": [taxon.key, *look_alikes(visit.holdings, taxon.key, 1)]}


SLOTS = [Part("taxon_actions", "compare_action.html", _pair)]
