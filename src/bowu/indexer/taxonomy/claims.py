"""What a record says about its taxon, read from the roles of its fields alone."""

import html
import re
from collections.abc import Iterable
from typing import NamedTuple

import orjson

from bowu.analyzers.latin import ScientificName, find_names, parse_name, split_names
from bowu.analyzers.latin.spelling import is_above_genus, rank_by_ending
from bowu.analyzers.ranks import Rank
from bowu.analyzers.wordlists import derived
from bowu.indexer.records.flags import read_flag
from bowu.indexer.records.record import Record
from bowu.indexer.taxonomy import naming
from bowu.indexer.taxonomy.cells import Cell, relevant_cells
from bowu.indexer.taxonomy.naming import Ancestor, Name
from bowu.mappings.profile import Kind, Role

STATUSES = (Role.ENDEMIC, Role.PROTECTED, Role.ALIEN)
_NOT_ACCEPTED = re.compile(r"(?i)(?:not.?|un)accepted|synonym|無效名|異名")
_LISTINGS = (Kind.SPECIES, Kind.TAXON)


class Claim(NamedTuple):
    latin: str = ""  # Canonical.
    chinese: str = ""
    rank: Rank | None = None  # Of a one-word or Chinese name, where the record tells.
    author: str = ""
    lineage: tuple[Ancestor, ...] = ()  # Highest first, down to the genus at most.
    aliases: tuple[str, ...] = ()
    synonyms: tuple[str, ...] = ()
    accepted: str = ""  # Where set, `latin` is a synonym of this name.
    statuses: tuple[str, ...] = ()
    listing: bool = False  # Made by a species or checklist record, which vouches for the name.
    authority: int = 0
    source: str = ""  # The profile of a listing, within which the two ids hold.
    taxon_id: str = ""
    accepted_id: str = ""

    @property
    def name(self) -> str:
        return self.latin or self.chinese

    def to_json(self) -> str:
        """Equal claims give equal text."""
        said = {key: value for key, value in zip(self._fields, self, strict=True) if value}
        return orjson.dumps(said, default=list).decode()

    @classmethod
    def from_json(cls, text: str) -> "Claim":
        said = orjson.loads(text)
        for key, value in said.items():
            if key == "lineage":
                said[key] = _lineage_from(tuple(map(tuple, value)))
            elif key == "rank":
                said[key] = Rank(value)
            elif type(value) is list:
                said[key] = tuple(value)
        return cls(**said)


@derived(20_000)
def _lineage_from(rows: tuple[tuple[str, str, str], ...]) -> tuple[Ancestor, ...]:
    return tuple(Ancestor(Rank(rank), latin, chinese) for rank, latin, chinese in rows)


def claims_of(record: Record, kind: Kind | None = None) -> tuple[Claim, ...]:
    """One claim as a rule; several for a paper; none for a boat. Give it private fields too.

    `kind` is for a record that is not of its profile's kind.
    """
    profile = record.profile
    kind = kind or profile.kind
    cells = relevant_cells(record, listing=kind in _LISTINGS)
    claims = _claims(cells, kind, profile.authority, profile.name)
    if any(cell.role is Role.NAME for cell in cells) or not profile.with_role(Role.NAMED_IN_PROSE):
        return claims
    in_prose = tuple(
        Cell(Role.NAME, "prose", None, True, name.certain)
        for field, prose in record.having(Role.NAMED_IN_PROSE)
        if not field.private
        for name in find_names(prose)
    )
    if not in_prose or any(" " in claim.latin for claim in claims):
        return claims
    return _claims(cells + in_prose, kind, profile.authority, profile.name)


class _Said(dict[Role, list[Cell]]):
    def texts(self, role: Role, rank: Rank | None = None) -> list[str]:
        return [cell.text for cell in self.get(role, ()) if rank is None or cell.rank is rank]

    def first(self, role: Role) -> str:
        return self[role][0].text if role in self else ""


@derived(20_000)
def _claims(cells: tuple[Cell, ...], kind: Kind, authority: int, source: str) -> tuple[Claim, ...]:
    said = _Said()
    for cell in cells:
        said.setdefault(cell.role, []).append(cell)
    lineage = naming.read_lineage((c.rank, c.text) for c in said.get(Role.LINEAGE, ()) if c.rank)
    genus = lineage[-1].latin if lineage and lineage[-1].rank is Rank.GENUS else ""
    names = [name for cell in said.get(Role.NAME, ()) for name in naming.read_names(cell, genus)]
    if kind not in _LISTINGS and (several := _several(names, kind, authority)):
        return several
    latin = _latin_name(said, names, genus)
    claim = _claim(said, names, latin, lineage, kind, authority, source)
    return (claim,) if claim else ()


def _several(names: list[Name], kind: Kind, authority: int) -> tuple[Claim, ...]:
    """A field that repeats with other Latin names, or a paper's list, names several taxa."""
    leading = next((name.cell.key for name in naming.latin_first(names)), None)
    own = [name for name in names if name.cell.key == leading]
    claims = [
        Claim(
            n.latin.certain,
            "" if n.latin.qualifier else "".join(n.chinese[:1]),
            authority=authority,
        )
        for n in own
        if n.latin
    ]
    if kind is Kind.LITERATURE:
        bare = (name for n in own or names if not n.latin for name in n.chinese)
        claims += [Claim(chinese=name, authority=authority) for name in bare]
    distinct = {claim.name: claim for claim in claims}
    return tuple(distinct.values()) if len(distinct) > 1 else ()


