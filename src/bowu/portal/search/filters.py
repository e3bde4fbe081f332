"""The filters that every search has: what, where, when, and each profile's own facets."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from bowu.analyzers.folding import fold
from bowu.analyzers.places.gazetteer import Level, gazetteer
from bowu.analyzers.stages import LifeStage, read_stage
from bowu.indexer.engines.query import And, Or, Query, Range, Terms
from bowu.indexer.flatten.facets import NOT_RECORDED, coded_value
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Field, Kind, Label, Language, Profile
from bowu.mappings.schema import IndexField
from bowu.portal.search.filter import Choice, Facet, Filter
from bowu.portal.search.taxon_filters import FamilyFacet, TaxonFilter
from bowu.portal.web.messages import say
from bowu.portal.web.refusals import Refusal

_YEARS = re.compile(r"([0-9]{4})?(?:(\.\.|-|~)([0-9]{4})?)?")
_FIRST_YEAR, _LAST_YEAR = 1000, 2999


def filters(holdings: Holdings) -> Iterator[Filter]:
    yield TaxonFilter(holdings.taxonomy)
    yield FamilyFacet(holdings)
    yield RegionFacet()
    yield StageFacet("stage", IndexField.STAGE, LifeStage, order=30)
    yield Choice("kind", IndexField.KIND, Kind, order=5)
    yield MonthFacet("month", IndexField.MONTH, map(str, range(1, 13)), order=40)
    yield Choice("status", IndexField.STATUS, ("endemic", "protected", "alien"), order=45)
    yield Choice("has", IndexField.STATUS, ("picture", "video", "sound"), order=46)
    yield CollectionFacet(holdings.collections)
    yield YearFacet()
    yield PresenceFacet("presence", IndexField.STATUS, ("present", "absent"), order=75)
    yield BoxFilter()
    coded: dict[str, list[tuple[str, Profile, Field]]] = {}
    for id, profile in holdings.collections.items():
        for field in profile.fields:
            if field.facet or (field.codes and (field.search or field.advanced)):
                coded.setdefault(field.key, []).append((id, profile, field))
    yield from map(FieldFacet, coded.values())


class StageFacet(Choice):
    def canonical(self, given: str) -> str:
        return given if given in self.values else str(read_stage(given))


class MonthFacet(Choice):
    def canonical(self, given: str) -> str:
        return fold(given).removesuffix("月").lstrip("0")


class PresenceFacet(Choice):
    def counts(self, counted: Mapping[str, int]) -> dict[str, int]:
        """Worth offering only where a survey found nothing."""
        return super().counts(counted) if "absent" in counted else {}

    def is_counted(self, value: str) -> bool:
        return False


class CollectionFacet(Facet):
    name, field, order = "collection", IndexField.COLLECTION, 60

    def __init__(self, collections: Mapping[str, Profile]) -> None:
        self._collections = collections

    def read(self, given: str) -> Sequence[str]:
        if given not in self._collections:
            raise self.not_understood(given, ", ".join(self._collections) or "—")
        return (given,)

    def label(self, value: str, language: Language) -> str:
        profile = self._collections.get(value)
        return profile.label.say(language) if profile else value


class RegionFacet(Facet):
    """Counts counties, and filters by any place of the gazetteer."""

    name, field, order = "region", IndexField.REGION, 20

    def read(self, given: str) -> Sequence[str]:
        places = gazetteer()
        if given == NOT_RECORDED or places.get(given):
            return (given,)
        if together := places.expand(given):
            return [place.key for place in together]
        found = places.widest(place.key for place in places.find(given))
        if not found:
            raise Refusal("refusal.place", value=given)
        # 新竹 is a county and a city, and both are meant; 東區 is in four cities, and one is.
        if len(found) > 1 and all(places[key].level is Level.TOWNSHIP for key in found):
            raise Refusal("refusal.ambiguous_place", value=given, choices="、".join(found))
        return [key for key in found if self.is_counted(key)] or found[:1]

    def is_counted(self, value: str) -> bool:
        return value == NOT_RECORDED or gazetteer()[value].level is Level.COUNTY

    def query(self, values: Sequence[str]) -> Query:
        counties = tuple(filter(self.is_counted, values))
        others = tuple(value for value in values if value not in counties)
        both = (Terms(IndexField.REGION, counties), Terms(IndexField.PLACE, others))
        return Or(tuple(terms for terms in both if terms.values))

    def label(self, value: str, language: Language) -> str:
        place = gazetteer().get(value)
        if place is None:
            return say("region.none", language)
        return place.en if language == "en" else place.key

    def ordered(self, counts: Mapping[str, int]) -> Iterable[str]:
        return sorted(super().ordered(counts), key=lambda value: value == NOT_RECORDED)


class YearFacet(Facet):
    name, field, order = "year", IndexField.YEAR, 70

    def read(self, given: str) -> Sequence[str]:
        match = _YEARS.fullmatch(fold(given))
        first, is_range, last = match.groups() if match else (None, None, None)
        if not (first or last) or (first and last and first > last):
            raise self.not_understood(given, "1935, 1930..1939")
        return (f"{first or ''}..{last or ''}" if is_range else str(first),)

    def is_counted(self, value: str) -> bool:
        return ".." not in value

    def query(self, values: Sequence[str]) -> Query:
        years: set[int] = set()
        for value in values:
            first, is_range, last = value.partition("..")
            end = int(last or _LAST_YEAR) if is_range else int(first)
            years.update(range(int(first or _FIRST_YEAR), end + 1))
        return Terms(self.field, tuple(map(str, sorted(years))))

    def label(self, value: str, language: Language) -> str:
        return value.replace("..", "–")

    def ordered(self, counts: Mapping[str, int]) -> Iterable[str]:
        return sorted(counts, reverse=True)


class BoxFilter(Filter):
    name, order = "bbox", 80

    def read(self, given: str) -> Sequence[str]:
        try:
            west, south, east, north = map(float, given.split(","))
        except ValueError:
            raise self.not_understood(given, "west,south,east,north") from None
        if not (-90 <= south <= north <= 90 and abs(west) <= 180 and abs(east) <= 180):
            raise self.not_understood(given, "west,south,east,north (±180, ±90)")
        return (f"{west},{south},{east},{north}",)

    def query(self, values: Sequence[str]) -> Query:
        return Or(tuple(box(*map(float, value.split(","))) for value in values))

    def label(self, value: str, language: Language) -> str:
        return say("filter.bbox_value", language)


def box(west: float, south: float, east: float, north: float) -> Query:
    across: Query = Range(IndexField.LONGITUDE, west, east)
    if west > east:  # Over the date line.
        sides = Range(IndexField.LONGITUDE, west, None), Range(IndexField.LONGITUDE, None, east)
        across = Or(sides)
    return And((Range(IndexField.LATITUDE, south, north), across))


class FieldFacet(Facet):
    """`f.<key>`: a field that is coded, or marked `facet`, in any profile that has the key."""

    field, order = IndexField.CODED, 65

    def __init__(self, declared: Sequence[tuple[str, Profile, Field]]) -> None:
        first = declared[0][2]
        self.name, self.prefix = f"f.{first.key}", coded_value(first.key, "")
        self._title = first.label
        self._faceted_in = {id for id, _, field in declared if field.facet and field.displayed}
        self._collections = {id for id, _, _ in declared}
        self.codes: dict[str, Label] = {}
        for _, profile, field in reversed(declared):
            self.codes |= profile.code_tables.get(field.codes or "", {})

    def read(self, given: str) -> Sequence[str]:
        by_label = (code for code, label in self.codes.items() if given in (label.zh, label.en))
        return (given if given in self.codes else next(by_label, given),)

    def is_offered(self, filters: Mapping[str, Sequence[str]]) -> bool:
        """Within its own collections: elsewhere, the same key may be searched but not shown."""
        chosen = set(filters.get("collection", ()))
        return bool(chosen & self._faceted_in) and chosen & self._collections <= self._faceted_in

    def label(self, value: str, language: Language) -> str:
        return self.codes[value].say(language) if value in self.codes else value

    def title(self, language: Language) -> str:
        return self._title.say(language)
