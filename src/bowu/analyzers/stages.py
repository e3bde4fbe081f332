"""The five life stages, and the words that each discipline uses for them."""

import re
from collections.abc import Mapping
from enum import StrEnum
from types import MappingProxyType

from bowu.analyzers.folding import fold
from bowu.analyzers.wordlists import derived, read_list
from bowu.errors import BowuError


class LifeStage(StrEnum):
    EGG = "egg"
    LARVA = "larva"
    PUPA = "pupa"
    JUVENILE = "juvenile"
    ADULT = "adult"


# Words that hold a stage's word and are about something else, folded.
_NOT_STAGES = "产卵|卵[形圆状生巢胎]|蛋[白黄形]|[化羽]蛹|茧蜂"


@derived()
def stage_words() -> Mapping[str, LifeStage]:
    """Every word for a stage, folded."""
    words = {}
    for name, *spellings in read_list("life-stages"):
        if name not in set(LifeStage):
            raise BowuError(f"life-stages.tsv: “{name}” is not one of {', '.join(LifeStage)}")
        words.update({fold(word): LifeStage(name) for word in spellings if word})
    return MappingProxyType(words)


@derived(4096)
def read_stage(word: str) -> LifeStage | None:
    """The stage that this very word names. `read_stages` looks inside longer text."""
    return stage_words().get(" ".join(fold(word).split()).rstrip("."))


@derived(4096)
def read_stages(text: str) -> tuple[LifeStage, ...]:
    """The stages named in a cell such as `雄蛙2、卵塊` or `終齡幼蟲`, in the order of life."""
    found = {stage_words().get(word) for word in _pattern().findall(fold(text))}
    return tuple(stage for stage in LifeStage if stage in found)


@derived()
def _pattern() -> re.Pattern[str]:
    words = sorted(stage_words(), key=len, reverse=True)
    whole = (f"(?<![a-z]){re.escape(w)}(?![a-z])" if w.isascii() else re.escape(w) for w in words)
    return re.compile("|".join([_NOT_STAGES, *whole]))


def opening_stage(text: str) -> tuple[LifeStage, int] | None:
    """The stage whose word opens the folded `text`, and the length of that word."""
    found = _pattern().match(text)
    stage = stage_words().get(found[0]) if found else None
    return (stage, found.end()) if found and stage else None
