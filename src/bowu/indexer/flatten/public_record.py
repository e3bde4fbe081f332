"""All that the public sees of a record. The index gives it back with each hit."""

from dataclasses import dataclass, field
from itertools import compress
from operator import attrgetter
from typing import Any

import orjson

from bowu.indexer.media.folder import MediaKind


@dataclass(frozen=True, slots=True)
class Media:
    kind: MediaKind
    file: str = ""  # Its name in the media folder; or else
    url: str = ""  # an http or https address elsewhere.
    caption: str = ""
    creator: str = ""
    licence: str = ""
    stage: str = ""


@dataclass(frozen=True, slots=True)
class StatedTrait:
    value: str  # In the vocabulary of traits.
    present: bool
    words: str  # What it was read from.
    catalogued: bool = False  # A cataloguer chose it; otherwise it was read from prose.


@dataclass(frozen=True, slots=True)
class Reading:
    numbers: list[float]
    words: str


@dataclass(frozen=True, slots=True)
class Looks:
    """What a record says of one stage."""

    stage: str  # Empty where the text names none.
    traits: list[StatedTrait]
    size: Reading | None = None  # The least and the most, in millimetres.
    months: Reading | None = None
    days: Reading | None = None  # The least and the most.

    @classmethod
    def from_json(cls, given: dict[str, Any]) -> "Looks":
        size, months, days = (given[n] and Reading(**given[n]) for n in ("size", "months", "days"))
        traits = [StatedTrait(**each) for each in given["traits"]]
        return cls(given["stage"], traits, size, months, days)


@dataclass(frozen=True, slots=True)
class PublicRecord:
    collection: str
    id: str
    kind: str
    title: str
    scientific_name: str = ""  # As supplied, or else its taxon's.
    values: dict[str, list[str]] = field(default_factory=dict)  # Displayed fields, by their keys.
    taxa: list[str] = field(default_factory=list)  # Keys in the taxonomy.
    statuses: list[str] = field(default_factory=list)
    date: str = ""  # ISO 8601, as precise as it was given.
    months: list[int] = field(default_factory=list)
    places: list[str] = field(default_factory=list)  # Keys in the gazetteer.
    range: list[str] = field(default_factory=list)  # Where the taxon is said to occur.
    point: list[float] = field(default_factory=list)  # Latitude and longitude.
    withheld: float = 0  # Where the locality is withheld: the cell's size in degrees.
    stages: list[str] = field(default_factory=list)
    absent: bool = False
    media: list[Media] = field(default_factory=list)
    looks: list[Looks] = field(default_factory=list)

    @property
    def key(self) -> str:
        return document_key(self.collection, self.id)

    @property
    def pictures(self) -> list[Media]:
        return [each for each in self.media if each.kind == "picture"]

    def to_json(self) -> str:
        values = _values_of(self)
        given = dict(compress(zip(self.__slots__, values, strict=True), values))
        return orjson.dumps(given).decode()

    @classmethod
    def from_json(cls, text: str) -> "PublicRecord":
        given: dict[str, Any] = orjson.loads(text)
        given["media"] = [Media(**each) for each in given.get("media", ())]
        if "looks" in given:
            given["looks"] = list(map(Looks.from_json, given["looks"]))
        return cls(**given)


_values_of = attrgetter(*PublicRecord.__slots__)


def document_key(collection: str, id: str) -> str:
    return f"{collection}/{id}"
