"""What is too long for one answer, a page at a time from one state of the index."""

import math
from collections.abc import Callable, Iterator

from bowu.indexer.engines.elasticsearch.compiler import Json, unscored
from bowu.indexer.engines.elasticsearch.searches import BUCKETS
from bowu.indexer.engines.engine import Hit
from bowu.indexer.engines.query import Query
from bowu.mappings.elasticsearch_mapping import KEY, STORED
from bowu.mappings.schema import IndexField

Ask = Callable[[Json], Json]

_PAGE = 2_000
# Each page visits all the matches before it. Slices keep that from growing with their square.
_SLICE = 50_000


def hits(ask: Ask, query: Query) -> Iterator[Hit]:
    matches = {"query": unscored(query)}
    total = ask(matches | {"size": 0, "track_total_hits": True})["hits"]["total"]["value"]
    slices = math.ceil(total / _SLICE)
    for number in range(slices):
        body: Json = matches | {"size": _PAGE, "sort": ["_doc"], "docvalue_fields": [KEY]}
        if slices > 1:
            body["slice"] = {"id": number, "max": slices}
        while True:
            page = ask(body)["hits"]["hits"]
            yield from (Hit(hit["fields"][KEY][0], hit["_source"][STORED]) for hit in page)
            if len(page) < _PAGE:
                break
            body["search_after"] = page[-1]["sort"]


def counts(ask: Ask, query: Query, field: IndexField) -> dict[str, int]:
    composite = {"size": BUCKETS, "sources": [{"value": {"terms": {"field": field.value}}}]}
    body = {"query": unscored(query), "size": 0, "aggs": {"all": {"composite": composite}}}
    counted: dict[str, int] = {}
    while True:
        found = ask(body)["aggregations"]["all"]
        counted.update((each["key"]["value"], each["doc_count"]) for each in found["buckets"])
        if len(found["buckets"]) < BUCKETS:
            return counted
        composite["after"] = found["after_key"]
