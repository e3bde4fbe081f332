"""The exact spots of a small area, each with its count and its first records."""

from collections.abc import Sequence
from dataclasses import dataclass

from bowu.indexer.engines.engine import Hit, Request, Sort
from bowu.indexer.engines.query import And, Not, Or, Query
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.schema import IndexField
from bowu.portal.map.window import Window

RECORDS_A_ROUND = 300
_ROUNDS = 3
_SAMPLE = 100
_MOST_CROWDED_SPOTS = 60
_RECORDS_SHOWN = 3


@dataclass(frozen=True, slots=True)
class Spot:
    latitude: float
    longitude: float
    count: int
    records: list[PublicRecord]

    @property
    def window(self) -> Window:
        return Window(self.longitude, self.latitude, self.longitude, self.latitude)


def spots_in(holdings: Holdings, query: Query) -> list[Spot] | None:
    """None if there are too many to draw.

    A survey leaves thousands of records on a few spots. Those spots are counted by the engine,
    and left out of the next round, so no more than a few hundred records are ever read.
    """
    [sample] = holdings.engine.search(Request(query, _SAMPLE))  # Unsorted, which is far quicker.
    if sample.total > RECORDS_A_ROUND and len(_grouped(sample.hits)) > _MOST_CROWDED_SPOTS:
        return None
    crowded: list[Spot] = []
    for _ in range(_ROUNDS):
        others = And((query, Not(Or(tuple(spot.window.query() for spot in crowded)))))
        request = Request(others, RECORDS_A_ROUND, sort=Sort(IndexField.BY_DEFAULT))
        [response] = holdings.engine.search(request)
        found = _grouped(response.hits)
        if response.total <= RECORDS_A_ROUND:
            return _counted(holdings, query, crowded) + found
        crowded += found
        if not found or len(crowded) > _MOST_CROWDED_SPOTS:
            break
    return None


def _grouped(hits: Sequence[Hit]) -> list[Spot]:
    at: dict[tuple[float, float], list[PublicRecord]] = {}
    for record in (PublicRecord.from_json(hit.stored) for hit in hits):
        if record.point:
            at.setdefault((record.point[0], record.point[1]), []).append(record)
    return [Spot(*point, len(found), found[:_RECORDS_SHOWN]) for point, found in at.items()]


def _counted(holdings: Holdings, query: Query, spots: list[Spot]) -> list[Spot]:
    requests = [Request(And((query, spot.window.query()))) for spot in spots]
    responses = holdings.engine.search(*requests) if requests else []
    return [
        Spot(spot.latitude, spot.longitude, response.total, spot.records)
        for spot, response in zip(spots, responses, strict=True)
    ]
