"""Datasette over the same records: FTS5 on pre-split text, indexed columns, the same facets."""

import json
import sqlite3
import subprocess
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from urllib.parse import urlencode

from benchmarks.measuring import Visitor
from benchmarks.scale.mix import Search
from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.tokens import is_han, runs
from bowu.indexer.engines.query import Everything
from bowu.indexer.flatten.facts import places_around
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from tests.ports import free_port
from tests.sites import wait_for

RELEASE = "datasette==0.65.7"
_FACETS = ("collection", "kind", "kingdom", "family", "region", "stage", "month", "year", "status")
_RANKS = ("kingdom", "class", "order", "family")
_INDEXED = tuple(dict.fromkeys((*_FACETS, *_RANKS)))
_COLUMNS = ("id", "title", "scientific_name", "fields", *_INDEXED)
_SETTINGS = {
    "sql_time_limit_ms": "600000",
    "facet_time_limit_ms": "600000",
    "suggest_facets": "off",
}
# Stands between runs and values, so that a phrase cannot cross punctuation, as it cannot in Bowu.
_BARRIER = " 0x0 "


@dataclass(frozen=True)
class Peer:
    visitor: Visitor
    database: Path
    pid: int

    def page_of(self, search: Search, holdings: Holdings, match: str) -> tuple[str, int]:
        """The path of its page for a search, with all the words or any, and its total."""
        parameters = [("_size", "20")]
        for name, value in search.filters.items():
            taxon = holdings.taxonomy.get(value) if name == "taxon" else None
            parameters.append((taxon.rank.value if taxon else name, value))
        if search.q:
            phrases = (f'"{_split(word)}"' for word in search.q.split())
            parameters += [("_search", (" OR " if match == "any" else " ").join(phrases))]
            parameters += [("_searchmode", "raw"), ("_fts_table", "words"), ("_fts_pk", "rowid")]
        table = f"/{self.database.stem}/records"
        answer = json.loads(self.visitor.get(f"{table}.json?{urlencode(parameters)}")[1])
        parameters += [("_facet", name) for name in _FACETS]
        return f"{table}?{urlencode(parameters)}", answer["filtered_table_rows_count"]


def build_database(path: Path, holdings: Holdings) -> None:
    draft = path.with_suffix(".draft")
    draft.unlink(missing_ok=True)
    with closing(sqlite3.connect(draft)) as database, database:
        database.execute(f"CREATE TABLE records ({', '.join(f'[{c}] TEXT' for c in _COLUMNS)})")
        database.execute("CREATE VIRTUAL TABLE words USING fts5(text, content='')")
        for record in holdings.scan(Everything()):
            row, texts = _row(record, holdings)
            marks = ", ".join("?" * len(_COLUMNS))
            values = [row.get(column) for column in _COLUMNS]
            number = database.execute(f"INSERT INTO records VALUES ({marks})", values).lastrowid
            text = _BARRIER.join(map(_split, filter(None, texts)))
            database.execute("INSERT INTO words (rowid, text) VALUES (?, ?)", (number, text))
        for column in _INDEXED:
            database.execute(f"CREATE INDEX by_{column} ON records ([{column}])")
        database.execute("INSERT INTO words (words) VALUES ('optimize')")
        database.execute("ANALYZE")
    draft.replace(path)


@contextmanager
def serving(database: Path, tools: Path) -> Iterator[Peer]:
    """Datasette is installed apart, in `tools`."""
    command = tools / "bin" / "datasette"
    if not command.exists():
        subprocess.run([sys.executable, "-m", "venv", tools], check=True)
        subprocess.run([tools / "bin" / "pip", "install", "--quiet", RELEASE], check=True)
    port = free_port()
    settings = [part for pair in _SETTINGS.items() for part in ("--setting", *pair)]
    arguments = [str(command), "--immutable", str(database), "--port", str(port), *settings]
    with subprocess.Popen(
        arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as server:
        try:
            yield Peer(Visitor(wait_for(f"http://127.0.0.1:{port}", server)), database, server.pid)
        finally:
            server.terminate()


def _row(record: PublicRecord, holdings: Holdings) -> tuple[dict[str, object], list[str]]:
    lineage = holdings.taxonomy.lineage(next(iter(record.taxa), None))
    counties, others = places_around(tuple(record.places))
    fields = holdings.collections[record.collection].by_key
    texts = [
        value for key, values in record.values.items() if fields[key].search for value in values
    ]
    row: dict[str, object] = {
        "id": record.id,
        "title": record.title,
        "scientific_name": record.scientific_name,
        "fields": " · ".join(texts),
        "collection": record.collection,
        "kind": record.kind,
        "region": next(iter(counties), None),
        "stage": next(iter(record.stages), None),
        "month": next(iter(record.months), None),
        "year": record.date[:4] or None,
        "status": next(iter(record.statuses), None),
        **{taxon.rank.value: taxon.key for taxon in lineage},
    }
    texts += [name for t in lineage for name in (t.chinese, t.latin, *t.aliases, *t.synonyms)]
    texts += [name for key in (*counties, *others) for name in gazetteer().names_of(key)]
    return row, texts


@lru_cache(maxsize=200_000)
def _split(text: str) -> str:
    return _BARRIER.join(" ".join(run) if is_han(run) else run for run in runs(text))
