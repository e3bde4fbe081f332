"""Shards, replicas, swaps, and neighbours on one cluster."""

import random
from collections import Counter

import pytest

from bowu.errors import BowuError
from bowu.indexer.engines.engine import Request
from bowu.indexer.engines.query import Or, Phrase, Terms
from bowu.mappings.elasticsearch_mapping import mapping
from bowu.mappings.schema import IndexField as F
from tests.engine_fixtures import call
from tests.indexer.engines.asking import ALL, answer, document, found, put, ranked


def test_the_index_is_strict_sharded_and_keeps_only_the_stored_text(
    connect, cluster_options, elasticsearch_url
):
    prefix = cluster_options().prefix
    put(connect(prefix=prefix, shards=3, replicas=2), document("石虎", "紀錄", name="石 虎"))
    (index,) = call(elasticsearch_url, "GET", f"{prefix}-*").values()
    assert index["mappings"]["dynamic"] == "strict"
    assert index["settings"]["index"]["number_of_shards"] == "3"
    assert index["settings"]["index"]["number_of_replicas"] == "2"
    (hit,) = call(elasticsearch_url, "GET", f"{prefix}-*/_search")["hits"]["hits"]
    assert hit["_source"] == {"stored": "紀錄"}


def test_sites_on_one_cluster_leave_each_other_alone(connect, cluster_options):
    prefix = cluster_options().prefix
    neighbour = connect(prefix=f"{prefix}-build")
    put(neighbour, document("山羌"))
    put(connect(prefix=prefix), document("石虎"))
    assert found(neighbour) == {"山羌"}
    with pytest.raises(BowuError, match="prefix 'Bowu\\*'"):
        connect(prefix="Bowu*")


def test_an_index_with_another_mapping_answers_as_empty_and_is_replaced(
    connect, cluster_options, elasticsearch_url, monkeypatch
):
    prefix = cluster_options().prefix
    with monkeypatch.context() as patch:
        older = mapping() | {"_meta": {"version": 0}}
        patch.setattr("bowu.indexer.engines.elasticsearch.indices.mapping", lambda: older)
        put(connect(prefix=prefix), document("舊"), manifest="一")
    engine = connect(prefix=prefix)
    assert (engine.notes("manifest"), found(engine)) == ({}, set())
    put(engine, document("新"))
    assert found(engine) == {"新"}
    assert len(call(elasticsearch_url, "GET", f"{prefix}-*/_alias")) == 1


def test_counts_and_ranking_are_the_same_on_one_shard_and_on_five(connect, cluster_options):
    chance = random.Random(5)
    places = [[f"地{int(chance.paretovariate(0.3))}", f"點{number}"] for number in range(400)]
    words = (chance.choices("蛙蝶蛾鳥魚", (1, 2, 4, 8, 16), k=chance.randint(1, 9)) for _ in places)
    records = [
        document(f"k{number}", place=places[number], prose=" ".join(each))
        for number, each in enumerate(words)
    ]
    query, rankings = Or(tuple(Phrase(F.PROSE, (word,)) for word in "蛙蝶蛾")), []
    for shards in (1, 5):
        prefix = cluster_options().prefix
        put(connect(prefix=prefix, shards=shards), *records)
        portal = connect(prefix=prefix)  # It is not told how many shards there are.
        counts = answer(portal, count=(F.PLACE,)).counts[F.PLACE]
        assert counts == Counter(place for each in places for place in each)
        rankings.append(ranked(portal, query, limit=400))
    assert rankings[0] == rankings[1] != sorted(rankings[0])


def test_facets_too_long_for_one_answer_together_are_still_counted_exactly(connect):
    engine, values = connect(shards=2), [f"值{number}" for number in range(34_000)]
    put(engine, document("石虎", place=values, coded=values))
    counts = answer(engine, count=(F.PLACE, F.CODED)).counts
    assert counts[F.PLACE] == counts[F.CODED] == dict.fromkeys(values, 1)


def test_a_swap_between_the_searches_of_one_page_does_not_mix_them(relay, connect, cluster_options):
    prefix = cluster_options().prefix
    curator, portal = connect(prefix=prefix), connect(prefix=prefix, urls=(relay.url,))
    put(curator, document("舊", kind=["蛙"]))
    export = curator.scan(ALL)
    next(export)  # It keeps the old index on the cluster.

    def swap_midway(path, body, forward):
        if "_msearch" not in path:
            return forward(body)
        relay.meddle = lambda path, body, forward: forward(body)
        lines = body.splitlines(keepends=True)
        status, content = forward(b"".join(lines[:2]))
        with curator.rebuild() as writer:
            writer.put([document("新一", kind=["蛙"]), document("新二", kind=["蛙"])])
        content["responses"] += forward(b"".join(lines[2:]))[1]["responses"]
        return status, content

    relay.meddle = swap_midway
    frogs = Request(Terms(F.KIND, ("蛙",)))
    assert [each.total for each in portal.search(frogs, frogs)] == [2, 2]
    export.close()


@pytest.mark.parametrize("is_on", [True, False])
def test_the_request_cache_is_the_operators_to_turn_off(
    connect, cluster_options, elasticsearch_url, is_on
):
    prefix = cluster_options().prefix
    put(engine := connect(prefix=prefix), document("石虎", kind=["獸"]))
    call(elasticsearch_url, "PUT", f"{prefix}-*/_settings", {"requests.cache.enable": is_on})
    for _ in range(2):
        answer(engine, limit=1, count=(F.KIND,))
    stats = call(elasticsearch_url, "GET", f"{prefix}-*/_stats/request_cache")["_all"]["total"]
    assert bool(stats["request_cache"]["hit_count"]) == is_on


def test_a_scan_in_slices_gives_each_record_once(connect, monkeypatch):
    engine, keys = connect(shards=3), sorted(f"標本{number}" for number in range(60))
    put(engine, *map(document, keys), manifest="一")
    monkeypatch.setattr("bowu.indexer.engines.elasticsearch.paging._PAGE", 7)
    for size in (60, 30, 9):  # No slices, fewer than the shards, and more.
        monkeypatch.setattr("bowu.indexer.engines.elasticsearch.paging._SLICE", size)
        assert sorted(hit.key for hit in engine.scan(ALL)) == keys
