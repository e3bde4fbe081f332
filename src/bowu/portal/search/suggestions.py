"""Did you mean: other queries, offered only if they have results."""

import re
from collections.abc import Iterator
from itertools import chain, islice, product

from bowu.analyzers.folding import HAN, fold
from bowu.indexer.publishing.holdings import Holdings
from bowu.portal.search.matching import finds_any
from bowu.portal.search.meaning import understand
from bowu.portal.search.reading.lexicon import lexicon_of
from bowu.portal.search.reading.question_words import Part, question_tokens
from bowu.portal.search.selection import Selection
from bowu.portal.search.slips import corrections

_MOST = 3
_MOST_TRIED = 12
_LONGEST_QUERY = 120
_MOST_WORDS = 8
_MOST_WRONG = 2
# Not a field's name, an operator or a word with a star.
_WORD = re.compile(rf"(?<![\w*])(?!(?:OR|AND|NOT)\b)(?>[{HAN}]+|[^\W\d_{HAN}]{{4,}})(?![:：*])")
_ONE_NAME = re.compile(rf'[{HAN}]+|(?!.*(?: OR | NOT | -|[:"*{HAN}])).*')

Span = tuple[int, int]


def suggestions_for(selection: Selection) -> list[str]:
    """For a search whose words, as typed, find nothing."""
    holdings, state = selection.holdings, selection.state
    if len(state.q) > _LONGEST_QUERY:
        return []
    whole = corrections(holdings, state.q)[: _MOST * 2] if _ONE_NAME.fullmatch(state.q) else []
    tried = {fold(state.q)}
    found: list[str] = []
    # Where the whole is a name's slip, correcting its words gives nothing likelier.
    for q in chain(whole, () if len(whole) >= _MOST else _word_by_word(holdings, state.q)):
        if fold(q) in tried:
            continue
        tried.add(fold(q))
        if holdings.count(Selection.as_typed(holdings, state.but(q=q, match="all")).query()):
            found.append(q)
        if len(found) == _MOST or len(tried) > _MOST_TRIED:
            break
    return found


def _word_by_word(holdings: Holdings, q: str) -> Iterator[str]:
    spans = list(islice(_words(holdings, q), _MOST_WORDS))
    finding = finds_any(holdings, [understand(q[start:end], holdings) for start, end in spans])
    wrong = [span for span, finds in zip(spans, finding, strict=True) if not finds]
    if not 0 < len(wrong) <= _MOST_WRONG:
        return
    choices = [corrections(holdings, q[start:end])[:_MOST_TRIED] for start, end in wrong]
    for places in sorted(product(*(range(len(each)) for each in choices)), key=sum):
        corrected = q
        for (start, end), names, place in reversed(list(zip(wrong, choices, places, strict=True))):
            corrected = corrected[:start] + names[place] + corrected[end:]
        yield corrected


def _words(holdings: Holdings, q: str) -> Iterator[Span]:
    """In 南投的青代鳳蝶, the word that may be wrong is 青代鳳蝶."""
    for word in _WORD.finditer(q):
        start = word.start()
        for token in question_tokens(word[0], lexicon_of(holdings)):
            if token.part is Part.TEXT:
                yield start, start + len(token.text)
            start += len(token.text)
