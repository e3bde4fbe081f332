"""One page of a longer list. `paging.html` makes the links to the others."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

T = TypeVar("T")
_PAGES_EITHER_SIDE = 2


@dataclass(frozen=True)
class Paged(Generic[T]):
    rows: Sequence[T]
    total: int
    page: int
    size: int

    @classmethod
    def of(cls, everything: Sequence[T], page: int, size: int) -> "Paged[T]":
        return cls(everything[(page - 1) * size : page * size], len(everything), page, size)

    @property
    def last_page(self) -> int:
        return max(1, -(-self.total // self.size))

    @property
    def nearby(self) -> list[int]:
        """The first page, the last, and those near this one."""
        near = range(self.page - _PAGES_EITHER_SIDE, self.page + _PAGES_EITHER_SIDE + 1)
        return sorted({1, *(each for each in near if 1 <= each <= self.last_page), self.last_page})
