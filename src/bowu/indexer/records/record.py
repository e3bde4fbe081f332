"""A row's values under its profile's field keys."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from bowu.mappings.profile import Field, Language, Profile, Role

# Field key to values: trimmed and split, otherwise as given. A code is spelt as in its table,
# a key of fixed width has its leading zeros, and an epithet is in lower case.
# Empty fields are left out; within a group, "" keeps the instances aligned.
Values = Mapping[str, tuple[str, ...]]


@dataclass(frozen=True, slots=True)
class Record:
    profile: Profile
    values: Values
    by_role: dict[Role, list[tuple[Field, str]]] = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        """Each role is asked for several times a record, so they are all gathered in one pass."""
        by_role: dict[Role, list[tuple[Field, str]]] = {}
        values = self.values
        for key, role, declared in self.profile.roles:
            if key in values:
                for value in values[key]:
                    if value:
                        by_role.setdefault(role, []).append((declared, value))
        object.__setattr__(self, "by_role", by_role)

    def public(self) -> "Record":
        """Without the private fields. Fields that are searched but not displayed remain."""
        return self.without(self.profile.private_keys)

    def displayed(self) -> "Record":
        return self.without(self.profile.undisplayed_keys)

    def without(self, keys: frozenset[str]) -> "Record":
        """This very record, if it has none of them."""
        if keys.isdisjoint(self.values):
            return self
        return Record(self.profile, {k: v for k, v in self.values.items() if k not in keys})

    def having(self, role: Role) -> Sequence[tuple[Field, str]]:
        """Each value of the fields that have this role, in the profile's order."""
        return self.by_role.get(role, ())

    def all(self, role: Role) -> list[str]:
        return [value for _, value in self.by_role.get(role, ())]

    def first(self, role: Role) -> str:
        found = self.by_role.get(role)
        return found[0][1] if found else ""

    def completed(self, field: Field, value: str) -> str:
        """`value` with the unit or hemisphere that another column gives it: 30 ft, 8°30′ S."""
        if not field.completed_by:
            return value
        ending = self.values.get(field.completed_by, ("",))[0]
        has_its_own = any(c.isalpha() and c not in "度分秒約约至到" for c in value)
        return f"{value} {ending}" if ending and not has_its_own else value

    def decoded(self, field: Field, value: str, language: Language = "zh-Hant") -> str:
        """A code in words, such as 成體 for 01. An unknown code, or any other value, as it is."""
        label = field.codes and self.profile.code_tables.get(field.codes, {}).get(value)
        return label.say(language) if label else value
