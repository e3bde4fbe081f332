"""Scientific names: parsing them, comparing their spellings, finding and italicising them."""

from bowu.analyzers.latin.finding import find_names, split_names
from bowu.analyzers.latin.italics import italic_parts
from bowu.analyzers.latin.parsing import ScientificName, parse_name
from bowu.analyzers.latin.spelling import spelling_key

__all__ = [
    "ScientificName",
    "find_names",
    "italic_parts",
    "parse_name",
    "spelling_key",
    "split_names",
]
