"""Reading one committed state of the index."""

from collections.abc import Iterator, Sequence

from tantivy import DocAddress, FieldType, Occur, Order, Query, Searcher, SearchResult

from bowu.indexer.engines import query as tree
from bowu.indexer.engines.engine import Hit, Request, Response
from bowu.indexer.engines.tantivy.bundles import KnownBundles
from bowu.indexer.engines.tantivy.compiler import scored, unscored
from bowu.indexer.engines.tantivy.overlap import begun
from bowu.indexer.engines.tantivy.schema import (
    BUNDLED,
    COLUMN_OF,
    KEY,
    NOTE,
    SERIAL,
    STORED,
    schema,
)
from bowu.mappings.schema import IndexField

_SCAN_PAGE = 20_000
# So many that no segment's values are cut: Tantivy then gives all of them, or refuses.
_EVERY_VALUE = 100_000_000
# Characters. Larger notes are read each time, since their readers keep them parsed.
_SMALL_NOTE = 100_000

Counts = dict[IndexField, dict[str, int]]


class Snapshot:
    """Ties are in the order of the documents' addresses, which a snapshot never changes."""

    def __init__(self, searcher: Searcher, bundles: KnownBundles) -> None:
        self.searcher = searcher
        self._bundles = bundles
        self._notes: dict[str, str] = {}

    def answer(self, request: Request) -> Response:
        searcher, sort = self.searcher, request.sort
        if request.limit and not (sort or request.count):
            found = searcher.search(
                scored(request.query, searcher), request.limit, offset=request.offset
            )
            return Response(found.count, self._hits(found))  # type: ignore[attr-defined]
        matching = unscored(request.query, searcher)
        if not request.limit:
            total, counts = self._count(matching, request.count)
            return Response(total, [], counts)
        if sort is None:
            query, field, order = scored(request.query, searcher), None, Order.Desc
        else:
            query, field = matching, sort.field.value
            order = Order.Desc if sort.descending else Order.Asc
        best = begun(
            lambda: searcher.search(query, request.limit, False, field, request.offset, order)
        )
        total, counts = self._count(matching, request.count)
        return Response(total, self._hits(best()), counts)

    def scan(self, node: tree.Query) -> Iterator[Hit]:
        remaining = query = unscored(node, self.searcher)
        while True:
            page = self.searcher.search(remaining, _SCAN_PAGE, False, SERIAL, 0, Order.Asc).hits
            for _, address in page:
                yield self._hit(address)
            if len(page) < _SCAN_PAGE:
                return
            later = Query.range_query(schema(), SERIAL, FieldType.Integer, page[-1][0] + 1)
            remaining = Query.boolean_query([(Occur.Must, query), (Occur.Must, later)])

    def note(self, name: str) -> str | None:
        if name in self._notes:
            return self._notes[name]
        hits = self.searcher.search(Query.term_query(schema(), NOTE, name, "basic"), 1).hits
        if not hits:
            return None
        text: str = self.searcher.doc(hits[0][1])[STORED][0].decode()
        if len(text) <= _SMALL_NOTE:
            self._notes[name] = text
        return text

    def _hits(self, found: SearchResult) -> list[Hit]:
        return [self._hit(address) for _, address in found.hits]

    def _hit(self, address: DocAddress) -> Hit:
        document = self.searcher.doc(address)
        return Hit(document[KEY][0], document[STORED][0].decode())

    def _count(self, query: Query, fields: Sequence[IndexField]) -> tuple[int, Counts]:
        """The total too, which an aggregation gives four times as fast as a search does."""
        columns = {field: COLUMN_OF.get(field) or field.value for field in fields}
        wanted: dict[str, object] = {
            column: {"terms": {"field": column, "size": _EVERY_VALUE, "segment_size": _EVERY_VALUE}}
            for column in columns.values()
        }
        # Each record has one bundle in every column, so any of those adds up to the total.
        whole = next((column for column in wanted if column in BUNDLED), None)
        if whole is None:
            wanted[SERIAL] = {"value_count": {"field": SERIAL}}
        try:
            found = self.searcher.aggregate(query, wanted)
        except ValueError as error:
            if "limit was exceeded" not in str(error):  # 65,000 values in all, or their memory.
                raise
            return self._count(query, ())[0], {field: self._walk(query, field) for field in fields}
        counted = {
            column: {bucket["key"]: bucket["doc_count"] for bucket in found[column]["buckets"]}
            for column in set(columns.values())
        }
        total = sum(counted[whole].values()) if whole else int(found[SERIAL]["value"] or 0)
        return total, {
            field: self._bundles.shared_out(self.searcher, column, counted[column], field)
            if column in BUNDLED
            else counted[column]
            for field, column in columns.items()
        }

    def _walk(self, query: Query, field: IndexField) -> dict[str, int]:
        """Count through the term dictionary. The query keeps deleted documents out."""
        terms = self.searcher.terms_with_prefix(field.value, "", query)
        return {term: count for term, count in terms if count}
