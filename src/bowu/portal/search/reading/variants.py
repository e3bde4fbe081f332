"""Other ways to write a word: 鰕虎 and 蝦虎."""

from bowu.analyzers.folding import fold
from bowu.analyzers.wordlists import derived, read_list

_MOST = 4


def variants(run: str) -> list[tuple[str, str, str]]:
    """For each other way to write a folded run: that run, the word in it, and its replacement."""
    found: dict[str, tuple[str, str, str]] = {}
    for row in _rows():
        if word := max((folded for folded in row if folded in run), key=len, default=""):
            for other, written in row.items():
                changed = run.replace(word, other)
                if changed != run:
                    found.setdefault(changed, (changed, row[word], written))
    return list(found.values())[:_MOST]


@derived()
def _rows() -> list[dict[str, str]]:
    return [{fold(word): word for word in row if word} for row in read_list("word-variants")]
