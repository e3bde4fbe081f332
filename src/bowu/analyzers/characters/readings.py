"""How names are read aloud in Taiwan, in pinyin and in zhuyin.

pypinyin gives the mainland's commonest reading of each character. `readings.tsv` overrides it where
Taiwan differs (蝸 guā), where names use another reading (長 cháng), and for whole words (乾燥).
"""

import os
import re
import unicodedata
from functools import cache
from types import ModuleType

from bowu.analyzers.folding import fold
from bowu.analyzers.wordlists import derived, read_list

_TONES = "ˊˇˋ˙ˉ"
_TONE_MARKS = dict.fromkeys(map(ord, "\u0304\u0301\u030c\u0300"))
_SYLLABLE = re.compile("(?=[ㄅ-ㄩ])[ㄅ-ㄙ]?[ㄧㄨㄩ]?[ㄚ-ㄦ]?")


@derived(65536)
def pinyin(name: str, tones: bool = True) -> tuple[str, ...]:
    """A syllable for each character of `name`, and "" for one that has no reading.

    Without tones ü is written v, as keyboards have it.
    """
    syllables: list[str] = []
    words, longest = _words()
    while (start := len(syllables)) < len(name):
        sizes = range(min(longest, len(name) - start), 1, -1)
        word = next(
            filter(None, (words.get(_folded(name[start : start + n])) for n in sizes)), None
        )
        syllables += word or pinyin_readings(name[start])[:1] or ("",)
    return tuple(syllables if tones else map(toneless, syllables))


@derived(65536)
def mainland_reading(character: str) -> str:
    """The toneless syllable that an input method made on the mainland takes for it, or ""."""
    return toneless(next(iter(_general(character)), ""))


def is_pinyin(letters: str) -> bool:
    """Whether toneless letters can be cut into syllables."""
    known, ends = _spoken(), {0}
    for end in range(1, len(letters) + 1):
        if any(start in ends and letters[start:end] in known for start in range(end - 6, end)):
            ends.add(end)
    return len(letters) in ends


@derived()
def _spoken() -> frozenset[str]:
    syllables = {s for s in _syllables().values() if re.search("[aeiouv]", s)}
    return frozenset(syllables | {syllable.replace("v", "u") for syllable in syllables})


def zhuyin(name: str) -> tuple[str, ...]:
    """A syllable for each character of `name`, and "" for one that has no reading."""
    return tuple(map(_as_zhuyin, pinyin(name)))


@derived(65536)
def pinyin_readings(character: str) -> tuple[str, ...]:
    """Every reading of a character, the one that names use first."""
    own = _characters()
    # A Simplified character that is also a Traditional one (干, 后) keeps its own reading.
    twin = "" if character.encode("cp950", "ignore") else _folded(character)
    found = [*(own.get(character) or _folded_characters().get(twin, ())), *_general(character)]
    return tuple(dict.fromkeys(found or _general(twin)))


def zhuyin_readings(character: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(map(_as_zhuyin, pinyin_readings(character))))


@cache
def toneless(syllable: str) -> str:
    """lǜ as lv."""
    bare = unicodedata.normalize("NFD", syllable).translate(_TONE_MARKS)
    return bare.replace("u\u0308", "v").replace("e\u0302", "e")


def zhuyin_to_pinyin(typed: str) -> tuple[str, ...]:
    """Toneless syllables for ㄑㄧㄥ ㄉㄞˋ, spaced or not. Nothing unless all of it is zhuyin.

    With neither tones nor spaces the longest syllable is taken, so ㄒㄧㄢ is xian, never xi an.
    """
    # The character 一 is often typed for the letter ㄧ.
    letters = re.sub(rf"[\s{_TONES}'-]+", " ", typed.replace("一", "ㄧ").replace("丨", "ㄧ"))
    if not re.search("[ㄅ-ㄩ]", typed) or not re.fullmatch("[ㄅ-ㄩ ]+", letters):
        return ()
    known, syllables, position = _syllables(), [], 0
    while found := _SYLLABLE.search(letters, position):
        prefixes = (found[0][:size] for size in range(len(found[0]), 0, -1))
        syllable = next((prefix for prefix in prefixes if prefix in known), None)
        if syllable is None:
            return ()
        syllables.append(known[syllable])
        position = found.start() + len(syllable)
    return tuple(syllables)


def _folded(text: str) -> str:
    folded = fold(text)
    return folded if len(folded) == len(text) else text


@derived()
def _characters() -> dict[str, tuple[str, ...]]:
    return {word: tuple(readings) for word, *readings in read_list("readings") if len(word) == 1}


@derived()
def _folded_characters() -> dict[str, tuple[str, ...]]:
    return {_folded(character): readings for character, readings in _characters().items()}


@derived()
def _words() -> tuple[dict[str, tuple[str, ...]], int]:
    rows = ((word, " ".join(cells).split()) for word, *cells in read_list("readings"))
    words = {_folded(word): tuple(said) for word, said in rows if 1 < len(word) == len(said)}
    return words, max(map(len, words), default=0)


@cache
def _pypinyin() -> ModuleType:
    """Without its table of phrases, which is 40 MB of the mainland's readings."""
    os.environ.setdefault("PYPINYIN_NO_PHRASES", "1")
    import pypinyin.style.bopomofo

    return pypinyin


def _general(character: str) -> list[str]:
    general = _pypinyin().pinyin_dict.pinyin_dict
    readings = general.get(ord(character)) if len(character) == 1 else None
    return readings.split(",") if readings else []


@cache
def _as_zhuyin(syllable: str) -> str:
    written: str = _pypinyin().style.bopomofo.converter.to_bopomofo(syllable) if syllable else ""
    # Taiwan writes the dot of the neutral tone before the syllable.
    return "˙" + written[:-1] if written.endswith("˙") else written


@derived()
def _syllables() -> dict[str, str]:
    general = _pypinyin().pinyin_dict.pinyin_dict
    readings = {reading for listed in general.values() for reading in listed.split(",")}
    readings |= {reading for listed in _characters().values() for reading in listed}
    plain = sorted({toneless(reading) for reading in readings}, reverse=True)
    known = {_as_zhuyin(s).strip(_TONES): s for s in plain if re.search("[aeiouv]", s)}
    # A lone initial is a syllable still being typed.
    return dict(zip("ㄅㄆㄇㄈㄉㄊㄋㄌㄍㄎㄏㄐㄑㄒ", "bpmfdtnlgkhjqx", strict=True)) | known
