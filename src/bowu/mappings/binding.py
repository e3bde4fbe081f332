"""Which field each column of a file feeds."""

import re
from collections.abc import Iterable

from bowu.analyzers.folding import fold
from bowu.mappings.profile import Field, Profile

# Spaces, separators, brackets, and the marks with which specifications flag a field.
_IGNORED = re.compile(r"[\s\-‐-―−_/.,、:()\[\]{}<>〈〉《》「」『』【】〔〕〖〗*◎※]+")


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
        return self._exact.get(column) or self._loose.get(header_key(column))


def bind(profile: Profile, columns: Iterable[str]) -> dict[str, Field]:
    """The columns that the profile knows, in their order. Several may feed one field."""
    binder = Binder(profile)
    return {column: field for column in columns if (field := binder.field_for(column))}
