"""Reading the live index: whole answers, or none."""

import time
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, TypeVar

import orjson
from elasticsearch import ApiError, TransportError

from bowu.indexer.engines.elasticsearch.compiler import Json, scored, unscored
from bowu.indexer.engines.elasticsearch.connection import Connection, reason
from bowu.indexer.engines.elasticsearch.writer import identifier
from bowu.indexer.engines.engine import Hit, QueryTooLarge, Request, Response
from bowu.indexer.engines.query import Query
from bowu.mappings.elasticsearch_mapping import KEY, STORED
from bowu.mappings.schema import IndexField

T = TypeVar("T")

# An answer may hold 65,536 buckets in all.
_BUCKETS = 60_000
_SCAN_PAGE = 2_000
_KEEP_ALIVE = "5m"
# Seconds before each further try. A swap or a node's death spoils only the requests in flight.
_PAUSES = (0.02, 0.2, 0.6)
_TOO_LARGE = ("too_many_clauses", "too_many_nested", "too_complex", "automaton is too large")


class _NoIndex(Exception):
    pass


class _Incomplete(Exception):
    pass


class Reader:
    def __init__(self, connection: Connection, alias: str, shards: int) -> None:
        self._connection = connection
        self._client = connection.client
        self._alias = alias
        self._shards = shards

    def search(self, requests: Sequence[Request]) -> list[Response]:
        lines = []
        for request in requests:
            body = _body(request)
            lines += [self._header(request, body), body]
        try:
            answers = self._retried(partial(self._multi_search, lines))
            return [self._response(*pair) for pair in zip(requests, answers, strict=True)]
        except _NoIndex:
            return [Response(0, [], {name: {} for name in each.count}) for each in requests]

    def notes(self, names: Sequence[str]) -> dict[str, str]:
        def fetch() -> dict[str, str]:
            ids = [identifier("note", name) for name in names]
            documents = self._client.mget(index=self._alias, ids=ids)["docs"]
            return {
                name: document["_source"][STORED]
                for name, document in zip(names, documents, strict=True)
                if self._whole(document)["found"]
            }

        try:
            return self._retried(fetch)
        except _NoIndex:
            return {}

    def scan(self, query: Query) -> Iterator[Hit]:
        body = {"query": unscored(query), "size": _SCAN_PAGE, "sort": [KEY]}
        with suppress(_NoIndex):
            for page in self._pages(body):
                hits = page["hits"]["hits"]
                yield from (Hit(hit["sort"][0], hit["_source"][STORED]) for hit in hits)
                if len(hits) < _SCAN_PAGE:
                    return
                body["search_after"] = hits[-1]["sort"]

    def _header(self, request: Request, body: Json) -> Json:
        header: Json = {"index": self._alias, "allow_partial_search_results": False}
        if request.limit and request.sort is None:
            # Replicas score a little differently, so each page of a search asks the same ones.
            header["preference"] = str(zlib.crc32(orjson.dumps(body["query"])))
            if self._shards > 1:
                header["search_type"] = "dfs_query_then_fetch"
        return header

    def _multi_search(self, lines: list[Json]) -> list[Json]:
        searches: Any = b"\n".join(map(orjson.dumps, lines))
        return [self._whole(each) for each in self._client.msearch(searches=searches)["responses"]]

    def _response(self, request: Request, answer: Json) -> Response:
        counts = {}
        for field in request.count:
            terms = answer["aggregations"][field.value]
            if terms["sum_other_doc_count"] or terms["doc_count_error_upper_bound"]:
                counts[field] = self._count_by_pages(request.query, field)
            else:
                counts[field] = {each["key"]: each["doc_count"] for each in terms["buckets"]}
        hits = [Hit(hit["sort"][-1], hit["_source"][STORED]) for hit in answer["hits"]["hits"]]
        return Response(answer["hits"]["total"]["value"], hits, counts)

    def _count_by_pages(self, query: Query, field: IndexField) -> dict[str, int]:
        composite = {"size": _BUCKETS, "sources": [{"value": {"terms": {"field": field.value}}}]}
        body = {"query": unscored(query), "size": 0, "aggs": {"all": {"composite": composite}}}
        counts: dict[str, int] = {}
        for page in self._pages(body):
            found = page["aggregations"]["all"]
            counts.update((each["key"]["value"], each["doc_count"]) for each in found["buckets"])
            if len(found["buckets"]) < _BUCKETS:
                break
            composite["after"] = found["after_key"]
        return counts

    def _pages(self, body: Json) -> Iterator[Json]:
        """Answers from one point in time, for ever. The caller moves `body` on between them."""
        opening = partial(self._client.open_point_in_time, keep_alive=_KEEP_ALIVE)
        point = {"id": self._retried(partial(opening, index=self._alias))["id"]}
        point["keep_alive"] = _KEEP_ALIVE

        def fetch() -> Json:
            asked = body | {"pit": point, "track_total_hits": False}
            answer = self._client.search(body=asked, allow_partial_search_results=False)
            return self._whole(answer.body)

        try:
            while True:
                page = self._retried(fetch)
                point["id"] = page["pit_id"]
                yield page
        finally:
            with suppress(ApiError, TransportError):  # It also ends by itself.
                self._client.close_point_in_time(id=point["id"])

    def _retried(self, attempt: Callable[[], T]) -> T:
        pauses = iter(_PAUSES)
        with self._connection.reported():
            while True:
                try:
                    return self._once(attempt)
                except _Incomplete as error:
                    if (pause := next(pauses, None)) is None:
                        complaint = f"could not give a whole answer ({error})."
                        raise self._connection.unavailable(complaint) from None
                    time.sleep(pause)

    def _once(self, attempt: Callable[[], T]) -> T:
        try:
            return attempt()
        except ApiError as error:
            if error.meta.status not in (401, 403) and isinstance(error.body, dict):
                self._whole(error.body)
            raise

    def _whole(self, answer: Json) -> Json:
        """An error, or part of an answer, can come inside an HTTP 200."""
        if error := answer.get("error"):
            text = str(error)
            # A missing *build* was swapped out under this request: the site is not empty.
            if "index_not_found" in text and f"no such index [{self._alias}]" in text:
                raise _NoIndex
            if any(sign in text for sign in _TOO_LARGE):
                raise QueryTooLarge("The search is too complex. Shorten it.")
            raise _Incomplete(reason(error))
        if answer.get("timed_out"):
            raise _Incomplete("it ran out of time")
        shards = answer.get("_shards")
        if shards and not 0 < shards["successful"] == shards["total"]:
            raise _Incomplete(f"{shards['successful']} of {shards['total']} shards answered")
        return answer


def _body(request: Request) -> Json:
    by_score = request.limit > 0 and request.sort is None
    body: Json = {
        "query": (scored if by_score else unscored)(request.query),
        "size": request.limit,
        "track_total_hits": True,
    }
    if request.limit:
        first: Any = "_score"
        if sort := request.sort:
            order = "desc" if sort.descending else "asc"
            first = {sort.field.value: {"order": order, "missing": "_last"}}
        body |= {"from": request.offset, "sort": [first, KEY]}
    if request.count:
        size = _BUCKETS // len(request.count)
        body["aggs"] = {
            field.value: {"terms": {"field": field.value, "size": size, "shard_size": size}}
            for field in request.count
        }
    return body
