"""What kind of record a row is, and what that makes of its columns."""

import re
from dataclasses import replace

from bowu.analyzers.folding import fold
from bowu.indexer.recognition import contents as looks
from bowu.indexer.recognition.contents import mostly
from bowu.indexer.recognition.guesses import Guess
from bowu.indexer.recognition.headers import Vocabulary
from bowu.indexer.recognition.settling import NAMES, PLACES, RANKS, SITES, change, terms_of
from bowu.mappings.profile import Kind, Role

_ACCOUNTS = frozenset({"appearance", "distribution", "behaviour", "uses", "summary", "threats"})


def in_records_of(kind: Kind, guesses: list[Guess]) -> list[Guess]:
    """A year is the name's in a checklist and the find's in a survey."""
    if kind in (Kind.SPECIES, Kind.TAXON):
        # A table that marks protected species keeps its places, so that they can be withheld.
        captive = is_account(guesses) and "protected" not in terms_of(guesses)
        guesses = [_in_a_species_list(guess, captive) for guess in guesses]
    elif kind is Kind.LITERATURE:
        guesses = change(guesses, lambda g: g.term == "name_author", "author")
    else:
        guesses = change(guesses, lambda g: g.term in ("taxon_id", "season"), roleless=True)
        # A specimen's old name may be a misidentification, which is no synonym.
        guesses = change(guesses, _is_an_old_name, "former_name")
    if kind is Kind.OTHER and not terms_of(guesses) & (NAMES | {"title"}):
        guesses = _with_a_title(guesses)
    return guesses


def is_account(guesses: list[Guess]) -> bool:
    """Whether rows describe their species, beyond listing them."""
    return any(
        guess.term in _ACCOUNTS - {"distribution"}
        or guess.term in ("egg", "larva", "pupa", "adult", "host_plant")
        or (guess.term in ("description", "habitat") and looks.is_prose(guess.values))
        for guess in guesses
    )


def kind_of(guesses: list[Guess], vocabulary: Vocabulary) -> Kind:
    terms = terms_of(guesses)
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
        return Kind.OBSERVATION if terms & PLACES and found else Kind.OTHER
    if found - {"date"} or (terms & {"date", "stage"} and terms & PLACES):
        return Kind.OBSERVATION
    fields = vocabulary.fields
    described = terms & _ACCOUNTS or any(
        guess.meaning.stage or (guess.term in fields and fields[guess.term].stage)
        for guess in guesses
    )
    if not described and (terms & PLACES or "date" in terms or _has_a_find_year(guesses)):
        return Kind.OBSERVATION
    if "image" in terms and not described and terms <= NAMES | {"image", "caption", "licence", ""}:
        return Kind.MEDIA
    ranks = [g for g in guesses if g.term in fields and fields[g.term].role is Role.LINEAGE]
    return Kind.TAXON if ranks and not named else Kind.SPECIES


def _has_a_find_year(guesses: list[Guess]) -> bool:
    terms = terms_of(guesses)
    return "year" in terms and not terms & {"author", "name_author"}


def _in_a_species_list(guess: Guess, captive: bool) -> Guess:
    if guess.term == "author" and not mostly(guess.values, looks.is_chinese):
        return guess.read_as("name_author")
    if guess.term == "year":
        return guess.read_as("name_year")
    if guess.term == "region" or (guess.term == "locality" and fold(guess.header) == "产地"):
        return guess.read_as("distribution")
    if captive and guess.term in SITES and not mostly(guess.values, looks.is_place, 0.3):
        return replace(guess, roleless=True, why="not taken for the range of the species")
    return replace(guess, roleless=True) if guess.term in ("date", "day") else guess


def _with_a_title(guesses: list[Guess]) -> list[Guess]:
    """Something must head a record: the first short text that tells rows apart."""

    def could_head(guess: Guess) -> bool:
        values = guess.values
        wordy = not mostly(values, looks.is_amount) and not looks.is_prose(values)
        return not guess.term and wordy and len(set(values)) > len(values) / 2

    chosen = next(filter(could_head, guesses), None)
    return change(guesses, lambda guess: guess is chosen, "title")


def _is_an_old_name(guess: Guess) -> bool:
    return guess.term == "synonyms" and bool(re.search("旧|old", fold(guess.header)))
