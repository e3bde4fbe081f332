"""Nodes that die, hang, are busy, or give part of an answer."""

import socket
import threading
import time
from contextlib import suppress
from itertools import cycle
from urllib.parse import unquote

import pytest

from bowu.indexer.engines.engine import EngineUnavailable
from tests.indexer.engines.asking import answer, document, found, put


def test_a_dead_or_frozen_node_is_passed_over(connect, elasticsearch_url, dead_address):
    engine = connect(urls=(f"http://{dead_address}", elasticsearch_url))
    put(engine, document("石虎"))
    assert [answer(engine).total for _ in range(4)] == [1] * 4
    with socket.create_server(("127.0.0.1", 0)) as frozen:
        urls = (f"http://127.0.0.1:{frozen.getsockname()[1]}", elasticsearch_url)
        engine = connect(urls=urls, timeout=2)
        assert [answer(engine).total for _ in range(2)] == [0, 0]


def test_bulk_items_that_are_put_off_are_sent_again(relay, connect):
    busy = {"status": 429, "error": {"type": "es_rejected_execution_exception", "reason": "busy"}}

    def take_only_the_first(path, body, forward):
        if "_bulk" not in path:
            return forward(body)
        lines = body.splitlines(keepends=True)
        status, content = forward(b"".join(lines[:2]))
        content["items"] += [{"index": busy}] * (len(lines) // 2 - 1)
        return status, content

    relay.meddle = take_only_the_first
    engine = connect(urls=(relay.url,))
    put(engine, *map(document, "甲乙丙"))
    assert found(engine) == set("甲乙丙")


def test_a_refused_item_is_named_and_no_note_follows_it(connect):
    engine = connect()
    put(engine, manifest="一")
    with pytest.raises(EngineUnavailable, match="refused '巨大'"):
        put(engine, document("小"), document("巨大", place=["長" * 20_000]), manifest="二")
    assert engine.notes("manifest") == {"manifest": "一"}


@pytest.mark.parametrize(
    "fault",
    [
        {"timed_out": True},
        {"_shards": {"total": 3, "successful": 2, "failed": 0}},
        {"error": {"type": "index_not_found_exception", "reason": "no such index [x-build-1]"}},
    ],
)
def test_part_of_an_answer_is_tried_again_and_never_given(relay, connect, fault):
    engine = connect(urls=(relay.url,))
    put(engine, document("石虎"))
    faults = [fault]

    def spoil(path, body, forward):
        status, content = forward(body)
        if "_msearch" in path and faults:
            content["responses"][-1] |= faults.pop()
        return status, content

    relay.meddle = spoil
    assert found(engine) == {"石虎"}
    faults += [fault] * 10
    with pytest.raises(EngineUnavailable, match="whole answer"):
        found(engine)


def test_a_silent_cluster_costs_one_wait_and_is_used_again_once_it_speaks(relay, connect):
    engine, thawed, asked = connect(urls=(relay.url,), timeout=0.5), threading.Event(), []

    def hang(path, body, forward):
        asked.append(path)
        thawed.wait()
        return 200, {"docs": [{"found": False}]}

    relay.meddle = hang
    try:
        for _ in range(3):
            with pytest.raises(EngineUnavailable, match="did not answer in time"):
                engine.notes("manifest")
        assert sum("_mget" in path for path in asked) == 1
    finally:
        thawed.set()
    deadline, notes = time.monotonic() + 30, None
    while notes is None and time.monotonic() < deadline:
        with suppress(EngineUnavailable):
            notes = engine.notes("manifest")
        time.sleep(0.05)
    assert notes == {}


def test_a_search_held_up_by_a_silent_node_is_sent_to_the_shards_of_the_others(relay, connect):
    engine, over = connect(urls=(relay.url,), timeout=1), threading.Event()

    def one_of_three_hangs(path, body, forward):
        if path.startswith("/_nodes"):
            return 200, {"_nodes": {"failed": 1}, "nodes": {"b": {}, "a": {}}}
        if "_prefer_nodes:a,b" not in unquote(path):
            over.wait()
        return 200, {"docs": [{"found": True, "_source": {"stored": "一"}}]}

    relay.meddle = one_of_three_hangs
    try:
        assert engine.notes("manifest") == {"manifest": "一"}
    finally:
        over.set()


def test_an_edit_keeps_the_index_though_a_starting_node_knows_of_none(relay, connect):
    engine = connect(urls=(relay.url,))
    put(engine, document("石虎"))
    relay.meddle = lambda path, body, forward: (200, {}) if "/_alias" in path else forward(body)
    put(engine, document("山羌"))
    assert found(engine) == {"石虎", "山羌"}


def test_a_node_that_was_briefly_unable_is_asked_again_though_another_is_dead(
    relay, connect, dead_address
):
    engine = connect(urls=(relay.url, f"http://{dead_address}"))
    unable = 503, {"error": {"type": "cluster_block_exception", "reason": "not recovered"}}
    replies = cycle([unable, (200, {"docs": [{"found": True, "_source": {"stored": "一"}}]})])
    relay.meddle = lambda *_: next(replies)
    assert [engine.notes("manifest") for _ in range(10)] == [{"manifest": "一"}] * 10
