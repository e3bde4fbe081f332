"""The searches that answer one request, and reading their answers."""

from collections.abc import Sequence

from bowu.indexer.engines.elasticsearch.compiler import NOTES, Json, scored, unscored
from bowu.indexer.engines.engine import Hit, Request
from bowu.indexer.engines.query import Everything
from bowu.mappings.elasticsearch_mapping import KEY, NOTE, STORED
from bowu.mappings.schema import IndexField

# An answer may hold 65,536 buckets in all.
BUCKETS = 60_000


def is_ranked(body: Json) -> bool:
    return "_score" in body.get("sort", ())


def bodies(request: Request, buckets_each: int) -> list[Json]:
    """The first gives the total and the counts, and the last the hits. Most often they are one."""
    counts = {
        field.value: {
            "terms": {"field": field.value, "size": buckets_each, "shard_size": buckets_each}
        }
        for field in request.count
    }
    if not isinstance(request.query, Everything):
        return [_page(request) | {"track_total_hits": True, "aggs": counts}]
    # Under `match_all` alone, a field of few values is counted without visiting its documents,
    # and a page that need not count can skip most of them. Notes have no values to count.
    whole_index = {
        "query": {"match_all": {}},
        "size": 0,
        "track_total_hits": True,
        "aggs": counts | {NOTE: {"filter": NOTES}},
    }
    page = [_page(request) | {"track_total_hits": False}] if request.limit else []
    return [whole_index, *page]


def total(answers: Sequence[Json]) -> int:
    notes = answers[0].get("aggregations", {}).get(NOTE, {}).get("doc_count", 0)
    return int(answers[0]["hits"]["total"]["value"] - notes)


def hits(answers: Sequence[Json]) -> list[Hit]:
    return [Hit(hit["sort"][-1], hit["_source"][STORED]) for hit in answers[-1]["hits"]["hits"]]


def counts(answers: Sequence[Json], field: IndexField) -> dict[str, int] | None:
    """None if a shard, or the node that joined their lists, left any value out."""
    terms = answers[0]["aggregations"][field.value]
    if terms["sum_other_doc_count"] or terms["doc_count_error_upper_bound"]:
        return None
    return {each["key"]: each["doc_count"] for each in terms["buckets"]}


def _page(request: Request) -> Json:
    if not request.limit:
        return {"query": unscored(request.query), "size": 0}
    window = {"from": request.offset, "size": request.limit}
    if not (sort := request.sort):
        return window | {"query": scored(request.query), "sort": ["_score", KEY]}
    order = {sort.field.value: {"order": "desc" if sort.descending else "asc", "missing": "_last"}}
    return window | {"query": unscored(request.query), "sort": [order, KEY]}
