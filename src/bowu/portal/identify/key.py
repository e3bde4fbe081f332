"""The key: which species remain after these answers, and what is best asked next."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.ranks import Rank
from bowu.analyzers.stages import LifeStage
from bowu.analyzers.traits import TraitKind, terms_by_value, vocabulary
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.identify.answers import Answer, Answers
from bowu.portal.identify.evidence import SIZE_CLASSES, Evidence, Verdict
from bowu.portal.identify.species import ADULT, Described

_GROUP_RANKS = (Rank.CLASS, Rank.ORDER, Rank.FAMILY)


@dataclass(frozen=True, slots=True)
class Candidate:
    species: Described
    verdicts: Mapping[Answer, Verdict]

    def count(self, verdict: Verdict) -> int:
        return sum(each is verdict for each in self.verdicts.values())

    @property
    def is_match(self) -> bool:
        return self.count(Verdict.AGREES) == len(self.verdicts)


@dataclass(frozen=True, slots=True)
class Question:
    name: str  # colour, pattern, shape, mm, month or region.
    options: Mapping[Answer, int]  # How many species would then match every answer.
    left: float  # How many of the closest species one may expect to be left with.
    splits: bool


class Key:
    def __init__(self, holdings: Holdings, answers: Answers) -> None:
        self.answers = answers
        self._evidence = holdings.derived(Evidence)
        chosen = set(answers.taxa)
        self._group = [
            species
            for species in self._evidence.species.values()
            if not chosen or any(taxon.key in chosen for taxon in species.lineage)
        ]

    @cached_property
    def stages(self) -> list[str]:
        """Those that the group's accounts describe."""
        described = {stage for species in self._group for stage in species.looks}
        return [s.value for s in LifeStage if s in described or s == self.answers.stage]

    @cached_property
    def candidates(self) -> list[Candidate]:
        """The best first. Only a description that says otherwise outright drops a species."""
        stage, given = self.answers.stage, self.answers.given
        judged = (
            Candidate(species, {each: self._evidence.judge(species, stage, each) for each in given})
            for species in self._having_the_stage()
        )
        return sorted(
            (candidate for candidate in judged if not candidate.count(Verdict.DENIES)),
            key=lambda each: (
                -each.count(Verdict.AGREES),
                each.count(Verdict.OTHERWISE),
                stage not in each.species.looks,
                each.species.picture(stage) is None,
                _colour_distance(each.species, stage, given),
            ),
        )

    @cached_property
    def matches(self) -> list[Candidate]:
        return [candidate for candidate in self.candidates if candidate.is_match]

    @cached_property
    def groups(self) -> list[tuple[Taxon, int]]:
        """The remaining species at the first rank that divides them, each with its matches."""
        for rank in _GROUP_RANKS:
            counts: dict[Taxon, int] = {}
            for candidate in self.candidates:
                line = candidate.species.lineage
                taxon = next((each for each in line if each.rank.depth >= rank.depth), line[-1])
                if taxon.rank.depth <= Rank.FAMILY.depth and taxon.key not in self.answers.taxa:
                    counts[taxon] = counts.get(taxon, 0) + candidate.is_match
            if len(counts) > 1:
                return sorted(counts.items(), key=lambda pair: (-pair[1], pair[0].key))
        return []

    @cached_property
    def questions(self) -> list[Question]:
        """The one that splits the closest species best comes first."""
        stage = self.answers.stage
        best = self.candidates[0].count(Verdict.AGREES) if self.candidates else 0
        suited = [self._evidence.agreeing(each.species, stage) for each in self.candidates]
        closest = suited[: sum(each.count(Verdict.AGREES) == best for each in self.candidates)]
        possible = frozenset().union(*suited).difference(self.answers.given)
        counts = Counter(answer for each in closest for answer in each)
        questions = []
        for name, every in self._askable():
            if options := [answer for answer in every if answer in possible]:
                left = _expected_left(options, counts, closest)
                shown = {answer: counts[answer] if self.matches else 0 for answer in options}
                questions.append(Question(name, shown, left, left < len(closest)))
        return sorted(questions, key=lambda question: question.left)

    def _askable(self) -> Iterator[tuple[str, list[Answer]]]:
        given = self.answers.given
        settled = {answer.value.removeprefix("no-") for answer in given if answer.name == "trait"}
        for kind in TraitKind:
            values = [t.value for t in vocabulary() if t.kind is kind and t.value not in settled]
            yield (
                kind.value,
                [Answer("trait", no + value) for value in values for no in ("", "no-")],
            )
        for name, choices in (
            ("mm", list(SIZE_CLASSES)),
            ("month", [str(month) for month in range(1, 13)]),
            ("region", [place.key for place in gazetteer().counties()]),
        ):
            if all(answer.name != name for answer in given):
                yield name, [Answer(name, choice) for choice in choices]

    def _having_the_stage(self) -> list[Described]:
        """A butterfly whose pupa is undescribed has one, as its family does. A deer has none."""
        stage = self.answers.stage
        if stage == ADULT:
            return self._group
        families = {_family(species) for species in self._group if stage in species.looks}
        return [species for species in self._group if _family(species) in families]


def _colour_distance(species: Described, stage: str, given: Sequence[Answer]) -> tuple[int, int]:
    """People and texts alike name the main colour first: 白底黑點 is not 黑底白點.

    After that, of two that are black and white, the one that is nothing else is likelier.
    """
    terms, looks = terms_by_value(), species.looks.get(stage)

    def colours(values: Iterable[str]) -> list[str]:
        return [v for v in values if v in terms and terms[v].kind is TraitKind.COLOUR]

    seen = colours(answer.value for answer in given if answer.name == "trait")
    own = colours(trait.value for trait in looks.traits) if looks and seen else []
    return sum(abs(own.index(each) - at) for at, each in enumerate(seen) if each in own), len(own)


def _family(species: Described) -> str:
    below = (taxon for taxon in species.lineage if taxon.rank.depth >= Rank.FAMILY.depth)
    return next(below).key


def _expected_left(
    options: Sequence[Answer], counts: Mapping[Answer, int], closest: Sequence[frozenset[Answer]]
) -> float:
    """If the creature is any of these, and the visitor picks any option that suits it.

    Where its description says nothing, the question narrows nothing.
    """
    asked = frozenset(options)
    total = 0.0
    for suited in closest:
        own = suited & asked
        total += sum(counts[answer] for answer in own) / len(own) if own else len(closest)
    return total / len(closest)
