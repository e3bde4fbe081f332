"""Reading places from running text: where a taxon is said to occur, and what a question asks."""

import re
from collections.abc import Iterator
from dataclasses import replace

from bowu.analyzers.folding import HAN, fold, fold_with_offsets
from bowu.analyzers.places.gazetteer import OUTLYING, TAIWAN, Level, gazetteer
from bowu.analyzers.places.mentions import Mention, cue, mentions, names_a_road
from bowu.analyzers.places.namesakes import begins_a_name
from bowu.analyzers.places.negation import is_denied
from bowu.analyzers.wordlists import derived

# Names that say which part, but not of what. The patterns are of folded text.
_RELATIVE = re.compile(
    "[东西南北中]+(?:半?部(?:海域)?)?|[全本离外]岛|全省|throughout the island|island.wide"
)
_JOINER = re.compile("(?:地区|山区)?(?:的|之)?|[ ,]+")
_LIST_MARK = re.compile("[、及和与或]|以及|, | and ")
_HAN = re.compile(f"[{HAN}]")
_ELIDED = re.compile(
    r"((?:[东西南北中]{1,2}[、及和与])+|(?:\b(?:north|south|east|west|central)\w*(?:,? and |, ))+)$"
)
_EAST_COAST = ("宜蘭縣", "花蓮縣", "臺東縣")


def find_places(text: str) -> list[tuple[int, int, tuple[str, ...]]]:
    """Each place named in `text`: its span in the folded text, and the keys of which any will do."""
    return [(m.start, m.end, m.keys) for m in _places_in(fold(text))]


@derived(1 << 12)
def read_distribution(text: str) -> tuple[str, ...]:
    """The keys of the places where `text` says that a taxon occurs, areas as their counties."""
    folded, offsets = fold_with_offsets(text)
    found = _places_in(folded)
    if text != text.lower():
        # In "Ocadia formosa" and "a turkey" the missing capital tells that no place is meant.
        found = [
            m for m in found if not _is_lower_case(text[offsets[m.start] : offsets[m.end - 1] + 1])
        ]
    masked = list(folded)
    for mention in found:
        masked[mention.start : mention.end] = "\0" * (mention.end - mention.start)
    outline = "".join(masked)
    said: dict[str, bool] = {}
    denied: set[str] = set()
    for mention in found:
        if len(mention.keys) > 1 and not mention.together:
            continue
        keys = list(_spread(mention, folded[mention.end : mention.end + 2]))
        if is_denied(outline, mention.start, mention.end):
            denied.update(keys)
        else:
            for key in keys:
                said[key] = said.get(key, False) or len(keys) == 1
    # A place named by itself stands, even where another sentence denies it: 臺灣有, 臺灣高山沒有.
    kept = (key for key, by_name in said.items() if by_name or key not in denied)
    return tuple(dict.fromkeys(same for key in kept for same in gazetteer().same_ground(key)))


def _is_lower_case(name: str) -> bool:
    return name.islower() and "island" not in name


def _places_in(folded: str) -> list[Mention]:
    places = gazetteer()
    named = list(mentions(folded))
    found: list[Mention] = []
    # The land of which the text last spoke, to which a bare 南部 belongs.
    abroad = bool(named) and not any(_in_taiwan(m) and not _is_relative(m) for m in named)
    abroad = abroad and any(
        not _in_taiwan(m) and not places.is_ordinary_word(m.name) for m in named
    )
    for mention, following in zip(named, [*named[1:], None], strict=False):
        previous = found[-1] if found else None
        gap = folded[previous.end if previous else 0 : mention.start]
        joined = previous if previous and _JOINER.fullmatch(gap) else None
        inside = _within(mention, joined)
        real_next = following and not places.is_ordinary_word(following.name)
        limit = following.start if following and real_next else len(folded)
        if begins_a_name(folded, mention.end, limit) or names_a_road(folded, mention):
            continue
        if places.is_ordinary_word(mention.name) and not inside:
            if not _is_listed_with_its_like(mention, previous, gap):
                continue
        elided = _ELIDED.search(gap[-60:])
        if _is_relative(mention):
            lead = gap[: len(gap) - len(elided[0])] if elided else gap
            owner = previous if previous and not lead.removesuffix("的") else None
            if abroad or (owner.keys != (TAIWAN,) if owner else _follows_a_noun(lead)):
                continue
            joined = owner
            inside = mention.keys if owner else ()
        else:
            abroad = not _in_taiwan(mention)
        mention = replace(mention, keys=inside or _narrowed(mention, previous))
        if elided:
            mention = _with_elided(mention, elided[0])
        # 屏東恆春 is one place; but "Taiwan, Lanyu" is a list.
        if joined and inside and not gap.strip(" ").startswith(","):
            mention = replace(mention, start=found.pop().start)
        found.append(mention)
    return found


def _is_relative(mention: Mention) -> bool:
    return _in_taiwan(mention) and bool(_RELATIVE.fullmatch(mention.name))


def _in_taiwan(mention: Mention) -> bool:
    return gazetteer().is_within(mention.keys[0], TAIWAN)


def _follows_a_noun(lead: str) -> bool:
    """某某島南部 is the south of a land that the gazetteer does not know."""
    ends = (lead[-1:], lead[-2:])
    return bool(_HAN.match(lead[-1:])) and not any(map(cue("lead-in").fullmatch, ends))


def _within(mention: Mention, outer: Mention | None) -> tuple[str, ...]:
    places = gazetteer()
    around = set(outer.keys) if outer else set()
    if places.is_ordinary_word(mention.name):
        # 臺灣淡水 is fresh water: only a county, or less, vouches for an everyday word.
        around = {key for key in around if places[key].level not in (Level.COUNTRY, Level.AREA)}
    return places.widest(key for key in mention.keys if around & set(places.ancestors(key)))


def _narrowed(mention: Mention, previous: Mention | None) -> tuple[str, ...]:
    keys = gazetteer().widest(mention.keys)
    return keys if mention.together else _within(mention, previous) or keys


def _is_listed_with_its_like(mention: Mention, previous: Mention | None, gap: str) -> bool:
    """淡水 is a town in 烏來、淡水, and 大陸 a country in 臺灣及大陸."""
    if not previous or not _LIST_MARK.fullmatch(gap):
        return False
    local = (Level.TOWNSHIP, Level.SITE)
    levels = (gazetteer()[m.keys[0]].level for m in (mention, previous))
    return len({level in local for level in levels}) == 1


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


def _spread(mention: Mention, following: str) -> Iterator[str]:
    places = gazetteer()
    for key in mention.keys:
        place = places[key]
        if place.level is Level.AREA and key != OUTLYING:
            counties = [child.key for child in places.children(key) if child.level is Level.COUNTY]
        else:
            counties = [key]
        yield from counties
        if following in ("以南", "以北") and place.level in (Level.AREA, Level.COUNTY):
            yield from _beyond(counties[-1], southwards=following == "以南")


def _beyond(county: str, southwards: bool) -> list[str]:
    """苗栗以南: the counties further along the same side of the main island."""
    places = gazetteer()
    main = (c.key for c in places.counties() if OUTLYING not in c.parents)
    side = [key for key in main if (key in _EAST_COAST) == (county in _EAST_COAST)]
    if county not in side:
        return []
    return side[side.index(county) :] if southwards else side[: side.index(county)]
