"""Where folded text speaks of a trait. The patterns are written for folded text."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from bowu.analyzers.traits.parts import is_of_the_whole, is_only_likened
from bowu.analyzers.traits.terms import Term, TraitKind, ignored_words, vocabulary
from bowu.analyzers.wordlists import derived

_SHADE = "[淡浅深暗鲜亮纯]"
_SIZE = "(?:的|[大小细粗宽窄短长圆横纵斜]型?|不规则){0,3}"
_AND = "(?:[、及或与和至到/]|或是|以及)"
# A colour's character is a colour only in company: 紅色, 白底, 黑紋 and 呈黃, but not 紅楠.
_COLOUR_FOLLOWS = re.compile(r"色|底|相间|交[错杂]")
_MARKING_FOLLOWS = re.compile(rf"{_SIZE}(?:斑?纹|花纹|鳞|边|毛|眼[圈线])")
_PREDICATE = re.compile(
    r"(?:[呈为偏泛带变转是色]|[全通]身|[通身]体|[背腹头胸面]部|[背腹]面|[嘴喙脚翅腹背体尾])[成较略]?$"
)
_CLAUSE_ENDS = re.compile(r"$|[,。;、()而且但并]|的(?:$|[,。;])")
# Materials and foods are colours only before 色: 米色, 栗色.
_THINGS = re.compile("象牙|米|咖啡|栗|茶|土|巧克力|古铜|奶油|橄榄|玫瑰|粉|肉|桔|橘|朱|青")
# 紅紋鳳蝶 and 黑斑蛙 are names, but 黑斑的雄蛙 is a description.
_NAME_FOLLOWS = re.compile(
    r"(?:(?![的雄雌幼成公母亚等是为在有及与和似此本该其而但可能会使让像如以])[一-鿿]){0,4}?"
    r"(?:[蝶蛾蛙蟾蛇龟鳄鳖蜥鱼鲷鲨鳗鸟鸠鸭鹭雀莺鹛雉鹤鹰鸮蝉蜂蚊蚁猴鼠马羚豹狸藤]|[甲瓢]虫|天牛|蜻蜓|守宫)"
    r"(?![类粪鳞])"
)
_HAS = re.compile("(?:有|具|无|缺乏?|[都皆均]长)(?:[1一两2]对)?$")
_AFTER_PARTICLE = re.compile("[有着状]|[淡浅深暗微]|[一-鿿]{0,2}色")
# In 三角形黑斑 the shape is the spot's, not the animal's.
_OF_A_MARKING = re.compile("[的之]?(?:[一-鿿]{1,3}色|[黑白红黄蓝绿褐])?(?:斑|花?纹|点)")


@dataclass(frozen=True, slots=True)
class Mention:
    start: int
    end: int
    terms: tuple[Term, ...]


@dataclass(frozen=True, slots=True)
class _Lexicon:
    terms: dict[str, tuple[Term, ...]]
    scanner: re.Pattern[str]
    colour: re.Pattern[str]
    colour_run: re.Pattern[str]
    coloured_marking: re.Pattern[str]


def find_mentions(text: str) -> Iterator[Mention]:
    """In order of their start. A colour and its marking (黑色斑點) are a mention each."""
    lexicon, position = _lexicon(), 0
    while found := lexicon.scanner.search(text, position):
        position = found.end()
        if found["colours"]:
            mentions = _colours(text, found, lexicon)
            position = max([position, *(mention.end for mention in mentions)])
            yield from mentions
        elif found["word"] and not _NAME_FOLLOWS.match(text, position, position + 4):
            terms = lexicon.terms[found[0]]
            if terms[0].kind is not TraitKind.SHAPE or _is_own_shape(terms[0], text, *found.span()):
                yield Mention(*found.span(), terms)
        elif found["owned"] and _HAS.search(text, max(0, found.start() - 4), found.start()):
            yield Mention(*found.span(), lexicon.terms["!" + found[0]])


def _is_own_shape(term: Term, text: str, start: int, end: int) -> bool:
    if _OF_A_MARKING.match(text, end):
        return False
    if term.is_outline:
        return is_of_the_whole(text, start, end)
    return text[start] in "似像如" or text[end - 1] == "状" or not is_only_likened(text, start)


def _colours(text: str, found: re.Match[str], lexicon: _Lexicon) -> list[Mention]:
    start, end = found.span()
    stated = _COLOUR_FOLLOWS.match(text, end)
    end = stated.end() if stated else end
    marking = lexicon.coloured_marking.match(text, end)
    if marking and marking["bare"] == "带" and _AFTER_PARTICLE.match(text, marking.end()):
        marking = None  # 褐色帶有紅色 is "brown tinged with red".
    if not stated:
        noun = marking or _MARKING_FOLLOWS.match(text, end)
        predicate = _PREDICATE.search(text, max(0, start - 4), start)
        if _THINGS.fullmatch(found[0]) or (noun and _NAME_FOLLOWS.match(text, noun.end())):
            return []
        if not noun and not (predicate and _CLAUSE_ENDS.match(text, end)):
            return []
    # In 黃綠色 the last word names the colour, and the others only tint it.
    mentions = [
        Mention(run.start(), run.end(), lexicon.terms[_head(run[0], lexicon)])
        for run in lexicon.colour_run.finditer(text, start, found.end())
    ]
    last = mentions.pop()
    terms = last.terms
    if re.match("色?(?:相间|交[错杂])", text[found.end() : end + 2]) and not mentions:
        words = lexicon.colour.findall(text, last.start, last.end)
        if len(words) == 2 and all(len(word) == 1 for word in words):
            terms = lexicon.terms[words[0]] + terms
    mentions.append(Mention(last.start, marking.end() if marking and not stated else end, terms))
    if marking:
        word = marking["word"] or "~" + marking["bare"]
        mentions.append(Mention(last.start, marking.end(), lexicon.terms[word]))
    return mentions


def _head(run: str, lexicon: _Lexicon) -> str:
    return next(run[start:] for start in range(len(run)) if run[start:] in lexicon.terms)


def _any_of(words: Iterable[str]) -> str:
    ordered = sorted(words, key=len, reverse=True)
    whole = (
        rf"(?<![a-z]){re.escape(w)}(?![a-z])" if w.isascii() else re.escape(w) for w in ordered
    )
    return f"(?:{'|'.join(whole) or '(?!)'})"


@derived()
def _lexicon() -> _Lexicon:
    terms: dict[str, tuple[Term, ...]] = defaultdict(tuple)
    for term in vocabulary():
        for word in dict.fromkeys(term.words):
            terms[word] += (term,)
    hues = {
        w for w, (term, *_) in terms.items() if term.kind is TraitKind.COLOUR and not w.isascii()
    }
    words = {word for word in terms if word not in hues and word[0] not in "~!"}
    markings = _any_of(word for word in words if terms[word][0].kind is TraitKind.PATTERN)
    bare, owned = (_any_of(word[1:] for word in terms if word[0] == sign) for sign in "~!")
    run = f"(?:{_SHADE}?{_any_of(hues)}){{1,3}}"
    scanner = (
        f"{_any_of(ignored_words())}|(?P<word>{_any_of(words)})(?!(?<=斑)纹)"
        f"|(?P<colours>{run}(?:{_AND}{run}){{0,6}})|(?P<owned>{owned})"
    )
    return _Lexicon(
        dict(terms),
        re.compile(scanner),
        re.compile(_any_of(hues)),
        re.compile(run),
        # 斑紋 is any marking at all.
        re.compile(f"{_SIZE}?(?:(?P<word>{markings})|(?P<bare>{bare}))(?!(?<=斑)纹)"),
    )
