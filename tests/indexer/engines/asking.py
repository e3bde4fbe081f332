"""Short ways to fill an index and to question it."""

from bowu.indexer.engines.engine import Document, Request
from bowu.indexer.engines.query import Everything
from bowu.mappings.schema import IndexField

ALL = Everything()


def document(key, stored="", **fields):
    return Document(key, stored, {IndexField(name): value for name, value in fields.items()})


def put(engine, *documents, **notes):
    with engine.update() as writer:
        writer.put(documents)
        for name, text in notes.items():
            writer.put_note(name, text)


def answer(engine, query=ALL, **options):
    (response,) = engine.search(Request(query, **options))
    return response


def ranked(engine, query=ALL, limit=100, **options):
    return [hit.key for hit in answer(engine, query, limit=limit, **options).hits]


def found(engine, query=ALL):
    return set(ranked(engine, query))
