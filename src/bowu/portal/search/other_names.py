"""舊名 … → …: how a name that is not a taxon's own led to that taxon."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from bowu.analyzers.latin import parse_name, spelling_key
from bowu.analyzers.tokens import exact_key
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxon
from bowu.mappings.profile import Role
from bowu.portal.search.reading.nodes import stretches
from bowu.portal.search.selection import Selection

Via = Literal["alias", "synonym", "former"]

_MOST = 3
_MOST_STRETCHES = 12
_ROLES: dict[Role, Via] = {Role.FORMER_NAME: "former", Role.SYNONYM: "synonym", Role.ALIAS: "alias"}


@dataclass(frozen=True, slots=True)
class OtherName:
    name: str
    via: Via
    taxon: Taxon


def other_names(selection: Selection, records: Sequence[PublicRecord]) -> list[OtherName]:
    """Only of taxa that these records belong to, so that the line explains what is shown."""
    taxonomy = selection.holdings.taxonomy
    sought = [" ".join(each.runs) for each in dict.fromkeys(stretches(selection.meaning))]
    # A word of a longer name is not what was asked for: 鳳蝶 may be some species' folk name.
    names = [text for text in sought[:_MOST_STRETCHES] if taxonomy.find(text)]
    words = [name for name in names if not any(name in o and name != o for o in names)]
    typed = [selection.state.q, *words, *sought[:1]] if sought else []
    taxa = {key for record in records for key in record.taxa}
    found: dict[str, OtherName | None] = {}
    for match in (match for text in dict.fromkeys(typed) for match in taxonomy.find(text)):
        if any(match.taxon in taxonomy.lineage(key) for key in taxa):
            other = (
                OtherName(match.written, match.via, match.taxon) if match.via != "name" else None
            )
            found.setdefault(match.taxon.key, other)
    keys = set(map(_key, typed))
    for other in _on_labels(selection.holdings, records if keys else (), keys):
        found.setdefault(other.taxon.key, other)
    return list(filter(None, found.values()))[:_MOST]


def _on_labels(
    holdings: Holdings, records: Sequence[PublicRecord], keys: set[str]
) -> Iterator[OtherName]:
    """A former identification says nothing of the taxon at large, so the tree lacks it."""
    for record in records:
        profile = holdings.collections.get(record.collection)
        taxon = holdings.taxonomy.get(record.taxa[0]) if len(record.taxa) == 1 else None
        if profile is None or taxon is None:
            continue
        for role, via in _ROLES.items():
            names = (v for f in profile.with_role(role) for v in record.values.get(f.key, ()))
            for name in names:
                if _key(name) in keys - {_key(taxon.latin), _key(taxon.chinese)}:
                    yield OtherName(name, via, taxon)


def _key(name: str) -> str:
    parsed = parse_name(name)
    return exact_key(spelling_key(parsed.canonical) if parsed else name)
