"""From a row's cells to a record, as its profile says."""

from itertools import zip_longest

from bowu.indexer.problems import Problem
from bowu.indexer.readers.source import Cells
from bowu.indexer.records.checking import Checker
from bowu.indexer.records.cleaning import Cleaner, plain_key
from bowu.indexer.records.record import Record
from bowu.mappings.binding import binder_of
from bowu.mappings.profile import Profile


class RecordReader:
    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self._binder = binder_of(profile)
        self._checker = Checker(profile)
        self._cleaners: dict[str, Cleaner | None] = {}
        self._groups: dict[str, list[str]] = {}
        for field in profile.fields:
            if field.group is not None:
                self._groups.setdefault(field.group, []).append(field.key)

    def read(self, cells: Cells) -> Record:
        """Columns that the profile does not know are ignored."""
        values: dict[str, tuple[str, ...]] = {}
        for column, cell in cells.items():
            try:
                cleaner = self._cleaners[column]
            except KeyError:
                cleaner = self._cleaners[column] = self._cleaner_for(column)
            if cleaner is None or not (found := cleaner.values(cell)):
                continue
            if cleaner.instance or cleaner.key in values:
                found = cleaner.after(values.get(cleaner.key, ()), found)
            values[cleaner.key] = found
        for keys in self._groups.values():
            _align(values, keys)
        return Record(self.profile, values)

    def id_of(self, record: Record) -> str:
        """The id fields that have a value, joined by "-"; or "" if none has."""
        parts = []
        for key in self.profile.id_fields:
            if value := next(filter(None, record.values.get(key, ())), ""):
                parts.append(plain_key(value, self.profile.by_key[key].width))
        return "-".join(parts)

    def check(self, record: Record) -> list[Problem]:
        """What is wrong, with field, value and cause. The caller knows the file and the row."""
        return self._checker.problems(record)

    def _cleaner_for(self, column: str) -> Cleaner | None:
        field, instance = self._binder.place_of(column)
        return Cleaner(self.profile, field, instance) if field else None


def _align(values: dict[str, tuple[str, ...]], group: list[str]) -> None:
    """Pad a group's fields to one length, without the instances and fields that are empty."""
    keys = [key for key in group if key in values]
    if not keys:
        return
    instances = filter(any, zip_longest(*[values.pop(key) for key in keys], fillvalue=""))
    columns = zip(keys, zip(*instances, strict=True), strict=False)
    values.update((key, column) for key, column in columns if any(column))
