"""The species that the site describes, each with all that its accounts say of each stage."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from bowu.analyzers.ranks import Rank
from bowu.analyzers.stages import LifeStage
from bowu.indexer.engines.query import Terms
from bowu.indexer.flatten.looks import DESCRIBED
from bowu.indexer.flatten.public_record import Looks, Media, PublicRecord, Reading, StatedTrait
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxon, Taxonomy
from bowu.mappings.schema import IndexField
from bowu.portal.gleaning import gleaned

ADULT = LifeStage.ADULT.value
_SPECIES = Rank.SPECIES.depth


@dataclass(frozen=True, slots=True)
class Described:
    taxon: Taxon
    lineage: tuple[Taxon, ...]
    looks: Mapping[str, Looks]  # By stage. A text that names none describes the adult.
    range: frozenset[str]
    pictures: tuple[Media, ...]

    def picture(self, stage: str) -> Media | None:
        return next((each for each in self.pictures if (each.stage or ADULT) == stage), None)


def described_species(holdings: Holdings) -> Mapping[str, Described]:
    return holdings.derived(_gather)


def species_of(taxonomy: Taxonomy, key: str) -> Taxon | None:
    """A subspecies counts as its species. Higher taxa have none."""
    return next((each for each in taxonomy.lineage(key) if each.rank.depth >= _SPECIES), None)


def species_under(taxonomy: Taxonomy, taxon: Taxon) -> Iterator[Taxon]:
    """A species or a subspecies is its own."""
    if taxon.rank.depth >= _SPECIES:
        yield taxon
    else:
        for child in taxonomy.children(taxon.key):
            yield from species_under(taxonomy, child)


def merged_looks(records: Iterable[PublicRecord]) -> dict[str, Looks]:
    """Several accounts as one, in the order of life."""
    by_stage: dict[str, list[Looks]] = defaultdict(list)
    for record in records:
        for looks in record.looks:
            by_stage[looks.stage or ADULT].append(looks)
    return {s.value: _merged(s.value, by_stage[s]) for s in LifeStage if s in by_stage}


def _gather(holdings: Holdings) -> Mapping[str, Described]:
    return gleaned(holdings, Terms(IndexField.TRAIT, (DESCRIBED,)), _described)


def _described(taxonomy: Taxonomy, described: Iterable[PublicRecord]) -> Mapping[str, Described]:
    accounts: dict[Taxon, list[PublicRecord]] = defaultdict(list)
    for record in described:
        if len(record.taxa) == 1 and (species := species_of(taxonomy, record.taxa[0])):
            accounts[species].append(record)
    found = {}
    for taxon, records in sorted(accounts.items(), key=lambda pair: pair[0].key):
        records.sort(key=lambda record: record.key)
        found[taxon.key] = Described(
            taxon,
            taxonomy.lineage(taxon.key),
            merged_looks(records),
            frozenset(key for record in records for key in record.range),
            tuple(picture for record in records for picture in record.pictures),
        )
    return found


def _merged(stage: str, accounts: Sequence[Looks]) -> Looks:
    """A cataloguer's word comes first, and then what any account affirms."""
    traits: dict[str, StatedTrait] = {}
    for trait in (trait for looks in accounts for trait in looks.traits):
        known = traits.get(trait.value)
        if known is None or (trait.catalogued, trait.present) > (known.catalogued, known.present):
            traits[trait.value] = trait
    return Looks(
        stage,
        list(traits.values()),
        size=_joined([each.size for each in accounts if each.size], is_span=True),
        months=_joined([each.months for each in accounts if each.months], is_span=False),
        days=_joined([each.days for each in accounts if each.days], is_span=True),
    )


def _joined(readings: Sequence[Reading], is_span: bool) -> Reading | None:
    if not readings:
        return None
    numbers = sorted({number for each in readings for number in each.numbers})
    words = "；".join(dict.fromkeys(each.words for each in readings))
    return Reading([numbers[0], numbers[-1]] if is_span else numbers, words)
