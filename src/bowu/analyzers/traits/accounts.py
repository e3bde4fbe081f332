"""Accounts that describe egg, larva, pupa and adult in one text."""

import re

from bowu.analyzers.folding import fold
from bowu.analyzers.stages import LifeStage, opening_stage

_CLAUSE = re.compile(r"[^，,；;。]*[，,；;。]*")
_ITEM = re.compile(
    r"(?:^|(?<=[\s。]))(?:\d{1,2}(?:、|[.．](?!\d))|[(（]\d{1,2}[)）])(?!\d+[齡龄])\s*"
)
# The rest are written for folded text. These may stand before a stage's word: 終齡幼蟲, 其卵.
_LEAD = re.compile(
    r"(?:[\s其而但的第]|the |本种"
    r"|[\d一二三四五六初终末各~至-]+ ?龄|老熟|刚孵化[之的]?|[雌雄]性?(?=[成幼亚若]))*"
)
_AND = re.compile("[与和及、或]| and ")
_WINGS = re.compile("[前后展]?翅(?!芽)")
_SEX = re.compile("[雌雄公母两]")

Stages = tuple[LifeStage | None, ...]


def split_by_stage(prose: str) -> dict[LifeStage | None, str]:
    """Each stage's share of the text, as written. Under None is what names no stage.

    A clause that opens with a stage's word is about that stage, and so are those that follow it.
    """
    shares: dict[LifeStage | None, str] = {}
    stages: Stages = (None,)
    for item in _ITEM.split(prose):
        # Accounts end on the adult, and their further items go on about it.
        if stages != (LifeStage.ADULT,):
            stages = (None,)
        for clause in _CLAUSE.findall(item):
            stages = _subject(fold(clause), stages)
            for stage in stages:
                shares[stage] = shares.get(stage, "") + clause
            # A word on the young is an aside within the adult's description.
            if clause.endswith("。") and LifeStage.JUVENILE in stages:
                stages = (None,)
    return {stage: text.strip() for stage, text in shares.items() if text.strip()}


def _subject(clause: str, current: Stages) -> Stages:
    lead = _LEAD.match(clause)
    rest = clause[lead.end() :] if lead else clause
    named: list[LifeStage] = []
    while opening := opening_stage(rest):
        named.append(opening[0])
        joined = _AND.match(rest, opening[1])
        rest = rest[joined.end() :] if joined else ""
    if named:
        return tuple(dict.fromkeys(named))
    if rest.startswith("幼"):
        return (LifeStage.JUVENILE,)
    if lead and "龄" in lead[0] and current != (LifeStage.JUVENILE,):
        return (LifeStage.LARVA,)
    if _WINGS.match(rest) and {LifeStage.EGG, LifeStage.LARVA} & set(current):
        return (LifeStage.ADULT,)
    if _SEX.match(rest) and LifeStage.ADULT not in current:
        return (None,)
    return current
