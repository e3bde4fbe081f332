"""One export: whom it is for, and which records."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime

from bowu.indexer.flatten.public_record import PublicRecord
from bowu.portal.exchange import credit
from bowu.portal.web.visit import Audience


@dataclass(frozen=True, slots=True)
class Export:
    audience: Audience
    records: Iterable[PublicRecord]  # To be gone through once.
    address: str  # Of the search or the record.
    found: int = 1  # How many records that address has, of which a format may hold only some.

    @property
    def date(self) -> str:
        return datetime.now(UTC).date().isoformat()

    @property
    def title(self) -> str:
        return self.audience.say(self.audience.identity.name)

    @property
    def citation(self) -> str:
        names = dict.fromkeys((credit.site_publisher(self.audience), self.title))
        return f"{'. '.join(names)} ({self.date}). {self.address}"

    def sources(self, collections: Iterable[str]) -> list[dict[str, str]]:
        """The title, licence and citation of each of these collections."""
        audience = self.audience
        return [
            {
                "collection": id,
                "title": audience.say(profile.label),
                "licence": credit.rights_of(audience, profile),
                "citation": credit.collection_citation(audience, id, profile),
            }
            for id in sorted(collections)
            if (profile := audience.holdings.collections.get(id))
        ]
