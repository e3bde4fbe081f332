"""The `trait` filter of a search."""

import re
from collections.abc import Iterator, Sequence

from bowu.analyzers.stages import read_stage
from bowu.analyzers.traits import parse_looks, terms_by_value
from bowu.indexer.engines.query import And, Or, Query, Terms
from bowu.indexer.flatten.looks import trait_value
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Language
from bowu.mappings.schema import IndexField
from bowu.portal.identify.wording import trait_label
from bowu.portal.search.filter import Filter
from bowu.portal.web.messages import say

_MOST_TOGETHER = 8


def filters(holdings: Holdings) -> Iterator[Filter]:
    yield TraitFilter()


class TraitFilter(Filter):
    """`green`, `no-tail`, `larva:green`; several at once as `white spots` or `白底黑點`."""

    name, order = "trait", 35

    def read(self, given: str) -> Sequence[str]:
        values: list[str] = []
        stage = ""
        for part in re.sub("[:：] *", ": ", given.replace("+", " ")).split(" "):
            if part.endswith(":") and (named := read_stage(part[:-1])):
                stage = named.value
            elif part.lower().removeprefix("no-") in terms_by_value():
                values.append(trait_value(part.lower(), stage=stage))
            elif traits := parse_looks(part):
                values += [trait_value(each.value, each.present, stage) for each in traits]
            elif part:
                values = [trait_value(each.value, each.present) for each in parse_looks(given)]
                break
        if not 0 < len(set(values)) <= _MOST_TOGETHER:
            raise self.not_understood(given, "green, no-tail, larva:green, white spots, 白底黑點")
        return (" ".join(dict.fromkeys(values)),)

    def query(self, values: Sequence[str]) -> Query:
        each = (tuple(Terms(IndexField.TRAIT, (t,)) for t in value.split()) for value in values)
        return Or(tuple(map(And, each)))

    def label(self, value: str, language: Language) -> str:
        parts = (each.rpartition(":") for each in value.split())
        return " + ".join(
            (say(f"stage.{stage}", language) + " " if stage else "") + trait_label(trait, language)
            for stage, _, trait in parts
        )
