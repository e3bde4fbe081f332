import sqlite3
from contextlib import closing

import pytest

from bowu.errors import BowuError
from bowu.indexer.store.database import open_database
from bowu.indexer.store.format import STEPS
from tests.portal.accounts.staff import administrator

ADD = "ALTER TABLE records ADD COLUMN shelf TEXT"
FILL = "UPDATE records SET shelf = '甲'"


def format_of(path):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute("PRAGMA user_version").fetchone()[0]


@pytest.fixture
def store_path(local_site):
    local_site.add("birds.csv", [["編號", "中文名"], ["1", "帝雉"]])
    return local_site.site.store_path


def test_an_older_store_takes_each_step_in_order_and_keeps_its_records(store_path):
    with open_database(store_path, (*STEPS, ADD, FILL)) as database:
        assert database.execute("SELECT id, shelf FROM records").fetchall() == [("1", "甲")]
    assert format_of(store_path) == len(STEPS) + 2


def test_a_store_of_format_1_opens_whole(local_site, store_path):
    with closing(sqlite3.connect(store_path)) as connection:
        held = [line for line in connection.iterdump() if line.startswith("INSERT")]
    old = store_path.with_name("old.sqlite")
    with open_database(old, STEPS[:1]) as database:
        database.execute("DELETE FROM facts")
        for line in held:
            database.execute(line)
    assert format_of(old.replace(store_path)) == 1

    administrator(local_site).save("birds", "1", name_zh="藍腹鷴")
    assert format_of(store_path) == len(STEPS)
    assert local_site.ids("藍腹鷴") == ["1"]


@pytest.mark.parametrize(
    "condition",
    ["id = 'a' COLLATE NOCASE", "state != 'deleted' ORDER BY changed_at DESC, id LIMIT 50"],
)
def test_a_cataloguers_page_does_not_read_a_collection_through(store_path, condition):
    query = f"EXPLAIN QUERY PLAN SELECT * FROM records WHERE collection = 'birds' AND {condition}"
    with open_database(store_path) as database:
        [(*_, plan)] = database.execute(query)
    assert "INDEX records_by_" in plan


def test_a_step_that_fails_leaves_the_store_at_the_step_before(store_path):
    with pytest.raises(BowuError), open_database(store_path, (*STEPS, ADD, f"{FILL}; NONSENSE")):
        pass
    assert format_of(store_path) == len(STEPS) + 1
    with open_database(store_path, (*STEPS, ADD)) as database:
        assert database.execute("SELECT shelf FROM records").fetchall() == [(None,)]


def test_a_newer_store_is_refused_and_left_as_it_is(local_site, store_path):
    with open_database(store_path, (*STEPS, ADD)):
        pass
    before = store_path.read_bytes()
    with pytest.raises(BowuError, match=f"has format {len(STEPS) + 1}.*Upgrade Bowu"):
        local_site.add("more.csv", [["中文名"], ["藍腹鷴"]])
    assert store_path.read_bytes() == before
