"""Timing the mix on Bowu, on the bare engine and on Datasette, in turns."""

import json
import time
from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any
from unittest.mock import patch

from benchmarks.measuring import Times, Visitor, print_table
from benchmarks.scale.datasette_peer import Peer
from benchmarks.scale.mix import OTHERS, SEARCHES, Search
from bowu.indexer.publishing.holdings import Holdings
from bowu.portal.search.results import search
from bowu.portal.search.state import read_state

ALL = "All results pages"
_COLUMNS = {"page": "Bowu", "engine": "Bare engine", "above": "Difference", "peer": "Datasette"}


@dataclass(frozen=True)
class _Trial:
    kind: str
    path: str
    engine_calls: list[Any]
    peer_path: str = ""
    totals: str = ""


def compare_pages(bowu: Visitor, holdings: Holdings, peer: Peer | None, rounds: int) -> None:
    trials = [
        _prepared(kind, each, bowu, holdings, peer)
        for kind, searches in SEARCHES.items()
        for each in searches
    ]
    times: dict[tuple[str, str], list[float]] = defaultdict(list)
    for trial in trials * rounds:
        taken = {"page": bowu.get(trial.path)[0], "engine": _replay(holdings, trial.engine_calls)}
        taken["above"] = taken["page"] - taken["engine"]
        if peer:
            taken["peer"] = peer.visitor.get(trial.peer_path)[0]
        for what, seconds in taken.items():
            times[trial.kind, what].append(seconds)
            times[ALL, what].append(seconds)
    for kind, paths in OTHERS.items():
        times[kind, "page"] = [bowu.get(path)[0] for path in paths * (rounds + 1)][len(paths) :]

    def row(kind: str) -> list[object]:
        figures = (times[kind, what] for what in _COLUMNS)
        totals = "; ".join(dict.fromkeys(each.totals for each in trials if each.kind == kind))
        return [kind, *(Times.of(each) if each else "" for each in figures), totals]

    header = ("Median / 95th percentile, ms", *_COLUMNS.values(), "Totals")
    print_table(header, map(row, (*SEARCHES, ALL, *OTHERS)))
    if peer:
        ours, theirs = Times.of(times[ALL, "page"]), Times.of(times[ALL, "peer"])
        print(
            f"\nDatasette takes {theirs.median / ours.median:.1f} times as long at the median, "
            f"and {theirs.p95 / ours.p95:.1f} times at the 95th percentile."
        )


def _prepared(
    kind: str, each: Search, bowu: Visitor, holdings: Holdings, peer: Peer | None
) -> _Trial:
    """This also warms both servers."""
    bowu.get(each.path())
    trial = _Trial(kind, each.path(), _engine_calls(holdings, each))
    answer = json.loads(bowu.get(each.path("/api/search"))[1])
    if peer is None:
        return replace(trial, totals=f"{answer['total']:,}")
    peer_path, theirs = peer.page_of(each, holdings, answer["match"])
    # Bowu also reads 蛾 as the moths, which no full-text index does.
    as_text = json.loads(bowu.get(each.path("/api/search") + "&literal=true")[1])["total"]
    agreeing = {as_text: "agree as plain text", answer["total"]: "agree"}
    totals = agreeing.get(theirs, f"{each.q}: {as_text:,} and {theirs:,}")
    return replace(trial, peer_path=peer_path, totals=totals)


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
