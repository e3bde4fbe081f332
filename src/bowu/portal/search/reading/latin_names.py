"""Recognising a scientific name among typed words, so that its trimmings never block a match."""

import re

from bowu.analyzers.latin import parse_name
from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.tokens import runs
from bowu.indexer.taxonomy.tree import Taxonomy

_LOOKS_CITED = re.compile(r"[(&.]|[^\W\d],? *\d{4}")
_MOST_WORDS = 24
_MOST_BEARERS = 8


def names_meant(text: str, taxonomy: Taxonomy) -> list[tuple[str, list[str]]]:
    """The site's names that `text` may start with, each with the words that follow the name."""
    words = text.split()[:_MOST_WORDS]
    for end in range(len(words), 0, -1):
        name = parse_name(" ".join(words[:end]))
        if name is None or name.qualifier:
            continue
        matches = taxonomy.find(name.canonical)[:_MOST_BEARERS]
        authors = {run for match in matches for run in runs(match.taxon.author)}
        if name.authorship and not _is_author(name.authorship, authors, bool(name.epithets)):
            continue
        rest = text.split()[end:]
        if matches:
            return [(written, rest) for written in dict.fromkeys(m.written for m in matches)]
        if name.epithets and not name.abbreviated and not rest:  # A former identification, maybe.
            return [(name.canonical, rest)]
    return []


def _is_author(text: str, known: set[str], is_species: bool) -> bool:
    """In `Graphium sarpedon Taipei` and `Graphium sarpedon 1935`, the last word is no author."""
    words = runs(text)
    if known.issuperset(words):
        return True
    if gazetteer().find(" ".join(word for word in words if not word.isdecimal())):
        return False
    return bool(_LOOKS_CITED.search(text)) or (is_species and not text.strip().isdecimal())
