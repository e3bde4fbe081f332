"""Yes and no, as spreadsheets write them."""

import re

from bowu.analyzers.folding import fold
from bowu.analyzers.wordlists import derived, read_list

_ASIDE = re.compile(r"\([^)]*\)?|[\s.。]+")
_ZERO = re.compile(r"0+(\.0*)?")


@derived(4096)
def read_flag(text: str) -> bool | None:
    """None where the cell is empty or says "unknown". Any other text but a denial is a yes.

    A status column often holds the status itself (特有種, II, 瀕臨絕種) in place of a tick.
    """
    folded = fold(text).strip()
    word = _ASIDE.sub("", folded) or folded.strip("() .。")
    whole, openings = _words()
    if not word or word in whole:
        return whole.get(word)
    if _ZERO.fullmatch(folded):
        return False
    return next((answer for opening, answer in openings if folded.startswith(opening)), True)


@derived()
def _words() -> tuple[dict[str, bool | None], list[tuple[str, bool | None]]]:
    answers = {"yes": True, "no": False}
    words = {fold(word): answers.get(row[0]) for row in read_list("flag-words") for word in row[1:]}
    whole = {_ASIDE.sub("", word): answer for word, answer in words.items() if word[-1:] != "*"}
    openings = [(word[:-1], answer) for word, answer in words.items() if word[-1:] == "*"]
    return whole, sorted(openings, key=lambda pair: -len(pair[0]))
