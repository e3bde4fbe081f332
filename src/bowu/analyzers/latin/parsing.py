"""A scientific name, however it was typed, taken apart."""

import html
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

import nameparser

from bowu.analyzers.folding import HAN
from bowu.analyzers.latin.spelling import has_latin_ending, is_above_genus, plain_word

LONGEST = 400  # Characters. A name with a dozen authors stays under 200.

_WORD = r"[^\W\d_]+(?:-[^\W\d_]+)*"
# Most names are this plain, and the full parser takes half a millisecond for each.
_SURNAME = r"(?:[A-Z][a-z]{0,9}\. ?){0,3}[A-Z][a-zà-öø-ÿ]*\.?(?:-[A-Z][a-z]+)?"
_CITATION = rf"{_SURNAME}(?:(?:,| &| et| ex) {_SURNAME}){{0,5}}(?: ?, ?\d{{4}})?"
_PLAIN = re.compile(
    r"([A-Z][a-z]+)(?:(?: \([A-Z][a-z]+\))? ([a-z]{4,})(?: (?:subsp\. |var\. )?([a-z]{5,}))?"
    rf"(?: +(?=\(|.*[.\d])(\({_CITATION}\)(?: {_CITATION})?|{_CITATION}))?)?"
)
_GENUS = re.compile("[a-z][a-z-]+")  # The tree takes a name in any other script for a common one.
_HAN = re.compile(f"[{HAN}]")
_NUMBER = re.compile(r"[A-Za-z-]+[\d:/@=]")  # A catalogue number or an address.
_MARKUP = re.compile(r"</?(?:i|em|b)>|†", re.IGNORECASE)
_ABBREVIATED = re.compile(r"([A-Z][a-z]?|[a-z])\. ?(?=\w\w|\()")
_DOUBT = re.compile(
    r"(?:^|(?<= ))(?:(?i:spp?|cfr?|aff|nr|indet|gen)(?:\.|(?= |$|\d))"
    r"|n\. ?sp\b|near(?= )|ssp\.?$)| ?\?"
)
# After an epithet these only say that the name is new. `Plesionika sp. nov. 4` has none yet.
_NEW = re.compile(r"( [a-z]{3,}\b.*?),? (?:(?:s?sp|comb|stat)\. ?n(?:ov)?|n\. ?s?sp)\b\.?")
_CROSS = re.compile(r" [x×X] ")
# Old floras number their varieties: `Cortinarius angulatus B gracilescens`.
_LETTER_AS_RANK = re.compile(r"^(\w+ [a-z]+) [A-Eα-ε] (?=[a-z]{5})")
_LONE_LETTER = re.compile(r"^(\w+ [b-wyz]) (?=[a-z]{4})")  # `Polygonia c aureum`
# fmt: off
_MARKERS = frozenset((
    "subsp", "subspec", "subspecies", "forma", "form", "variety", "morph", "sensu", "auct",
    "group", "complex", "species", "indet", "near", "unknown", "undetermined", "unidentified",
    "hybrid", "none", "null", "incertae", "virus", "indeterminate", "unnamed", "other", "others",
))
_NOT_NAMES = _MARKERS | {"na", "nan", "nil", "no", "not", "sp", "spp"}
# Much-cited authors whose surnames end like an epithet: `Papilio Linnaeus` is a genus.
_AUTHORS = frozenset((
    "linnaeus", "fabricius", "pallas", "bates", "hubner", "huebner", "cramer", "butler", "walker",
    "felder", "fruhstorfer", "gunther", "guenther", "bleeker", "cuvier", "boulenger", "stejneger",
    "valenciennes", "matsumura", "shiraki", "sonan", "kano", "chujo", "kuroda", "oshima",
    "hayata", "makino", "nakai", "ohwi", "kudo", "sasaki", "kanehira", "kitamura", "koidzumi",
    "yamamoto", "scopoli", "laurenti", "tschudi", "hampson", "miller", "hooker", "muller",
    "mueller", "thomas", "peters", "chen", "shen", "liao", "kuo", "meigen", "thomson", "hewitson",
    "baker", "fries", "nees", "don", "rehder", "wilson", "weber", "wagler", "fitzinger", "hara",
))
# fmt: on


@dataclass(frozen=True, slots=True)
class ScientificName:
    canonical: str  # No author, subgenus, rank marker, qualifier, hybrid sign or accent.
    genus: str  # The first word: also a higher taxon's name, or an initial such as `G.`.
    epithets: tuple[str, ...] = ()
    authorship: str = ""
    qualifier: str = ""  # `sp. A`, `cf.`, `aff.`, `?`, or `×` for a cross between two species.
    doubted: int = 0  # How many of the last epithets the qualifier puts in doubt.

    @property
    def certain(self) -> str:
        """The taxon that the bearer surely belongs to: for `Begonia cf. formosana`, the genus."""
        return " ".join((self.genus, *self.epithets[: len(self.epithets) - self.doubted]))

    @property
    def abbreviated(self) -> bool:
        return self.genus.endswith(".")


@lru_cache(maxsize=20_000)
def parse_name(text: str) -> ScientificName | None:
    """The name that `text` is, or None. Only form is judged: `Giant panda` passes."""
    if len(text) > LONGEST:
        return None
    if plain := _PLAIN.fullmatch(text):
        genus, species, lower, authorship = plain.groups("")
        if genus.lower() not in _NOT_NAMES and _MARKERS.isdisjoint((species, lower)):
            return _named(genus, tuple(filter(None, (species, lower))), authorship)
    text = _MARKUP.sub("", unicodedata.normalize("NFKC", html.unescape(text)))
    text = " ".join(text.replace("_", " ").split())
    if not text or _HAN.search(text) or _NUMBER.match(text):
        return None
    text = _NEW.sub(r"\1", text)
    return _cross(text) or _doubtful(text) or _single(text)


