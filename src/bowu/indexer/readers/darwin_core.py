"""Darwin Core Archives: each core row with its extensions' rows joined to it."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from itertools import count
from typing import cast

import orjson

from bowu.indexer.problems import Problem, UnreadableFile
from bowu.indexer.readers import limits
from bowu.indexer.readers.bundles import Bundle
from bowu.indexer.readers.cleaning import positional_id
from bowu.indexer.readers.darwin_core_meta import read_descriptor, read_eml, root_name
from bowu.indexer.readers.darwin_core_parts import Keyed, PartFile, find_member, part_files
from bowu.indexer.readers.delimited import count_lines
from bowu.indexer.readers.members import Member
from bowu.indexer.readers.source import Cells, ReadOptions, Row, Source

_Terms = dict[str, str]
_Joined = dict[str, list[_Terms]]  # A core row's extension rows, by row type.


def is_descriptor(member: Member) -> bool:
    return member.name.lower().rpartition("/")[2] == "meta.xml" and root_name(member) == "archive"


def is_eml(member: Member) -> bool:
    return member.ending == ".xml" and root_name(member) == "eml"


def read_archive(bundle: Bundle, meta_path: str, options: ReadOptions) -> Source:
    meta, folder = bundle.members[meta_path], meta_path.rpartition("/")[0]
    descriptor = read_descriptor(meta)
    core_type = descriptor.core.row_type
    core = part_files(bundle, folder, descriptor.core, options.encoding, holds_records=True)
    detected = {"core": core_type, "encoding": core[0].encoding.name}
    extensions: list[PartFile] = []
    for part in descriptor.extensions:
        if part.row_type == core_type:  # GBIF's verbatim.txt: the same records once more.
            detected["files left out"] = ", ".join(part.locations)
        else:
            holds_records = (core_type, part.row_type) == ("Event", "Occurrence")
            extensions += part_files(bundle, folder, part, options.encoding, holds_records)
    if extensions:
        detected["extensions"] = ", ".join(dict.fromkeys(f.part.row_type for f in extensions))
    occurrences = [file for file in extensions if file.holds_records]

    columns = ["id"] if descriptor.core.id_index is not None or occurrences else []
    for file in (*core, *occurrences):
        columns += [term.name for term in file.part.terms]
    columns += ["eventID"] if occurrences else []
    for file in (file for file in extensions if not file.holds_records):
        columns += [f"{file.part.row_type}/{term.name}" for term in file.part.terms]
    limits.check_columns(bundle.name, len(set(columns)))

    names = (descriptor.metadata_file, "eml.xml", "metadata.xml")
    eml = next(filter(None, (find_member(bundle, folder, name) for name in names)), None)
    metadata, doubts = _metadata(eml)
    stem = folder.rpartition("/")[2] if _holds_several(bundle) and folder else bundle.stem

    def read() -> Iterator[Row | Problem]:
        yield from doubts
        yield from _joined_rows(stem, core, extensions)

    return Source(
        name=meta.name.rpartition("/")[0] if _holds_several(bundle) else bundle.name,
        stem=stem,
        format="dwca",
        columns=tuple(dict.fromkeys(columns)),
        read=read,
        read_media=meta.read_media,
        record_type=core_type,
        row_estimate=sum(count_lines(f.member) - f.part.header_lines for f in occurrences or core),
        detected=detected,
        metadata=metadata,
    )


def as_simple_archive(table: Source, bundle: Bundle, eml: Member | None) -> Source:
    """An archive may be one table with terms for headers and no meta.xml."""
    headers = {column.lower() for column in table.columns}
    if headers & {"occurrenceid", "basisofrecord"}:
        core_type = "Occurrence"
    elif "eventid" in headers:
        core_type = "Event"
    elif "taxonid" in headers:
        core_type = "Taxon"
    elif eml and "scientificname" in headers:
        core_type = "Occurrence"
    else:
        return replace(table, metadata=_metadata(eml)[0])
    metadata, doubts = _metadata(eml)

    def read() -> Iterator[Row | Problem]:
        yield from doubts
        yield from table.read()

    return replace(
        table, stem=bundle.stem, format="dwca", record_type=core_type, metadata=metadata, read=read
    )


def _holds_several(bundle: Bundle) -> bool:
    return sum(map(is_descriptor, bundle.members.values())) > 1


def _metadata(eml: Member | None) -> tuple[dict[str, str], list[Problem]]:
    try:
        return read_eml(eml) if eml else {}, []
    except UnreadableFile as error:
        return {}, [Problem("warning", f"{error} The title and licence were not read")]


def _joined_rows(
    stem: str, core: list[PartFile], extensions: list[PartFile]
) -> Iterator[Row | Problem]:
    positions = count(1)
    # A database with no name lives in a temporary file, which keeps memory flat.
    with closing(sqlite3.connect("", check_same_thread=False)) as db:
        db.execute("CREATE TABLE extension (core_id, file, number, cells)")
        db.execute("CREATE TABLE joined (core_id PRIMARY KEY) WITHOUT ROWID")
        for place, file in enumerate(extensions):
            for item in file.rows():
                if isinstance(item, Keyed):
                    values = item.core_id, place, item.row.number, orjson.dumps(item.row.cells)
                    db.execute("INSERT INTO extension VALUES (?, ?, ?, ?)", values)
                else:
                    yield _left_out(file, item)
        db.execute("CREATE INDEX by_core_id ON extension (core_id)")
        for item in (item for file in core for item in file.rows()):
            if isinstance(item, Problem):
                yield item
                continue
            found = _extension_rows(db, item.core_id) if extensions and item.core_id else []
            joined: _Joined = defaultdict(list)
            occurrences = []
            for place, number, terms in found:
                file = extensions[place]
                if file.holds_records:
                    occurrences.append(Row(cast(Cells, terms), file.member.name, number))
                else:
                    joined[file.part.row_type].append(terms)
            for row in _with_extensions(item, occurrences, joined):
                yield Row(row.cells, row.file, row.number, positional_id(stem, next(positions)))
        yield from _orphans(db, extensions)


def _extension_rows(db: sqlite3.Connection, core_id: str) -> list[tuple[int, int, _Terms]]:
    query = "SELECT file, number, cells FROM extension WHERE core_id = ? ORDER BY rowid"
    found = [(f, number, orjson.loads(cells)) for f, number, cells in db.execute(query, (core_id,))]
    if found:
        db.execute("INSERT OR IGNORE INTO joined VALUES (?)", (core_id,))
    for _, _, terms in found:
        terms.pop("id", None)
    return found


def _with_extensions(core: Keyed, occurrences: list[Row], joined: _Joined) -> Iterator[Row]:
    if not occurrences:
        core.row.cells.update(_aligned(joined))
        yield core.row
        return
    # A picture or a measurement that names an occurrence belongs to that one, not to the event.
    ids = {str(row.cells.get("occurrenceID", "")) for row in occurrences}
    owned: dict[str, _Joined] = defaultdict(lambda: defaultdict(list))
    for row_type, rows in joined.items():
        for terms in rows:
            owner = terms.get("occurrenceID", "")
            owned[owner if owner in ids else ""][row_type].append(terms)
    for position, row in enumerate(occurrences, 1):
        own_id = str(row.cells.get("occurrenceID", ""))
        own = {t: owned[""][t] + (owned[own_id][t] if own_id else []) for t in joined}
        cells = core.row.cells | row.cells | _aligned(own)
        cells.setdefault("eventID", core.core_id)
        cells["id"] = own_id or f"{core.core_id}-{position}"
        yield replace(row, cells=cells)


def _aligned(joined: _Joined) -> Cells:
    return {
        f"{row_type}/{term}": [terms.get(term, "") for terms in rows]
        for row_type, rows in joined.items()
        for term in dict.fromkeys(term for terms in rows for term in terms)
    }


def _orphans(db: sqlite3.Connection, extensions: list[PartFile]) -> Iterator[Problem]:
    query = "SELECT core_id, file, number FROM extension WHERE core_id NOT IN joined ORDER BY rowid"
    for core_id, place, number in db.execute(query):
        file = extensions[place]
        cause = "belongs to no row of the archive's core"
        yield _left_out(file, Problem("rejected", cause, file.member.name, number, "id", core_id))


def _left_out(file: PartFile, problem: Problem) -> Problem:
    """Only a lost record counts as rejected; a lost detail of one is a warning."""
    if problem.severity != "rejected" or file.holds_records:
        return problem
    return replace(problem, severity="warning", cause=f"was left out because it {problem.cause}")
