"""All that the collections say of a taxon, gathered by the roles of their fields."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bowu.analyzers.folding import fold
from bowu.analyzers.measures import Span, read_sizes
from bowu.analyzers.ranks import Rank
from bowu.analyzers.stages import LifeStage
from bowu.analyzers.tokens import exact_key
from bowu.analyzers.traits import read_days, split_by_stage
from bowu.indexer.engines.engine import Request, Sort
from bowu.indexer.engines.query import And, Not, Or, Query, Terms
from bowu.indexer.flatten.public_record import Media, PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxon, Taxonomy
from bowu.mappings.profile import Field, FieldType, Role
from bowu.mappings.schema import IndexField
from bowu.portal.records.display import in_words, profile_of
from bowu.portal.search.subsets import ACCOUNTS, PICTURED, PRESENT
from bowu.portal.search.taxon_filters import taxon_query
from bowu.portal.taxa.relations import Relations
from bowu.portal.web.visit import Audience

TAXON_FIELDS = (IndexField.UPPER_TAXON, IndexField.LOWER_TAXON)
_TELLING = (
    *(Role.APPEARANCE, Role.SIZE, Role.GROWTH, Role.SEASON, Role.DIET, Role.NAMED_IN_PROSE),
    *(Role.ALTITUDE, Role.DEPTH),
)
_MOST_BORROWED = 8


class Text(NamedTuple):
    label: str
    role: Role | None
    text: str


@dataclass(frozen=True, slots=True)
class StageAccount:
    texts: tuple[Text, ...] = ()
    picture: Media | None = None
    size: Span | None = None  # Millimetres.
    days: Span | None = None


@dataclass(frozen=True, slots=True)
class Account:
    taxon: Taxon
    lineage: tuple[Taxon, ...]  # From the root to the taxon itself.
    family: Taxon | None
    pictures: tuple[Media, ...]  # Adults first; its accounts' before its specimens'.
    records: tuple[PublicRecord, ...]  # Those about it or its subspecies, the fullest first.
    stages: dict[LifeStage, StageAccount]  # Those described or pictured, in the order of life.
    texts: tuple[Text, ...]  # Of no stage in particular.
    host_plants: tuple[str, ...]
    nectar_plants: tuple[str, ...]
    predators: tuple[str, ...]
    months: tuple[int, ...]  # In which it is said to be seen.
    range: tuple[str, ...]  # Keys of the places where it is said to occur.
    distribution: str

    @property
    def picture(self) -> Media | None:
        return next(iter(self.pictures), None)


def species_in(holdings: Holdings, query: Query) -> dict[str, int]:
    """Each species' count of records under a query, with its subspecies' and without absences."""
    counts, species = taxa_in(holdings, And((query, PRESENT))), holdings.of_taxonomy(_species_keys)
    return {key: count for key, count in counts.items() if key in species}


def _species_keys(taxonomy: Taxonomy) -> frozenset[str]:
    return frozenset(taxon.key for taxon in taxonomy if taxon.rank is Rank.SPECIES)


def taxa_in(holdings: Holdings, query: Query) -> dict[str, int]:
    """The count of records at or under each taxon."""
    [response] = holdings.engine.search(Request(query, count=TAXON_FIELDS))
    return {key: n for field in TAXON_FIELDS for key, n in response.counts.get(field, {}).items()}


def accounts_of(audience: Audience, keys: Iterable[str]) -> list[Account]:
    """In the order asked for, without unknown keys. It calls the engine three times at most."""
    holdings = audience.holdings
    taxa = list(filter(None, map(holdings.taxonomy.get, dict.fromkeys(keys))))
    if not taxa:
        return []
    records = _records_about(holdings, taxa)
    pictured = _pictured_records(holdings, [taxon.key for taxon in taxa if is_low(taxon)])
    return [_account(audience, t, records[t.key], pictured.get(t.key, ())) for t in taxa]


def is_low(taxon: Taxon) -> bool:
    """A species or a subspecies."""
    return taxon.rank.depth >= Rank.SPECIES.depth


def life_cycle_in(description: str) -> dict[LifeStage | None, str]:
    """Each stage's share of it. A word on a bird's eggs or young makes no life cycle."""
    shares = split_by_stage(description)
    return shares if shares.keys() & {LifeStage.LARVA, LifeStage.PUPA} else {}


def related(audience: Audience, record: PublicRecord, role: Role) -> list[str]:
    """The names that a record gives in a role: in its fields, and then in its prose."""
    fields = profile_of(audience, record).with_role(role)
    listed = [name for field in fields for name in record.values.get(field.key, ())]
    return _once([*listed, *audience.holdings.derived(Relations).in_prose(role, record)])


def _records_about(holdings: Holdings, taxa: Sequence[Taxon]) -> dict[str, list[PublicRecord]]:
    taxonomy = holdings.taxonomy
    wanted = [taxon_query(taxonomy, [taxon.key for taxon in taxa if is_low(taxon)])]
    # A family's own record is found by its name, so that its species' are not all read.
    if names := tuple(exact_key(t.latin or t.chinese) for t in taxa if not is_low(t)):
        wanted.append(Terms(IndexField.EXACT_NAME, names))
    found: dict[str, list[PublicRecord]] = defaultdict(list)
    records = holdings.scan(And((ACCOUNTS, Or(tuple(wanted)))))
    for record in sorted(records, key=lambda each: (-len(each.values), each.key)):
        above = {t.key for key in record.taxa for t in taxonomy.lineage(key) if is_low(t)}
        for key in above.union(record.taxa):
            found[key].append(record)
    return found


def _pictured_records(holdings: Holdings, keys: Sequence[str]) -> dict[str, list[PublicRecord]]:
    """A few photos, specimens and observations that show each taxon."""
    if not keys:
        return {}

    def showing(*keys: str) -> Query:
        return And((PICTURED, PRESENT, Not(ACCOUNTS), taxon_query(holdings.taxonomy, keys)))

    counts = taxa_in(holdings, showing(*keys))
    shown = [key for key in keys if key in counts]
    asks = [Request(showing(key), _MOST_BORROWED, 0, Sort(IndexField.BY_DEFAULT)) for key in shown]
    responses = holdings.engine.search(*asks) if asks else []
    return {
        key: [PublicRecord.from_json(hit.stored) for hit in response.hits]
        for key, response in zip(shown, responses, strict=True)
    }


def _account(
    audience: Audience,
    taxon: Taxon,
    records: Sequence[PublicRecord],
    pictured: Sequence[PublicRecord],
) -> Account:
    lineage = audience.holdings.taxonomy.lineage(taxon.key)
    every = {p.file or p.url: p for record in (*records, *pictured) for p in record.pictures}
    pictures = sorted(every.values(), key=lambda p: p.stage not in ("", LifeStage.ADULT))
    texts: dict[LifeStage | None, dict[str, Text]] = defaultdict(dict)
    for record in records:
        for stage, text in _texts(audience, record):
            texts[stage].setdefault(f"{text.label}:{text.text}", text)
    general = list(texts[None].values())

    def names(role: Role) -> tuple[str, ...]:
        return tuple(_once(name for each in records for name in related(audience, each, role)))

    return Account(
        taxon=taxon,
        lineage=lineage,
        family=next((each for each in lineage if each.rank is Rank.FAMILY), None),
        pictures=tuple(pictures),
        records=tuple(records),
        stages=_stages({s: tuple(each.values()) for s, each in texts.items() if s}, pictures),
        texts=tuple(each for each in general if each.role is not Role.DISTRIBUTION),
        host_plants=names(Role.HOST_PLANT),
        nectar_plants=names(Role.NECTAR_PLANT),
        predators=names(Role.PREDATOR),
        months=tuple(sorted({month for record in records for month in record.months})),
        range=tuple(dict.fromkeys(key for record in records for key in record.range)),
        distribution="\n".join(_once(t.text for t in general if t.role is Role.DISTRIBUTION)),
    )


def _texts(audience: Audience, record: PublicRecord) -> Iterator[tuple[LifeStage | None, Text]]:
    profile = profile_of(audience, record)
    for field in profile.fields:
        if field.key not in record.values or not _describes(field):
            continue
        words = [in_words(audience, profile, field, v) for v in record.values[field.key] if v]
        text = ("\n" if field.type is FieldType.PROSE else audience.t("list_separator")).join(words)
        label = audience.say(field.label)
        shares: Mapping[LifeStage | None, str] = {field.stage: text}
        if field.stage is None and field.role is Role.APPEARANCE:
            shares = life_cycle_in(text) or shares
        yield from ((s, Text(label, field.role, share)) for s, share in shares.items() if share)


def _describes(field: Field) -> bool:
    if field.role is None:
        return not field.group and (
            field.type is FieldType.PROSE or bool(field.codes or field.stage)
        )
    is_stages_own = field.role is Role.PREDATOR and field.stage is not None
    return is_stages_own or field.role in _TELLING or field.role is Role.DISTRIBUTION


def _stages(
    texts: Mapping[LifeStage, tuple[Text, ...]], pictures: Sequence[Media]
) -> dict[LifeStage, StageAccount]:
    stages = {}
    for stage in LifeStage:
        own = texts.get(stage, ())
        picture = next((each for each in pictures if each.stage == stage), None)
        if own or picture:
            sizes = [size for text in _saying(own, Role.SIZE) for size in read_sizes(text)]
            days = [span for text in _saying(own, Role.GROWTH) for span in read_days(text)]
            # A stage's whole length is the longest that is given: the others are its instars'.
            stages[stage] = StageAccount(own, picture, _greatest(sizes), _greatest(days))
    return stages


def _saying(texts: Sequence[Text], role: Role) -> list[str]:
    """The fields made for this, or else the description."""
    made_for = [each.text for each in texts if each.role is role]
    return made_for or [each.text for each in texts if each.role is Role.APPEARANCE]


def _greatest(spans: Sequence[Span]) -> Span | None:
    return max(spans, key=lambda span: span.high, default=None)


def _once(names: Iterable[str]) -> list[str]:
    first: dict[str, str] = {}
    for name in filter(None, names):
        first.setdefault(fold(name), name)
    return list(first.values())
