"""Which species is this? The wrong choices are those that look most like it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from random import Random

from bowu.analyzers.tokens import exact_key
from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.identify.look_alikes import look_alikes
from bowu.portal.teaching.lesson import Lesson
from bowu.portal.teaching.subjects import Subject

_WRONG_CHOICES = 3
_MOST_ALIKE = 20


@dataclass(frozen=True, slots=True)
class Question:
    subject: Subject
    choices: list[Taxon]
    right: int  # Its position among the choices.

    def chosen(self, answer: str | None) -> Taxon | None:
        """A form numbers the choices from one."""
        return next((each for at, each in enumerate(self.choices, 1) if str(at) == answer), None)


def score(asked: Sequence[Question], answers: Mapping[str, str]) -> int:
    return sum(answers.get(f"a{at}") == str(each.right + 1) for at, each in enumerate(asked, 1))


def questions(lesson: Lesson) -> list[Question]:
    """The same address always gives the same quiz, on screen and on paper."""
    asked = []
    for subject in lesson.subjects:
        if subject.account is None or not (subject.picture or subject.clue):
            continue
        taxon = subject.account.taxon
        if wrong := list(islice(_wrong_choices(lesson, taxon), _WRONG_CHOICES)):
            choices = [taxon, *wrong]
            Random(f"{lesson.options.round}{taxon.key}").shuffle(choices)
            asked.append(Question(subject, choices, choices.index(taxon)))
    Random(lesson.options.round).shuffle(asked)
    return asked


def _wrong_choices(lesson: Lesson, taxon: Taxon) -> Iterator[Taxon]:
    """Never another name of the right one, and never a lone Latin name among Chinese ones."""
    taxonomy = lesson.audience.holdings.taxonomy
    taken = set(map(exact_key, (taxon.name, *taxon.aliases)))
    for other in _candidates(lesson, taxon):
        is_same = taxon in taxonomy.lineage(other.key) or other in taxonomy.lineage(taxon.key)
        if (
            not is_same
            and (other.chinese or not taxon.chinese)
            and exact_key(other.name) not in taken
        ):
            taken.add(exact_key(other.name))
            yield other


def _candidates(lesson: Lesson, taxon: Taxon) -> Iterator[Taxon]:
    """Where it has few look-alikes, the lesson's other species follow them."""
    holdings = lesson.audience.holdings
    yield from filter(
        None, map(holdings.taxonomy.get, look_alikes(holdings, taxon.key, _MOST_ALIKE))
    )
    yield from (each.account.taxon for each in lesson.subjects if each.account)
