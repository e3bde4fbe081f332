"""The traits that a description states or denies, each with the words that it came from."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from bowu.analyzers.folding import fold_with_offsets
from bowu.analyzers.traits.mentions import Mention, find_mentions
from bowu.analyzers.traits.terms import TraitKind, terms_by_value
from bowu.analyzers.wordlists import derived

LONGEST_QUERY = 60

# The patterns are written for folded text.
_DENIAL = re.compile(
    r"(?:不具[有备]?|[不未][带呈是见有]有?|未具|没有?|无|缺[乏少]?|并非|不会有"
    r"|\b(?:no|not|without|lacks?|lacking) )(?:明显|显著|任何|细长|[的之]|any |distinct )*$"
)
_DENIAL_GOES_ON = re.compile(r"(?:斑?纹|[的、或及与和]|明显|任何| or | and | )*")
_DENIED_AFTER = re.compile(r"[则均皆已会也]*(?:消失|阙如|缺如|不存在| absent)")
_QUERY_FILLER = re.compile(
    r"(?:[\s,、;。+]|[的有和与及带具是呈色底上]|身[体上]|全身|[前后]?翅膀?|斑?纹|花纹|[大小]|边"
    r"|with|and|on|wings?|body)*"
)


@dataclass(frozen=True, slots=True)
class Trait:
    kind: TraitKind
    value: str
    present: bool
    words: str


@derived(4096)
def read_traits(prose: str) -> tuple[Trait, ...]:
    """Each trait once. One that a part or sex has and another lacks is present."""
    text, offsets = _unwrapped(prose)
    traits: dict[str, Trait] = {}
    for mention, present in _judged(text):
        words = prose[offsets[mention.start] : offsets[mention.end - 1] + 1]
        for term in mention.terms:
            if term.value not in traits or present > traits[term.value].present:
                traits[term.value] = Trait(term.kind, term.value, present, words)
    return tuple(traits.values())


@derived(4096)
def read_code(code: str, label: str) -> tuple[Trait, ...]:
    """What a cataloguer's choice means: `tail`, `no-tail`, or else whatever its label says."""
    for value, present in ((code, True), (code.removeprefix("no-"), False)):
        if term := terms_by_value().get(value):
            return (Trait(term.kind, value, present, label),)
    return tuple(Trait(each.kind, each.value, each.present, label) for each in read_traits(label))


def parse_looks(text: str) -> tuple[Trait, ...]:
    """The traits of a query such as 白底黑點; nothing if any of it is about something else."""
    if len(text) > LONGEST_QUERY:
        return ()
    folded, position = _unwrapped(text)[0], 0
    for mention, _ in _judged(folded):
        if mention.start > position and not _QUERY_FILLER.fullmatch(
            folded, position, mention.start
        ):
            return ()
        position = max(position, mention.end)
    return read_traits(text) if _QUERY_FILLER.fullmatch(folded, position) else ()


def _unwrapped(prose: str) -> tuple[str, list[int]]:
    """Folded, and without the spaces that wrapped lines leave inside Chinese words."""
    text, offsets = fold_with_offsets(prose)
    gaps = re.finditer(r"(?<=[^\x00-\x7f])\s+", text)
    dropped = {index for gap in gaps for index in range(*gap.span())}
    kept = [index for index in range(len(text)) if index not in dropped]
    return "".join(text[index] for index in kept), [offsets[index] for index in kept]


def _judged(text: str) -> Iterator[tuple[Mention, bool]]:
    """Each mention and whether it is affirmed. A denied one reaches back to its denial."""
    mentions = list(find_mentions(text))
    denial_start: int | None = None
    reach = 0
    for index, mention in enumerate(mentions):
        if denial := _DENIAL.search(text, max(0, mention.start - 16), mention.start):
            denial_start = denial.start()
        elif mention.start > reach and not _DENIAL_GOES_ON.fullmatch(text, reach, mention.start):
            denial_start = None
        reach = max(reach, mention.end)
        after = _DENIED_AFTER.match(text, mention.end)
        if denial_start is None and not after:
            yield mention, True
            continue
        # 沒有白色斑點 denies neither white nor spots, only the two together.
        neighbours = [*mentions[max(0, index - 1) : index], *mentions[index + 1 : index + 2]]
        qualified = any(other.start == mention.start for other in neighbours)
        if mention.terms[0].kind is TraitKind.COLOUR:
            qualified = qualified or not re.match(
                "$|[,。;、或]", text[mention.end : mention.end + 1]
            )
        start = mention.start if denial_start is None else denial_start
        end = after.end() if after else mention.end
        yield Mention(start, end, () if qualified else mention.terms), False
