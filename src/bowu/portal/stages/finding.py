"""The species that a creature found at some stage of its life may be."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from bowu.analyzers.stages import LifeStage
from bowu.analyzers.tokens import runs
from bowu.indexer.engines.query import And, Keys, Or, Phrase, Query
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Field, FieldType, Role
from bowu.mappings.schema import IndexField
from bowu.portal.search.filter import filters_of
from bowu.portal.search.selection import Selection
from bowu.portal.search.state import SearchState
from bowu.portal.search.subsets import ACCOUNTS, PICTURED
from bowu.portal.taxa.accounts import life_cycle_in, species_in

# These are true of a species whichever of its records says so; the rest, of the stage.
_OF_THE_SPECIES = ("host", "region")
_UNDESCRIPTIVE = (Role.MEDIA, Role.CAPTION, Role.CREATOR, Role.LICENCE)


@dataclass(frozen=True)
class Clues:
    stage: LifeStage
    state: SearchState  # Words about the stage, and filters.
    by_field: Mapping[str, str]  # Words for single fields, by their keys.

    @property
    def search(self) -> SearchState:
        """The same clues as a search of records."""
        fielded = [f"{key}:{run}" for key, text in self.by_field.items() for run in runs(text)]
        words = " ".join(filter(None, (self.state.q, *fielded)))
        return self.state.but(q=words).filtered("stage", (self.stage.value,))


def own_fields(holdings: Holdings, stage: LifeStage) -> list[Field]:
    """The searchable fields that describe this stage, in any collection."""
    fields = (field for profile in holdings.collections.values() for field in profile.fields)
    own = (f for f in fields if f.stage is stage and f.advanced and f.type is not FieldType.MEDIA)
    return list({f.key: f for f in own if f.role not in _UNDESCRIPTIVE}.values())


def candidates(holdings: Holdings, clues: Clues) -> list[str]:
    """Their keys: those whose stage is described first, then the most often recorded."""
    filters, query = filters_of(holdings), _of_the_stage(holdings, clues)
    counts = species_in(holdings, query)
    keys = set(counts)
    for name in _OF_THE_SPECIES:
        if values := clues.state.filters.get(name):
            keys &= species_in(holdings, filters[name].query(values)).keys()
    described = species_in(holdings, And((query, ACCOUNTS)))
    pictured = species_in(holdings, And((query, PICTURED)))
    return sorted(keys, key=lambda k: (k not in described, k not in pictured, -counts[k], k))


def count_at(holdings: Holdings, stage: LifeStage) -> int:
    """How many candidates there are before any clue is given."""
    return len(species_in(holdings, _of_the_stage(holdings, Clues(stage, SearchState(), {}))))


def _of_the_stage(holdings: Holdings, clues: Clues) -> Query:
    filters, state = filters_of(holdings), clues.search
    own = {name: values for name, values in state.filters.items() if name not in _OF_THE_SPECIES}
    in_prose = [
        Keys(_told_in_prose(holdings, clues)),
        *(filters[name].query(values) for name, values in own.items() if name != "stage"),
    ]
    return Or((Selection.as_typed(holdings, state.but(filters=own)).query(), And(tuple(in_prose))))


def _told_in_prose(holdings: Holdings, clues: Clues) -> tuple[str, ...]:
    """The accounts whose one description has these words in its share for this stage."""
    words = runs(" ".join((clues.state.q, *clues.by_field.values())))
    shares = holdings.derived(_prose_shares).get(clues.stage, {})
    return tuple(key for key, text in shares.items() if all(word in text for word in words))


def _prose_shares(holdings: Holdings) -> Mapping[LifeStage, Mapping[str, str]]:
    cues = Or(tuple(Phrase(IndexField.PROSE, (cue,)) for cue in ("幼虫", "蛹", "蝌蚪", "larva")))
    shares: dict[LifeStage, dict[str, str]] = defaultdict(dict)
    for record in holdings.scan(And((ACCOUNTS, cues))):
        profile = holdings.collections.get(record.collection)
        for field in profile.with_role(Role.APPEARANCE) if profile else ():
            prose = "\n".join(record.values.get(field.key, ())) if field.stage is None else ""
            for stage, text in life_cycle_in(prose).items():
                if stage:
                    before = shares[stage].get(record.key, "")
                    shares[stage][record.key] = " ".join((before, *runs(text)))
    return shares
