"""Exercises on life cycles and food plants, each with one right answer."""

from collections.abc import Sequence
from dataclasses import dataclass
from random import Random
from typing import TypeVar

from bowu.analyzers.measures import Span
from bowu.analyzers.stages import LifeStage, stage_words
from bowu.analyzers.tokens import exact_key
from bowu.indexer.flatten.public_record import Media
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.portal.teaching.lesson import Lesson
from bowu.portal.teaching.subjects import Subject, blanked

T = TypeVar("T")

_FEWEST_STAGES = 3
_PAIRS_A_PAGE = 6


@dataclass(frozen=True, slots=True)
class Tile:
    stage: LifeStage
    picture: Media | None
    clue: str
    days: Span | None


@dataclass(frozen=True, slots=True)
class LifeCycle:
    subject: Subject
    in_order: list[Tile]
    shuffled: list[Tile]

    @property
    def pupates(self) -> bool:
        return any(tile.stage is LifeStage.PUPA for tile in self.in_order)

    @property
    def fewest_days(self) -> float | None:
        """From egg to adult, where the length of every stage on the way is known."""
        stages = [tile.stage.value for tile in self.in_order]
        days = [tile.days.low for tile in self.in_order[:-1] if tile.days]
        return sum(days) if stages == ["egg", "larva", "pupa", "adult"] and len(days) == 3 else None


@dataclass(frozen=True, slots=True)
class Matching:
    pairs: list[tuple[Subject, str]]
    plants: list[str]  # Shuffled; empty where there is one pair, whose plant is to be looked up.


def life_cycles(lesson: Lesson) -> list[LifeCycle]:
    cycles = []
    for subject in lesson.subjects:
        tiles = []
        for stage, told in subject.account.stages.items() if subject.account else ():
            picture = next((each for each in subject.pictures if each.stage == stage), None)
            names = [word for word, named in stage_words().items() if named is stage]
            clue = blanked(subject.looks_at(stage), names)
            if picture or clue:
                tiles.append(Tile(stage, picture, clue, told.days))
        if len(tiles) >= _FEWEST_STAGES:
            seed = f"{lesson.options.round}{subject.path}"
            cycles.append(LifeCycle(subject, tiles, _out_of_order(tiles, seed)))
    return cycles


def food_plants(lesson: Lesson) -> list[Matching]:
    """No plant on a page feeds any species there but its own."""
    taxonomy = lesson.audience.holdings.taxonomy
    pages: list[list[tuple[Subject, str]]] = []
    for subject in (each for each in lesson.subjects if each.host_plants):
        for pairs in (each for each in pages if len(each) < _PAIRS_A_PAGE):
            if plant := _own_plant(subject, pairs, taxonomy):
                pairs.append((subject, plant))
                break
        else:
            pages.append([(subject, subject.host_plants[0])])
    matchings = []
    for pairs in pages:
        plants = [plant for _, plant in pairs]
        seed = f"{lesson.options.round}{plants}"
        matchings.append(Matching(pairs, _out_of_order(plants, seed) if len(plants) > 1 else []))
    return matchings


def _own_plant(subject: Subject, pairs: Sequence[tuple[Subject, str]], taxonomy: Taxonomy) -> str:
    def eats(eater: Subject, plant: str) -> bool:
        return any(_overlap(plant, host, taxonomy) for host in eater.host_plants)

    if any(eats(subject, plant) for _, plant in pairs):
        return ""
    return next((p for p in subject.host_plants if not any(eats(o, p) for o, _ in pairs)), "")


def _overlap(one: str, other: str, taxonomy: Taxonomy) -> bool:
    """樟 and 樟樹 may be one plant, and 樟科 includes it."""
    if exact_key(one) in exact_key(other) or exact_key(other) in exact_key(one):
        return True
    return any(
        a.taxon in taxonomy.lineage(b.taxon.key) or b.taxon in taxonomy.lineage(a.taxon.key)
        for a in taxonomy.find(one)
        for b in taxonomy.find(other)
    )


def _out_of_order(items: list[T], seed: str) -> list[T]:
    shuffled = Random(seed).sample(items, len(items))
    return shuffled if shuffled != items else items[::-1]
