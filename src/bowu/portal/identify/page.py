"""The key as its page and its JSON twin show it."""

from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup

from bowu.indexer.flatten.public_record import Looks
from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.identify.answers import Answer, Answers, span_of
from bowu.portal.identify.evidence import Verdict
from bowu.portal.identify.key import Candidate, Key
from bowu.portal.identify.wording import sign_of, size_label, statements, trait_label
from bowu.portal.search.filter import filters_of
from bowu.portal.web.paging import Paged
from bowu.portal.web.visit import Visit, taxon_path

_PAGE = 24


@dataclass(frozen=True, slots=True)
class Card:
    candidate: Candidate
    url: str
    picture: str
    quotations: list[str]  # Where its description agrees.
    unconfirmed: list[str]


class KeyPage:
    def __init__(self, visit: Visit, answers: Answers) -> None:
        self.visit, self.answers = visit, answers
        self.key = Key(visit.holdings, answers)

    def link(self, answers: Answers | None = None, /, **changes: Any) -> str:
        changed = answers or replace(self.answers, **{"page": 1, **changes})
        return self.visit.url("/identify", changed.parameters())

    def label(self, answer: Answer) -> str:
        language = self.visit.language
        if answer.name == "trait":
            return trait_label(answer.value, language)
        if answer.name == "mm":
            span = span_of(answer.value)
            return size_label((span.low, span.high), language)
        return filters_of(self.visit.holdings)[answer.name].label(answer.value, language)

    def sign(self, answer: Answer) -> Markup:
        return sign_of(answer.value) if answer.name == "trait" else Markup()

    def name(self, taxon: Taxon) -> str:
        return (taxon.latin or taxon.name) if self.visit.language == "en" else taxon.name

    @property
    def chosen_groups(self) -> list[Taxon]:
        return list(filter(None, map(self.visit.holdings.taxonomy.get, self.answers.taxa)))

    @property
    def paged(self) -> Paged[Candidate]:
        return Paged.of(self.key.candidates, self.answers.page, _PAGE)

    def cards(self) -> list[Card]:
        return list(map(self._card, self.paged.rows))

    def as_json(self) -> dict[str, Any]:
        return {
            "total": len(self.key.candidates),
            "matching": len(self.key.matches),
            "stage": self.answers.stage,
            "candidates": list(map(self._entry, self.cards())),
            "groups": [
                {"value": taxon.key, "label": self.name(taxon), "count": count}
                for taxon, count in self.key.groups
            ],
            "questions": [
                {
                    "name": question.name,
                    "options": [
                        {"parameter": a.name, "value": a.value, "label": self.label(a), "count": n}
                        for a, n in question.options.items()
                    ],
                }
                for question in self.key.questions
            ],
        }

    def _entry(self, card: Card) -> dict[str, Any]:
        taxon = card.candidate.species.taxon
        return {
            "taxon": taxon.key,
            "title": taxon.name,
            "scientific_name": taxon.latin or None,
            "url": card.url,
            "picture": card.picture or None,
            "matches": card.candidate.is_match,
            "words": card.quotations,
            "unconfirmed": card.unconfirmed,
        }

    def _card(self, candidate: Candidate) -> Card:
        species, stage = candidate.species, self.answers.stage
        agreed = [a for a, verdict in candidate.verdicts.items() if verdict is Verdict.AGREES]
        asked = {answer.value if answer.name == "trait" else answer.name for answer in agreed}
        said = statements(species.looks.get(stage) or Looks(stage, []), self.visit.language)
        words = dict.fromkeys(each.words for each in said if (each.value or each.about) in asked)
        picture = species.picture(stage)
        return Card(
            candidate,
            self.visit.url(taxon_path(species.taxon.key)),
            self.visit.media_url(picture) if picture else "",
            [text for text in words if not any(text in other for other in words.keys() - {text})],
            [self.label(answer) for answer in candidate.verdicts if answer not in agreed],
        )
