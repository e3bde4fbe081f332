"""What only the embedded engine has: files that can be damaged, and a roll-back."""

import json
import shutil
import threading
from concurrent.futures import ThreadPoolExecutor, wait

import pytest
import tantivy

from bowu.indexer.engines.engine import EngineUnavailable
from bowu.indexer.engines.opening import open_engine
from bowu.indexer.engines.query import Everything, Pattern
from bowu.indexer.engines.tantivy.failures import reported
from bowu.indexer.engines.tantivy.schema import schema
from bowu.indexer.engines.tantivy.writer import TantivyWriter
from bowu.mappings.schema import IndexField as F
from tests.indexer.engines.asking import answer, document, found, put


def another_schema(build):
    meta = json.loads((build / "meta.json").read_text())
    meta["schema"][-1]["name"] = "by_something_else"
    (build / "meta.json").write_text(json.dumps(meta))


def halve(path):
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])


DAMAGE = {
    "another schema": another_schema,
    "garbled pointer": lambda build: (build.parent / "live").write_bytes(b"\xff\x00.."),
    "no build": shutil.rmtree,
    "half a meta.json": lambda build: halve(build / "meta.json"),
    "half a store": lambda build: halve(next(build.glob("*.store"))),
    "empty dictionary": lambda build: next(build.glob("*.term")).write_bytes(b""),
    "no postings": lambda build: next(build.glob("*.idx")).unlink(),
    "no positions": lambda build: next(build.glob("*.pos")).unlink(),
    "half the positions": lambda build: halve(next(build.glob("*.pos"))),
    "no columns": lambda build: next(build.glob("*.fast")).unlink(),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_index_answers_as_empty_and_can_be_written_again(tmp_path, damage):
    put(open_engine(tmp_path, None), document("石虎", name="石 虎"), manifest="一")
    DAMAGE[damage](next(tmp_path.glob("build-*")))

    engine = open_engine(tmp_path, None)
    assert (engine.notes("manifest"), found(engine)) == ({}, set())
    put(engine, document("山羌"), manifest="二")
    assert (engine.notes("manifest"), found(engine)) == ({"manifest": "二"}, {"山羌"})
    assert len(list(tmp_path.glob("build-*"))) == 1


def test_a_failed_update_rolls_back(tmp_path):
    engine = open_engine(tmp_path, None)
    put(engine, document("石虎"))
    with pytest.raises(ZeroDivisionError), engine.update() as writer:
        writer.delete(["石虎"])
        writer.put([document("山羌")])
        raise ZeroDivisionError
    put(engine, document("水鹿"))
    assert found(engine) == {"石虎", "水鹿"}


def test_small_updates_from_two_processes_do_not_pile_up_files(tmp_path):
    engines = [open_engine(tmp_path, None) for _ in range(2)]
    for number in range(24):
        put(engines[number % 2], document(str(number)), manifest=str(number))
    assert answer(engines[0]).total == 24
    engines[1].close()
    assert len(list(tmp_path.glob("build-*/*.store"))) < 10


def test_a_save_is_found_before_its_merges_end_and_the_next_waits_for_them(tmp_path, monkeypatch):
    one, other = open_engine(tmp_path, None), open_engine(tmp_path, None)
    put(one, document("石虎"))
    one.close()
    merged, release = threading.Event(), TantivyWriter.release
    monkeypatch.setattr(TantivyWriter, "release", lambda self: (merged.wait(60), release(self)))

    put(one, document("山羌"))
    assert found(other) == {"石虎", "山羌"}
    with ThreadPoolExecutor() as pool:
        following = pool.submit(put, other, document("水鹿"))
        is_waiting = not wait([following], timeout=0.3).done
        merged.set()
        following.result()
    assert is_waiting and found(one) == {"石虎", "山羌", "水鹿"}


def test_a_pattern_too_long_for_an_automaton_still_matches(tmp_path):
    value = "".join(chr(0x4E00 + 17 * number) for number in range(900))
    engine = open_engine(tmp_path, None)
    put(engine, document("whole", place=[value]), document("cut", place=[value[:-1]]))
    assert found(engine, Pattern(F.PLACE, (value[:9], value[20:800], value[800:]))) == {"whole"}
    assert not found(engine, Pattern(F.PLACE, (value[:9], value[20:801], value[800:])))


def test_a_panic_becomes_an_exception(tmp_path):
    with pytest.raises(EngineUnavailable, match="Limit must be"), reported(tmp_path):
        tantivy.Index(schema()).searcher().search(tantivy.Query.all_query(), 0)


def test_a_folder_that_cannot_be_made_is_named(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(EngineUnavailable, match="file/index"):
        put(open_engine(tmp_path / "file/index", None), document("石虎"))


def test_a_writer_killed_within_its_commit_does_not_block_the_next(tmp_path):
    engine = open_engine(tmp_path, None)
    put(engine, document("山羌"), document("水鹿"))
    [meta] = tmp_path.glob("build-*/meta.json")
    before = meta.read_bytes()
    for _ in range(2):
        engine.close()
        meta.write_bytes(before)  # Its list of deletions is on disk, and the commit is not.
        with engine.update() as writer:
            writer.delete(["山羌"])
    assert [hit.key for hit in engine.scan(Everything())] == ["水鹿"]
