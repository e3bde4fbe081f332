"""A profile and a draft, laid out as a form: sections, rows and controls."""

import re
from dataclasses import dataclass
from itertools import zip_longest

from bowu.analyzers.ranks import Rank
from bowu.indexer.editing.cells import Unit, units_of
from bowu.indexer.editing.faults import Fault
from bowu.indexer.media.folder import kind_of
from bowu.mappings.profile import Field, FieldType, Role
from bowu.portal.catalogue.draft import Draft
from bowu.portal.catalogue.shelf import Shelf

_PLACES = (Role.COUNTRY, Role.COUNTY, Role.TOWNSHIP, Role.LOCALITY)
_NAMES = (Role.NAME, Role.ACCEPTED_NAME, Role.FORMER_NAME, Role.HOST_PLANT, Role.NECTAR_PLANT)
# A form with no more fields than this is shown whole.
_SHORT = 30
_RUNS = {"[A-Za-z]": "letters", "[A-Z]": "capitals", "[0-9]": "digits", r"\d": "digits"}
_RUN = re.compile(rf"({'|'.join(map(re.escape, _RUNS))})(?:{{(\d+)}})?|-")


@dataclass(frozen=True, slots=True)
class Control:
    field: Field
    id: str
    row: int
    value: str
    widget: str  # line, prose, choice or media.
    options: list[tuple[str, str]]
    data: dict[str, str]  # What the scripts need to know of it.
    is_key: bool
    errors: list[str]
    kept: str  # An uploaded file's name in the media folder.

    @property
    def is_picture(self) -> bool:
        return kind_of(self.kept) == "picture"


@dataclass(frozen=True, slots=True)
class Block:
    key: str  # Of its first field.
    rows: list[list[Control]]
    repeats: bool
    is_wide: bool


@dataclass(frozen=True, slots=True)
class Section:
    id: str
    title: str
    blocks: list[Block]
    is_open: bool
    filled: int
    point: dict[str, str]  # The fields that a point picked on the map fills in.


def fault_text(shelf: Shelf, fault: Fault) -> str:
    value = _in_words(shelf, fault.value) if fault.cause == "pattern" else fault.value
    return shelf.visit.t(f"catalogue.fault.{fault.cause}", value=value[:200])


def _in_words(shelf: Shelf, pattern: str) -> str:
    """“5 letters + 7 digits”, where a pattern is no more than such runs."""
    runs = list(_RUN.finditer(pattern))
    if "".join(run[0] for run in runs) != pattern:
        return pattern
    return " + ".join(
        shelf.visit.t(f"catalogue.run.{_RUNS[run[1]]}", count=int(run[2] or 1)) if run[1] else '"-"'
        for run in runs
    )


def sections_of(shelf: Shelf, draft: Draft, grow: str = "") -> list[Section]:
    """`grow` is the key of a block that is to have one more row."""
    profile, grouped = shelf.profile, dict[tuple[str, str], list[Unit]]()
    grouped |= {(key, shelf.visit.say(label)): [] for key, label in profile.sections.items()}
    for unit in units_of(profile):
        grouped.setdefault(_heading(shelf, draft, unit), []).append(unit)
    point, sections = _point_fields(shelf), list[Section]()
    ordered = sorted(grouped.items(), key=lambda pair: pair[0][0] == "+more")
    for (_, title), units in filter(lambda pair: pair[1], ordered):
        fields = [field for unit in units for field in unit]
        keys = {field.key for field in fields}
        filled = sum(any(draft.typed.get(key, ())) for key in keys)
        is_wanted = grow in keys or any(fault.field in keys for fault in draft.faults)
        is_needed = not sections or filled > 0 or any(field.required for field in fields)
        sections.append(
            Section(
                id=f"section-{len(sections)}",
                title=title,
                blocks=[_block(shelf, draft, unit, unit[0].key == grow) for unit in units],
                is_open=is_wanted or is_needed or len(profile.fields) <= _SHORT,
                filled=filled,
                point=point if point.get("latitude", point.get("coordinates")) in keys else {},
            )
        )
    return sections


