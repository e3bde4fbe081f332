"""What a downloaded row says that its stored record does not."""

import re
from collections.abc import Mapping

from bowu.indexer.flatten.media import is_address
from bowu.indexer.importing.downloads import layout
from bowu.indexer.importing.downloads.contents import Download
from bowu.indexer.readers.cleaning import clean
from bowu.indexer.readers.source import Cells
from bowu.indexer.records.cleaning import Cleaner
from bowu.indexer.records.record import Record, Values
from bowu.mappings.binding import Binder
from bowu.mappings.profile import Field, FieldType, Profile

_OWN_FILE = re.compile(r"/media/\w+/([0-9a-f]{32}\.\w{3,4})$")
_NUMBER = re.compile(r"[-+]?\d+(?:\.\d+)?(?:[eE][-+]?\d{1,2})?")
_DATE = re.compile(r"(\d{4})[-/]0?(\d{1,2})[-/]0?(\d{1,2})")


class Columns:
    """A download's columns as one collection reads them. They reach only displayed fields."""

    def __init__(self, download: Download, profile: Profile) -> None:
        self.profile = profile
        self._binder = Binder(profile)
        self._format = download.source.format
        present = set(download.columns)
        each = [layout.headers_of(profile, "zh-Hant"), layout.headers_of(profile, "en")]
        if self._format == "xml":
            each = [layout.paths_of(profile)]
        written = max(each, key=lambda headers: len(present & set(headers)))
        self.fields = {header: field for header, field in written.items() if header in present}
        # Beside another collection's columns, a loose match could be one of theirs.
        if len(download.carried) < 2:
            for column in download.columns:
                field = self._binder.field_for(column)
                is_free = column not in self.fields and field not in self.fields.values()
                if field and field.displayed and is_free:
                    self.fields[column] = field
        self._cleaners = {f.key: Cleaner(profile, f) for f in self.fields.values()}

    def given(self, cells: Cells) -> dict[str, tuple[str, ...]]:
        """The values of each field that has a column; none for an empty cell."""
        given = {}
        for column, field in self.fields.items():
            cell = cells.get(column, "")
            if isinstance(cell, str):
                cell = [cell] if self._format == "xml" else layout.parted(cell)
            given[field.key] = layout.trimmed(self._cleaners[field.key].values(cell))
        return given

    def edits(self, given: Values, record: Record, files: Mapping[str, str]) -> Values:
        media = [f.key for f in self.profile.fields if f.type is FieldType.MEDIA and f.displayed]
        edits = {
            key: values
            for key, values in given.items()
            if key not in media and not self.is_same(values, record.values.get(key, ()))
        }
        # A download gives addresses for files, and cannot tell two media fields of one use apart.
        names = {stored: name for name, stored in files.items()}
        named = {key: tuple(_name(v, names) for v in given[key]) for key in media if key in given}
        listed = {name for values in named.values() for name in values if name}
        for keys in (media, named):
            held = (name for key in keys for name in record.values.get(key, ()))
            if listed == {name for name in held if name in files or is_address(name)}:
                return edits
        return edits | {k: v for k, v in named.items() if v != record.values.get(k, ())}

    def is_same(self, given: tuple[str, ...], held: tuple[str, ...] | list[str]) -> bool:
        """Also where a spreadsheet has only done its usual harm to the value."""
        held = layout.trimmed(held)
        if given == held or given == tuple(map(clean, held)):
            return True
        text, whole = layout.joined(given), layout.joined(held)
        if len(whole) > layout.EXCEL_CELL:
            return len(text) > layout.EXCEL_CELL - 100 and whole.startswith(text[:-2])
        return self._format == "csv" and as_excel_saves(whole, text)

    def patched(self, cells: Cells, record: Record, edits: Values) -> Cells:
        """The stored cells with these fields replaced. A group is rewritten, to stay aligned."""
        fields = self.profile.by_key
        groups = {fields[key].group for key in edits} - {None}
        values = {k: v for k, v in record.values.items() if fields[k].group in groups} | {**edits}
        patched, headers = {}, dict[str, str]()
        for column, cell in cells.items():
            field, instance = self._binder.place_of(column)
            if field is None or field.key not in values:
                patched[column] = cell
            elif not instance:
                headers.setdefault(field.key, column)
        for key, found in values.items():
            if any(found):
                is_single = len(found) == 1 and not fields[key].group
                header = headers.get(key) or self._header(fields[key])
                patched[header] = found[0] if is_single else list(found)
        return patched

    def _header(self, field: Field) -> str:
        names = (field.label.zh, *field.sources, field.key, field.label.en)
        return next((name for name in names if self._binder.field_for(name) is field), field.key)


def as_excel_saves(written: str, found: str) -> bool:
    """Whether opening a CSV in Excel and saving it turns the one into the other: 00420 to 420."""
    if _NUMBER.fullmatch(written):
        number = float(written)
        return found in (f"{number:.10g}", f"{number:.15g}", f"{number:.2E}", f"{number:.5E}")
    date = _DATE.fullmatch(written)
    return date is not None and found == "/".join(date.groups())


def _name(address: str, names: Mapping[str, str]) -> str:
    own = _OWN_FILE.search(address)
    return names.get(own[1], address) if own else address
