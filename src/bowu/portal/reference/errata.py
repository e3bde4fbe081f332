"""Corrections to printed books, by book and page, and by the taxon that they correct."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from bowu.analyzers.folding import fold
from bowu.analyzers.ranks import Rank
from bowu.indexer.publishing.holdings import Holdings
from bowu.portal.reference.works import cell, declaring, holding, sought_text
from bowu.portal.web.visit import record_path

_NUMBER = re.compile("[0-9]{1,6}")
_SPAN = re.compile(r"([0-9]{1,6})(?:\s*[-–~]\s*([0-9]{1,6}))?")


@dataclass(frozen=True, slots=True)
class Erratum:
    book: str
    page: str
    position: str
    printed: str
    correction: str
    remarks: str
    name: str
    taxa: tuple[str, ...]
    path: str

    def is_on(self, page: str) -> bool:
        """Page 13 is among 12–14, and not in 113."""
        if not _NUMBER.fullmatch(page := fold(page).strip()):
            return page == fold(self.page)
        spans = _SPAN.findall(fold(self.page))
        return any(int(first) <= int(page) <= int(last or first) for first, last in spans)


def errata(holdings: Holdings) -> list[tuple[str, Erratum]]:
    found = []
    for record in holdings.scan(declaring(holdings, "book", "page", "correction")):
        keys = ("book", "page", "position", "printed", "correction", "remarks")
        cells = {key: cell(record, key) for key in keys}
        name = record.title if record.taxa else cell(record, "chinese_name", "scientific_name")
        erratum = Erratum(**cells, name=name, taxa=tuple(record.taxa), path=record_path(record))
        found.append((sought_text(*cells.values(), name, record.scientific_name), erratum))
    return sorted(found, key=lambda each: _order(each[1]))


def books(holdings: Holdings) -> list[str]:
    return list(dict.fromkeys(each.book for _, each in holdings.derived(errata) if each.book))


def look_up(holdings: Holdings, q: str, book: str, page: str) -> list[Erratum]:
    found = holding(holdings.derived(errata), q)
    kept = (e for e in found if (not book or e.book == book) and (not page or e.is_on(page)))
    return sorted(kept, key=_order)


def correcting(holdings: Holdings, keys: Iterable[str]) -> list[Erratum]:
    by_taxon = holdings.derived(_by_taxon)
    return list(dict.fromkeys(each for key in keys for each in by_taxon.get(key, ())))


def _by_taxon(holdings: Holdings) -> Mapping[str, list[Erratum]]:
    """A subspecies' corrections are its species' too."""
    found: dict[str, list[Erratum]] = {}
    for _, erratum in holdings.derived(errata):
        for key in erratum.taxa:
            for taxon in holdings.taxonomy.lineage(key):
                if taxon.key == key or taxon.rank is Rank.SPECIES:
                    found.setdefault(taxon.key, []).append(erratum)
    return found


def _order(erratum: Erratum) -> tuple[str, int, str, str]:
    """Pages with no number, such as a preface's, come first."""
    number = _NUMBER.search(fold(erratum.page))
    return erratum.book, int(number[0]) if number else 0, erratum.page, erratum.path