def _named(
    genus: str,
    epithets: tuple[str, ...],
    authorship: str = "",
    qualifier: str = "",
    doubted: int = 0,
) -> ScientificName:
    canonical = " ".join((genus, *epithets))
    return ScientificName(canonical, genus, epithets, authorship, qualifier, doubted)


def _cross(text: str) -> ScientificName | None:
    """`Aus bus × A. cus`, whose canonical form spells out both parents."""
    sides = _CROSS.split(text)
    mother = _single(sides[0]) if len(sides) == 2 else None
    if not mother or not mother.epithets:
        return None
    father = _single(sides[1] if sides[1][0].isupper() else f"{mother.genus} {sides[1]}")
    if not father or not father.epithets:
        return None
    genus = mother.genus if father.abbreviated else father.genus
    canonical = " ".join((mother.canonical, genus, *father.epithets))
    return ScientificName(canonical, mother.genus, mother.epithets, "", "×", len(mother.epithets))


def _doubtful(text: str) -> ScientificName | None:
    doubt = _DOUBT.search(text)
    if not doubt:
        return None
    before, after = text[: doubt.start()].strip(), text[doubt.end() :].strip()
    mark, sure = doubt.group().strip(), _single(before)
    if before.endswith((" f.", " f")):  # `f. sp.`, a special form, is a rank.
        return None
    if mark.lower().startswith(("s", "n.", "indet", "gen")):
        qualifier = text[doubt.start() :].strip()
        return _named(sure.genus, sure.epithets, "", qualifier) if sure else None
    whole = _single(f"{before} {after}".strip())
    if not whole:
        return None
    doubted = len(whole.epithets) - (len(sure.epithets) if sure else 0)
    doubted = doubted if doubted > 0 else min(1, len(whole.epithets))
    return _named(whole.genus, whole.epithets, whole.authorship, mark, doubted)


def _single(text: str) -> ScientificName | None:
    initial = _ABBREVIATED.match(text)
    if initial:
        text = f"Aus {text[initial.end() :]}"
    text = _LETTER_AS_RANK.sub(r"\1 var. ", _LONE_LETTER.sub(r"\1-", _recased(text)))
    try:
        parsed = nameparser.parse(text)
    except nameparser.UnparsableNameError:
        return None
    if not isinstance(parsed, nameparser.ParsedName):
        genus, *rest = parsed.taxon.split()
        return _checked(genus, rest, "", parsed.phrase or "")
    genus = parsed.genus or parsed.uninomial or ""
    written = [e for e in (parsed.specific_epithet, parsed.infraspecific_epithet) if e]
    name = _checked(genus, written, _after(text, written or [genus]), "")
    if name and initial:
        genus = f"{initial.group(1).capitalize()}."
        return _named(genus, name.epithets, name.authorship) if name.epithets else None
    return name


def _checked(genus: str, written: list[str], author: str, qualifier: str) -> ScientificName | None:
    first = plain_word(genus)
    if not _GENUS.fullmatch(first) or first in _NOT_NAMES:
        return None
    epithets = [plain_word(word) for word in written]
    sound = next((i for i, e in enumerate(epithets) if len(e) < 2 or e in _MARKERS), len(epithets))
    if sound < len(epithets):
        author, qualifier = "", qualifier or ("" if sound else written[0])
    return _named(first.capitalize(), tuple(epithets[:sound]), author, qualifier)


def _after(text: str, words: list[str]) -> str:
    """The authorship as it was written: whatever follows the last word of the name."""
    end = 0
    for word in words:
        found = re.compile(rf"{re.escape(word)}(?!\w)").search(text, end)
        if not found:
            return ""
        end = found.end()
    return re.sub(r"(?:cv\. ?)?(?<!\S)['‘\"][^'’\"]+['’\"]$", "", text[end:]).strip(" ,")


def _recased(text: str) -> str:
    """The parser takes any capital for an author's: undo those that are slips of the shift key."""
    words = text.split(" ")
    if not re.fullmatch(_WORD, words[0]) or re.match(r"[xX×]($|[A-Z][a-z])", words[0]):
        return text
    careless = not words[0].istitle()
    words[0] = words[0].capitalize()
    if is_above_genus(words[0]):
        return " ".join(words)
    start = 2 if len(words) > 2 and re.fullmatch(rf"\({_WORD}\)", words[1]) else 1
    for at in range(start, min(start + 2, len(words))):
        word, following = words[at], words[at + 1] if at + 1 < len(words) else ""
        if word.islower():
            continue
        if not re.fullmatch(_WORD, word) or len(word) < 3 or plain_word(word) in _AUTHORS:
            break
        if re.match(r"\(?\d|(?:&|et|and|ex|in|f\.)$", following):
            break
        if at == start:
            slip = careless or word.isupper() or has_latin_ending(word)
        else:
            shouted = word.isupper() and text.split(" ")[start].isupper()
            slip = shouted or (text.split(" ")[start].istitle() and _ends_as_epithet(word))
        if not slip:
            break
        words[at] = word.lower()
    return " ".join(words)


def _ends_as_epithet(word: str) -> bool:
    return word.endswith(("us", "um", "is", "ens", "ana", "ica", "ii", "ae"))
