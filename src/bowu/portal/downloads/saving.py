"""An export to a file, which is written whole or not at all."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from bowu.errors import BowuError
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.progress import Progress, unwatched
from bowu.portal.downloads.export import Export
from bowu.portal.downloads.formats import FORMATS
from bowu.portal.exchange.union import Fault, faults
from bowu.portal.search.selection import select
from bowu.portal.search.state import SearchState
from bowu.portal.web.visit import Audience


@dataclass
class Saved:
    found: int
    are_closest: bool  # No record has every word.
    written: int = 0
    faults: list[Fault] = field(default_factory=list)  # Of the union catalogue's export alone.


def save_export(
    audience: Audience, state: SearchState, name: str, path: Path, progress: Progress = unwatched
) -> Saved:
    if name not in FORMATS:
        raise BowuError(f"There is no format “{name}”. Choose from {', '.join(FORMATS)}.")
    selection = select(audience.holdings, state)
    query = selection.query()
    saved = Saved(audience.holdings.count(query), selection.match == "any" and not state.match)

    def counted() -> Iterator[PublicRecord]:
        for record in FORMATS[name].records(audience, query):
            saved.written += 1
            saved.faults += faults(audience, record) if name == "union" else ()
            if saved.written % 500 == 0:
                progress("Exporting", saved.written, saved.found)
            yield record

    address = audience.absolute("/search", state.parameters())
    write_whole(path, FORMATS[name].write(Export(audience, counted(), address, saved.found)))
    return saved


def write_whole(path: Path, chunks: Iterable[bytes]) -> None:
    if path.is_dir():
        raise BowuError(f"{path} is a folder. Name a file to write.")
    if path.exists() and not path.is_file():  # A pipe or a device, which must not be replaced.
        with path.open("wb") as file:
            file.writelines(chunks)
        return
    target = path.resolve()
    draft = target.with_name(f".bowu-{os.getpid()}.part")
    try:
        with draft.open("wb") as file:
            file.writelines(chunks)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except OSError as error:
        raise BowuError(f"Cannot write {path}: {error.strerror}. Nothing was changed.") from error
    finally:
        if draft.exists():
            draft.unlink()
