"""What a list's references stand for today."""

from dataclasses import dataclass, replace

from bowu.indexer.flatten.public_record import Media, PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.lists.gathering import Gathering
from bowu.portal.taxa.accounts import accounts_of
from bowu.portal.web.visit import Audience, record_path, taxon_path


@dataclass(frozen=True, slots=True)
class Entry:
    reference: str
    note: str = ""
    record: PublicRecord | None = None
    taxon: Taxon | None = None
    picture: Media | None = None

    @property
    def path(self) -> str:
        """Empty for what is gone."""
        if self.record:
            return record_path(self.record)
        return taxon_path(self.taxon.key) if self.taxon else ""

    @property
    def name(self) -> str:
        if self.record:
            return self.record.title
        return self.taxon.name if self.taxon else self.reference.partition("/")[2]

    @property
    def latin(self) -> str:
        if self.record:
            return self.record.scientific_name
        return self.taxon.latin if self.taxon else ""


def entries_of(holdings: Holdings, gathering: Gathering) -> list[Entry]:
    keys = [reference for reference in gathering.items if not reference.startswith("/")]
    records = {record.key: record for record in holdings.records(keys)} if keys else {}
    entries = []
    for reference, note in gathering.items.items():
        record = records.get(reference)
        taxon = _taxon(holdings, reference[1:]) if reference.startswith("/") else None
        picture = next(iter(record.pictures), None) if record else None
        entries.append(Entry(reference, note, record, taxon, picture))
    return entries


def illustrated(audience: Audience, entries: list[Entry]) -> list[Entry]:
    """Each taxon with the picture that its page leads with."""
    accounts = accounts_of(audience, (entry.taxon.key for entry in entries if entry.taxon))
    pictures = {account.taxon.key: account.picture for account in accounts}
    return [replace(e, picture=pictures.get(e.taxon.key)) if e.taxon else e for e in entries]


def _taxon(holdings: Holdings, key: str) -> Taxon | None:
    """A name that has since become a synonym leads to its accepted taxon."""
    if taxon := holdings.taxonomy.get(key):
        return taxon
    matches = holdings.taxonomy.find(key)
    return matches[0].taxon if len(matches) == 1 else None
