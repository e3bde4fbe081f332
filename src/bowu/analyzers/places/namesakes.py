"""Telling a place from a living thing named after it: 台灣欒樹, 日本樹蛙, Taiwan Barbet."""

import re

from bowu.analyzers.folding import HAN, fold
from bowu.analyzers.places.mentions import cue

# Unicode orders Han by radical, so these are the characters written with 木, 犬, 竹, 羊, 艸, 虫,
# 豕 and 豸, 魚, 鳥, 鹿 and 鼠.
_LIVING_RADICAL = re.compile(
    "[\u6728-\u6b1f\u72ac-\u7383\u7af9-\u7c72\u7f8a-\u7fbc\u8278-\u864c\u866b-\u883f"
    "\u8c55-\u8c9c\u9b5a-\u9e74\u9e7f-\u9ea4\u9f20-\u9f3a"
    # The rare characters and the private-use ones in a text on nature are nearly all in names.
    "\u3400-\u4dbf\ue000-\uf8ff\U00020000-\U0003ffff]"
)
_HAN_RUN = re.compile(f"[{HAN}]{{1,8}}")
_NEXT_WORDS = re.compile(r"(?: (?!(?:and|or|in|on|at|to|of|the|where|with|has|is)\b)[a-z-]+){1,3}")


def begins_a_name(folded: str, end: int, limit: int, is_county: bool = False) -> bool:
    """Whether the place that ends at `end` opens a longer name, which stops before `limit`."""
    if words := _NEXT_WORDS.match(folded, end, limit):
        return bool(cue("organism").search(words[0]))
    if not (run := _HAN_RUN.match(folded, end, limit)):
        return False
    stop = cue("continuation").search(folded, end, run.end() + 3)
    tail = run[0][: stop.start() - end] if stop else run[0]
    group = tail.removesuffix(fold("類"))
    if cue("group").fullmatch(group) or (is_county and cue("narrow group").fullmatch(group)):
        return len(tail) == 1
    if any(cue("landform").fullmatch(tail[-length:]) for length in (1, 2)):
        return False
    return bool(_LIVING_RADICAL.search(tail) or cue("organism").search(tail))
