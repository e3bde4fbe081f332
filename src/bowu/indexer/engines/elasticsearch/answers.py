"""Whole answers, or none. An error, or part of an answer, can come inside an HTTP 200."""

import time
from collections.abc import Callable
from typing import TypeVar

from elasticsearch import ApiError, ConnectionTimeout

from bowu.indexer.engines.elasticsearch.compiler import Json
from bowu.indexer.engines.elasticsearch.connection import Connection, reason
from bowu.indexer.engines.engine import QueryTooLarge

T = TypeVar("T")

# Seconds before each further try. A swap or a node's death spoils only the requests in flight.
_PAUSES = (0.02, 0.2, 0.6)
_TOO_LARGE = ("too_many_clauses", "too_many_nested", "too_complex", "automaton is too large")


class NoIndex(Exception):
    pass


class TooManyBuckets(Exception):
    pass


class Incomplete(Exception):
    pass


class Answers:
    def __init__(self, connection: Connection, alias: str) -> None:
        self._connection = connection
        self._alias = alias

    def retried(self, attempt: Callable[[], T]) -> T:
        with self._connection.reported():
            for pause in _PAUSES:
                try:
                    return self._once(attempt)
                except Incomplete:
                    time.sleep(pause)
                except ConnectionTimeout:
                    # Where every node answers, the search is slow, and would be slow again.
                    if not self._connection.roll_call.has_detour:
                        raise
            try:
                return self._once(attempt)
            except Incomplete as error:
                complaint = f"could not give a whole answer ({error})."
                raise self._connection.unavailable(complaint) from None

    def whole(self, answer: Json) -> Json:
        if error := answer.get("error"):
            text = str(error)
            # A missing *build* was swapped out under this request: the site is not empty.
            if "index_not_found" in text and f"no such index [{self._alias}]" in text:
                raise NoIndex
            if "too_many_buckets_exception" in text:
                raise TooManyBuckets
            if any(sign in text for sign in _TOO_LARGE):
                raise QueryTooLarge("The search is too complex. Shorten it.")
            raise Incomplete(reason(error))
        if answer.get("timed_out"):
            raise Incomplete("it ran out of time")
        shards = answer.get("_shards")
        if shards and not 0 < shards["successful"] == shards["total"]:
            raise Incomplete(f"{shards['successful']} of {shards['total']} shards answered")
        return answer

    def _once(self, attempt: Callable[[], T]) -> T:
        try:
            return attempt()
        except ApiError as error:
            if error.meta.status not in (401, 403) and isinstance(error.body, dict):
                self.whole(error.body)
            raise
