"""The profile for a file: the one asked for, the one it had, one that fits, or its own."""

import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from bowu.errors import BowuError
from bowu.indexer.problems import Problem
from bowu.indexer.readers.source import Source
from bowu.indexer.recognition.declaring import for_a_layout, for_a_table, with_new_columns
from bowu.indexer.recognition.fields import digest
from bowu.indexer.recognition.fit import LAYOUTS, TABLE, best_fit, has_what_it_needs
from bowu.indexer.recognition.headers import vocabulary_of
from bowu.indexer.recognition.inference import infer
from bowu.indexer.recognition.report import ColumnReading, describe
from bowu.mappings.binding import bind
from bowu.mappings.declarations import Table
from bowu.mappings.library import ProfileLibrary
from bowu.mappings.profile import Profile

_LONGEST_ID = 64


@dataclass(frozen=True)
class Recognition:
    declaration: Table  # Safe for JSON. `ProfileLibrary.resolve` makes it a profile.
    profile_name: str
    collection: str  # The id to use when the curator gives none.
    columns: tuple[ColumnReading, ...]
    problems: tuple[Problem, ...]


def recognise(
    source: Source,
    library: ProfileLibrary,
    requested: str | None = None,
    existing: Table | None = None,
) -> Recognition:
    """Reads the source through once.

    `requested` is a profile's name or a TOML file. `existing` is the declaration of the collection
    being imported into, which stands, with the new columns, unless another profile is requested.
    """
    table = library.load(TABLE)
    vocabulary = vocabulary_of(table)
    name, given, problems = _choose(source, library, requested, existing)
    collection = _collection(source, library, name)
    if given is None and name in LAYOUTS:
        inference = infer(source, vocabulary, table.empty)
        if name == TABLE:
            declaration = for_a_table(source, inference, vocabulary, collection, list(table.empty))
        else:
            layout = library.load(name)
            declaration = for_a_layout(source, inference, vocabulary, collection, layout)
        problems += inference.problems(identified=bool(declaration.get("id_fields")))
    else:
        given = given or {"extends": name}
        base = library.resolve(given)
        inference = infer(source, vocabulary, table.empty, base.kind)
        declaration = with_new_columns(given, base, inference, vocabulary)

    profile = library.resolve(declaration)
    columns = describe(profile, source.columns, {g.header: g for g in inference.guesses})
    problems += inference.contacts_left_public([c.header for c in columns if c.public])
    return Recognition(declaration, name, collection, columns, tuple(problems))


def collection_for(source: Source, library: ProfileLibrary, requested: str | None = None) -> str:
    """The collection that `recognise` would name, told from the header alone."""
    return _collection(source, library, _choose(source, library, requested, None)[0])


def _choose(
    source: Source, library: ProfileLibrary, requested: str | None, existing: Table | None
) -> tuple[str, Table | None, list[Problem]]:
    """The profile's name, its declaration unless the library has it, and any warnings."""
    if requested and _is_a_file(requested):
        given = library.read_file(Path(requested))
        _refuse_a_misfit(source, library.resolve(given), requested)
        return str(given["name"]), given, []
    if existing is not None and requested in (None, existing.get("extends", TABLE)):
        return str(existing.get("extends", TABLE)), existing, []
    if requested:
        if requested != TABLE:
            _refuse_a_misfit(source, library.load(requested), requested)
        return requested, None, []
    name, problems = best_fit(source, library, vocabulary_of(library.load(TABLE)))
    return name, None, problems


def _collection(source: Source, library: ProfileLibrary, name: str) -> str:
    collection = slug(source.stem if name in LAYOUTS else name)
    if name in LAYOUTS and collection in set(library.names()) - LAYOUTS:
        collection += f"-{name}"  # Anyone's butterflies.csv is not the `butterflies` collection.
    return collection


def slug(name: str) -> str:
    """Letters of any script, digits and hyphens: `蛙類 調查(2019)` is `蛙類-調查-2019`."""
    whole = "-".join(re.findall(r"\w+", unicodedata.normalize("NFKC", name).lower())).strip("_-")
    if 0 < len(whole) <= _LONGEST_ID:
        return whole
    return f"{whole[: _LONGEST_ID - 7].rstrip('-') or TABLE}-{digest(name)}"


def _is_a_file(requested: str) -> bool:
    return requested.lower().endswith(".toml") or Path(requested).name != requested


def _refuse_a_misfit(source: Source, profile: Profile, requested: str) -> None:
    if not profile.fields or has_what_it_needs(profile, bind(profile, source.columns)):
        return
    wanted = [profile.by_key[key] for key in profile.needs_one_of] or profile.fields
    raise BowuError(
        f'{source.name}: the profile "{requested}" does not fit. It looks for columns such as '
        f"{', '.join(field.label.zh for field in wanted[:5])}, and the file has "
        f"{', '.join(source.columns[:8])}. Leave out --profile to have the columns recognised."
    )
