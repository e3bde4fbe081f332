"""Working a thing out once for all the records that say the same of it.

Specimens are all different, but their dates, places and names are not.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from bowu.analyzers.wordlists import derived
from bowu.indexer.records.record import Record
from bowu.mappings.plans import per_profile
from bowu.mappings.profile import Profile, Role

T = TypeVar("T")


@dataclass(frozen=True, slots=True, eq=False)
class _Part:
    profile: Profile
    keys: tuple[str, ...]


def aspect(*roles: Role, size: int) -> Callable[[Callable[[Record], T]], Callable[[Record], T]]:
    """Cache a function of a record by the values that have these roles.

    It is shown no other values, so it cannot come to rest on them. Its answer is shared: give
    back nothing that can be changed.
    """

    def decorate(read: Callable[[Record], T]) -> Callable[[Record], T]:
        @per_profile
        def part_of(profile: Profile) -> _Part:
            return _Part(profile, _keys(profile, roles))

        @derived(size)
        def read_part(part: _Part, *given: tuple[str, ...] | None) -> T:
            values = {key: each for key, each in zip(part.keys, given, strict=True) if each}
            return read(Record(part.profile, values))

        def read_cached(record: Record) -> T:
            part = part_of(record.profile)
            return read_part(part, *map(record.values.get, part.keys))

        return read_cached

    return decorate


def _keys(profile: Profile, roles: Sequence[Role]) -> tuple[str, ...]:
    fields = [field for role in roles for field in profile.with_role(role)]
    completing = [field.completed_by for field in fields if field.completed_by]
    return (*(field.key for field in fields), *completing)
