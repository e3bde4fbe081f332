"""What the index carries beside its documents, so that public pages need nothing else."""

import zlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

import orjson

from bowu.indexer.taxonomy.tree import Taxon, Taxonomy
from bowu.mappings.profile import Profile

MANIFEST, COLLECTIONS, WORD_LISTS = "manifest", "collections", "word-lists"
# The tree is kept in parts, so that one new name rewrites and reloads a small one.
TAXA = tuple(f"taxa-{part}" for part in range(32))


@dataclass(frozen=True, slots=True)
class Manifest:
    store: str  # Which store the index was built from,
    stamp: str  # with which schema and analysis,
    change: int  # and how far into its change log.
    notes: Mapping[str, int]  # The change at which each note was last written.

    def to_json(self) -> str:
        return orjson.dumps(self).decode()

    @classmethod
    def from_json(cls, text: str | None) -> "Manifest | None":
        return cls(**orjson.loads(text)) if text else None


def write_collections(profiles: Mapping[str, Profile]) -> str:
    return orjson.dumps({id: _public_part(profile) for id, profile in profiles.items()}).decode()


def read_collections(text: str) -> dict[str, Profile]:
    return {id: Profile.model_validate(given) for id, given in orjson.loads(text).items()}


def write_taxa(taxa: Iterable[Taxon]) -> dict[str, str]:
    parts: dict[str, list[Taxon]] = {name: [] for name in TAXA}
    for taxon in taxa:
        parts[_part_of(taxon)].append(taxon)
    return {name: _write_part(part) for name, part in parts.items()}


def revise_taxa(before: Taxonomy, after: Taxonomy, note: Callable[[str], str]) -> dict[str, str]:
    """The parts that differ when some branches of the tree give way to others."""
    differing = {*before} ^ {*after}
    parts = {name: {*read_taxa(note(name))} for name in set(map(_part_of, differing))}
    for taxon in differing:
        parts[_part_of(taxon)] ^= {taxon}
    return {name: _write_part(part) for name, part in parts.items()}


def read_taxa(text: str) -> list[Taxon]:
    return [Taxon.from_row(row) for row in orjson.loads(text)]


def _part_of(taxon: Taxon) -> str:
    return TAXA[zlib.crc32(taxon.key.encode()) % len(TAXA)]


def _write_part(taxa: Iterable[Taxon]) -> str:
    return orjson.dumps([taxon.to_row() for taxon in sorted(taxa)]).decode()


def _public_part(profile: Profile) -> dict[str, object]:
    """Not even the name of a private column enters the index."""
    keys = {field.key for field in profile.fields if not field.private}
    given = profile.model_dump(mode="json", exclude_defaults=True)
    given["fields"] = [field for field in given.get("fields", ()) if field["key"] in keys]
    for field in given["fields"]:
        if field.get("completed_by") not in keys:
            field.pop("completed_by", None)
    given["id_fields"] = [key for key in profile.id_fields if key in keys]
    given["needs_one_of"] = []
    return given
