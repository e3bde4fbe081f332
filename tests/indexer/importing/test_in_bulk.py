"""What makes a long import quick changes nothing in what it stores and reports."""

import hashlib

import orjson
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bowu.analyzers.tokens import exact_key
from bowu.errors import BowuError
from bowu.indexer.importing import examining, intake
from bowu.indexer.importing.identity import row_digest
from bowu.indexer.second_process import SecondProcess

HEADER = ["標本編號", "中文名", "縣市", "緯度", "經度", "採集日期"]
SOUND = ["山羌", "南投縣", "23.9", "120.9", "1986-03-02"]
ROWS = [
    HEADER,
    *([f"N{number}", *SOUND] for number in range(6)),
    ["A", "水鹿", "花蓮縣", "23.9", "120.9", "1986-03-02"],
    ["B", *SOUND, "one cell too many"],
    ["C", "帝雉", "南投縣", "120.9", "23.9", "1986-02-30"],
    ["A", *SOUND],
]


@pytest.fixture
def shared(monkeypatch):
    monkeypatch.setattr(examining, "FEWEST_TO_SHARE", 0)
    monkeypatch.setattr(examining, "_BATCH", 3)
    monkeypatch.setattr(examining, "has_second_core", lambda: True)


def test_a_second_process_reports_the_same_problems_at_the_same_rows(local_site, request):
    path = local_site.file("beasts.csv", ROWS)
    alone = local_site.load(path, dry_run=True)
    request.getfixturevalue("shared")
    together = local_site.load(path)

    assert (list(together.problems), together.counts) == (list(alone.problems), alone.counts)
    assert [each.row for each in together.problems if each.severity == "warning"] == [8, 10, 10]


def test_nothing_is_stored_if_the_second_process_dies(local_site, shared, monkeypatch):
    ask = SecondProcess.ask

    def ask_and_hang_up(process, question):
        if len(question) == 3:
            ask(process, question)
        else:
            process._questions.close()

    monkeypatch.setattr(intake, "_BATCH", 2)
    monkeypatch.setattr(SecondProcess, "ask", ask_and_hang_up)
    with pytest.raises(BowuError, match="ended early"):
        local_site.add("beasts.csv", ROWS)
    with local_site.site.reading() as store:
        assert store.records.count("1") == 0


@settings(derandomize=True, max_examples=60)
@given(st.dictionaries(st.text("學名学aA 1", max_size=3), st.text("山羌'\"", max_size=2)))
def test_a_row_has_the_digest_that_existing_stores_hold(cells):
    content = sorted(((exact_key(name), cell) for name, cell in cells.items()), key=repr)
    held = hashlib.blake2b(orjson.dumps([content, {}]), digest_size=12).digest()
    assert row_digest(cells, {}) == held
