"""Updates and rebuilds, as readers in this and other processes see them."""

import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from bowu.errors import BowuError
from bowu.indexer.engines.engine import EngineUnavailable, Hit
from bowu.indexer.engines.opening import open_engine
from bowu.indexer.engines.query import Keys, Not, Phrase
from bowu.mappings.schema import IndexField as F
from tests.engine_fixtures import call
from tests.indexer.engines.asking import ALL, answer, document, found, put

KILLED_REBUILD = """
import os, sys
from pathlib import Path
from bowu.indexer.engines.engine import Document
from bowu.indexer.engines.opening import ElasticsearchOptions, open_engine

folder, *cluster = sys.argv[1:]
options = ElasticsearchOptions((cluster[0],), cluster[1]) if cluster else None
with open_engine(Path(folder), options).rebuild() as writer:
    writer.put([Document("half", "", {})])
    os._exit(9)
"""


def rebuild(engine, keys, kind="標本"):
    with engine.rebuild() as writer:
        writer.put(document(key, kind=[kind]) for key in keys)
        writer.put_note("manifest", kind)


def test_the_last_change_to_a_key_wins(engine):
    put(engine, document("a", "舊", name="曙 鳳 蝶"), document("b"), document("c"))
    with engine.update() as writer:
        writer.put([document("a", "中"), document("a", "新"), document("d"), document("e")])
        writer.delete(["b", "c", "d", "never there"])
        writer.put([document("c", "回"), document("e", "再")])
    assert set(engine.scan(ALL)) == {Hit("a", "新"), Hit("c", "回"), Hit("e", "再")}
    assert answer(engine).total == 3
    assert not found(engine, Phrase(F.NAME, ("鳳", "蝶")))


def test_another_reader_sees_each_commit_and_swap_at_once(engine, reopen):
    reader = reopen()
    assert reader.notes("manifest") == {}
    for number in range(3):
        put(reopen() if number % 2 else engine, document(f"k{number}"), manifest=str(number))
        assert reader.notes("manifest") == {"manifest": str(number)}
        assert answer(reader).total == number + 1
    rebuild(engine, ["山羌"])
    assert (found(reader), reader.notes("manifest")) == ({"山羌"}, {"manifest": "標本"})


def test_counts_follow_edits_and_deletions_and_a_failed_update(engine, reopen):
    def counts():
        return answer(reader, count=(F.KIND, F.STAGE, F.RELATION)).counts

    reader = reopen()
    both = {"kind": ["species"], "stage": ["egg", "larva"], "relation": ["host:樟", "host:楠"]}
    put(engine, document("a", **both), document("b", **both), document("c"), manifest="1")
    assert counts()[F.STAGE] == {"egg": 2, "larva": 2}
    pupa = document("b", kind=["specimen"], stage=["pupa"])
    with pytest.raises(BowuError):
        put(engine, pupa, document("d", latitude=float("nan")))
    put(engine, pupa, document("d", stage=["larva", "egg"]))
    with engine.update() as writer:
        writer.delete(["a"])
    stages = {"egg": 1, "larva": 1, "pupa": 1}
    assert counts() == {F.KIND: {"specimen": 1}, F.STAGE: stages, F.RELATION: {}}
    assert answer(reader).total == 3


def test_notes_are_kept_apart_from_records(engine):
    large = "臺灣藍鵲\n" * 400_000
    put(engine, document("manifest", "紀錄"), manifest="", names=large)
    assert engine.notes("names", "manifest", "absent") == {"names": large, "manifest": ""}
    assert found(engine) == found(engine, Not(Keys(("names",)))) == {"manifest"}
    with engine.update() as writer:
        writer.delete(["manifest"])
    assert (found(engine), engine.notes("manifest")) == (set(), {"manifest": ""})


def test_a_failed_update_writes_no_note_and_the_next_one_works(engine):
    put(engine, document("a"), manifest="一")
    with pytest.raises(BowuError, match="壞: its latitude is nan"), engine.update() as writer:
        writer.put_note("manifest", "二")
        writer.put([document("壞", latitude=float("nan"))])
    assert engine.notes("manifest") == {"manifest": "一"}
    put(engine, document("b"))
    assert found(engine) == {"a", "b"}


def test_a_callers_own_error_is_not_blamed_on_the_engine(engine):
    def unreadable():
        yield document("a")
        raise ValueError("第二列")

    with pytest.raises(ValueError, match="第二列"), engine.update() as writer:
        writer.put(unreadable())


def test_a_rebuild_replaces_everything_and_only_when_it_ends(engine):
    put(engine, document("舊"), old="note")
    with engine.rebuild() as writer:
        writer.put([document("新"), document("新"), document("刪")])
        writer.delete(["刪"])
        assert found(engine) == {"舊"}
    assert (found(engine), engine.notes("old")) == ({"新"}, {})


def test_a_rebuild_that_comes_up_short_is_not_swapped_in(engine):
    put(engine, document("舊"))
    with pytest.raises(EngineUnavailable, match="1 records, not 2"), engine.rebuild() as writer:
        writer.put([document("新")])
        writer.tally.add("lost on the way")
    assert found(engine) == {"舊"}


def test_failed_killed_and_finished_rebuilds_leave_one_whole_index(tmp_path, elasticsearch_options):
    options = elasticsearch_options()
    cluster = (options.urls[0], options.prefix) if options else ()

    def builds():
        if options:
            return len(call(options.urls[0], "GET", f"{options.prefix}-*/_alias"))
        return len(list(tmp_path.glob("build-*")))

    with closing(open_engine(tmp_path, options)) as engine:
        rebuild(engine, ["舊"])
        with pytest.raises(KeyboardInterrupt), engine.rebuild() as writer:
            writer.put([document("half")])
            raise KeyboardInterrupt
        assert (found(engine), builds()) == ({"舊"}, 1)

        killed = subprocess.run([sys.executable, "-c", KILLED_REBUILD, tmp_path, *cluster])
        assert (killed.returncode, found(engine), builds()) == (9, {"舊"}, 2)

        rebuild(engine, ["新"])
        assert (found(engine), builds()) == ({"新"}, 1)


def test_readers_never_see_an_empty_or_mixed_index_during_rebuilds(engine, reopen):
    sizes = {"甲": 30, "乙": 40, "丙": 50, "丁": 60}
    rebuild(engine, map(str, range(30)), "甲")
    reader, done = reopen(), threading.Event()

    def read():
        while True:
            last = done.is_set()
            response = answer(reader, limit=5, count=(F.KIND,))
            ((kind, count),) = response.counts[F.KIND].items()
            assert response.total == count == sizes[kind]
            assert reader.notes("manifest")["manifest"] in sizes
            if last:
                return kind

    with ThreadPoolExecutor(2) as pool:
        readers = [pool.submit(read) for _ in range(2)]
        try:
            for kind in "乙丙丁":
                rebuild(engine, map(str, range(sizes[kind])), kind)
        finally:
            done.set()
    assert [each.result() for each in readers] == ["丁", "丁"]


def test_a_scan_keeps_its_state_through_an_update_and_a_swap(engine, monkeypatch):
    monkeypatch.setattr("bowu.indexer.engines.tantivy.snapshot._SCAN_PAGE", 2)
    monkeypatch.setattr("bowu.indexer.engines.elasticsearch.paging._PAGE", 2)
    rebuild(engine, "abcde")
    scan = engine.scan(ALL)
    first = next(scan)
    with engine.update() as writer:
        writer.delete("de")
    rebuild(engine, "xy")
    assert sorted(hit.key for hit in (first, *scan)) == list("abcde")
