"""What the collections say of each species, set against one answer to the key."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from enum import Enum
from itertools import pairwise

from bowu.analyzers.measures import Span
from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.traits import terms_by_value
from bowu.indexer.engines.engine import Request
from bowu.indexer.engines.query import And, Query, Range, Terms
from bowu.indexer.flatten.looks import DESCRIBED, trait_value
from bowu.indexer.flatten.public_record import Looks
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.schema import IndexField
from bowu.portal.identify.answers import Answer, span_of
from bowu.portal.identify.species import ADULT, Described, described_species
from bowu.portal.search.filter import filters_of
from bowu.portal.search.subsets import PRESENT

_SIZE_STEPS = (0, 1, 2, 5, 10, 20, 40, 70, 120, 300, 1000, "")
SIZE_CLASSES = {f"{a}..{b}": span_of(f"{a}..{b}") for a, b in pairwise(_SIZE_STEPS)}
# People judge size by eye, and a text often gives only the greatest.
_SIZE_SLACK = 1.5


class Verdict(Enum):
    AGREES = "agrees"
    SILENT = "silent"
    OTHERWISE = "otherwise"  # It names other colours, or a size or month just beside this one.
    DENIES = "denies"


class Evidence:
    """Kept for one state of the index."""

    def __init__(self, holdings: Holdings) -> None:
        self._holdings = holdings
        self.species = described_species(holdings)
        self._seen: dict[str, frozenset[str]] = {}
        self._agreeing: dict[tuple[str, str], frozenset[Answer]] = {}
        self._counties = [place.key for place in gazetteer().counties()]
        self._learn_places(self._counties)
        self._searchable_sizes = self._sizes_in_index()

    def agreeing(self, species: Described, stage: str) -> frozenset[Answer]:
        """Each of the key's options that would suit this species."""
        key = species.taxon.key
        if (key, stage) not in self._agreeing:
            looks = species.looks.get(stage) or Looks(stage, [])
            size = self._size(species, looks)
            months = looks.months.numbers if looks.months else ()
            self._agreeing[key, stage] = frozenset(
                (
                    *(Answer("trait", trait_value(t.value, t.present)) for t in looks.traits),
                    *(Answer("mm", n) for n, each in SIZE_CLASSES.items() if _meet(size, each)),
                    *(Answer("month", str(int(month))) for month in months),
                    *(Answer("region", each) for each in self._counties if key in self._seen[each]),
                )
            )
        return self._agreeing[key, stage]

    def judge(self, species: Described, stage: str, answer: Answer) -> Verdict:
        if answer in self.agreeing(species, stage):
            return Verdict.AGREES
        looks = species.looks.get(stage) or Looks(stage, [])
        if answer.name == "trait":
            return _by_trait(looks, answer.value.removeprefix("no-"))
        if answer.name == "mm":
            return _by_size(self._size(species, looks), span_of(answer.value))
        if answer.name == "month":
            return _by_month(looks, int(answer.value))
        return self._by_place(species, answer.value)

    def _by_place(self, species: Described, place: str) -> Verdict:
        """A lack of records denies nothing; a stated range that lies elsewhere does."""
        if place not in self._seen:
            self._learn_places([place])
        if species.taxon.key in self._seen[place]:
            return Verdict.AGREES
        places = gazetteer()
        if not species.range or not places.get(place):
            return Verdict.SILENT
        around = set(places.ancestors(place))
        is_near = around & species.range or any(
            species.taxon.key in self._seen[county]
            for county in around.intersection(self._counties)
        )
        return Verdict.SILENT if is_near else Verdict.DENIES

    def _size(self, species: Described, looks: Looks) -> Span | None:
        if looks.size:
            return Span(*looks.size.numbers)
        return self._searchable_sizes.get(species.taxon.key) if looks.stage == ADULT else None

    def _learn_places(self, places: Sequence[str]) -> None:
        region = filters_of(self._holdings)["region"]
        described = Terms(IndexField.LOWER_TAXON, tuple(self.species))
        queries = [And((region.query((place,)), PRESENT, described)) for place in places]
        self._seen.update(zip(places, self._species_under(queries), strict=True))

    def _sizes_in_index(self) -> Mapping[str, Span]:
        """A profile may let a size be searched but not shown. The key knows only its class."""
        queries = [
            And(
                (
                    Terms(IndexField.TRAIT, (DESCRIBED,)),
                    Range(IndexField.SIZE_TO, span.low + 1e-3, None),
                    Range(IndexField.SIZE_FROM, None, min(span.high, 1e9)),
                )
            )
            for span in SIZE_CLASSES.values()
        ]
        spans = defaultdict(list)
        for span, keys in zip(SIZE_CLASSES.values(), self._species_under(queries), strict=True):
            for key in keys:
                spans[key].append(span)
        return {key: Span(each[0].low + 1e-3, each[-1].high) for key, each in spans.items()}

    def _species_under(self, queries: Sequence[Query]) -> list[frozenset[str]]:
        if not self.species:
            return [frozenset() for _ in queries]
        field = IndexField.LOWER_TAXON
        responses = self._holdings.engine.search(*(Request(q, count=(field,)) for q in queries))
        return [frozenset(response.counts.get(field, ())) for response in responses]


def _meet(size: Span | None, chosen: Span) -> bool:
    """A class takes in its upper end, and leaves its lower to the class below."""
    if size is None:
        return False
    return size.low <= chosen.high and (chosen.low < size.high or chosen.high == size.high)


def _by_trait(looks: Looks, value: str) -> Verdict:
    if any(trait.value == value for trait in looks.traits):
        return Verdict.DENIES
    terms = terms_by_value()
    kinds = {terms[each.value].kind for each in looks.traits if each.value in terms}
    return Verdict.OTHERWISE if terms[value].kind in kinds else Verdict.SILENT


def _by_size(size: Span | None, chosen: Span) -> Verdict:
    if size is None:
        return Verdict.SILENT
    if _meet(size, chosen):
        return Verdict.AGREES
    is_near = _meet(Span(size.low / _SIZE_SLACK, size.high * _SIZE_SLACK), chosen)
    return Verdict.OTHERWISE if is_near else Verdict.DENIES


def _by_month(looks: Looks, month: int) -> Verdict:
    if looks.months is None:
        return Verdict.SILENT
    is_near = any((month - stated) % 12 in (1, 11) for stated in looks.months.numbers)
    return Verdict.OTHERWISE if is_near else Verdict.DENIES
