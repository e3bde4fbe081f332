"""The Elasticsearch mapping and index settings, as plain data generated from `IndexField`."""

from typing import Any

from bowu.mappings.schema import IndexField, Storage

KEY = "key"
STORED = "stored"
# Notes are documents in the same index, so that one alias swap moves them with the records.
NOTE = "note"

_TYPES: dict[Storage, dict[str, Any]] = {
    Storage.TEXT: {"type": "text", "analyzer": "whitespace"},
    Storage.TERM: {"type": "keyword", "doc_values": False},
    Storage.FACET: {"type": "keyword"},
    Storage.INTEGER: {"type": "long"},
    Storage.FLOAT: {"type": "double"},
    Storage.ORDER: {"type": "keyword"},
}

# A shard numbers a facet's values anew after each change. For most facets the writer waits for
# that, so that no visitor does. These have so many values that every edit would be slow.
_NUMBERED_ON_DEMAND = (IndexField.LOWER_TAXON, IndexField.CELL_MEDIUM, IndexField.CELL_FINE)


def mapping() -> dict[str, Any]:
    return {
        "dynamic": "strict",
        "_source": {"includes": [STORED]},
        "properties": {
            KEY: {"type": "keyword"},
            NOTE: {"type": "boolean", "doc_values": False},
            STORED: {"type": "text", "index": False},
            **{field.value: _declaration(field) for field in IndexField},
        },
    }


def settings(shards: int, replicas: int) -> dict[str, Any]:
    return {
        "number_of_shards": shards,
        "number_of_replicas": replicas,
        # The default is 65,536 values in one clause; Tantivy has no such limit.
        "max_terms_count": 2**31 - 1,
    }


def _declaration(field: IndexField) -> dict[str, Any]:
    is_eager = field.storage is Storage.FACET and field not in _NUMBERED_ON_DEMAND
    return _TYPES[field.storage] | ({"eager_global_ordinals": True} if is_eager else {})
