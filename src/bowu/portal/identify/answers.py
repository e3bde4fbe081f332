"""What a visitor has told the key. Like a search, it is its URL."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from bowu.analyzers.measures import Span
from bowu.analyzers.traits import parse_looks
from bowu.indexer.flatten.looks import trait_value
from bowu.indexer.publishing.holdings import Holdings
from bowu.portal.identify.species import ADULT
from bowu.portal.search.state import read_state
from bowu.portal.web.refusals import Refusal

PARAMETERS = ("taxon", "stage", "trait", "mm", "month", "region", "q", "page", "lang")
_MOST_ANSWERS = 30
_NUMBER = r"([0-9]{1,6}(?:\.[0-9]{1,3})?)"
_MILLIMETRES = re.compile(rf"{_NUMBER}(?:(\.\.){_NUMBER}?)?")


class Answer(NamedTuple):
    name: str  # trait, mm, month or region.
    value: str


@dataclass(frozen=True, slots=True)
class Answers:
    taxa: tuple[str, ...] = ()
    stage: str = ADULT
    given: tuple[Answer, ...] = ()
    page: int = 1

    def plus(self, answer: Answer) -> "Answers":
        return replace(self, given=(*self.given, answer), page=1)

    def minus(self, answer: Answer) -> "Answers":
        return replace(self, given=tuple(each for each in self.given if each != answer), page=1)

    def parameters(self) -> list[tuple[str, str]]:
        return [
            *(("taxon", key) for key in self.taxa),
            *([("stage", self.stage)] if self.stage != ADULT else ()),
            *self.given,
            *([("page", str(self.page))] if self.page > 1 else ()),
        ]


def span_of(millimetres: str) -> Span:
    """`45`, `40..70` or `1000..`."""
    match = _MILLIMETRES.fullmatch(millimetres)
    if match is None or (match[3] and float(match[3]) < float(match[1])):
        raise Refusal("refusal.value", name="mm", value=millimetres, expected="45, 40..70")
    return Span(float(match[1]), float(match[3] or "inf") if match[2] else float(match[1]))


def read_answers(parameters: Iterable[tuple[str, str]], holdings: Holdings) -> Answers:
    """Taxa, stages, traits, months and places are spelt as in a search."""
    pairs = list(parameters)
    state = read_state(pairs, holdings, own=("mm",))
    if unknown := [name for name, _ in state.parameters() if name not in PARAMETERS]:
        raise Refusal("refusal.parameter", name=unknown[0], expected=", ".join(PARAMETERS))
    typed = parse_looks(state.q)
    if state.q and not typed:
        raise Refusal("identify.not_looks", value=state.q)
    scoped = [t.rpartition(":") for each in state.filters.get("trait", ()) for t in each.split()]
    stages = {*state.filters.get("stage", ()), *(stage for stage, _, _ in scoped if stage)}
    if len(stages) > 1:
        raise Refusal("identify.one_stage")
    sizes = [value.strip() for name, value in pairs if name == "mm" and value.strip()]
    for size in sizes:
        span_of(size)
    given = [
        *(Answer("trait", value) for _, _, value in scoped),
        *(Answer("trait", trait_value(each.value, each.present)) for each in typed),
        *(Answer("mm", size) for size in sizes),
        *(Answer(name, v) for name in ("month", "region") for v in state.filters.get(name, ())),
    ]
    if len(given) > _MOST_ANSWERS:
        raise Refusal("refusal.too_many_values", name=given[-1].name, most=_MOST_ANSWERS)
    taxa = state.filters.get("taxon", ())
    return Answers(taxa, next(iter(stages), ADULT), tuple(dict.fromkeys(given)), state.page)
