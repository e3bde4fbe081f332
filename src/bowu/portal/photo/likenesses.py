"""The likeliest species for a picture, among the records that a search selects."""

import base64
import io
import threading
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bowu.indexer.engines.query import And, Keys, Query
from bowu.indexer.flatten.public_record import Media, PublicRecord
from bowu.indexer.likeness.describers import open_describer
from bowu.indexer.likeness.descriptor_file import digest_of
from bowu.indexer.likeness.pictures import MOST_PIXELS, NoPicture, TooManyPixels, read_picture
from bowu.indexer.publishing.holdings import Holdings
from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.photo.gallery import Gallery, best_gallery
from bowu.portal.photo.upload import TooLarge
from bowu.portal.search.selection import select
from bowu.portal.search.state import SearchState
from bowu.portal.search.subsets import PICTURED
from bowu.portal.web.refusals import NotFound, Refusal
from bowu.portal.web.visit import Audience

MOST_SPECIES = 20
_PICTURES_EACH = 4
# A filter that leaves more records than this is asked only about the closest, this many at a time.
_BATCH = 2000
# A picture may take 250 MB to decode.
_decoding = threading.Semaphore(2)

Rows = NDArray[np.intp]


@dataclass(frozen=True, slots=True)
class Close:
    record: PublicRecord
    media: Media
    similarity: float  # The cosine of the two descriptors.


@dataclass(frozen=True, slots=True)
class Likeness:
    taxon: Taxon | None
    pictures: list[Close]  # The closest first.


@dataclass(frozen=True, slots=True)
class PhotoResults:
    subject: str  # The address of the picture that was asked about.
    describer: str
    match: str
    likenesses: list[Likeness]


def like_upload(audience: Audience, content: bytes, state: SearchState) -> PhotoResults:
    gallery = best_gallery(audience.holdings, audience.site)
    with _decoding:
        try:
            picture = read_picture(content)
        except TooManyPixels:
            raise TooLarge("photo.too_many_pixels", most=MOST_PIXELS // 1_000_000) from None
        except NoPicture:
            raise Refusal("photo.no_picture") from None
        vector = open_describer(audience.site, gallery.describer)(picture)
    picture.save(buffer := io.BytesIO(), "JPEG", quality=70)
    preview = f"data:image/jpeg;base64,{base64.b64encode(buffer.getvalue()).decode()}"
    return _results(audience.holdings, gallery, vector, state, preview, [])


def like_stored(audience: Audience, file: str, state: SearchState) -> PhotoResults:
    """The picture itself is left out."""
    gallery = best_gallery(audience.holdings, audience.site)
    rows = gallery.rows_of_digest.get(digest_of(file))
    if not rows:
        raise NotFound("photo.not_stored")
    address = audience.media_url(Media("picture", gallery.pictures[rows[0]].file))
    return _results(audience.holdings, gallery, gallery.vectors[rows[0]], state, address, rows)


def _results(
    holdings: Holdings,
    gallery: Gallery,
    vector: NDArray[np.float32],
    state: SearchState,
    subject: str,
    left_out: list[int],
) -> PhotoResults:
    selection = select(holdings, state)
    if not gallery.pictures:
        return PhotoResults(subject, gallery.describer, selection.match, [])
    scores = gallery.vectors @ vector
    wanted = np.ones(len(scores), bool)
    wanted[left_out] = False
    if stages := state.filters.get("stage"):  # An account has pictures of its other stages too.
        wanted &= np.isin(gallery.stages, ("", *stages))
    order = np.argsort(-scores)
    order = order[wanted[order]]
    if state.filters or state.q:
        order = _selected(holdings, gallery, order, selection.query())
    likenesses = _likenesses(holdings, gallery, order, scores)
    return PhotoResults(subject, gallery.describer, selection.match, likenesses)


def _selected(holdings: Holdings, gallery: Gallery, order: Rows, query: Query) -> Rows:
    """The rows whose records the query selects, or as many of the closest as can matter."""
    selected = np.zeros(len(gallery.pictures), bool)

    def admit(narrowed: Query) -> None:
        for hit in holdings.engine.scan(narrowed):
            selected[gallery.rows_of_record.get(hit.key, [])] = True

    pictured = And((query, PICTURED))
    if holdings.count(pictured) <= _BATCH:
        admit(pictured)
        return order[selected[order]]
    for end in range(_BATCH, len(order) + _BATCH, _BATCH):
        keys = {gallery.pictures[row].record for row in order[end - _BATCH : end]}
        admit(And((Keys(tuple(keys)), query)))
        found = order[:end][selected[order[:end]]]
        if len(found) >= _BATCH or len(np.unique(gallery.subjects[found])) >= MOST_SPECIES:
            return found
    return order[selected[order]]


def _likenesses(
    holdings: Holdings, gallery: Gallery, order: Rows, scores: NDArray[np.float32]
) -> list[Likeness]:
    subjects = gallery.subjects[order]
    firsts = np.sort(np.unique(subjects, return_index=True)[1])[:MOST_SPECIES]
    groups = [_closest_few(gallery, order[subjects == subjects[first]]) for first in firsts]
    keys = list({gallery.pictures[row].record for rows in groups for row in rows})
    records = {record.key: record for record in holdings.records(keys)} if keys else {}
    found = []
    for rows in groups:
        close = []
        for row in rows:
            picture = gallery.pictures[row]
            if record := records.get(picture.record):
                shown = [each for each in record.pictures if each.file == picture.file]
                similarity = round(min(float(scores[row]), 1), 4)
                close += [Close(record, media, similarity) for media in shown[:1]]
        if close:
            found.append(Likeness(holdings.taxonomy.get(gallery.pictures[rows[0]].taxon), close))
    return found


def _closest_few(gallery: Gallery, rows: Rows) -> list[int]:
    """Beside a butterfly, its own egg is no close picture, though it be the next closest."""
    if stage := gallery.stages[rows[0]]:
        rows = rows[np.isin(gallery.stages[rows], ("", stage))]
    first: dict[str, int] = {}
    for row in rows:
        first.setdefault(gallery.pictures[row].file, int(row))
        if len(first) == _PICTURES_EACH:
            break
    return list(first.values())
