"""Reading one committed state of the index."""

from collections.abc import Iterator, Sequence

from tantivy import DocAddress, FieldType, Occur, Order, Query, Searcher

from bowu.indexer.engines import query as tree
from bowu.indexer.engines.engine import Hit, Request, Response
from bowu.indexer.engines.tantivy.compiler import scored, unscored
from bowu.indexer.engines.tantivy.schema import KEY, NOTE, SERIAL, STORED, schema
from bowu.mappings.schema import IndexField

_SCAN_PAGE = 20_000
# So many that no segment's values are cut: Tantivy then gives all of them, or refuses.
_EVERY_VALUE = 100_000_000
# Characters. Larger notes are read each time, since their readers keep them parsed.
_SMALL_NOTE = 100_000


class Snapshot:
    """Ties are in the order of the documents' addresses, which a snapshot never changes."""

    def __init__(self, searcher: Searcher) -> None:
        self.searcher = searcher
        self._notes: dict[str, str] = {}

    def answer(self, request: Request) -> Response:
        searcher, sort = self.searcher, request.sort
        by_score = request.limit > 0 and sort is None
        query = (scored if by_score else unscored)(request.query, searcher)
        if not request.limit:
            # A limit of 0 panics.
            found = searcher.search(Query.const_score_query(query, 0), 1)
        elif sort is None:
            found = searcher.search(query, request.limit, offset=request.offset)
        else:
            order = Order.Desc if sort.descending else Order.Asc
            found = searcher.search(
                query, request.limit, True, sort.field.value, request.offset, order
            )
        total: int = found.count  # type: ignore[attr-defined]
        hits = [self._hit(address) for _, address in found.hits] if request.limit else []
        if not (total and request.count):
            return Response(total, hits, {field: {} for field in request.count})
        if by_score:
            query = unscored(request.query, searcher)
        return Response(total, hits, self._counts(query, request.count))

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

    def _hit(self, address: DocAddress) -> Hit:
        document = self.searcher.doc(address)
        return Hit(document[KEY][0], document[STORED][0].decode())

    def _counts(
        self, query: Query, fields: Sequence[IndexField]
    ) -> dict[IndexField, dict[str, int]]:
        sizes = {"size": _EVERY_VALUE, "segment_size": _EVERY_VALUE}
        wanted = {field.value: {"terms": {"field": field.value, **sizes}} for field in fields}
        try:
            found = self.searcher.aggregate(query, wanted)
        except ValueError as error:
            if "limit was exceeded" not in str(error):  # 65,000 values in all, or their memory.
                raise
            return {field: self._walk(query, field) for field in fields}
        return {
            field: {bucket["key"]: bucket["doc_count"] for bucket in found[field.value]["buckets"]}
            for field in fields
        }

    def _walk(self, query: Query, field: IndexField) -> dict[str, int]:
        """Count through the term dictionary. The query keeps deleted documents out."""
        terms = self.searcher.terms_with_prefix(field.value, "", query)
        return {term: count for term, count in terms if count}
