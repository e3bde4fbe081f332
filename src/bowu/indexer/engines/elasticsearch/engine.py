"""The `Engine` on Elasticsearch."""

from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress

from bowu.indexer.engines.elasticsearch.compiler import unscored
from bowu.indexer.engines.elasticsearch.connection import Connection
from bowu.indexer.engines.elasticsearch.indices import Indices
from bowu.indexer.engines.elasticsearch.reader import Reader
from bowu.indexer.engines.elasticsearch.writer import BulkWriter
from bowu.indexer.engines.engine import EngineUnavailable, Hit, Request, Response, Writer
from bowu.indexer.engines.limits import check_query, check_request
from bowu.indexer.engines.opening import ElasticsearchOptions
from bowu.indexer.engines.query import Everything, Query


class ElasticsearchEngine:
    def __init__(self, options: ElasticsearchOptions) -> None:
        self._prefix = options.prefix
        self._connection = Connection(options)
        self._indices = Indices(self._connection, options)
        self._reader = Reader(self._connection, self._indices.alias)

    @property
    def description(self) -> str:
        return f"Elasticsearch at {self._connection.addresses}, index prefix {self._prefix}"

    def search(self, *requests: Request) -> list[Response]:
        for request in requests:
            check_request(request)
        return self._reader.search(requests) if requests else []

    def scan(self, query: Query) -> Iterator[Hit]:
        check_query(query)
        yield from self._reader.scan(query)

    def notes(self, *names: str) -> dict[str, str]:
        return self._reader.notes(names) if names else {}

    @contextmanager
    def update(self) -> Iterator[Writer]:
        """A failed update may leave some of its records changed, but writes none of its notes."""
        has_live = self._reader.has_live()
        with self._writing(self._indices.alias) if has_live else self.rebuild() as writer:
            yield writer

    @contextmanager
    def rebuild(self) -> Iterator[Writer]:
        with self._connection.reported():
            self._indices.clear_others()
            build = self._indices.create()
        try:
            with self._writing(build) as writer:
                yield writer
            with self._connection.reported():
                counted = self._connection.patient.count(index=build, query=unscored(Everything()))
                writer.tally.confirm(counted["count"])
                self._indices.replicate(build)
                self._indices.swap_in(build)
        finally:
            # What cannot be cleared now is cleared by the next rebuild.
            with suppress(EngineUnavailable), self._connection.reported():
                self._indices.clear_others()

    def close(self) -> None:
        self._connection.close()

    @contextmanager
    def _writing(self, target: str) -> Iterator[BulkWriter]:
        writer = BulkWriter(self._connection, target, is_alias=target == self._indices.alias)
        with closing(writer):
            yield writer
            writer.finish()
