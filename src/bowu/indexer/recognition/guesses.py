"""What one column is: what its header says, if its values agree, or else what they say."""

import re
from dataclasses import dataclass, replace

from bowu.analyzers.folding import fold
from bowu.indexer.recognition import contents as looks
from bowu.indexer.recognition.contents import Test, mostly, share
from bowu.indexer.recognition.headers import Meaning, Vocabulary
from bowu.indexer.recognition.survey import Column
from bowu.mappings.profile import FieldType, Role


@dataclass(frozen=True, slots=True)
class Guess:
    column: Column
    meaning: Meaning
    why: str = ""  # Said where the header alone did not decide.
    roleless: bool = False  # It keeps its label and type, and Bowu draws nothing from it.

    @property
    def term(self) -> str:
        return self.meaning.term

    @property
    def header(self) -> str:
        return self.column.header

    @property
    def values(self) -> tuple[str, ...]:
        return self.column.values

    def read_as(self, term: str, why: str = "") -> "Guess":
        return replace(self, meaning=replace(self.meaning, term=term, plain=False), why=why)


# What most values must look like for a header to be believed.
_EXPECTED: dict[str, Test] = {
    "date": looks.is_date,
    "end_date": looks.is_date,
    "year": looks.is_year,
    "month": lambda text: len(text) <= 9 and not re.search(r"\d\D+\d", text),
    "day": lambda text: looks.between(0, 31)(text.lstrip("0").removesuffix("日") or "0"),
    "count": lambda text: looks.is_amount(text) and not re.search(r"°|\d\.\d{3}", text),
    "stage": looks.is_stage,
    "basis": looks.is_basis,
    "taxon_rank": looks.is_rank,
    **dict.fromkeys(("link", "document"), looks.is_url),
    **dict.fromkeys(("sound", "video"), lambda t: looks.is_url(t) or looks.is_recording(t)),
    "image": lambda text: (
        looks.is_image(text) or (looks.is_url(text) and not looks.is_other_file(text))
    ),
    "latitude": lambda text: re.search(r"\d", text),
    "longitude": lambda text: re.search(r"\d", text),
}
# Columns that their values give away, whatever the header.
_TELLING: tuple[tuple[str, Test, str], ...] = (
    ("image", looks.is_image, "image files"),
    ("link", looks.is_url, "web addresses"),
    ("coordinates", looks.is_pair, "pairs of coordinates"),
    ("latitude", looks.is_north, "latitudes"),
    ("longitude", looks.is_east, "longitudes"),
    ("place_note", looks.is_shape, "shapes on a map"),
    ("date", lambda text: looks.is_full_date(text) and looks.is_date(text), "dates"),
    ("family", looks.is_latin_family, "families"),
    ("family", looks.is_chinese_family, "families"),
    ("scientific_name", looks.is_binomial, "scientific names"),
    ("county", looks.is_county, "counties"),
    ("locality", looks.is_place, "places"),
    ("stage", lambda text: len(text) < 9 and looks.is_stage(text), "life stages"),
    ("name_zh", looks.is_chinese_name, "Chinese names"),
    ("presence", looks.is_presence, "present or absent"),
)
_OF_A_CREATURE = re.compile(r"^.{1,3}(种|种名|种类|类名称)$")
# Any word but a denial is a yes, so 外來種 under 特有性 would make a species endemic.
_OPPOSITES = {"endemic": "外来|引进|归化|入侵|栽培|alien|introduced", "alien": "特有|endemic"}
_FREE_TEXT = ("", "remarks", "collector", "observer", "identified_by", "photographer", "author")


def guess(column: Column, meaning: Meaning, vocabulary: Vocabulary) -> Guess:
    found = Guess(column, meaning)
    field = vocabulary.fields.get(meaning.term)
    if field and field.private:
        return replace(found, why="its header says so")
    if re.match(r"_\w+/", column.header):
        return found.read_as("private_note", "the exporting system's own bookkeeping")
    if not column.values:
        return found if meaning.exact else found.read_as("")
    is_id = field is not None and field.type is FieldType.CODE and meaning.exact
    if _gives_contacts(found) and not (is_id and not mostly(column.values, lambda v: "@" in v)):
        return found.read_as("contact", "holds e-mail addresses or phone numbers")
    if field and field.role in (Role.NAME, Role.ALIAS) and mostly(column.values, looks.is_place):
        return _by_content(found.read_as(""))
    found = _checked(found, vocabulary)
    return found if found.term else _by_content(found)


