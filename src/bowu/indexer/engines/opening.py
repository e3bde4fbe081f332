"""Choose an engine. Only the chosen one's client is imported."""

from dataclasses import dataclass, field
from pathlib import Path

from bowu.indexer.engines.engine import Engine


@dataclass(frozen=True, slots=True)
class ElasticsearchOptions:
    urls: tuple[str, ...] = field(repr=False)  # An address may hold a password.
    prefix: str = "bowu"
    shards: int = 1
    replicas: int = 0
    username: str | None = None
    password: str | None = field(default=None, repr=False)
    api_key: str | None = field(default=None, repr=False)
    ca_file: Path | str | None = None
    timeout: float = 10.0  # Seconds that a node, once reached, may take over a search.


def open_engine(folder: Path, elasticsearch: ElasticsearchOptions | None) -> Engine:
    """Elasticsearch if there are options for it, else Tantivy, which takes `folder` as its own.

    Nothing is created or contacted until the engine is used.
    """
    if elasticsearch is not None:
        from bowu.indexer.engines.elasticsearch.engine import ElasticsearchEngine

        return ElasticsearchEngine(elasticsearch)
    from bowu.indexer.engines.tantivy.engine import TantivyEngine

    return TantivyEngine(folder)
