"""Text to the ready tokens that both engines index and match.

A value is a series of runs: Chinese characters, letters, or digits. A Chinese run is indexed as
its overlapping pairs, in order, so any stretch of it is a phrase whatever a dictionary holds.
Where it meets another run, an edge token (`期$`, `^月`) stands between: a stretch cannot match
across punctuation, yet a quoted phrase can. Single characters and jieba's words (`=凤蝶`) follow
the value, for one-character queries and for ranking.
"""

import re
from collections.abc import Container, Sequence
from operator import add

from bowu.analyzers.folding import HAN, fold
from bowu.analyzers.segmenting import cut, split_typed
from bowu.analyzers.wordlists import derived

# Raised whenever the same text would be indexed differently, so that old indexes are rebuilt.
ANALYSIS_VERSION = 2
LONGEST_TOKEN = 60

RUN = re.compile(rf"[{HAN}]+|\d+|[^\W\d_{HAN}]+")
_ASCII_RUN = re.compile("[a-z]+|[0-9]+")
_HAN = re.compile(f"[{HAN}]")
_END_OF_VALUE = "|"
# Names and codes repeat; prose does not, and would fill the cache.
_LONGEST_CACHED = 60


def is_han(run: str) -> bool:
    return _HAN.match(run) is not None


def runs(text: str) -> list[str]:
    """The folded runs of `text`, without its spaces and punctuation."""
    return _ASCII_RUN.findall(text.lower()) if text.isascii() else RUN.findall(fold(text))


def exact_key(text: str) -> str:
    """Equal for two whole values that differ only in script, case, spacing and punctuation."""
    return "".join(runs(text))[:200]


def phrase_tokens(parts: Sequence[str]) -> tuple[str, ...]:
    """The tokens that stand in a row wherever these runs do."""
    if len(parts) == 1 and len(parts[0]) == 1:
        return (parts[0],)
    return tuple(_in_order(parts))


def split_runs(parts: Sequence[str], names: Container[str]) -> list[tuple[str, ...]]:
    """The words in runs that were typed without spaces. 5月 stays one, and leaves no bare 5."""
    pieces: list[tuple[str, ...]] = []
    follows_other = False
    for run in parts:
        if not is_han(run):
            pieces.append((*pieces.pop(), run) if follows_other else (run,))
        else:
            if follows_other and (len(run) == 1 or run[0] in "年月日" or len(pieces[-1][-1]) == 1):
                size = 1 if len(run) > 2 else len(run)
                pieces[-1], run = (*pieces[-1], run[:size]), run[size:]
            pieces += [(word,) for word in split_typed(run, names) if word]
        follows_other = not is_han(run)
    is_bare = len(pieces) == 2 and len(parts) > 1 and any(len("".join(p)) == 1 for p in pieces)
    return [tuple(parts)] if is_bare else pieces


def ranking_tokens(run: str) -> list[str]:
    """Each character, pair and word of a run, to be scored one by one."""
    if not is_han(run):
        return [run[:LONGEST_TOKEN]]
    return [*run, *_in_order([run]), *_words(run)]


def index_text(value: str) -> str:
    """The tokens of one value, joined by spaces. Values are joined by a space in turn."""
    return _cached_tokens(value)[0] if len(value) <= _LONGEST_CACHED else _tokens(value)[0]


def fielded_text(field_key: str, value: str) -> str:
    """The tokens of one value, each behind the mark of its profile field."""
    return marked(field_mark(field_key), value_tokens(value)[1])


def value_tokens(value: str) -> tuple[str, str]:
    """`index_text`, and the tokens that are to be `marked` as a profile field's."""
    # Numbers and dates seldom repeat, and are as quickly split as looked up.
    is_cached = len(value) <= _LONGEST_CACHED and not value.isascii()
    return _cached_tokens(value) if is_cached else _tokens(value)


def marked(mark: str, tokens: str) -> str:
    return mark + tokens.replace(" ", " " + mark)


def field_mark(field_key: str) -> str:
    return f"{field_key[:50]}:"


def _in_order(parts: Sequence[str]) -> list[str]:
    tokens = []
    last = len(parts) - 1
    for position, run in enumerate(parts):
        if not _HAN.match(run):
            tokens.append(run[:LONGEST_TOKEN])
            continue
        if position > 0:
            tokens.append("^" + run[0])
        tokens += map(add, run, run[1:])
        if position < last:
            tokens.append(run[-1] + "$")
    return tokens


def _words(run: str) -> list[str]:
    return ["=" + word for word in cut(run) if 1 < len(word) < LONGEST_TOKEN]


def _tokens(value: str) -> tuple[str, str]:
    parts = runs(value)
    if len(value) <= LONGEST_TOKEN and value.isascii():
        text = " ".join([*parts, _END_OF_VALUE])
        return text, text
    ordered, chinese = _in_order(parts), list(filter(_HAN.match, parts))
    characters = "".join(chinese) or _END_OF_VALUE
    tokens = [*ordered, *characters]
    for run in chinese:
        if len(run) > 1:
            tokens += _words(run)
    return " ".join(tokens), " ".join([*ordered, *dict.fromkeys(characters)])


_cached_tokens = derived(30_000)(_tokens)
