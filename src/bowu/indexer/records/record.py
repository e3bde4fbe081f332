"""A row's values under its profile's field keys."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bowu.mappings.profile import Field, Language, Profile, Role

# Field key to values: trimmed and split, otherwise as given. A code is spelt as in its table,
# a key of fixed width has its leading zeros, and an epithet is in lower case.
# Empty fields are left out; within a group, "" keeps the instances aligned.
Values = Mapping[str, tuple[str, ...]]


@dataclass(frozen=True, slots=True)
class Record:
    profile: Profile
    values: Values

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
        found = []
        for field in self.profile.by_role[role]:
            for value in self.values.get(field.key, ()):
                if value:
                    found.append((field, value))
        return found

    def all(self, role: Role) -> list[str]:
        return [value for _, value in self.having(role)]

    def first(self, role: Role) -> str:
        for field in self.profile.by_role[role]:
            for value in self.values.get(field.key, ()):
                if value:
                    return value
        return ""

    def words(self, role: Role) -> list[str]:
        """The values, with codes in words."""
        return [self.decoded(field, value) for field, value in self.having(role)]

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
