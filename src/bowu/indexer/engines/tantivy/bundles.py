"""Counting facets by bundles: one number for all of a record's values in some fields.

Tantivy counts a column that has one number for each document twenty times as fast as a column of
several strings. So it counts bundles, of which there are few, and their counts are shared out
here. A bundle's number is a hash of its values, and the index has a document that spells it out.
"""

import sys
from collections.abc import Iterable, Mapping, Sequence
from hashlib import blake2b

import orjson
from tantivy import Query, Searcher

from bowu.indexer.engines.tantivy.schema import BUNDLE, BUNDLED, STORED, schema
from bowu.mappings.schema import IndexField

# The values of each of a column's fields.
Bundle = Sequence[Sequence[str]]


def spelt_out(bundle: Bundle) -> tuple[int, bytes]:
    """Its number and its stored text. Among a million bundles, 63 bits clash once in 10⁷ sites."""
    text = orjson.dumps([sorted(values) for values in bundle])
    return int.from_bytes(blake2b(text, digest_size=8).digest()) >> 1, text


class KnownBundles:
    """A number means the same in every index, so what has been read is never out of date."""

    def __init__(self) -> None:
        self._known: dict[int, Bundle] = {}

    def shared_out(
        self, searcher: Searcher, column: str, counted: Mapping[int, int], field: IndexField
    ) -> dict[str, int]:
        """The counts of one field's values, from those of its column's bundles."""
        if unknown := counted.keys() - self._known.keys():
            self._read(searcher, unknown)
        known, position = self._known, BUNDLED[column].index(field)
        counts: dict[str, int] = {}
        for number, count in counted.items():
            for value in known[number][position]:
                counts[value] = counts.get(value, 0) + count
        return counts

    def _read(self, searcher: Searcher, numbers: Iterable[int]) -> None:
        terms = list(map(str, numbers))
        found = searcher.search(Query.term_set_query(schema(), BUNDLE, terms), len(terms))
        for _, address in found.hits:
            document = searcher.doc(address)
            bundle = orjson.loads(document[STORED][0])
            self._known[int(document[BUNDLE][0])] = [tuple(map(sys.intern, v)) for v in bundle]
