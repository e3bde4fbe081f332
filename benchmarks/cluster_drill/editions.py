"""Two editions of a collection, and which of them an answer came from.

They share no record, total or count, so an answer that draws on both matches neither.
"""

import random
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

HEADER = ("標本編號", "學名", "中文名", "縣市", "描述")
_SPECIES = (
    ("Graphium sarpedon", "青帶鳳蝶"),
    ("Papilio maraho", "寬尾鳳蝶"),
    ("Zhangixalus moltrechti", "莫氏樹蛙"),
    ("Urocissa caerulea", "臺灣藍鵲"),
)
_COUNTIES = ("南投縣", "花蓮縣", "屏東縣", "宜蘭縣")
PAGE = 20


class Specimen(NamedTuple):
    number: str
    latin: str
    chinese: str
    county: str
    note: str = ""


class Search(NamedTuple):
    q: str = ""
    region: str = ""


# With a county chosen, the hits and the counties' counts come from separate searches.
SEARCHES = (Search(), Search("鳳蝶"), Search("樹蛙", "南投縣"), Search(region="花蓮縣"))


@dataclass(frozen=True)
class Edition:
    name: str
    specimens: Sequence[Specimen]

    @classmethod
    def of(cls, name: str, size: int) -> "Edition":
        pick = random.Random(name).choice
        numbers = (f"{name.upper()}{number:05}" for number in range(size))
        return cls(name, [Specimen(each, *pick(_SPECIES), pick(_COUNTIES)) for each in numbers])

    def gave(self, search: Search, answer: Mapping[str, Any]) -> bool:
        """Worked out from the rows, and not from an earlier answer."""
        named = [each for each in self.specimens if search.q in each.chinese]
        numbers = {each.number for each in named if search.region in each.county}
        shown = {hit["id"] for hit in answer["hits"]}
        counties = {each["label"]: each["count"] for each in answer["facets"]["region"]}
        return (
            answer["total"] == len(numbers)
            and len(shown & numbers) == len(answer["hits"]) == PAGE
            and {county: counties.get(county) for county in _COUNTIES}
            == Counter(each.county for each in named)
        )


OLD, NEW = Edition.of("old", 1_000), Edition.of("new", 2_000)


def source_of(search: Search, answer: Mapping[str, Any]) -> str:
    if not answer["total"]:
        return "empty"
    return next((each.name for each in (OLD, NEW) if each.gave(search, answer)), "mixed or partial")