def _heading(shelf: Shelf, draft: Draft, unit: Unit) -> tuple[str, str]:
    visit, profile, first = shelf.visit, shelf.profile, unit[0]
    if first.section:
        return first.section, visit.say(profile.sections[first.section])
    if first.stage:
        return f"+{first.stage}", visit.t(f"stage.{first.stage}")
    is_used = any(
        f.required or f.brief or f.key in profile.id_fields or any(draft.typed.get(f.key, ()))
        for f in unit
    )
    is_main = is_used or len(profile.fields) <= _SHORT or _leads_its_role(shelf, first)
    name = "main" if is_main and not profile.sections else "more"
    return f"+{name}", visit.t(f"catalogue.form.{name}")


def _leads_its_role(shelf: Shelf, field: Field) -> bool:
    main = (Role.NAME, Role.DATE, Role.LATITUDE, Role.LONGITUDE, Role.MEDIA, *_PLACES)
    return any(field in shelf.profile.with_role(role)[:1] for role in main)


def _block(shelf: Shelf, draft: Draft, unit: Unit, grows: bool) -> Block:
    columns = (draft.typed.get(field.key, ()) for field in unit)
    rows = list(zip_longest(*columns, fillvalue="")) or [("",) * len(unit)]
    rows += [("",) * len(unit)] * grows
    controls = [
        [_control(shelf, draft, field, at, value) for field, value in zip(unit, row, strict=True)]
        for at, row in enumerate(rows)
    ]
    repeats = any(field.repeatable or field.group for field in unit)
    is_wide = len(unit) > 1 or controls[0][0].widget in ("prose", "media")
    return Block(unit[0].key, controls, repeats, is_wide)


def _control(shelf: Shelf, draft: Draft, field: Field, row: int, value: str) -> Control:
    options = _options(shelf, field, value)
    # A one-line box would silently drop the line breaks of an imported value.
    is_prose = field.type is FieldType.PROSE or "\n" in value or "\r" in value
    widget = "prose" if is_prose else "choice" if options else "line"
    return Control(
        field=field,
        id=f"f-{field.key}" + (f"-{row}" if row else ""),
        row=row,
        value=value,
        widget="media" if field.type is FieldType.MEDIA and not is_prose else widget,
        options=options,
        data=_look_up(field),
        is_key=field.key in shelf.profile.id_fields,
        errors=[fault_text(shelf, f) for f in draft.faults if f.field == field.key and not row],
        kept=draft.files.get(value, ""),
    )


def _options(shelf: Shelf, field: Field, value: str) -> list[tuple[str, str]]:
    visit, table = shelf.visit, shelf.profile.code_tables.get(field.codes or "", {})
    options = {
        code: f"{code} {visit.say(label)}" if code.isdecimal() else visit.say(label)
        for code, label in table.items()
    }
    if field.type is FieldType.FLAG and not field.codes:
        options = {"是": visit.t("yes"), "否": visit.t("no")}
    if options and value:  # An imported value that the table lacks can stay.
        options.setdefault(value, value)
    return list(options.items())


def _look_up(field: Field) -> dict[str, str]:
    """Columns come in pairs, 科 and 科（中文）, which only their labels tell apart."""
    language = field.label.en.casefold()
    if field.role in _PLACES and "english" not in language:
        return {"data-suggest": "place", "data-suggest-fill": "title"}
    is_rank = field.role is Role.LINEAGE and field.rank and field.rank.depth <= Rank.GENUS.depth
    if field.role in _NAMES or is_rank:
        is_latin = field.type is FieldType.LATIN or (is_rank and "chinese" not in language)
        fill = "scientific_name" if is_latin else "title"
        return {"data-suggest": "taxon", "data-suggest-fill": fill}
    return {}


def _point_fields(shelf: Shelf) -> dict[str, str]:
    roles = (Role.LATITUDE, Role.LONGITUDE, Role.COORDINATES, Role.DATUM)
    fields = {role.value: f for role in roles for f in shelf.profile.with_role(role)[:1]}
    halves = {f"{name}-half": f.completed_by for name, f in fields.items() if f.completed_by}
    return {name: field.key for name, field in fields.items()} | halves
