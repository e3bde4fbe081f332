"""Timing the mix on Bowu, on the bare engine and on Datasette, in turns."""

import json
import time
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from unittest.mock import patch

from benchmarks.measuring import Times, Visitor, print_table
from benchmarks.scale import datasette_peer
from benchmarks.scale.mix import OTHERS, SEARCHES, Search
from bowu.indexer.publishing.holdings import Holdings
from bowu.portal.search.results import search
from bowu.portal.search.state import read_state

ALL = "All results pages"


@dataclass(frozen=True)
class Peer:
    visitor: Visitor
    database: Path


def compare_pages(bowu: Visitor, holdings: Holdings, peer: Peer | None, rounds: int) -> None:
    mix = [(name, each) for name, searches in SEARCHES.items() for each in searches]
    calls = [_engine_calls(holdings, each) for _, each in mix]
    agree = defaultdict(list)
    for name, each in mix:  # This also warms both servers.
        bowu.get(each.path())
        total = json.loads(bowu.get(each.path("/api/search"))[1])["total"]
        if peer:
            path = datasette_peer.path_of(each, holdings, peer.database, ".json")
            theirs = json.loads(peer.visitor.get(path)[1])["filtered_table_rows_count"]
            agree[name].append("yes" if total == theirs else f"{total:,} and {theirs:,}")
    times: dict[tuple[str, str], list[float]] = defaultdict(list)
    for _ in range(rounds):
        for (name, each), made in zip(mix, calls, strict=True):
            taken = {"page": bowu.get(each.path())[0], "engine": _replay(holdings, made)}
            taken["above"] = taken["page"] - taken["engine"]
            if peer:
                path = datasette_peer.path_of(each, holdings, peer.database)
                taken["peer"] = peer.visitor.get(path)[0]
            for what, seconds in taken.items():
                times[name, what].append(seconds)
                times[ALL, what].append(seconds)
    for name, paths in OTHERS.items():
        times[name, "page"] = [bowu.get(path)[0] for path in paths * (rounds + 1)][len(paths) :]

    def row(name: str) -> list[object]:
        figures = (times[name, what] for what in ("page", "engine", "above", "peer"))
        totals = "; ".join(dict.fromkeys(agree[name]))
        return [name, *(Times.of(each) if each else "" for each in figures), totals]

    header = ("Median / 95th percentile, ms", "Bowu", "Bare engine", "Bowu less engine")
    print_table((*header, "Datasette", "Totals agree"), map(row, (*SEARCHES, ALL, *OTHERS)))


def _engine_calls(holdings: Holdings, each: Search) -> list[Any]:
    """The very requests that a results page makes for its hits and facets."""
    state = read_state([("q", each.q), *each.filters.items()], holdings)
    search(holdings, state)  # What is worked out once for a site is no part of a page.
    with patch.object(holdings.engine, "search", wraps=holdings.engine.search) as watched:
        search(holdings, state)
    return [call.args for call in watched.call_args_list]


def _replay(holdings: Holdings, calls: list[Any]) -> float:
    start = time.perf_counter()
    for requests in calls:
        holdings.engine.search(*requests)
    return time.perf_counter() - start
