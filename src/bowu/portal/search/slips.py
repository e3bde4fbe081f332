"""The names that a mistyped one may have been meant for, the likeliest first."""

from collections import Counter

from rapidfuzz import process
from rapidfuzz.distance import OSA

from bowu.analyzers.characters.readings import pinyin_readings, toneless
from bowu.analyzers.folding import fold
from bowu.analyzers.tokens import is_han
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.portal.search.sounds import homophones

# Two characters are one slip from hundreds of names, and only their sound tells those apart.
_MOST_NEAR = 2000
_MOST_WORDS = 5
# What a wrong character costs: the same sound, the same but for its tone, nearly so, and another.
_SAME, _OTHER_TONE, _NEARLY, _UNLIKE = 0.2, 0.3, 0.6, 1.0
_PART_OF_A_NAME = 0.15
_ALIAS = 0.01


def corrections(holdings: Holdings, typed: str) -> list[str]:
    if any(map(is_han, typed)):
        return _chinese(holdings, typed)
    near = holdings.taxonomy.near(typed, _MOST_WORDS * 2)
    return list(dict.fromkeys([*(m.written for m in near), *_latin_words(holdings, typed)]))


def _chinese(holdings: Holdings, typed: str) -> list[str]:
    if len(typed) < 2:
        return []
    wholes, parts = homophones(holdings, typed)
    # A part that shares no character with what was typed is more likely chance than a slip.
    extra = {part: _PART_OF_A_NAME for part in parts if set(fold(part)) & set(fold(typed))}
    extra |= dict.fromkeys(wholes, 0.0)
    for match in holdings.taxonomy.near(typed, _MOST_NEAR):
        extra[match.written] = 0.0 if match.via == "name" else _ALIAS
    distinct: dict[str, str] = {}
    for name in sorted(extra, key=lambda name: _unlikeness(typed, name) + extra[name]):
        distinct.setdefault(fold(name), name)
    distinct.pop(fold(typed), None)
    return list(distinct.values())


def _unlikeness(typed: str, name: str) -> float:
    slips: int = OSA.distance(fold(typed), fold(name))
    if len(typed) != len(name):
        return slips * 0.9
    wrong = [pair for pair in zip(typed, name, strict=True) if fold(pair[0]) != fold(pair[1])]
    swapped = sorted(fold(typed)) == sorted(fold(name))
    return slips * 0.5 if swapped else sum(_cost(*pair) for pair in wrong)


def _cost(typed: str, meant: str) -> float:
    one, other = set(pinyin_readings(typed)), set(pinyin_readings(meant))
    if one & other:
        return _SAME
    slips = [OSA.distance(toneless(a), toneless(b)) for a in one for b in other]
    return {0: _OTHER_TONE, 1: _NEARLY}.get(min(slips, default=2), _UNLIKE)


def _latin_words(holdings: Holdings, typed: str) -> list[str]:
    """Genera, epithets and the words of English names, for one word typed alone."""
    word = fold(typed)
    if not word.isalpha() or len(word) < 4:
        return []
    words = holdings.of_taxonomy(_words_of_names)
    slips = 1 if len(word) < 8 else 2
    close = process.extract(
        word, words.keys(), scorer=OSA.distance, score_cutoff=slips, limit=_MOST_WORDS
    )
    return [words[choice] for choice, distance, _ in close if distance]


def _words_of_names(taxonomy: Taxonomy) -> dict[str, str]:
    """Folded and as written, the commonest first."""
    names = (name for t in taxonomy for name in (t.latin, *t.synonyms, *t.aliases))
    counts = Counter(word for name in names if name.isascii() for word in name.split())
    words: dict[str, str] = {}
    for word, _ in counts.most_common():
        words.setdefault(word.lower(), word)
    return words
