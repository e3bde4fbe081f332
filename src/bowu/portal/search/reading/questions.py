"""南投七月有什麼蝴蝶: the filters that a question asks for, and the words that are left."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.stages import LifeStage
from bowu.analyzers.tokens import runs
from bowu.indexer.engines.query import And, Query
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.portal.search.filter import filters_of
from bowu.portal.search.reading.lexicon import lexicon_of
from bowu.portal.search.reading.question_words import (
    Part,
    Token,
    is_question_word,
    question_tokens,
)
from bowu.portal.search.reading.syntax import AllOf, Typed, Word
from bowu.portal.web.refusals import Refusal

# Anything longer is a pasted passage, and no question.
_LONGEST_QUESTION = 100
_PLANT_PART = re.compile("(?<=..)(?:[葉叶][子片]?|植物)$")
# 特有的保育類 are both, whereas 南投和花蓮 is either.
ALL_AT_ONCE = ("status",)


@dataclass(frozen=True, slots=True)
class Condition:
    typed: str
    name: str  # Of the filter.
    values: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Question:
    conditions: tuple[Condition, ...]
    rest: AllOf

    @property
    def stages(self) -> list[LifeStage]:
        asked = (each for each in self.conditions if each.name == "stage")
        return [LifeStage(value) for each in asked for value in each.values]

    def query(self, holdings: Holdings) -> Query:
        values: dict[tuple[str, object], list[str]] = {}
        for each in self.conditions:
            apart = each.values if each.name in ALL_AT_ONCE else None
            values.setdefault((each.name, apart), []).extend(each.values)
        filters = filters_of(holdings)
        return And(tuple(filters[name].query(given) for (name, _), given in values.items()))


def read_question(q: str, typed: AllOf, holdings: Holdings) -> Question | None:
    """Only plain words count: none that is quoted, in a field, in brackets, ORed or left out."""
    if len(q) > _LONGEST_QUESTION or (holdings.taxonomy.find(q) and not is_question_word(q)):
        return None
    pieces: list[Token | Typed] = []
    for part in typed.parts:
        if isinstance(part, Word) and not (part.quoted or part.field or "*" in part.text):
            pieces += question_tokens(part.text, lexicon_of(holdings))
        else:
            pieces.append(part)
    found = list(_read(pieces, holdings))
    conditions = _narrowest([each for each in found if isinstance(each, Condition)])
    if not conditions or _is_plain_search(conditions, len(pieces)):
        return None
    rest = tuple(each for each in found if not isinstance(each, Condition))
    return Question(tuple(conditions), AllOf(rest))


def _read(pieces: list[Token | Typed], holdings: Holdings) -> Iterator[Condition | Typed]:
    while pieces:
        piece = pieces.pop(0)
        if not isinstance(piece, Token):
            yield piece
        elif piece.part is Part.LEAD:
            following = next(iter(pieces), None)
            if isinstance(following, Token) and following.part in (Part.TEXT, Part.FILTER):
                pieces.pop(0)
                text = following.text
                if pieces and isinstance(pieces[0], Token) and pieces[0].text == "植物":
                    text += pieces[0].text  # 芸香科植物 is the food, and no group to look for.
                    pieces.pop(0)
                yield _led(piece, text, holdings)
        elif piece.part is not Part.FILLER:
            asked = [_condition(piece.text, *each, holdings) for each in piece.asks]
            yield from filter(None, asked) if asked and all(asked) else [Word(piece.text)]


def _led(lead: Token, text: str, holdings: Holdings) -> Condition | Word:
    """吃魚的鳥 names no host plant, so its words stay words."""
    name = lead.asks[0][0]
    for value in dict.fromkeys((text, _PLANT_PART.sub("", text))):
        found = _condition(lead.text + text, name, (value,), holdings)
        if found and holdings.count(filters_of(holdings)[name].query(found.values)):
            return found
    return Word(text if lead.text.isascii() else lead.text + text)


def _condition(typed: str, name: str, given: Sequence[str], holdings: Holdings) -> Condition | None:
    known = filters_of(holdings).get(name)
    try:
        if name == "taxon":
            values = _taxa(given, holdings.taxonomy)
        else:
            values = [value for each in given for value in known.read(each)] if known else []
    except Refusal:  # 東區 is in four cities.
        return None
    return Condition(typed, name, tuple(dict.fromkeys(values))) if values else None


def _taxa(names: Sequence[str], taxonomy: Taxonomy) -> list[str]:
    def keys(name: str) -> list[str]:
        return [name] if name in taxonomy else [m.taxon.key for m in taxonomy.find(name)]

    wanted = [key for name in takewhile(lambda name: name[0] != "-", names) for key in keys(name)]
    unwanted = {key for name in names if name[0] == "-" for key in keys(name[1:])}
    if not unwanted:
        return wanted
    return [c.key for key in wanted for c in taxonomy.children(key) if c.key not in unwanted]


def _narrowest(conditions: list[Condition]) -> list[Condition]:
    """南投埔里 is 埔里, and no more of 南投."""
    places = gazetteer()
    keys = [key for each in conditions if each.name == "region" for key in each.values]
    around = {above for key in keys for above in places.ancestors(key)}
    kept = (c for c in conditions if c.name != "region" or not around.intersection(c.values))
    return list({(each.name, each.values): each for each in kept}.values())


def _is_plain_search(conditions: list[Condition], pieces: int) -> bool:
    """蛙 is part of a name, 南投 is found as a word, and in a Latin name Taiwan is no place."""
    first = conditions[0]
    if all(each.name == "region" and each.typed.isascii() for each in conditions):
        return True
    is_one_place = first.name == "region" and not gazetteer().expand(first.typed)
    return pieces == 1 and (is_one_place or len("".join(runs(first.typed))) == 1)
