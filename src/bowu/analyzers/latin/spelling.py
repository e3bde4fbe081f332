"""How the words of a scientific name are spelt, and what their endings say."""

import re

from bowu.analyzers.folding import fold
from bowu.analyzers.ranks import Rank

# The codes of nomenclature spell these out, and drop every other accent.
_SPELT_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ø": "oe", "å": "ao"})
# A final -ae is an ending, never an umlaut: the family Mytilidae is not the order Mytilida.
_UMLAUT = re.compile(r"(?<=[ou])e+|(?<=a)e+(?=[a-df-z])")
_JOINT = re.compile(r"[-‐‑–'’]|(?<=[a-z] [a-wyz]) (?=[a-z]{3})")
_LATIN_ENDING = re.compile(
    r"(?:[aiox]|[aeiou]s|[uae]m|ae|[nrp]s|[oe]n|[oe]r|(?:ns|al|ar|[lrn]m)e)$"
)
_RANK_ENDINGS = (("idae", Rank.FAMILY), ("aceae", Rank.FAMILY), ("iformes", Rank.ORDER))
_BETWEEN_RANKS = ("inae", "oideae", "oidei", "ineae", "phyceae", "mycetes", "mycota")


def plain_word(word: str) -> str:
    """One word of a name in lower-case ASCII: `Mülleri` is `muelleri`."""
    word = word.lower() if word.isascii() else fold(word.lower().translate(_SPELT_OUT))
    return word if word.isalpha() else re.sub(r"[^a-z0-9-]", "", word)


def spelling_key(word_or_name: str) -> str:
    """Equal for `mülleri`, `muelleri` and `mulleri`, and for `c-aureum` and `caureum`."""
    return _UMLAUT.sub("", _JOINT.sub("", " ".join(fold(word_or_name).split())))


def has_latin_ending(word: str) -> bool:
    return bool(_LATIN_ENDING.search(plain_word(word)))


def rank_by_ending(word: str) -> Rank | None:
    """The rank that the ending of a one-word name gives away."""
    return next((rank for ending, rank in _RANK_ENDINGS if word.endswith(ending)), None)


def is_above_genus(word: str) -> bool:
    return rank_by_ending(word) is not None or word.endswith(_BETWEEN_RANKS)
