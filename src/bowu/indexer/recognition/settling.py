"""A table's columns read together: which guesses stand beside the others."""

import re
from collections.abc import Callable
from dataclasses import replace

from bowu.analyzers.folding import fold
from bowu.indexer.recognition import contents as looks
from bowu.indexer.recognition.contents import mostly
from bowu.indexer.recognition.guesses import Guess

NAMES = frozenset({"name", "name_zh", "scientific_name", "epithet"})
RANKS = frozenset({"kingdom", "phylum", "class", "order", "family", "genus"})
AXES = frozenset({"latitude", "longitude"})
SITES = AXES | {"locality", "site", "coordinates", "place_note"}
PLACES = SITES | {"county", "township"}
# A second column of these would contradict the first; a second place or description adds to it.
_SINGLE = NAMES | {"date", "end_date", "year", "month", "day", "count", "stage", "presence"}
_SINGLE |= {"title", "basis", "taxon_rank", "size", "name_author", "taxon_id", "accepted_id"}
_UNLESS_ALONE = _SINGLE | RANKS | {"name_en", "alias", "county", "township", "country"}


def reconcile(guesses: list[Guess]) -> list[Guess]:
    for step in (_without_rivals, _with_names, _with_whole_points, _with_one_count):
        guesses = step(guesses)
    return guesses


def terms_of(guesses: list[Guess]) -> set[str]:
    return {guess.term for guess in guesses if guess.values and not guess.roleless}


def change(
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

    guesses = change(guesses, lambda g: yields(g) and g.term in PLACES, "place_note")
    return change(guesses, yields)


def _with_names(guesses: list[Guess]) -> list[Guess]:
    def chinese(guess: Guess) -> bool:
        return mostly(guess.values, looks.is_chinese, 0.5)

    def bare_epithets(guess: Guess) -> bool:
        """Sarpedon under Species, beside a column of genera that never holds it."""
        genera = {value for other in guesses if other.term == "genus" for value in other.values}
        return bool(genera) and mostly(
            guess.values, lambda text: looks.is_epithet(text) and text not in genera, 0.9
        )

    guesses = change(
        guesses,
        lambda g: g.term == "scientific_name" and "species" in fold(g.header) and bare_epithets(g),
        "epithet",
    )
    latin = [guess for guess in guesses if guess.term == "scientific_name" and guess.values]
    vague = [g for g in latin if not mostly(g.values, looks.is_two_words, 0.1)]
    if len(vague) < len(latin):  # Muntjac is no genus where another column has the binomials.
        guesses = change(guesses, lambda g: g in vague, "name_en")
    if any(guess.term == "name_zh" and guess.values for guess in guesses):
        # 種類 beside 中文名 is a category, such as 鳥類.
        guesses = change(guesses, lambda g: g.term == "name" and not g.why and _is_category(g))
    if not any(guess.term in NAMES and chinese(guess) for guess in guesses):
        aliases = [g for g in guesses if g.term == "alias" and chinese(g)]
        lead = min(aliases, key=lambda g: (g.meaning.order, g.header), default=None)
        guesses = change(guesses, lambda g: g is lead, "name_zh")
    if not terms_of(guesses) & (NAMES | RANKS | {"title"}):
        guesses = change(guesses, lambda g: g.term == "name_en", "title")
    return guesses


def _is_category(guess: Guess) -> bool:
    return mostly(
        guess.values, lambda text: fold(text).endswith(("类", "植物", "动物", "木", "虫"))
    )


def _with_whole_points(guesses: list[Guess]) -> list[Guess]:
    """Half a pair is no point, and neither are degrees with their minutes in another column."""
    axes = [guess for guess in guesses if guess.term in AXES]
    if any(re.search(r"(分|\bmin|_min|minutes)\W*$", fold(guess.header)) for guess in axes):
        return change(guesses, lambda g: g.term in AXES, "place_note")
    unnamed = [guess for guess in axes if guess.why]
    for grid in (False, True):
        alike = [guess for guess in axes if is_on_grid(guess) == grid]
        # Temperatures look like latitudes and serial numbers like eastings.
        if sorted(guess.term for guess in alike) == sorted(AXES):
            unnamed = [guess for guess in unnamed if guess not in alike]
    return change(guesses, lambda guess: guess in unnamed)


def is_on_grid(guess: Guess) -> bool:
    return guess.term in AXES and mostly(guess.values, looks.between(10_000, 3_000_000))


def _with_one_count(guesses: list[Guess]) -> list[Guess]:
    """No males is not an absence, so only a total counts."""
    counts = [guess for guess in guesses if guess.term == "count"]
    if len(counts) > 1:
        totals = [guess for guess in counts if re.search("总|total", fold(guess.header))]
        whole = [guess for guess in counts if guess.meaning.exact and not guess.meaning.stage]
        kept = totals or (whole if len(whole) == 1 else [])
        guesses = change(guesses, lambda g: g.term == "count" and g not in kept)
    return guesses
