from collections.abc import Iterable
from typing import Any

from bowu.indexer.flatten.facts import ABOUT_A_TAXON
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.taxonomy.tree import Taxon
from bowu.mappings.profile import Kind
from bowu.portal.reference.errata import correcting
from bowu.portal.web.parts import Part
from bowu.portal.web.visit import Visit, record_path


def _of_taxon(visit: Visit, taxon: Taxon, **_: Any) -> dict[str, Any] | None:
    return _corrections(visit, [taxon.key])


def _of_record(visit: Visit, record: PublicRecord, **_: Any) -> dict[str, Any] | None:
    """On a species' account and its dictionary entry, not on each of its specimens."""
    is_account = record.kind in (*ABOUT_A_TAXON, Kind.REFERENCE)
    return _corrections(visit, record.taxa, but=record_path(record)) if is_account else None


def _corrections(visit: Visit, keys: Iterable[str], but: str = "") -> dict[str, Any] | None:
    found = [each for each in correcting(visit.holdings, keys) if each.path != but]
    return {"corrections": found} if found else None


SLOTS = [
    Part("head", "reference_font.html"),
    Part("navigation", "reference_link.html", order=70),
    Part("taxon_main", "reference_corrections.html", _of_taxon, order=80),
    Part("record_main", "reference_corrections.html", _of_record, order=80),
]
