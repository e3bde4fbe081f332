"""A table's columns read together: which guesses stand, and what kind of record a row is."""

import re
from collections.abc import Callable
from dataclasses import replace

from bowu.analyzers.folding import fold
from bowu.indexer.recognition import contents as looks
from bowu.indexer.recognition.contents import mostly
from bowu.indexer.recognition.guesses import Guess
from bowu.indexer.recognition.headers import Vocabulary
from bowu.mappings.profile import Kind, Role

NAMES = frozenset({"name", "name_zh", "scientific_name", "epithet"})
RANKS = frozenset({"kingdom", "phylum", "class", "order", "family", "genus"})
AXES = frozenset({"latitude", "longitude"})
_SITES = AXES | {"locality", "site", "coordinates", "place_note"}
_PLACES = _SITES | {"county", "township"}
_ACCOUNTS = frozenset({"appearance", "distribution", "behaviour", "uses", "summary", "threats"})
# A second column of these would contradict the first; a second place or description adds to it.
_SINGLE = NAMES | {"date", "end_date", "year", "month", "day", "count", "stage", "presence"}
_SINGLE |= {"title", "basis", "taxon_rank", "size", "name_author", "taxon_id", "accepted_id"}
_UNLESS_ALONE = _SINGLE | RANKS | {"name_en", "alias", "county", "township", "country"}


def settle(guesses: list[Guess], vocabulary: Vocabulary) -> tuple[list[Guess], Kind]:
    for step in (_without_rivals, _with_names, _with_whole_points, _with_one_count):
        guesses = step(guesses)
    kind = _kind(guesses, vocabulary)
    if kind in (Kind.SPECIES, Kind.TAXON):
        # A table that marks protected species keeps its places, so that they can be withheld.
        captive = is_account(guesses) and "protected" not in _terms(guesses)
        guesses = [_in_a_species_list(guess, captive) for guess in guesses]
    elif kind is Kind.LITERATURE:
        guesses = _change(guesses, lambda g: g.term == "name_author", "author")
    else:
        guesses = _change(guesses, lambda g: g.term in ("taxon_id", "season"), roleless=True)
    if kind is Kind.OTHER and not _terms(guesses) & (NAMES | {"title"}):
        guesses = _with_a_title(guesses)
    return guesses, kind


def is_account(guesses: list[Guess]) -> bool:
    """Whether rows describe their species, beyond listing them."""
    return any(
        guess.term in _ACCOUNTS - {"distribution"}
        or guess.term in ("egg", "larva", "pupa", "adult", "host_plant")
        or (guess.term in ("description", "habitat") and looks.is_prose(guess.values))
        for guess in guesses
    )


def _terms(guesses: list[Guess]) -> set[str]:
    return {guess.term for guess in guesses if guess.values and not guess.roleless}


def _change(
    guesses: list[Guess], when: Callable[[Guess], bool], term: str = "", roleless: bool = False
) -> list[Guess]:
    def changed(guess: Guess) -> Guess:
        return replace(guess, roleless=True) if roleless else guess.read_as(term)

    return [changed(guess) if when(guess) else guess for guess in guesses]


def _without_rivals(guesses: list[Guess]) -> list[Guess]:
    """A column that merely resembles a name or a date yields to one that is called so."""

    def slot(guess: Guess) -> tuple[str, bool]:
        if guess.term in NAMES:
            return "name", mostly(guess.values, looks.is_chinese, 0.3)
        return guess.term, guess.term in RANKS and mostly(guess.values, looks.is_chinese)

    taken = {slot(guess) for guess in guesses if guess.meaning.exact and guess.values}
    if any(guess.term == "name" and guess.why for guess in guesses):
        taken.add(("name", False))

    def yields(guess: Guess) -> bool:
        return not guess.meaning.exact and guess.term in _UNLESS_ALONE and slot(guess) in taken

    guesses = _change(guesses, lambda g: yields(g) and g.term in _PLACES, "place_note")
    return _change(guesses, yields)


def _with_names(guesses: list[Guess]) -> list[Guess]:
    def chinese(guess: Guess) -> bool:
        return mostly(guess.values, looks.is_chinese, 0.5)

    def bare_epithets(guess: Guess) -> bool:
        """Sarpedon under Species, beside a column of genera that never holds it."""
        genera = {value for other in guesses if other.term == "genus" for value in other.values}
        return bool(genera) and mostly(
            guess.values, lambda text: looks.is_epithet(text) and text not in genera, 0.9
        )

    guesses = _change(
        guesses,
        lambda g: g.term == "scientific_name" and "species" in fold(g.header) and bare_epithets(g),
        "epithet",
    )
    if any(guess.term == "name_zh" and guess.values for guess in guesses):
        # 種類 beside 中文名 is a category, such as 鳥類.
        guesses = _change(guesses, lambda g: g.term == "name" and not g.why and _is_category(g))
    if not any(guess.term in NAMES and chinese(guess) for guess in guesses):
        aliases = [g for g in guesses if g.term == "alias" and chinese(g)]
        lead = min(aliases, key=lambda g: (g.meaning.order, g.header), default=None)
        guesses = _change(guesses, lambda g: g is lead, "name_zh")
    if not _terms(guesses) & (NAMES | RANKS | {"title"}):
        guesses = _change(guesses, lambda g: g.term == "name_en", "title")
    return guesses


