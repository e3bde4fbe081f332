"""The dictionary of Latin, Taiwan and mainland names."""

from collections.abc import Iterable
from dataclasses import dataclass

from bowu.analyzers.folding import fold
from bowu.analyzers.latin import parse_name
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.portal.gleaning import gleaned
from bowu.portal.reference.works import cell, declaring, holding, sought_text
from bowu.portal.web.visit import record_path

_SEARCHED = ("taiwan_name", "mainland_name", "english_name", "family", "family_zh")


@dataclass(frozen=True, slots=True)
class Entry:
    scientific_name: str
    taiwan_name: str
    mainland_name: str
    family: str
    path: str

    @property
    def initial(self) -> str:
        return self.scientific_name[:1].upper()


def entries(holdings: Holdings) -> list[tuple[str, Entry]]:
    """All in memory, because the engines page through 10,000 and the dictionary has 26,600."""
    return gleaned(holdings, declaring(holdings, "taiwan_name", "mainland_name"), _entries)


def _entries(taxonomy: Taxonomy, records: Iterable[PublicRecord]) -> list[tuple[str, Entry]]:
    found = []
    for record in records:
        entry = Entry(
            scientific_name=cell(record, "scientific_name"),
            taiwan_name=cell(record, "taiwan_name"),
            mainland_name=cell(record, "mainland_name"),
            family=f"{cell(record, 'family_zh')} {cell(record, 'family')}".strip(),
            path=record_path(record),
        )
        names = (name for key in _SEARCHED for name in record.values.get(key, ()))
        found.append((sought_text(entry.scientific_name, *names), entry))
    return sorted(found, key=lambda each: (fold(each[1].scientific_name) or "~", each[1].path))


def initials(holdings: Holdings) -> list[str]:
    return sorted({entry.initial for _, entry in holdings.derived(entries)} - {""})


def look_up(holdings: Holdings, q: str, initial: str) -> list[Entry]:
    found = holding(holdings.derived(entries), q)
    if not found and (name := parse_name(q)):  # It may have come with its author.
        found = holding(holdings.derived(entries), name.canonical)
    return [entry for entry in found if entry.initial == initial] if initial else found
