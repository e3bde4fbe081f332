"""The kinds of material that a lesson can be made into."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from bowu.portal.teaching.lesson import Lesson
from bowu.portal.teaching.quiz import questions
from bowu.portal.teaching.subjects import Subject
from bowu.portal.teaching.worksheets import food_plants, life_cycles
from bowu.portal.web.visit import Audience

# As teaching-sheets.css lays them out.
_CARDS_ACROSS, _CARDS_DOWN = 2, 4


@dataclass(frozen=True, slots=True)
class Sheet:
    """Its page is `/teach/<name>`, its template `teaching_<name>.html`."""

    name: str
    material: Callable[[Lesson], Sequence[object]]
    usual_count: int
    young_first: bool = False

    def lesson(self, audience: Audience, parameters: Sequence[tuple[str, str]]) -> Lesson:
        return Lesson(audience, parameters, self.usual_count, self.young_first)


@dataclass(frozen=True, slots=True)
class Leaf:
    """One piece of paper. None is a place without a card."""

    front: list[Subject | None]
    back: list[Subject | None]


def leaves(lesson: Lesson) -> list[Leaf]:
    """Turned over on its long edge, a leaf has each row the other way round."""
    size, made = _CARDS_ACROSS * _CARDS_DOWN, []
    subjects = [s for s in lesson.subjects if s.picture or s.clue or s.latin not in ("", s.name)]
    for start in range(0, len(subjects), size):
        front = [*subjects[start : start + size], *[None] * size][:size]
        rows = (front[at : at + _CARDS_ACROSS] for at in range(0, size, _CARDS_ACROSS))
        made.append(Leaf(front, [card for row in rows for card in reversed(row)]))
    return made


def guide_entries(lesson: Lesson) -> list[Subject]:
    """Relatives stand together, unless a teacher has put them in order."""

    def classified(subject: Subject) -> tuple[bool, list[str]]:
        lineage = subject.account.lineage if subject.account else ()
        return not lineage, [taxon.key for taxon in lineage]

    return lesson.subjects if lesson.gathering else sorted(lesson.subjects, key=classified)


SHEETS = {
    sheet.name: sheet
    for sheet in (
        Sheet("guide", guide_entries, 24),
        Sheet("cards", leaves, 16),
        Sheet("life-cycles", life_cycles, 6, young_first=True),
        Sheet("food-plants", food_plants, 12, young_first=True),
        Sheet("quiz", questions, 10),
        Sheet("paper-quiz", questions, 10),
        Sheet("slides", lambda lesson: lesson.subjects, 24),
    )
}
