"""What a taxon's page and its JSON twin hold beyond the account: records, places and months."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property

from bowu.analyzers.places.gazetteer import Level, Place, gazetteer
from bowu.analyzers.ranks import Rank
from bowu.analyzers.stages import LifeStage
from bowu.indexer.engines.engine import Request, Response, Sort
from bowu.indexer.engines.query import And, Query, Terms
from bowu.indexer.flatten.public_record import Media, PublicRecord
from bowu.indexer.taxonomy.tree import Taxon
from bowu.mappings.profile import Kind
from bowu.mappings.schema import IndexField
from bowu.portal.search.subsets import ACCOUNTS, PICTURED, PRESENT
from bowu.portal.search.taxon_filters import taxon_query
from bowu.portal.taxa import classification
from bowu.portal.taxa.accounts import Account, accounts_of, is_low, species_in
from bowu.portal.taxa.elsewhere import links_out
from bowu.portal.taxa.feeders import Feeders, feeders_of
from bowu.portal.web.visit import Audience, taxon_path

# Records of these kinds show that the creature was there.
EVIDENCE = (Kind.SPECIMEN, Kind.OBSERVATION, Kind.MEDIA)
_LISTED = (Kind.SPECIMEN, Kind.OBSERVATION, Kind.LITERATURE, Kind.MEDIA, Kind.REFERENCE, Kind.OTHER)
_RECORDS_OF_A_KIND = 5
_MOST_CARDS = 24
_PLAYABLE = Terms(IndexField.STATUS, ("video", "sound"))


@dataclass(frozen=True, slots=True)
class Holding:
    kind: Kind
    total: int
    first: list[PublicRecord]


@dataclass(frozen=True, slots=True)
class Month:
    number: int
    recorded: int
    is_said: bool  # An account gives it as a month in which the taxon is seen.


class Dossier:
    def __init__(self, audience: Audience, taxon: Taxon) -> None:
        self.audience, self.taxon = audience, taxon
        self._holdings = holdings = audience.holdings
        self._query = taxon_query(holdings.taxonomy, [taxon.key])
        [self.account] = accounts_of(audience, [taxon.key])
        self.species = holdings.taxonomy.species_count(taxon.key)
        evidence = self._having(PRESENT, Terms(IndexField.KIND, EVIDENCE))
        self._all, self._recorded, self._said, self._playable = holdings.engine.search(
            Request(self._query, count=(IndexField.KIND, IndexField.COLLECTION)),
            Request(evidence, count=(IndexField.REGION, IndexField.MONTH)),
            Request(self._having(ACCOUNTS), count=(IndexField.REGION, IndexField.MONTH)),
            Request(self._having(_PLAYABLE), 6, sort=Sort(IndexField.BY_DEFAULT)),
        )

    @property
    def total(self) -> int:
        return self._all.total

    @cached_property
    def subspecies(self) -> tuple[Taxon, ...]:
        return self._holdings.taxonomy.children(self.taxon.key) if is_low(self.taxon) else ()

    @property
    def aliases(self) -> list[str]:
        """With those of its subspecies, under which Taiwan's lists often file a species."""
        names = (name for t in (self.taxon, *self.subspecies) for name in (t.chinese, *t.aliases))
        return [name for name in dict.fromkeys(names) if name and name != self.taxon.chinese]

    @property
    def synonyms(self) -> list[str]:
        names = (name for taxon in (self.taxon, *self.subspecies) for name in taxon.synonyms)
        return list(dict.fromkeys(names))

    def stage_name(self, stage: LifeStage) -> str:
        """A butterfly has no tadpole."""
        line = {taxon.latin for taxon in self.account.lineage}
        is_insect = "Insecta" in line or LifeStage.PUPA in self.account.stages
        group = "insect" if is_insect else "amphibian" if "Amphibia" in line else "other"
        is_told_apart = stage in (LifeStage.LARVA, LifeStage.ADULT)
        return self.audience.t(f"taxa.{group}.{stage}" if is_told_apart else f"stage.{stage}")

    @property
    def collections(self) -> Mapping[str, int]:
        counts = self._all.counts.get(IndexField.COLLECTION, {})
        return {id: counts[id] for id in self._holdings.collections if id in counts}

    @cached_property
    def holdings(self) -> list[Holding]:
        """Specimens, papers and the rest, what was found before what was looked for in vain."""
        totals = self._all.counts.get(IndexField.KIND, {})
        kinds = [kind for kind in _LISTED if kind in totals]
        newest = Sort(IndexField.BY_DATE, descending=True)
        asks = [
            Request(
                self._having(PRESENT, Terms(IndexField.KIND, (k,))), _RECORDS_OF_A_KIND, 0, newest
            )
            for k in kinds
        ]
        responses = self._holdings.engine.search(*asks) if asks else []
        return [Holding(k, totals[k], _records(r)) for k, r in zip(kinds, responses, strict=True)]

    @property
    def recorded_in(self) -> list[tuple[Place, int]]:
        counts = self._recorded.counts.get(IndexField.REGION, {})
        return [(each, counts[each.key]) for each in gazetteer().counties() if each.key in counts]

    @property
    def said_in(self) -> list[Place]:
        counts = self._said.counts.get(IndexField.REGION, {})
        return [county for county in gazetteer().counties() if county.key in counts]

    @property
    def abroad(self) -> list[Place]:
        """The rest of its range: countries and oceans, and ranges of mountains."""
        places = filter(None, map(gazetteer().get, self.account.range))
        return [place for place in places if place.level not in (Level.COUNTY, Level.TOWNSHIP)]

    @cached_property
    def months(self) -> list[Month]:
        """All twelve, or none if nothing is known of any."""
        recorded = self._recorded.counts.get(IndexField.MONTH, {})
        said = self._said.counts.get(IndexField.MONTH, {})
        months = [Month(n, recorded.get(str(n), 0), str(n) in said) for n in range(1, 13)]
        return months if recorded or said else []

    @property
    def playable(self) -> list[Media]:
        if not is_low(self.taxon):
            return []
        media = (each for record in _records(self._playable) for each in record.media)
        return list(dict.fromkeys(each for each in media if each.kind in ("video", "sound")))

    @cached_property
    def children(self) -> classification.Level:
        return classification.children(self._holdings, self.taxon.key)

    @cached_property
    def pictured(self) -> list[Account]:
        """A higher taxon's species that have a picture, or a species' relatives that have."""
        above = self.taxon if not is_low(self.taxon) else self.nearest_kin
        if above is None:
            return []
        under = taxon_query(self._holdings.taxonomy, [above.key])
        own = {taxon.key for taxon in self.account.lineage}
        keys = sorted(species_in(self._holdings, And((under, PICTURED))).keys() - own)
        most = _MOST_CARDS // 3 if is_low(self.taxon) else _MOST_CARDS
        # Spread through the list, so that a kingdom is not shown by the genera under A.
        spread = [keys[n * len(keys) // most] for n in range(most)] if len(keys) > most else keys
        return [each for each in accounts_of(self.audience, spread) if each.picture]

    @property
    def nearest_kin(self) -> Taxon | None:
        """The genus, or the family if the genus has no other species."""
        counts = self._holdings.taxonomy.species_count
        above = [t for t in self.account.lineage if t.rank in (Rank.FAMILY, Rank.GENUS)]
        return next((taxon for taxon in reversed(above) if counts(taxon.key) > 1), None)

    @cached_property
    def feeders(self) -> list[Feeders]:
        return feeders_of(self.audience, self.taxon)

    @property
    def notices(self) -> list[str]:
        """What its collections say of themselves, each once."""
        profiles = (self._holdings.collections[id] for id in self.collections)
        return list(dict.fromkeys(self.audience.say(p.notice) for p in profiles if p.notice))

    @property
    def links(self) -> list[tuple[str, str]]:
        return list(links_out(self.account.lineage))

    @property
    def citation(self) -> str:
        taxon, audience = self.taxon, self.audience
        return audience.t(
            "taxa.citation",
            site=audience.say(audience.identity.name),
            name=" ".join(filter(None, (taxon.chinese, taxon.latin, taxon.author))),
            address=audience.absolute(taxon_path(taxon.key)),
            date=datetime.now(UTC).astimezone().date().isoformat(),
        )

    def _having(self, *parts: Query) -> Query:
        return And((self._query, *parts))


def _records(response: Response) -> list[PublicRecord]:
    return [PublicRecord.from_json(hit.stored) for hit in response.hits]