def _is_category(guess: Guess) -> bool:
    return mostly(
        guess.values, lambda text: fold(text).endswith(("类", "植物", "动物", "木", "虫"))
    )


def _with_whole_points(guesses: list[Guess]) -> list[Guess]:
    """Half a pair is no point, and neither are degrees with their minutes in another column."""
    axes = [guess for guess in guesses if guess.term in AXES]
    if any(re.search(r"(分|\bmin|_min|minutes)\W*$", fold(guess.header)) for guess in axes):
        return _change(guesses, lambda g: g.term in AXES, "place_note")
    unnamed = [guess for guess in axes if guess.why]
    for grid in (False, True):
        alike = [guess for guess in axes if is_on_grid(guess) == grid]
        # Temperatures look like latitudes and serial numbers like eastings.
        if sorted(guess.term for guess in alike) == sorted(AXES):
            unnamed = [guess for guess in unnamed if guess not in alike]
    return _change(guesses, lambda guess: guess in unnamed)


def is_on_grid(guess: Guess) -> bool:
    return guess.term in AXES and mostly(guess.values, looks.between(10_000, 3_000_000))


def _with_one_count(guesses: list[Guess]) -> list[Guess]:
    """No males is not an absence, so only a total counts."""
    counts = [guess for guess in guesses if guess.term == "count"]
    if len(counts) > 1:
        totals = [guess for guess in counts if re.search("总|total", fold(guess.header))]
        whole = [guess for guess in counts if guess.meaning.exact and not guess.meaning.stage]
        kept = totals or (whole if len(whole) == 1 else [])
        guesses = _change(guesses, lambda g: g.term == "count" and g not in kept)
    return guesses


def _kind(guesses: list[Guess], vocabulary: Vocabulary) -> Kind:
    terms = _terms(guesses)
    headers = fold(" ".join(guess.header for guess in guesses if guess.values))
    named = bool(terms & NAMES)
    found = terms & {"date", "count", "presence", "observer"}
    if "title" in terms and (terms & {"journal", "doi"} or {"author", "year"} <= terms):
        return Kind.MEDIA if "image" in terms and "journal" not in terms else Kind.LITERATURE
    if bases := [value for guess in guesses if guess.term == "basis" for value in guess.values]:
        kept = mostly(bases, lambda text: re.search("specimen|标本", fold(text)), 0.5)
        return Kind.SPECIMEN if kept else Kind.OBSERVATION
    pictured = re.search("拍摄|摄影|photographer|taken", headers) or "title" in terms
    if "image" in terms and pictured and not terms & (_ACCOUNTS | {"count", "collector"}):
        return Kind.MEDIA
    collected = terms & {"catalog_number", "collector", "preparation", "field_number", "storage"}
    if collected or re.search("采集|specimen|collected", headers):
        return Kind.SPECIMEN
    if not named and not terms & RANKS:
        if "image" in terms:
            return Kind.MEDIA
        return Kind.OBSERVATION if terms & _PLACES and found else Kind.OTHER
    if found - {"date"} or ("date" in terms and terms & _PLACES):
        return Kind.OBSERVATION
    fields = vocabulary.fields
    described = terms & _ACCOUNTS or any(
        guess.meaning.stage or (guess.term in fields and fields[guess.term].stage)
        for guess in guesses
    )
    if not described and (terms & _PLACES or "date" in terms or _has_a_find_year(guesses)):
        return Kind.OBSERVATION
    if "image" in terms and not described and terms <= NAMES | {"image", "caption", "licence", ""}:
        return Kind.MEDIA
    ranks = [g for g in guesses if g.term in fields and fields[g.term].role is Role.LINEAGE]
    return Kind.TAXON if ranks and not named else Kind.SPECIES


def _has_a_find_year(guesses: list[Guess]) -> bool:
    terms = _terms(guesses)
    return "year" in terms and not terms & {"author", "name_author"}


def _in_a_species_list(guess: Guess, captive: bool) -> Guess:
    if guess.term == "author" and not mostly(guess.values, looks.is_chinese):
        return guess.read_as("name_author")
    if guess.term == "year":
        return guess.read_as("name_year")
    if guess.term == "region" or (guess.term == "locality" and fold(guess.header) == "产地"):
        return guess.read_as("distribution")
    if captive and guess.term in _SITES and not mostly(guess.values, looks.is_place, 0.3):
        return replace(guess, roleless=True, why="not taken for the range of the species")
    return replace(guess, roleless=True) if guess.term in ("date", "day") else guess


def _with_a_title(guesses: list[Guess]) -> list[Guess]:
    """Something must head a record: the first short text that tells rows apart."""

    def could_head(guess: Guess) -> bool:
        values = guess.values
        wordy = not mostly(values, looks.is_amount) and not looks.is_prose(values)
        return not guess.term and wordy and len(set(values)) > len(values) / 2

    chosen = next(filter(could_head, guesses), None)
    return _change(guesses, lambda guess: guess is chosen, "title")
