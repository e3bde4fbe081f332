import sqlite3
from contextlib import closing

import pytest

from bowu.errors import BowuError
from bowu.indexer.store.database import open_database
from bowu.indexer.store.format import STEPS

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
