"""Traits, sizes, months and days as pages put them, with a swatch or a drawing where one exists."""

import tomllib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from markupsafe import Markup

from bowu.analyzers.traits import terms_by_value
from bowu.indexer.flatten.looks import trait_value
from bowu.indexer.flatten.public_record import Looks
from bowu.mappings.profile import Language
from bowu.portal.web.messages import say

_FRAME = Markup('<svg class="sign {}" viewBox="0 0 48 32" aria-hidden="true">{}</svg>')
_SWATCH = Markup('<rect x="9" y="1" width="30" height="30" rx="15" fill="{}"/>')
_STRUCK = Markup('<path class="strike" d="M8 30 40 2"/>')


@dataclass(frozen=True, slots=True)
class Statement:
    """One thing that is said of a stage."""

    about: str  # colour, pattern, shape, mm, month or days.
    value: str
    label: str
    words: str
    catalogued: bool = False
    numbers: Sequence[float] = ()

    @property
    def sign(self) -> Markup:
        return sign_of(self.value)


def statements(looks: Looks, language: Language) -> list[Statement]:
    terms = terms_by_value()
    order = {value: position for position, value in enumerate(terms)}
    found = []
    for trait in sorted(
        (t for t in looks.traits if t.value in terms), key=lambda t: order[t.value]
    ):
        value = trait_value(trait.value, trait.present)
        label = trait_label(value, language)
        found.append(
            Statement(terms[trait.value].kind, value, label, trait.words, trait.catalogued)
        )
    for about, reading, word in (
        ("mm", looks.size, size_label),
        ("month", looks.months, months_label),
        ("days", looks.days, days_label),
    ):
        if reading:
            label = word(reading.numbers, language)
            found.append(Statement(about, "", label, reading.words, numbers=reading.numbers))
    return found


def trait_label(value: str, language: Language) -> str:
    label = terms_by_value()[value.removeprefix("no-")].label(language)
    return say("trait.denied", language, label=label.lower()) if value.startswith("no-") else label


def size_label(ends: Sequence[float], language: Language) -> str:
    low, high = ends
    largest = low if high == float("inf") else high
    unit, scale = ("m", 1000) if largest > 2000 else ("cm", 10) if largest >= 20 else ("mm", 1)
    if high == float("inf"):
        return say("trait.over", language, size=size_label((low, low), language))
    return say(f"trait.unit.{unit}", language, span=_span(low / scale, high / scale))


def days_label(ends: Sequence[float], language: Language) -> str:
    return say("trait.unit.days", language, span=_span(*ends))


def months_label(months: Sequence[float], language: Language) -> str:
    """As runs, which may cross the new year: October to March."""
    given = {int(month) for month in months}
    if len(given) == 12:
        return say("trait.all_year", language)
    runs = []
    for first in sorted(month for month in given if (month - 2) % 12 + 1 not in given):
        last = first
        while last % 12 + 1 in given:
            last = last % 12 + 1
        runs.append("–".join(say(f"month.{m}", language) for m in dict.fromkeys((first, last))))
    return say("list_separator", language).join(runs)


def sign_of(value: str) -> Markup:
    """Empty for a site's own shape, which has no drawing."""
    term = terms_by_value().get(value.removeprefix("no-"))
    if term is None or not (term.swatch or term.value in drawings()):
        return Markup()
    inside = _SWATCH.format(term.swatch) if term.swatch else Markup(drawings()[term.value])
    struck = _STRUCK if value.startswith("no-") else Markup()
    return _FRAME.format("swatch" if term.swatch else "drawing", inside + struck)


@cache
def drawings() -> dict[str, str]:
    """Each trait's outline, and the part of it that is to be noticed."""
    given = tomllib.loads(Path(__file__).with_name("drawings.toml").read_text(encoding="utf-8"))
    outlines = given.pop("outlines")
    return {
        value: f'<path class="body" d="{outlines.get(body, body)}"/>'
        + "".join(
            f'<path class="{role}" d="{path}"/>'
            for role, path in zip(("line", "solid"), marks, strict=False)
            if path
        )
        for value, (body, *marks) in given.items()
    }


def _span(low: float, high: float) -> str:
    return "–".join(dict.fromkeys(f"{round(end, 2):g}" for end in (low, high)))
