"""Which of the names in running text refer to places, and to which, judged by their neighbours."""

import re
from collections.abc import Iterator
from dataclasses import replace

from bowu.analyzers.folding import HAN, fold_with_offsets
from bowu.analyzers.places.gazetteer import TAIWAN, Level, gazetteer
from bowu.analyzers.places.mentions import Mention, cue, mentions, names_a_road
from bowu.analyzers.places.namesakes import begins_a_name

# The patterns are of folded text. These names say which part, but not of what.
_RELATIVE = re.compile(
    "[东西南北中]+(?:半?部(?:海域)?)?|[全本离外]岛|全省|throughout the island|island.wide"
)
# What stands between a place and a narrower one that replaces it: 北部僅見於宜蘭.
_NARROWING = re.compile("(?:地区|山区)?(?:的|之|则?(?:主要|仅|只)?(?:分[布佈]|见|产)?[于在])?| +")
_LIST_MARK = re.compile("[、及和与或]|以及|[,;] ?| and ")
_ELIDED = re.compile(
    r"((?:[东西南北中]{1,2}[、及和与])+|(?:\b(?:north|south|east|west|central)\w*(?:,? and |, ))+)$"
)
_LATIN_WORD = re.compile(r"\b(?!(?:in|of|from|on|at|and|or|to|near)\b)([a-z])[a-z]+ $", re.I)
_HAN = re.compile(f"[{HAN}]")


def references(text: str) -> list[Mention]:
    """The places that `text` refers to, in order, with spans in the folded text."""
    folded, offsets = fold_with_offsets(text)
    named = [m for m in _credible(folded) if not _is_epithet(text, offsets[m.start], m)]
    found: list[Mention] = []
    # Whether the text last spoke of another land, to which a bare 南部 then belongs.
    lands = {_in_taiwan(mention) for mention in named if not _is_relative(mention)}
    abroad = lands == {False}
    for mention in named:
        previous = found[-1] if found else None
        gap = folded[previous.end if previous else 0 : mention.start]
        elided = match[0] if (match := _ELIDED.search(gap[-60:])) else ""
        gap = gap.removesuffix(elided)
        if _is_relative(mention):
            owner = previous if previous and gap in ("", "的") else None
            elsewhere = abroad and not _means_home(mention, found)
            if elsewhere or (owner.keys != (TAIWAN,) if owner else _follows_a_noun(gap)):
                continue
        mention = _with_elided(replace(mention, keys=_narrowed(mention, previous)), elided)
        abroad = not _in_taiwan(mention)
        if previous and _NARROWING.fullmatch(gap) and _lies_in(mention, previous):
            mention = replace(mention, start=found.pop().start)
        found.append(mention)
    return found


def _credible(folded: str) -> Iterator[Mention]:
    """Leaves out the names of roads and of living things, and everyday words such as 淡水."""
    places = gazetteer()
    named = list(mentions(folded))
    previous = None
    for mention, following in zip(named, [*named[1:], None], strict=False):
        if following and places.is_ordinary_word(following.name):
            following = None
        limit = following.start if following else len(folded)
        is_county = places[mention.keys[0]].level is Level.COUNTY
        if begins_a_name(folded, mention.end, limit, is_county) or names_a_road(folded, mention):
            continue
        if not places.is_ordinary_word(mention.name) or (
            (previous and _vouches(previous, mention, folded[previous.end : mention.start]))
            or (following and _are_listed(following, mention, folded[mention.end : limit]))
        ):
            previous = mention
            yield mention


def _vouches(previous: Mention, word: Mention, gap: str) -> bool:
    """新北淡水 is a town, but 臺灣淡水 is fresh water."""
    narrow = gazetteer()[previous.keys[0]].level in (Level.COUNTY, Level.TOWNSHIP, Level.PARK)
    if narrow and gap in ("", " ", "的") and _within(word, previous):
        return True
    return _are_listed(previous, word, gap)


def _are_listed(place: Mention, word: Mention, gap: str) -> bool:
    """淡水 is a town in 烏來、淡水, and 大陸 a country in 臺灣及大陸."""
    local = (Level.TOWNSHIP, Level.SITE)
    kinds = {gazetteer()[mention.keys[0]].level in local for mention in (place, word)}
    return bool(_LIST_MARK.fullmatch(gap)) and len(kinds) == 1 and gap != ","


def _is_epithet(text: str, start: int, mention: Mention) -> bool:
    """The second word of "Ocadia formosa" or "lasius niger" is no place."""
    if not text[start].islower():
        return False
    genus = _LATIN_WORD.search(text[max(0, start - 40) : start])
    if not genus or " " in mention.name:
        return False
    return genus[1].isupper() or bool(cue("epithet").fullmatch(mention.name))


def _is_relative(mention: Mention) -> bool:
    return _in_taiwan(mention) and bool(_RELATIVE.fullmatch(mention.name))


def _means_home(mention: Mention, earlier: list[Mention]) -> bool:
    """本島 is the writer's own island, and so is 全島 before any other land or after several."""
    return mention.name == "本岛" or (mention.name == "全岛" and len(earlier) != 1)


def _in_taiwan(mention: Mention) -> bool:
    return gazetteer().is_within(mention.keys[0], TAIWAN)


def _follows_a_noun(lead: str) -> bool:
    """某某島南部 is the south of a land that the gazetteer does not know."""
    ends = (lead[-1:], lead[-2:])
    return bool(_HAN.match(lead[-1:])) and not any(map(cue("lead-in").fullmatch, ends))


def _within(mention: Mention, outer: Mention) -> tuple[str, ...]:
    places = gazetteer()
    return tuple(key for key in mention.keys if set(outer.keys) & set(places.ancestors(key)))


def _lies_in(mention: Mention, outer: Mention) -> bool:
    return _within(mention, outer) == mention.keys


def _narrowed(mention: Mention, previous: Mention | None) -> tuple[str, ...]:
    """Of a name's meanings, those in the place just named; else the widest, as 琉球 the islands."""
    places = gazetteer()
    if mention.together:
        return mention.keys
    near = _within(mention, previous) if previous and previous.keys != (TAIWAN,) else ()
    keys = places.widest(near or mention.keys)
    return keys if places[keys[0]].level is Level.TOWNSHIP else keys[:1]


def _with_elided(mention: Mention, elided: str) -> Mention:
    """北、中、南部 and "northern and central Taiwan" write their shared end once."""
    places = gazetteer()
    ending = re.sub(r"^(?:[东西南北中]+|[a-z]+ )", "", mention.name)
    if ending == mention.name:
        return mention
    names = (point + ending for point in re.findall(r"[东西南北中]+|(?!and)\b[a-z]+", elided))
    more = [place.key for name in names for place in places.expand(name) or places.find(name)[:1]]
    if not more:
        return mention
    keys = tuple(dict.fromkeys((*more, *mention.keys)))
    return replace(mention, start=mention.start - len(elided), keys=keys, together=True)
