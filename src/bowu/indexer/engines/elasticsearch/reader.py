"""Reading the live index."""

import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

import orjson
from elasticsearch import ApiError, TransportError

from bowu.indexer.engines.elasticsearch import paging, searches
from bowu.indexer.engines.elasticsearch.answers import Answers, Incomplete, NoIndex, TooManyBuckets
from bowu.indexer.engines.elasticsearch.compiler import Json
from bowu.indexer.engines.elasticsearch.connection import Connection
from bowu.indexer.engines.elasticsearch.searches import BUCKETS
from bowu.indexer.engines.elasticsearch.writer import identifier
from bowu.indexer.engines.engine import Hit, Request, Response
from bowu.indexer.engines.query import Query
from bowu.mappings.elasticsearch_mapping import STORED
from bowu.mappings.schema import IndexField

_KEEP_ALIVE = "5m"


class _Build(NamedTuple):
    name: str
    shards: int


class Reader:
    def __init__(self, connection: Connection, alias: str) -> None:
        self._connection = connection
        self._client = connection.reading
        self._answers = Answers(connection, alias)
        self._alias = alias
        self._build: _Build | None = None  # The one last seen behind the alias.

    def has_live(self) -> bool:
        """By a search: a node that is still starting refuses one, but would list no aliases."""
        try:
            self._answers.retried(self._live_build)
        except NoIndex:
            return False
        return True

    def search(self, requests: Sequence[Request]) -> list[Response]:
        try:
            try:
                return self._search(requests, BUCKETS)
            except TooManyBuckets:
                return self._search(requests, BUCKETS // max(len(each.count) for each in requests))
        except NoIndex:
            return [Response(0, [], {name: {} for name in each.count}) for each in requests]

    def notes(self, names: Sequence[str]) -> dict[str, str]:
        def fetch() -> dict[str, str]:
            ids = [identifier("note", name) for name in names]
            answer = self._client.mget(index=self._alias, ids=ids, preference=self._detour())
            return {
                name: document["_source"][STORED]
                for name, document in zip(names, answer["docs"], strict=True)
                if self._answers.whole(document)["found"]
            }

        try:
            return self._answers.retried(fetch)
        except NoIndex:
            return {}

    def scan(self, query: Query) -> Iterator[Hit]:
        with suppress(NoIndex), self._point_in_time() as ask:
            yield from paging.hits(ask, query)

    def _search(self, requests: Sequence[Request], buckets_each: int) -> list[Response]:
        groups = [searches.bodies(request, buckets_each) for request in requests]
        bodies = [body for group in groups for body in group]
        answers = iter(self._answers.retried(partial(self._from_one_build, bodies)))
        return [
            self._response(request, list(islice(answers, len(group))))
            for request, group in zip(requests, groups, strict=True)
        ]

    def _from_one_build(self, bodies: list[Json]) -> list[Json]:
        """Each search resolves the alias for itself, so a swap could land between two of them.

        Each therefore names the build as well. Once the alias has moved, that makes two indices,
        which shows in the number of shards.
        """
        build = self._build or self._live_build()
        indices = [self._alias, build.name] if build else [self._alias]
        lines = (line for body in bodies for line in (self._header(indices, body), body))
        sent: Any = b"\n".join(map(orjson.dumps, lines))
        try:
            answers = self._client.msearch(searches=sent)["responses"]
            shards = {self._answers.whole(each)["_shards"]["total"] for each in answers}
            if build and shards != {build.shards}:
                raise Incomplete("the index was being replaced")
        except (Incomplete, NoIndex, ApiError):
            self._build = None
            raise
        self._build = build
        return list(answers)

    def _live_build(self) -> _Build | None:
        """None if it holds nothing by which to name it."""
        answer = self._client.search(
            index=self._alias,
            size=1,
            source=False,
            track_total_hits=False,
            allow_partial_search_results=False,
            preference=self._detour(),
        )
        hits = self._answers.whole(answer.body)["hits"]["hits"]
        return _Build(hits[0]["_index"], answer["_shards"]["total"]) if hits else None

    def _detour(self) -> str | None:
        return self._connection.roll_call.roll.preference

    def _header(self, indices: list[str], body: Json) -> Json:
        header: Json = {"index": indices, "allow_partial_search_results": False}
        roll = self._connection.roll_call.roll
        if roll.preference:
            header["preference"] = roll.preference
        if searches.is_ranked(body):
            # Scores come from the statistics of all shards. With one shard this costs nothing.
            header["search_type"] = "dfs_query_then_fetch"
            # Replicas score a little differently, so each page of a search asks the same ones.
            if not roll.has_absences:
                header["preference"] = str(zlib.crc32(orjson.dumps(body["query"])))
        return header

    def _response(self, request: Request, answers: list[Json]) -> Response:
        counts = {}
        for field in request.count:
            counted = searches.counts(answers, field)
            counts[field] = (
                self._count_by_pages(request.query, field) if counted is None else counted
            )
        return Response(searches.total(answers), searches.hits(answers), counts)

    def _count_by_pages(self, query: Query, field: IndexField) -> dict[str, int]:
        with self._point_in_time() as ask:
            return paging.counts(ask, query, field)

    @contextmanager
    def _point_in_time(self) -> Iterator[paging.Ask]:
        def begin() -> Json:
            answer = self._client.open_point_in_time(
                index=self._alias, keep_alive=_KEEP_ALIVE, preference=self._detour()
            )
            return {"id": answer["id"], "keep_alive": _KEEP_ALIVE}

        def fetch(body: Json) -> Json:
            asked = {"pit": point, "track_total_hits": False} | body
            answer = self._client.search(body=asked, allow_partial_search_results=False)
            point["id"] = self._answers.whole(answer.body)["pit_id"]
            return dict(answer.body)

        point = self._answers.retried(begin)
        try:
            yield lambda body: self._answers.retried(partial(fetch, body))
        finally:
            with suppress(ApiError, TransportError):  # It also ends by itself.
                self._client.close_point_in_time(id=point["id"])
