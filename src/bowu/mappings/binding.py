"""Which field each column of a file feeds."""

import re
from collections.abc import Iterable

from bowu.analyzers.folding import fold
from bowu.mappings.plans import per_profile
from bowu.mappings.profile import Field, Profile

# Spaces, separators, brackets, and the marks with which specifications flag a field.
_IGNORED = re.compile(r"[\s\-‐-―−_/.,、:()\[\]{}<>〈〉《》「」『』【】〔〕〖〗*◎※]+")
# Readers call the second of two equal headers "備註 (2)".
_COPY = re.compile(r"(.+) \(([2-9]|[1-9][0-9]{1,2})\)")


def header_key(header: str) -> str:
    """The same for `Present-SN` and `present_SN`, and for 科名（中） and 科名 [中]."""
    return _IGNORED.sub("", fold(header))


class Binder:
    """A profile's headers, ready to be looked up. Among equals, the earlier field wins."""

    def __init__(self, profile: Profile) -> None:
        fields = profile.fields
        names = [
            *((source, field) for field in fields for source in field.sources),
            *((field.key, field) for field in fields),
            *((words, field) for field in fields for words in (field.label.zh, field.label.en)),
        ]
        self._exact = dict(reversed(names))
        self._loose = {header_key(name): field for name, field in reversed(names)}
        self._loose.pop("", None)

    def field_for(self, column: str) -> Field | None:
        return self.place_of(column)[0]

    def place_of(self, column: str) -> tuple[Field | None, int]:
        """The column's field, and how many columns of the same header stand before it."""
        field = self._named(column)
        if field is None and (copy := _COPY.fullmatch(column)):
            return self._named(copy[1]), int(copy[2]) - 1
        return field, 0

    def _named(self, header: str) -> Field | None:
        return self._exact.get(header) or self._loose.get(header_key(header))


binder_of = per_profile(Binder)


def bind(profile: Profile, columns: Iterable[str]) -> dict[str, Field]:
    """The columns that the profile knows, in their order. Several may feed one field."""
    binder = binder_of(profile)
    return {column: field for column in columns if (field := binder.field_for(column))}
