"""The way into a list, from every page that shows a record or a taxon."""

from typing import Any

from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.lists.gathering import taxon_reference
from bowu.portal.web.parts import Part
from bowu.portal.web.visit import Visit


def _of_record(visit: Visit, record: PublicRecord, **_: object) -> dict[str, Any]:
    return {"reference": record.key}


def _of_taxon(visit: Visit, taxon: Taxon, **_: object) -> dict[str, Any]:
    return {"reference": taxon_reference(taxon.key)}


SLOTS = [
    Part("head", "lists_head.html"),
    Part("navigation", "lists_navigation.html", order=45),
    Part("hit_actions", "lists_button.html", _of_record),
    Part("record_actions", "lists_button.html", _of_record),
    Part("taxon_actions", "lists_button.html", _of_taxon),
]
