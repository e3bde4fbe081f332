"""`bowu import` and `bowu profile`, as a curator runs them."""

import json

import openpyxl
import pytest

from tests.ports import free_port

HEADER = ["標本編號", "中文名", "聯絡電話"]
ROWS = [HEADER, ["A", "山羌", "0912345678"], ["B", "水鹿", ""]]


def test_import_says_how_it_read_each_column_and_search_finds_the_record(site):
    done = site.run("import", site.file("beasts.csv", ROWS))
    assert done.returncode == 0
    assert [line for line in done.stdout.splitlines() if "聯絡電話" in line and "PRIVATE" in line]
    assert "2 read, 2 added" in done.stdout
    answer = json.loads(
        site.run("search", "山羌", "--filter", "collection=beasts", "--json").stdout
    )
    assert answer == site.search("山羌", collection="beasts")
    assert answer["total"] == 1


def test_rejected_rows_give_status_1_and_a_sheet_to_work_through(local_site):
    path = local_site.file("beasts.csv", [*ROWS, ["=1+1", "帝雉", ""], ["=1+1", "石虎", ""]])
    done = local_site.run("import", path, "--json", "--report", "problems.xlsx")
    report = json.loads(done.stdout)
    counts = [report[name] for name in ("read", "added", "updated", "unchanged", "rejected")]
    assert (done.returncode, counts) == (1, [4, 3, 0, 0, 1])
    assert report["problems"][0]["row"] == 5
    first = openpyxl.load_workbook(local_site.folder / "problems.xlsx").active[2]
    assert [cell.value for cell in first[:5]] == ["rejected", "beasts.csv", 5, "標本編號", "=1+1"]
    assert first[4].data_type == "s"


@pytest.mark.parametrize(
    ("name", "content", "options", "said"),
    [
        ("absent.csv", None, (), "absent.csv"),
        ("empty.csv", b"", (), "empty.csv"),
        ("broken.xlsx", b"PK\x03\x04 and no more", (), "broken.xlsx"),
        ("more.csv", ROWS, ("--profile", "no-such"), "no-such"),
        ("more.csv", ROWS, ("--collection", "a/b"), "a/b"),
    ],
)
def test_bad_input_gets_a_message_and_leaves_the_site_as_it_was(
    local_site, name, content, options, said
):
    local_site.add("beasts.csv", ROWS)
    path = name if content is None else local_site.file(name, content)
    done = local_site.run("import", path, "--replace", "--json", *options)
    assert done.returncode == 2
    assert said in done.stderr
    assert said in json.loads(done.stdout)["problems"][0]["cause"]
    assert "Traceback" not in done.stderr
    assert sorted(local_site.ids()) == ["A", "B"]


@pytest.mark.parametrize("command", [("import", "more.csv"), ("search", "山羌"), ("reindex",)])
def test_an_unreachable_elasticsearch_gets_a_message_and_changes_nothing(local_site, command):
    local_site.add("beasts.csv", ROWS)
    local_site.file("more.csv", ROWS)
    done = local_site.run(*command, BOWU_ELASTICSEARCH_URL=f"http://127.0.0.1:{free_port()}")
    assert done.returncode == 2
    assert "Elasticsearch" in done.stderr
    assert "Traceback" not in done.stderr
    with local_site.site.reading() as store:
        assert list(store.collections.all()) == ["beasts"]


def test_a_drafted_profile_is_edited_and_then_used(local_site):
    path = local_site.file("beasts.csv", ROWS)
    draft = local_site.run("profile", "draft", path).stdout
    assert "0912345678" not in draft
    local_site.file("mine.toml", draft.replace('name = "beasts"', 'name = "mammals"'))
    dry = local_site.run("import", path, "--profile", "mine.toml", "--dry-run")
    assert "中文名: 山羌" in dry.stdout
    assert local_site.search()["total"] == 0
    assert local_site.run("import", path, "--profile", "mine.toml").returncode == 0
    assert local_site.facet("collection") == {"mammals": 2}
