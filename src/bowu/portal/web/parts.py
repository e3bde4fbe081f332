"""Slots: the places in a page at which other features add their parts."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from bowu.portal.features import feature_modules


def _always(visit: Any, **context: Any) -> Mapping[str, Any]:
    return {}


@dataclass(frozen=True, slots=True)
class Part:
    slot: str
    template: str
    # Given the visit and the slot's values, returns more for the template, or None to stay out.
    context: Callable[..., Mapping[str, Any] | None] = _always
    order: int = 50


@cache
def parts_in(slot: str) -> tuple[Part, ...]:
    parts = (part for module in feature_modules("slots") for part in module.SLOTS)
    return tuple(sorted((part for part in parts if part.slot == slot), key=lambda p: p.order))
