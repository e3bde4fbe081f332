"""A photo search as JSON: a search's answer, with a hit for each species."""

from typing import TYPE_CHECKING, Any

from pydantic import BaseModel

from bowu.portal.records.answer import RecordSummary, record_summary
from bowu.portal.search.answer import SearchAnswer
from bowu.portal.search.state import SearchState
from bowu.portal.web.visit import Audience, record_path, taxon_path

if TYPE_CHECKING:
    from bowu.portal.photo.likenesses import Likeness, PhotoResults


class ClosePicture(BaseModel):
    url: str
    record: str
    similarity: float
    stage: str
    creator: str
    licence: str


class PhotoHit(RecordSummary):
    """The record of the species' closest picture, under the species' names."""

    taxon_url: str | None
    similarity: float
    pictures: list[ClosePicture]


class PhotoAnswer(SearchAnswer):
    hits: list[PhotoHit]  # type: ignore[assignment]
    model: str
    notice: str


def photo_answer(audience: Audience, results: "PhotoResults", state: SearchState) -> dict[str, Any]:
    shown = results.likenesses[(state.page - 1) * state.size :][: state.size]
    # What a search says of its words has nothing to say of a picture.
    unused = {n: f.default for n, f in SearchAnswer.model_fields.items() if not f.is_required()}
    return unused | {
        "total": len(results.likenesses),
        "match": results.match,
        "page": state.page,
        "size": state.size,
        "hits": [_hit(audience, likeness, state.view == "full") for likeness in shown],
        "facets": {},
        "suggestions": [],
        # A folder's place on the server is nobody's business.
        "model": results.describer.rstrip("/").rpartition("/")[2],
        "notice": audience.t("photo.caution"),
    }


def _hit(audience: Audience, likeness: "Likeness", in_full: bool) -> dict[str, Any]:
    closest, taxon = likeness.pictures[0], likeness.taxon
    hit = record_summary(audience, closest.record, in_full)
    if taxon:
        hit |= {"title": taxon.name, "scientific_name": taxon.latin or None, "taxon": taxon.key}
    return hit | {
        "picture": audience.media_url(closest.media),
        "taxon_url": audience.path(taxon_path(taxon.key)) if taxon else None,
        "similarity": closest.similarity,
        "pictures": [
            {
                "url": audience.media_url(each.media),
                "record": audience.path(record_path(each.record)),
                "similarity": each.similarity,
                **{name: getattr(each.media, name) for name in ("stage", "creator", "licence")},
            }
            for each in likeness.pictures
        ],
    }
