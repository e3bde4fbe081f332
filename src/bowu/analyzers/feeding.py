"""The plants that a description says a creature feeds on."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from bowu.analyzers.folding import HAN, fold, fold_with_offsets

# All patterns are written for folded text.
_SENTENCE = re.compile(r"[^。;!?\n]+")
_CLAUSE = re.compile(r"[^,]+")
_HOST = re.compile(r"寄主|食草|食树|host ?plant")
_EATS = re.compile(r"[取摄啃嚼觅吸喜主嗜]食|[为主]食|食物|吃|feeds? on|eats?\b")
_NECTAR = re.compile(r"蜜源|花蜜|[吸采]蜜|nectar")
_YOUNG = re.compile(r"幼虫|若虫|毛虫|larva|caterpillar")
_GROWN = re.compile(r"成[虫蝶蛾]|[雌雄]蝶|adult")
_DENIED = re.compile(r"[不未非无][会曾再喜]?(?:[取摄啃吸]?食|吃|以|访|是)|\b(?:not|never)\b")
_GOES_ON = re.compile(r"\s*(?:例?如|包[括含]|像|尤其|特别是|以?及|[和与或]|[亦也还]有)")
_MOST_IN_A_BARE_NAME = 9

# What stands between the names of a list.
_BETWEEN = re.compile(
    r".*?(?:寄主|食草|蜜源)(?:植物)?(?:主要)?(?:为|是|有|包括)?"
    r"|.*?(?:[取摄啃嚼觅吸喜嗜]食|吃|(?:feeds?|feeding) on|eats?\b|host ?plants?(?: are| is)?)"
    r"|^\s*(?:其?幼虫|成[虫蝶蛾]|食物)?(?:主要|多|则|常)?(?:以(?!及)|为|是)"
    r"|[为作做当]主?食.*|等.*?(?=[^等的之多种数]{1,6}科)|等.*|植物|[各多数]种|主要|例?如(?!意)|包[括含]"
    r"|(?:[之的]|(?<=植物))(?:[嫩新幼老]?[叶芽]|花|果|种子|树[皮液])[片子苞蜜朵实]?(?![\w])"
    r"|以?及|[和与或之的、:()\[\]「」,.]|\b(?:and|or|such as|including)\b"
)
_FAMILY = re.compile(rf"[{HAN}]+?科")
_SPACE_IN_A_WORD = re.compile(rf"(?<=[{HAN}]) +(?=[{HAN}])")
_NO_NAME = re.compile(
    r"\d|[食虫]$|部位|其[他它]|^[其该此腐]|^树[液汁皮叶]$|^[嫩新幼老水]?[叶芽花果根茎][片子苞蜜朵实]?$"
)


@dataclass(frozen=True, slots=True)
class Food:
    name: str  # As written.
    use: Literal["host", "nectar", "diet"]  # "diet" says no more than that it is eaten.
    sentence: str


def read_foods(prose: str) -> tuple[Food, ...]:
    """The names in 幼蟲取食賊仔樹、柑橘等芸香科植物. Only a checklist can say which are plants."""
    folded, origin = fold_with_offsets(prose)
    found: dict[tuple[str, str], Food] = {}
    for sentence in _SENTENCE.finditer(folded):
        written = prose[origin[sentence.start()] : origin[sentence.end() - 1] + 1].strip()
        for use, start, end in _lists(folded, sentence):
            for name in names_listed(prose[origin[start] : origin[end - 1] + 1]):
                found.setdefault((use, fold(name)), Food(name, use, written))
    return tuple(found.values())


def names_listed(text: str) -> list[str]:
    """The names in 芸香科的柑橘、食茱萸等, as written."""
    text = _SPACE_IN_A_WORD.sub("", text)
    folded, origin = fold_with_offsets(text)
    cuts = [0, *(end for gap in _BETWEEN.finditer(folded) for end in gap.span()), len(folded)]
    names = []
    for start, end in zip(cuts[::2], cuts[1::2], strict=True):
        family = _FAMILY.match(folded, start, end)
        middle = family.end() if family else start
        for first, last in ((start, middle), (middle, end)):
            if folded[first:last].strip() and not _NO_NAME.search(folded[first:last].strip()):
                names.append(text[origin[first] : origin[last - 1] + 1].strip())
    return list(dict.fromkeys(names))


def _lists(
    folded: str, sentence: re.Match[str]
) -> Iterator[tuple[Literal["host", "nectar", "diet"], int, int]]:
    """The clauses that list food. A list goes on through clauses that are bare names."""
    use: Literal["host", "nectar", "diet"] | None = None
    of_young = False
    for clause in _CLAUSE.finditer(folded, *sentence.span()):
        text = clause[0]
        # A larva that is named after the verb is the meal.
        subject = _EATS.split(text)[0] if not re.search("以.*为", text) else text.split("以")[0]
        of_young = bool(_YOUNG.search(subject)) or (of_young and not _GROWN.search(subject))
        if _DENIED.search(text):
            use = None
        elif _HOST.search(text) or (of_young and _EATS.search(text)):
            use = "host"
        elif _NECTAR.search(text):
            use = "nectar"
        elif _EATS.search(text):
            use = "diet"
        elif not (_GOES_ON.match(text) or _is_bare_list(text)):
            use = None
        if use:
            yield use, *clause.span()


def _is_bare_list(clause: str) -> bool:
    if _GROWN.search(clause) or _YOUNG.search(clause) or re.search("[会在于喜可因]", clause):
        return False
    return all(len(name) <= _MOST_IN_A_BARE_NAME for name in re.split("[、及和与或等]", clause))
