"""The profile: everything that differs between collections, declared once."""

import hashlib
from enum import StrEnum
from functools import cached_property
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict, field_serializer, model_validator

from bowu.analyzers.ranks import Rank
from bowu.analyzers.stages import LifeStage
from bowu.mappings.crosswalks import without

Language = Literal["zh-Hant", "en"]


class Declaration(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Label(Declaration):
    """Words in both languages. In TOML: `["中文", "English"]`, or one string for both."""

    zh: str
    en: str

    @model_validator(mode="before")
    @classmethod
    def _from_short_forms(cls, given: Any) -> Any:
        if isinstance(given, str):
            return {"zh": given, "en": given}
        if isinstance(given, list | tuple) and len(given) == 2:
            return {"zh": given[0], "en": given[1]}
        return given

    def say(self, language: Language) -> str:
        return self.en if language == "en" else self.zh


class Kind(StrEnum):
    SPECIES = "species"
    SPECIMEN = "specimen"
    OBSERVATION = "observation"
    MEDIA = "media"
    LITERATURE = "literature"
    TAXON = "taxon"  # A genus, a family or higher.
    REFERENCE = "reference"  # An entry of a dictionary or another reference table.
    OTHER = "other"


class FieldType(StrEnum):
    TEXT = "text"
    PROSE = "prose"
    LATIN = "latin"  # Set in italics, but for author and year.
    CODE = "code"
    FLAG = "flag"
    NUMBER = "number"
    DATE = "date"
    URL = "url"
    MEDIA = "media"  # A file beside the import, or a remote address.


class Role(StrEnum):
    """What a field means to Bowu. Several fields may share a role; the earlier one leads."""

    TITLE = "title"
    KIND = "kind"  # Says what each record is, as basisOfRecord does.
    # Names
    NAME = "name"  # Chinese, Latin, or both in one cell. Further Chinese values are aliases.
    ALIAS = "alias"  # Folk, mainland and English names.
    SYNONYM = "synonym"  # Other Latin names of the taxon.
    FORMER_NAME = "former_name"  # An earlier identification of this record alone.
    ACCEPTED_NAME = "accepted_name"  # Where set and different, the row's own name is a synonym.
    AUTHOR = "author"
    AUTHOR_YEAR = "author_year"
    LINEAGE = "lineage"  # With `rank`: a name or an epithet. Without: a rank between the main ones.
    TAXON_RANK = "taxon_rank"
    TAXON_ID = "taxon_id"  # With ACCEPTED_ID: synonym rows that point to their accepted row.
    ACCEPTED_ID = "accepted_id"
    NAME_STATUS = "name_status"  # "not accepted": a synonym of the row that shares its TAXON_ID.
    NAMED_IN_PROSE = "named_in_prose"  # May hold 學名：…, which links the record.
    # Status
    ENDEMIC = "endemic"
    PROTECTED = "protected"
    ALIEN = "alien"
    # Place
    COUNTRY = "country"
    COUNTY = "county"
    TOWNSHIP = "township"
    LOCALITY = "locality"  # Any text that places the record more finely than its township.
    DISTRIBUTION = "distribution"  # Where the taxon is said to occur.
    LATITUDE = "latitude"  # Or a TM2 northing.
    LONGITUDE = "longitude"  # Or a TM2 easting.
    COORDINATES = "coordinates"  # Both in one cell.
    DATUM = "datum"
    ALTITUDE = "altitude"
    DEPTH = "depth"
    # Time
    DATE = "date"
    END_DATE = "end_date"
    YEAR = "year"
    MONTH = "month"
    DAY = "day"
    SEASON = "season"  # Prose that names the months in which the taxon is seen.
    # The creature
    STAGE = "stage"
    COUNT = "count"  # Zero is an absence.
    PRESENCE = "presence"  # "absent" is an absence.
    SIZE = "size"
    APPEARANCE = "appearance"  # Shape, colour and markings.
    GROWTH = "growth"  # How long a stage lasts.
    HOST_PLANT = "host_plant"
    NECTAR_PLANT = "nectar_plant"
    DIET = "diet"  # Prose that may name food plants.
    PREDATOR = "predator"
    # Media and credit
    MEDIA = "media"
    CAPTION = "caption"
    CREATOR = "creator"
    LICENCE = "licence"


class Field(Declaration):
    key: str
    label: Label
    sources: tuple[str, ...] = ()  # Headers or XML paths. The key and the labels always serve.
    type: FieldType = FieldType.TEXT
    role: Role | None = None
    rank: Rank | None = None
    stage: LifeStage | None = None  # The stage that this field describes.
    section: str | None = None
    group: str | None = None  # Fields of one group repeat together.
    repeatable: bool = False
    split: str = ""  # Characters at which a cell splits into several values.
    required: bool = False  # A form refuses to go without it; an import warns.
    default: str | None = None  # What a new form starts with.
    pattern: str | None = None
    width: int | None = None  # Leading digits are padded to this many: Excel turns 000198 into 198.
    codes: str | None = None  # The name of a code table.
    unit: str | None = None  # The unit of a bare number.
    completed_by: str | None = None  # The key of a field that holds this one's unit or hemisphere.
    # The four flags. A field with none is private, and `private = true` clears them all.
    search: bool = True
    advanced: bool = False
    brief: bool = False
    full: bool = True
    facet: bool = False

    @model_validator(mode="before")
    @classmethod
    def _private_clears_the_flags(cls, given: Any) -> Any:
        if isinstance(given, dict) and "private" in given:
            given = dict(given)
            if given.pop("private"):
                given |= dict.fromkeys(("search", "advanced", "brief", "full", "facet"), False)
        return given

    @cached_property
    def displayed(self) -> bool:
        return self.brief or self.full

    @cached_property
    def private(self) -> bool:
        return not (self.search or self.advanced or self.displayed)


class Profile(Declaration):
    """A profile as loaded: `extends` is resolved and the code tables are filled in."""

    name: str
    label: Label
    description: Label | None = None
    kind: Kind
    id_fields: tuple[str, ...] = ()  # Their values, joined by "-", are a record's id.
    id_from_file: bool = False  # The id is the file's name, plus a position if it holds many.
    needs_one_of: tuple[str, ...] = ()  # A row that has none of these fields is rejected.
    empty: tuple[str, ...] = ()  # Cell values that mean "nothing": N/A, 不詳.
    calendar: Literal["gregorian", "minguo"] | None = None
    datum: str | None = None
    authority: int = 0  # Where records disagree on classification, the higher one wins.
    notice: Label | None = None  # Shown with each record.
    publisher: str | None = None
    licence: str | None = None
    sections: dict[str, Label] = {}
    fields: tuple[Field, ...] = ()
    code_tables: dict[str, dict[str, Label]] = {}
    crosswalks: dict[str, dict[str, tuple[str, ...]]] = {}  # Standard, term, lines.
    xml_record: str = "record"  # The element that holds one record in the collection's own XML.

    @field_serializer("crosswalks")
    def _without_private_fields(self, crosswalks: dict[str, Any]) -> dict[str, Any]:
        """A profile travels in the index, which holds not even a private field's key."""
        private = {field.key for field in self.fields if field.private}
        return {name: without(crosswalk, private) for name, crosswalk in crosswalks.items()}

    @model_validator(mode="after")
    def _references_exist(self) -> Self:
        keys = [field.key for field in self.fields]
        if repeated := sorted({key for key in keys if keys.count(key) > 1}):
            raise ValueError(f"fields declared twice: {', '.join(repeated)}")
        completing = {field.completed_by for field in self.fields if field.completed_by}
        if unknown := sorted({*self.id_fields, *self.needs_one_of, *completing} - set(keys)):
            raise ValueError(f"no such field: {', '.join(unknown)}")
        return self

    @cached_property
    def by_key(self) -> dict[str, Field]:
        return {field.key: field for field in self.fields}

    @cached_property
    def by_role(self) -> dict[Role, tuple[Field, ...]]:
        return {role: tuple(f for f in self.fields if f.role is role) for role in Role}

    @cached_property
    def private_keys(self) -> frozenset[str]:
        return frozenset(field.key for field in self.fields if field.private)

    @cached_property
    def undisplayed_keys(self) -> frozenset[str]:
        return frozenset(field.key for field in self.fields if not field.displayed)

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.model_dump_json().encode()).hexdigest()

    def with_role(self, role: Role) -> tuple[Field, ...]:
        return self.by_role[role]