def _latin_name(said: _Said, names: list[Name], genus: str) -> ScientificName | None:
    written = next((name.latin for name in naming.latin_first(names)), None)
    species, lower = (
        [latin for text in said.texts(Role.LINEAGE, rank) if (latin := split_names(text)[1])]
        for rank in (Rank.SPECIES, Rank.SUBSPECIES)
    )
    lowest = lower[-1] if lower else ""
    if written and (written.epithets or written.qualifier):
        return naming.with_subspecies(written, lowest)
    genus = genus or (written.genus if written else "")
    return (naming.name_from_parts(genus, species[0], lowest) if species else None) or written


def _claim(
    said: _Said,
    names: list[Name],
    name: ScientificName | None,
    lineage: tuple[Ancestor, ...],
    kind: Kind,
    authority: int,
    source: str,
) -> Claim | None:
    source = source if kind in _LISTINGS else ""
    chinese = [(text, n.cell.displayed) for n in names for text in n.chinese]
    accepted = parse_name(split_names(said.first(Role.ACCEPTED_NAME))[1])
    if accepted and (accepted.abbreviated or accepted.qualifier):
        accepted = None
    name = name or accepted
    rank = naming.read_rank(said.first(Role.TAXON_RANK))
    if name and not name.epithets:
        own = next((a.rank for a in reversed(lineage) if a.latin == name.genus), None)
        rank = (
            rank if rank and rank.depth <= Rank.GENUS.depth else own or rank_by_ending(name.genus)
        )
        between = naming.is_between_ranks(said.first(Role.TAXON_RANK)) and not own
        if between or (not rank and is_above_genus(name.genus)):
            return _deepest(lineage, authority)
    elif name:
        rank = None
    if name and name.qualifier:
        # Its other names and its statuses are those of an unnamed species, not of the genus.
        return Claim(name.certain, "", rank, "", lineage, authority=authority)
    if not name and not chinese:
        if not lineage:
            return None
        # An unidentified row of a species list says nothing of its whole family.
        if rank is not lineage[-1].rank and kind is not Kind.TAXON:
            return _deepest(lineage, authority, bool(source))
        rank = lineage[-1].rank
        name, chinese = parse_name(lineage[-1].latin), [(lineage[-1].chinese, True)]
    latin = name.canonical if name else ""
    first = chinese[0][0] if chinese else ""
    aliases = [text for text, displayed in chinese if displayed]
    aliases += [n.english for n in names if n.cell.displayed]
    aliases += [alias for text in said.texts(Role.ALIAS) for alias in naming.common_names(text)]
    taxon_id, accepted_id = said.first(Role.TAXON_ID), said.first(Role.ACCEPTED_ID)
    if not accepted_id and any(map(_NOT_ACCEPTED.search, said.texts(Role.NAME_STATUS))):
        taxon_id, accepted_id = "", taxon_id
    return Claim(
        latin,
        first,
        rank,
        _author(said, name) if name else "",
        lineage,
        _others(aliases, first),
        _others(_synonyms(said, name), latin),
        accepted.canonical if accepted and accepted.canonical != latin else "",
        tuple(s.value for s in STATUSES if any(map(read_flag, said.texts(s)))),
        bool(source),
        authority,
        source,
        taxon_id,
        accepted_id if accepted_id != taxon_id else "",
    )


def _deepest(lineage: tuple[Ancestor, ...], authority: int, listing: bool = False) -> Claim | None:
    if not lineage:
        return None
    rank, latin, chinese = lineage[-1]
    return Claim(latin, chinese, rank, "", lineage, listing=listing, authority=authority)


def _others(names: Iterable[str], own: str) -> tuple[str, ...]:
    return tuple(name for name in dict.fromkeys(names) if name and name != own)


def _synonyms(said: _Said, own: ScientificName | None) -> Iterable[str]:
    for cell in said.texts(Role.SYNONYM):
        for text in html.unescape(cell).translate({ord(c): "\n" for c in ";；、|="}).splitlines():
            name = parse_name(split_names(text)[1])
            if name and name.abbreviated:
                name = naming.within_genus(own.genus, name.canonical) if own else None
            if name and not name.qualifier:
                yield name.canonical


def _author(said: _Said, name: ScientificName) -> str:
    """Where a species and its subspecies each have an author's column, the subspecies' is later."""
    at = -1 if len(name.epithets) > 1 else 0
    authors, years = said.texts(Role.AUTHOR), said.texts(Role.AUTHOR_YEAR)
    author = name.authorship or (" ".join(html.unescape(authors[at]).split()) if authors else "")
    if not author or not years or any(map(str.isdigit, author)):
        return author
    if author.startswith("(") and author.endswith(")"):
        return f"{author[:-1]}, {years[at]})"
    return f"{author}, {years[at]}"
