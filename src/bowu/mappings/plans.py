"""What follows from a profile alone, worked out once and not for each record."""

from collections.abc import Callable
from typing import TypeVar

from bowu.analyzers.wordlists import forget_with_lists
from bowu.mappings.profile import Profile

T = TypeVar("T")

_MOST_PROFILES = 256


def per_profile(plan: Callable[[Profile], T]) -> Callable[[Profile], T]:
    """Cache by the profile's content, until a word list changes."""
    plans: dict[str, T] = {}
    forget_with_lists(plans.clear)

    def planned(profile: Profile) -> T:
        try:
            return plans[profile.digest]
        except KeyError:
            if len(plans) >= _MOST_PROFILES:
                plans.clear()
            made = plans[profile.digest] = plan(profile)
            return made

    return planned
