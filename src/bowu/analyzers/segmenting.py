"""Cutting folded Chinese into words, with jieba and a dictionary of the field's terms."""

import logging
import warnings
from collections.abc import Callable, Container, Iterator

from bowu.analyzers.folding import fold
from bowu.analyzers.wordlists import derived, read_list

# Enough for a term to beat the characters in it, and too little to beat two everyday words.
_TERM_FREQUENCY = 2000
_LONGEST_NAME = 16

Cutter = Callable[[str], list[str]]


def cut(run: str) -> list[str]:
    """jieba's words for a folded run. Its HMM is off, because it invents words."""
    return _cutter()(run)


def split_typed(run: str, names: Container[str]) -> list[str]:
    """The words that a folded run, typed without spaces, asks for: 南投的凤蝶 is 南投 and 凤蝶.

    Any of the site's `names` stays whole. A character that is no word alone joins its neighbour,
    so that an unknown name is never reduced to characters that match anywhere.
    """
    pieces: list[str] = []
    for stretch, is_name in _around_names(run, names):
        pieces += [stretch] if is_name else cut(stretch)
    words: list[str] = []
    for group in _between_particles(pieces):
        words += _without_lone_characters(group)
    # 目的, 的鳳: dropping a particle must not leave a single character as the whole query.
    return words if sum(map(len, words)) > 1 else [run]


def _around_names(run: str, names: Container[str]) -> Iterator[tuple[str, bool]]:
    start = position = 0
    while position < len(run):
        ends = range(min(len(run), position + _LONGEST_NAME), position + 2, -1)
        end = next((end for end in ends if run[position:end] in names), None)
        if end is None:
            position += 1
            continue
        if start < position:
            yield run[start:position], False
        yield run[position:end], True
        start = position = end
    if start < len(run):
        yield run[start:], False


def _between_particles(pieces: list[str]) -> Iterator[list[str]]:
    group: list[str] = []
    for piece in pieces:
        if piece in particles():
            yield group
            group = []
        else:
            group.append(piece)
    yield group


def _without_lone_characters(pieces: list[str]) -> list[str]:
    words: list[str] = []
    joining = False
    for piece in pieces:
        lone = len(piece) == 1
        if words and ((lone and joining) or len(words[-1]) == 1):
            words[-1] += piece
        else:
            words.append(piece)
        joining = lone
    if len(words) > 1 and len(words[-1]) == 1:
        words[-2:] = [words[-2] + words[-1]]
    return words


@derived()
def particles() -> frozenset[str]:
    return frozenset(fold(word) for row in read_list("particles") for word in row[0].split())


def _terms() -> list[str]:
    terms = (fold(word) for row in read_list("field-terms") for word in row[0].split())
    return sorted({*particles(), *terms})


@derived()
def _cutter() -> Cutter:
    try:
        return rust_cutter()
    except ImportError:
        return python_cutter()


def rust_cutter() -> Cutter:
    """jieba's port to Rust has the same dictionary, and loads and cuts many times faster."""
    import rjieba

    tokenizer = rjieba.Jieba()
    for word in _terms():
        if tokenizer.suggest_freq(word) < _TERM_FREQUENCY:
            tokenizer.add_word(word, _TERM_FREQUENCY, None)
    return lambda run: tokenizer.cut(run, False)


def python_cutter() -> Cutter:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        import jieba

    jieba.setLogLevel(logging.WARNING)
    tokenizer = jieba.Tokenizer()
    # Built here, not by jieba, which would trust a cache file in the shared temporary folder.
    tokenizer.FREQ, tokenizer.total = tokenizer.gen_pfdict(tokenizer.get_dict_file())
    tokenizer.initialized = True
    for word in _terms():
        if tokenizer.suggest_freq(word) < _TERM_FREQUENCY:
            tokenizer.total -= tokenizer.FREQ.get(word, 0)  # jieba would count it twice.
            tokenizer.add_word(word, _TERM_FREQUENCY)

    def cut_run(run: str) -> list[str]:
        """By jieba's route, since its `cut` takes 𫚥 and all rarer characters for punctuation."""
        route: dict[int, tuple[float, int]] = {}
        tokenizer.calc(run, tokenizer.get_DAG(run), route)
        words, start = [], 0
        while start < len(run):
            words.append(run[start : (start := route[start][1] + 1)])
        return words

    return cut_run