def _gives_contacts(found: Guess) -> bool:
    """One phone number hides a column of remarks, but not a column of species accounts."""
    if found.term in _FREE_TEXT:
        return found.column.holds_contacts
    return mostly(found.values, looks.has_contact, 0.3)


def _checked(found: Guess, vocabulary: Vocabulary) -> Guess:
    term, values, exact = found.term, found.values, found.meaning.exact
    field = vocabulary.fields.get(term)
    if field is None:
        return found
    if field.role is Role.NAME:
        return _name(found)
    if term == "time" and mostly(values, lambda v: not re.match(r"\d\d?:|\d{3,4}$", v)):
        return found.read_as("date", "holds dates") if mostly(values, looks.is_date) else found
    if term == "year" and mostly(values, looks.is_full_date):
        return found.read_as("date", "holds dates")
    if term == "month" and not mostly(values, _EXPECTED[term], 0.5):
        return found.read_as("date" if mostly(values, looks.is_date) else "season")
    if term == "protected" and mostly(values, looks.is_red_list_category, 0.5):
        return found.read_as("conservation", "holds Red List categories, not legal protection")
    if term == "conservation" and mostly(values, _is_protection, 0.5):
        return found.read_as("protected", "holds levels of legal protection")
    if term in _OPPOSITES and any(re.search(_OPPOSITES[term], fold(v)) for v in set(values)):
        return replace(found, roleless=True, why="mixes endemic and alien, so it marks neither")
    if term == "epithet" and mostly(values, looks.is_two_words):
        return found.read_as("scientific_name", "holds whole names")
    if term == "image" and mostly(values, looks.is_url) and not exact:
        return found if mostly(values, looks.is_image) else found.read_as("link")
    if term == "locality" and mostly(values, looks.is_pair):
        return found.read_as("coordinates", "holds pairs of coordinates")
    if field.stage and mostly(values, looks.is_number):
        return found.read_as("")
    if field.role is Role.LINEAGE and mostly(values, looks.is_number):
        return found.read_as("")  # "Order" and "Class" have other senses.
    if term in _EXPECTED and not mostly(values, _EXPECTED[term], 0.3 if exact else 0.7):
        # Unreadable dates stay dates, so that the import reports them.
        return found if exact and field.role is Role.DATE else found.read_as("")
    if not exact and field.role is None and field.type is FieldType.DATE:
        return found if mostly(values, looks.is_date) else found.read_as("")
    if not exact and field.role is None and mostly(values, looks.is_url):
        return found.read_as("link")
    return found


def _name(found: Guess) -> Guess:
    values = found.values
    if mostly(values, looks.is_number):
        return found.read_as("")
    chinese, latin = share(values, looks.is_chinese), share(values, looks.is_two_words)
    if found.term == "scientific_name" and chinese < 0.5:
        return found
    if chinese >= 0.3:
        if latin >= 0.3:
            return found.read_as("name", "holds Chinese and Latin names together")
        return found if found.term != "scientific_name" else found.read_as("name_zh")
    if found.term == "name_zh" and not mostly(values, looks.is_binomial):
        return found.read_as("name_en", "holds no Chinese names")
    if mostly(values, looks.is_small_epithet):
        return found.read_as("epithet", "holds epithets")
    if mostly(values, looks.is_binomial, 0.4) or mostly(values, looks.is_epithet):
        return replace(found, meaning=replace(found.meaning, term="scientific_name"))
    return found.read_as("name_en", "holds neither Chinese nor Latin names")


def _is_protection(text: str) -> bool:
    return bool(re.search(r"保育类|一般类|珍贵稀有|应予保育|^i{1,3}级?$", fold(text)))


def _by_content(found: Guess) -> Guess:
    found = replace(found, meaning=Meaning(bare=found.meaning.bare))
    for term, test, what in _TELLING:
        if mostly(found.values, test, 0.6 if term == "name_zh" else 0.8):
            return found.read_as(term, f"holds {what}")
    if _OF_A_CREATURE.match(fold(found.header)) and mostly(found.values, looks.is_chinese):
        return found.read_as("name_zh")
    for term, test in (("latitude", looks.is_latitude), ("longitude", looks.is_longitude)):
        if mostly(found.values, test, 0.95) and mostly(found.values, looks.is_measured, 0.5):
            return found.read_as(term, f"holds {term}s")
    if mostly(found.values, looks.is_northing, 0.95):
        return found.read_as("latitude", "holds TM2 northings")
    if mostly(found.values, looks.is_easting, 0.95):
        return found.read_as("longitude", "holds TM2 eastings")
    return found
