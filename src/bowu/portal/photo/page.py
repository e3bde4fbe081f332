"""What the photo page shows around its results: the filters in force, and those on offer."""

from typing import TYPE_CHECKING

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.stages import LifeStage
from bowu.indexer.likeness.describers import LIGHT
from bowu.portal.search.filter import filters_of
from bowu.portal.search.state import SearchState
from bowu.portal.web.visit import Visit, record_path, taxon_path

if TYPE_CHECKING:
    from bowu.portal.photo.likenesses import Likeness, PhotoResults

_SHOWN = 10
_COMPARED = 3


class PhotoPage:
    record_path = staticmethod(record_path)

    def __init__(
        self, visit: Visit, state: SearchState, results: "PhotoResults | None", like: str = ""
    ) -> None:
        self.visit, self.state, self.results, self.like = visit, state, results, like
        self.likenesses = results.likenesses[:_SHOWN] if results else []
        self.is_light = results is not None and results.describer == LIGHT
        self._filters = filters_of(visit.holdings)

    @property
    def chips(self) -> list[tuple[str, str]]:
        """Each filter's label, and the page without it."""
        state, language = self.state, self.visit.language
        without = [(state.q, state.but(q=""))] if state.q else []
        without += [
            (self._filters[name].label(value, language), state.toggled(self._filters[name], value))
            for name, values in state.filters.items()
            for value in values
        ]
        like = ("like", self.like)
        return [(label, self.visit.url("/photo", [like, *s.parameters()])) for label, s in without]

    @property
    def choices(self) -> dict[str, list[tuple[str, str]]]:
        """A photo is not kept, so the likeliest filters are offered before it is sent."""
        offered = {
            "stage": [stage.value for stage in LifeStage],
            "region": [place.key for place in gazetteer().counties()],
        }
        return {
            name: [(v, self._filters[name].label(v, self.visit.language)) for v in values]
            for name, values in offered.items()
            if name not in self.state.filters
        }

    @property
    def comparison(self) -> str:
        taxa = [
            each.taxon for each in self.likenesses if each.taxon and each.taxon.rank == "species"
        ]
        keys = [("taxon", taxon.key) for taxon in taxa[:_COMPARED]]
        return self.visit.url("/compare", keys) if len(keys) > 1 else ""

    def link(self, likeness: "Likeness") -> str:
        taxon, record = likeness.taxon, likeness.pictures[0].record
        return self.visit.url(taxon_path(taxon.key) if taxon else record_path(record))
