"""A list, and the token that holds all of it in a link or a cookie."""

import base64
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import orjson

from bowu.portal.web.refusals import Refusal

MOST_ITEMS = 100
LONGEST_TITLE = 80
LONGEST_NOTES = 600
LONGEST_ITEM_NOTE = 120
# A cookie holds 4,096 bytes with its name and attributes.
LONGEST_TOKEN = 3800

# Shared links outlive releases: a new layout takes a new mark, and this one stays readable.
_FORMAT = "1"
_LONGEST_REFERENCE = 1000
_MOST_UNPACKED_BYTES = 200_000


def taxon_reference(key: str) -> str:
    """A record's reference is `collection/id`, and no collection has an empty id."""
    return f"/{key}"


@dataclass(frozen=True)
class Gathering:
    title: str = ""
    notes: str = ""
    items: Mapping[str, str] = field(default_factory=dict)  # Each reference with its note.

    def __post_init__(self) -> None:
        if len(self.items) > MOST_ITEMS:
            raise Refusal("lists.refusal.too_many", most=MOST_ITEMS)
        notes = ((note, LONGEST_ITEM_NOTE) for note in self.items.values())
        for text, most in ((self.title, LONGEST_TITLE), (self.notes, LONGEST_NOTES), *notes):
            if len(text) > most:
                raise Refusal("lists.refusal.text", most=most, start=text[:12])
        if not all("/" in each and len(each) <= _LONGEST_REFERENCE for each in self.items):
            raise Refusal("lists.refusal.broken")

    @classmethod
    def of(cls, references: Iterable[str], title: str = "") -> "Gathering":
        return cls(title, items=dict.fromkeys(references, ""))

    def joined(self, other: "Gathering") -> "Gathering":
        """With the other's items after its own. Nothing that this list says is overwritten."""
        added = {each: self.items.get(each) or note for each, note in other.items.items()}
        title, notes = self.title or other.title, self.notes or other.notes
        return Gathering(title, notes, {**self.items, **added})

    def without(self, reference: str) -> "Gathering":
        return replace(self, items={r: note for r, note in self.items.items() if r != reference})

    def moved(self, reference: str, position: int) -> "Gathering":
        if reference not in self.items:
            return self
        items = list(self.without(reference).items.items())
        items.insert(max(0, position), (reference, self.items[reference]))
        return replace(self, items=dict(items))

    def token(self) -> str:
        items = [[reference, note] if note else reference for reference, note in self.items.items()]
        packed = zlib.compress(orjson.dumps([self.title, self.notes, *items]), 9, wbits=-15)
        # The closing mark shows a link cut short, and keeps chat programs from dropping a last "-".
        token = f"{_FORMAT}{base64.urlsafe_b64encode(packed).decode().rstrip('=')}{_FORMAT}"
        if len(token) > LONGEST_TOKEN:
            raise Refusal("lists.refusal.too_long")
        return token

    @classmethod
    def read(cls, token: str) -> "Gathering":
        if len(token) > LONGEST_TOKEN or not token[:1] == token[-1:] == _FORMAT:
            raise Refusal("lists.refusal.broken")
        try:
            packed = base64.b64decode(token[1:-1] + "=" * (-len(token[2:]) % 4), "-_", True)
            text = zlib.decompressobj(wbits=-15).decompress(packed, _MOST_UNPACKED_BYTES)
            given = orjson.loads(text)
        except (ValueError, zlib.error):
            raise Refusal("lists.refusal.broken") from None
        match given:
            case [str(title), str(notes), *items]:
                return cls(title, notes, dict(map(_item, items)))
        raise Refusal("lists.refusal.broken")


def _item(given: object) -> tuple[str, str]:
    match given:
        case str(reference):
            return reference, ""
        case [str(reference), str(note)]:
            return reference, note
    raise Refusal("lists.refusal.broken")
