"""Whether a file is one that a named profile was written for."""

import re

from bowu.errors import BowuError
from bowu.indexer.problems import Problem
from bowu.indexer.readers.source import Source
from bowu.indexer.recognition.headers import Vocabulary
from bowu.mappings.binding import bind
from bowu.mappings.library import ProfileLibrary
from bowu.mappings.profile import Field, Profile

TABLE = "table"
DARWIN_CORE = "darwin-core"
# Layouts that anyone's file may have. Every other profile belongs to one collection.
LAYOUTS = frozenset({TABLE, DARWIN_CORE, "taicol"})


def best_fit(
    source: Source, library: ProfileLibrary, vocabulary: Vocabulary
) -> tuple[str, list[Problem]]:
    """The name of the profile to use, and a warning for each profile that could not be tried."""
    if source.format == "dwca" and source.record_type:
        return DARWIN_CORE, []
    best, highest, problems = TABLE, (0, False, 0), []
    for name in library.names():
        if name == TABLE:
            continue
        try:
            profile = library.load(name)
        except BowuError as error:
            problems.append(Problem("warning", f"a profile was passed over: {error}"))
            continue
        bound = bind(profile, source.columns)
        if not has_what_it_needs(profile, bound):
            continue
        shared = name in LAYOUTS
        fits = (
            _is_layout(source, profile)
            if shared
            else _is_collection(source, profile, bound, vocabulary)
        )
        # Of two that know as many columns, a collection's own and then the smaller is the closer.
        score = len(bound), not shared, 0 if shared else -len(profile.fields)
        if fits and score > highest:
            best, highest = name, score
    return best, problems


def has_what_it_needs(profile: Profile, bound: dict[str, Field]) -> bool:
    """Without this, the profile would take nothing from the file."""
    keys = {field.key for field in bound.values()}
    return bool(keys & set(profile.needs_one_of or keys))


def _is_layout(source: Source, profile: Profile) -> bool:
    """Anyone may write "family" or 學名. `taxonRank` and `name_code` come from a standard."""
    spelt = (name for field in profile.fields for name in field.sources or (field.key,))
    terms = {name.lower(): name for name in spelt}
    used = [terms[header.lower()] for header in source.columns if header.lower() in terms]
    coined = [term for term in used if re.search(r"[a-z][A-Z_]", term)]
    # A layout that has its own id is known by its own coinage, not by terms that it borrows.
    own = not profile.id_fields or any("_" in term for term in coined)
    enough = len(coined) >= 5 or (len(coined) >= 2 and len(used) >= 0.6 * len(source.columns))
    return own and enough


def _is_collection(
    source: Source, profile: Profile, bound: dict[str, Field], vocabulary: Vocabulary
) -> bool:
    """A profile of 92 fields knows every usual header, so only unusual ones are evidence."""
    keys = {field.key for field in bound.values()}
    known, filled = len(bound) / len(source.columns), len(keys) / max(len(profile.fields), 1)
    unusual = sum(not vocabulary.knows(header) for header in bound)
    if known == 1 and filled == 1:
        return unusual >= 1 or len(keys) >= 5
    if source.format == "xml":  # Paths are seldom shared by chance.
        return known >= 0.5 and unusual >= 2
    if profile.id_fields and not keys & set(profile.id_fields):
        return known >= 0.8 and filled >= 0.6 and unusual >= 5
    return (known >= 0.7 and unusual >= 6) or (known >= 0.6 and filled >= 0.6 and unusual >= 2)
