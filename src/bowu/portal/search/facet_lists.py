"""Facets as they are shown: labelled values, each with the search that a click on it gives."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from bowu.mappings.profile import Language
from bowu.portal.search.filter import Facet
from bowu.portal.search.state import SearchState
from bowu.portal.search.taxon_filters import TaxonFilter


@dataclass(frozen=True, slots=True)
class FacetValue:
    value: str
    label: str
    count: int
    selected: bool
    latin: str = ""
    depth: int = 0  # In the taxon tree.
    is_open: bool | None = None  # None where there is nothing to unfold.
    parent: str = ""


@dataclass(frozen=True, slots=True)
class FacetList:
    facet: Facet
    title: str
    values: list[FacetValue]
    has_more: bool


def facet_value(
    facet: Facet, value: str, count: int, state: SearchState, language: Language, **tree: object
) -> FacetValue:
    label, latin = facet.label(value, language), facet.latin(value)
    selected = value in state.filters.get(facet.name, ())
    return FacetValue(value, label, count, selected, "" if latin == label else latin, **tree)  # type: ignore[arg-type]


def facet_list(
    facet: Facet, counts: Mapping[str, int], state: SearchState, language: Language, most: int
) -> FacetList:
    """The first values, and every chosen one, however rare."""
    chosen = state.filters.get(facet.name, ())
    counts = dict.fromkeys(chosen, 0) | dict(counts)
    if isinstance(facet, TaxonFilter):
        tree = _Tree(facet, counts, state, language, most)
        return FacetList(facet, facet.title(language), list(tree.below(None, 0)), tree.has_more)
    ordered = list(facet.ordered(counts))
    kept = ordered[:most] + [value for value in ordered[most:] if value in chosen]
    values = [facet_value(facet, value, counts[value], state, language) for value in kept]
    return FacetList(facet, facet.title(language), values, len(kept) < len(ordered))


class _Tree:
    """Unfolded down to the chosen taxa and the opened one, and for as long as it does not fork."""

    def __init__(
        self,
        facet: TaxonFilter,
        counts: Mapping[str, int],
        state: SearchState,
        language: Language,
        most: int,
    ) -> None:
        self._facet, self._counts, self._state = facet, counts, state
        self._language, self._most = language, most
        self._taxonomy = facet.taxonomy
        ends = (*state.filters.get(facet.name, ()), state.open)
        self._open = {taxon.key for key in ends for taxon in self._taxonomy.lineage(key)}
        self.has_more = False

    def below(self, parent: str | None, depth: int) -> Iterator[FacetValue]:
        children = {
            child.key: self._counts.get(child.key, 0)
            for child in self._taxonomy.children(parent)
            if child.key in self._counts or child.key in self._open
        }
        ordered = list(self._facet.ordered(children))
        self.has_more |= len(ordered) > self._most
        for position, key in enumerate(ordered):
            if position < self._most or key in self._open:
                yield from self._branch(key, parent, depth, is_only=len(ordered) == 1)

    def _branch(
        self, key: str, parent: str | None, depth: int, is_only: bool
    ) -> Iterator[FacetValue]:
        unfolds = key in self._open or is_only
        inside = list(self.below(key, depth + 1)) if unfolds else []
        can_open = key not in self._open and bool(self._taxonomy.children(key))
        yield facet_value(
            self._facet,
            key,
            self._counts.get(key, 0),
            self._state,
            self._language,
            depth=depth,
            is_open=True if inside else False if can_open else None,
            parent=parent or "",
        )
        yield from inside
