"""Tables from a key to what the taxa list under it, which follow a change without a rebuild."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

Source = TypeVar("Source")
Item = TypeVar("Item")
Table = dict[str, tuple[Item, ...]]


@dataclass(frozen=True, slots=True, eq=False)
class Lookup(Generic[Source, Item]):
    entries: Callable[[Source], Iterable[tuple[str, Item]]]
    order: Callable[[Item], Any]  # Total, so that a revised table equals a built one.

    def built(self, sources: Iterable[Source]) -> Table[Item]:
        return self.revised({}, (), sources)

    def revised(
        self, table: Table[Item], gone: Iterable[Source], new: Iterable[Source]
    ) -> Table[Item]:
        """A copy: a page that is being answered still reads the old one."""
        table = table.copy()
        shared: dict[str, list[Item]] = {}
        for source in gone:
            for key, item in self.entries(source):
                shared.setdefault(key, list(table[key])).remove(item)
        for source in new:
            for key, item in self.entries(source):
                if key not in table:
                    table[key] = (item,)
                elif key in shared:
                    shared[key].append(item)
                else:
                    shared[key] = [*table[key], item]
        for key, items in shared.items():
            if items:
                table[key] = tuple(sorted(items, key=self.order))
            else:
                del table[key]
        return table
