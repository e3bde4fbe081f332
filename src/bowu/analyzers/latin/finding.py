"""Scientific names that stand beside Chinese in a cell, or inside prose."""

import re

from bowu.analyzers.folding import HAN
from bowu.analyzers.latin.parsing import LONGEST, ScientificName, parse_name
from bowu.analyzers.latin.spelling import has_latin_ending

_HAN = re.compile(f"[{HAN}]")
# A capital or two may be part of a Chinese name: C字蛺蝶, 白L紋夜蛾.
_LATIN_RUN = re.compile(rf"(?:[×]|[^\W\d_{HAN}](?=[^\W\d_{HAN}]{{2}}|\w?\. ?[a-z]))[^{HAN}]*")
_LABEL = re.compile(r"(?:拉丁)?[學学]名\s*[:：]?")
_EDGES = " \t\r\n\u3000,，、;；:：/／|-—。"
_LABELLED = re.compile(
    r"(?:[學学]名|拉丁名|(?i:scientific name|latin name))"
    r"\s{0,3}(?:[:：為为是]|is\b)?[\s「『“\"]{0,4}"
    rf"([A-Za-z×][^{HAN}\r\n。，、；;：:」』”\"]{{1,{LONGEST // 2}}})"
)
_BRACKETED = re.compile(
    rf"[(（]\s?([A-Z][^{HAN}()（）\r\n。、；;]{{4,{LONGEST // 2}}})(?=[)）(（])"
)
_BINOMIAL = re.compile(r"\S+ (?:[x×] ?)?[a-z]")
# fmt: off
# Words of English names that happen to end as Latin does.
_ENGLISH = frozenset((
    "tiger", "spider", "flower", "river", "water", "deer", "otter", "warbler", "plover", "skipper",
    "hopper", "fox", "lemur", "panda", "zebra", "gecko", "flamingo", "heron", "pigeon", "dragon",
    "gibbon", "baboon", "lion", "raccoon", "chameleon", "salamander", "viper", "cobra", "common",
    "green", "golden", "giant", "great", "greater", "lesser", "asian", "african", "american",
    "formosan", "taiwan", "chinese", "japanese", "red", "black", "white", "blue", "yellow", "the",
    "see", "photo", "from", "and", "are", "was", "has", "also", "species", "area", "data",
))
# fmt: on


def split_names(cell: str) -> tuple[str, str]:
    """The Chinese and the Latin in `千屈菜科 Lythraceae`, each as written; either may be empty."""
    if not _HAN.search(cell):
        return "", cell.strip()
    run = _LATIN_RUN.search(cell)
    if not run:
        return cell.strip(), ""
    before, after = _LABEL.sub("", cell[: run.start()]), cell[run.end() :]
    chinese = _trimmed(before) if _HAN.search(before) else _trimmed(after)
    return chinese, _trimmed(run.group())


def find_names(prose: str) -> list[ScientificName]:
    """The names after `學名：` or, if there are none, the binomials in brackets. Each comes once.

    A text that labels its subject mentions other species in passing, as food or as kin.
    """
    labelled = [_opening_name(found) for found in _LABELLED.findall(prose)]
    names = [name for name in labelled if name] or [
        name for found in _BRACKETED.findall(prose) if (name := _binomial(found))
    ]
    return list({name.canonical: name for name in reversed(names)}.values())[::-1]


def is_english_name(text: str) -> bool:
    """For a column that may hold either: `Ruddy Turnstone` is, `Aloe vera` is not."""
    first, *rest = text.lower().split() or [""]
    if not rest or re.search(r"[\d.×?]", text):
        return False
    if first in _ENGLISH or re.search("['’-]", first):
        return True
    return not has_latin_ending(first) and _is_english(rest[0]) and rest[0] not in ("x", "sp", "cf")


def _opening_name(text: str) -> ScientificName | None:
    """The name that opens `text`, which in English prose runs on into the sentence."""
    words = _trimmed(re.split(r"(?<=[a-z]{6})\. ", text)[0]).split()
    runs_on = (i for i, word in enumerate(words[2:3], 2) if _is_english(word.rstrip(",.")))
    cut = next((i for i in runs_on if not words[i].endswith(".")), len(words))
    name = parse_name(re.sub(r"(?<=[a-z]{5})\.$", "", " ".join(words[:cut])))
    return name if name and not name.abbreviated else None


def _binomial(text: str) -> ScientificName | None:
    name = parse_name(_trimmed(text)) if _BINOMIAL.match(text) else None
    if not name or name.abbreviated or name.genus.lower() in _ENGLISH:
        return None
    if not (name.epithets or name.qualifier) or any(map(_is_english, name.epithets)):
        return None
    return name


def _is_english(word: str) -> bool:
    if not (word.isalpha() and word.islower()) or word in ("var", "subsp", "ssp", "f"):
        return False
    return word in _ENGLISH or len(word) < 3 or not has_latin_ending(word)


def _trimmed(text: str) -> str:
    """Without the punctuation and the half brackets that set it off from its neighbour."""
    text = text.strip(_EDGES).rstrip("(（[【「" + _EDGES).lstrip(")）]】」" + _EDGES)
    while text.endswith((")", "）", "]", "】", "」")) and _closes_too_many(text):
        text = text[:-1].rstrip(_EDGES)
    return text


def _closes_too_many(text: str) -> bool:
    return sum(map(text.count, ")）]】」")) > sum(map(text.count, "(（[【「"))
