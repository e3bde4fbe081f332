"""The descriptors of the pictures that the public may see, ready to be compared."""

import logging
import threading
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.likeness.describers import (
    LIGHT,
    ModelUnavailable,
    describer_names,
    open_describer,
)
from bowu.indexer.likeness.descriptor_file import DescriptorFile, digest_of
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.site import Site
from bowu.indexer.taxonomy.tree import Taxonomy
from bowu.portal.gleaning import gleaned
from bowu.portal.identify.species import species_of
from bowu.portal.search.subsets import PICTURED

log = logging.getLogger("bowu")

# A model that has described fewer of the pictures than this would hide the rest.
_LEAST_COVERAGE = 0.9
_CHUNK = 10_000


class Picture(NamedTuple):
    record: str  # The key of the record that shows it.
    file: str
    stage: str
    taxon: str  # Its species if that is known; empty if its record has no single taxon.


@dataclass(frozen=True, slots=True)
class Gallery:
    describer: str
    pictures: list[Picture]
    vectors: NDArray[np.float32]  # A row for each picture.
    subjects: NDArray[np.int64]  # The same number for pictures of one species.
    stages: NDArray[np.str_]
    rows_of_record: dict[str, list[int]]
    rows_of_digest: dict[str, list[int]]


class Galleries:
    """Of the pictured records in the index, which alone says what is public."""

    def __init__(self, taxonomy: Taxonomy, records: Iterable[PublicRecord]) -> None:
        self._pictures = _public_pictures(taxonomy, records)
        self._lock = threading.Lock()
        self._built: dict[str, tuple[int, Gallery | None]] = {}

    def best(self, site: Site) -> Gallery:
        for name in describer_names(site)[:-1]:
            if gallery := self._gallery(site, name):
                try:
                    open_describer(site, name)
                except ModelUnavailable as error:
                    log.warning("Photo search uses the light descriptor: %s", error)
                else:
                    return gallery
        return self._gallery(site, LIGHT) or _assembled(LIGHT, [], np.empty((0, 0), np.float32))

    def _gallery(self, site: Site, name: str) -> Gallery | None:
        file = DescriptorFile.of(site, name)
        with self._lock:
            size = file.size
            if name not in self._built or self._built[name][0] != size:
                self._built[name] = size, self._build(name, file)
            return self._built[name][1]

    def _build(self, name: str, file: DescriptorFile) -> Gallery | None:
        row_of, stored = file.read()
        pictures = [each for each in self._pictures if digest_of(each.file) in row_of]
        is_partial = name != LIGHT and len(pictures) < _LEAST_COVERAGE * len(self._pictures)
        if is_partial or not pictures:
            return None
        rows = [row_of[digest_of(each.file)] for each in pictures]
        vectors = np.empty((len(rows), stored.shape[1]), np.float32)
        for start in range(0, len(rows), _CHUNK):
            vectors[start : start + _CHUNK] = stored[rows[start : start + _CHUNK]]
        return _assembled(name, pictures, vectors)


def best_gallery(holdings: Holdings, site: Site) -> Gallery:
    return holdings.derived(_galleries).best(site)


def _galleries(holdings: Holdings) -> Galleries:
    return gleaned(holdings, PICTURED, Galleries)


def _public_pictures(taxonomy: Taxonomy, records: Iterable[PublicRecord]) -> list[Picture]:
    found = []
    species: dict[str, str] = {"": ""}
    for record in records:
        key = record.taxa[0] if len(record.taxa) == 1 else ""
        if key not in species:
            taxon = species_of(taxonomy, key)
            species[key] = taxon.key if taxon else key
        stored = (each for each in record.pictures if each.file)
        found += [Picture(record.key, each.file, each.stage, species[key]) for each in stored]
    return sorted(found)


def _assembled(name: str, pictures: list[Picture], vectors: NDArray[np.float32]) -> Gallery:
    numbers: dict[str, int] = {}
    subjects = [numbers.setdefault(each.taxon or each.record, len(numbers)) for each in pictures]
    of_record: dict[str, list[int]] = {}
    of_digest: dict[str, list[int]] = {}
    for row, picture in enumerate(pictures):
        of_record.setdefault(picture.record, []).append(row)
        of_digest.setdefault(digest_of(picture.file), []).append(row)
    stages = np.array([each.stage for each in pictures], str)
    return Gallery(name, pictures, vectors, np.array(subjects, int), stages, of_record, of_digest)
