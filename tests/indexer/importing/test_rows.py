"""Every row is accounted for, and importing again changes nothing."""

import pytest

from bowu.errors import BowuError
from bowu.indexer.importing.removal import remove

HEADER = ["編號", "中文名", "縣市"]
A, B, C = ["A", "山羌", "南投縣"], ["B", "水鹿", "花蓮縣"], ["C", "帝雉", "嘉義縣"]
SURVEY = ["蛙種", "縣市", "地點", "數量"]


def outcome(report):
    return {name: count for name, count in report.counts.items() if count}


def test_importing_the_same_file_again_changes_nothing(site):
    assert outcome(site.add("beasts.csv", [HEADER, A, B])) == {"read": 2, "added": 2}
    index = site.client.app.state.portal.index
    edition = index.holdings().edition

    assert outcome(site.add("beasts.csv", [HEADER, A, B])) == {"read": 2, "unchanged": 2}
    assert index.holdings().edition == edition


def test_reordered_columns_are_the_same_rows(local_site):
    local_site.add("beasts.csv", [HEADER, A, B])
    report = local_site.add("beasts.csv", [row[::-1] for row in (HEADER, B, A)])
    assert outcome(report) == {"read": 2, "unchanged": 2}


def test_a_changed_row_replaces_its_record(site):
    site.add("beasts.csv", [HEADER, A, B])
    report = site.add("beasts.csv", [HEADER, ["A", "石虎", "苗栗縣"], B])
    assert outcome(report) == {"read": 2, "updated": 1, "unchanged": 1}
    assert (site.ids("石虎"), site.ids("山羌")) == (["A"], [])


def test_a_repeated_id_is_rejected_with_both_rows_named(local_site):
    report = local_site.add(
        "beasts.csv", [["標本編號", *HEADER[1:]], A, B, ["A", "石虎", "苗栗縣"]]
    )
    [rejected] = [each for each in report.problems if each.severity == "rejected"]
    assert (rejected.file, rejected.row, rejected.field, rejected.value) == (
        "beasts.csv",
        4,
        "標本編號",
        "A",
    )
    assert "row 2" in rejected.cause
    assert report.exit_status == 1
    assert local_site.titles("山羌") == ["山羌"]


def test_numbers_that_excel_would_merge_are_three_ids(local_site):
    local_site.add("beasts.csv", [HEADER, *([id, "山羌", ""] for id in ("00420", "420", "12E3"))])
    assert sorted(local_site.ids()) == ["00420", "12E3", "420"]


def test_identical_rows_with_no_id_stay_separate_and_keep_their_ids(local_site):
    row, other = ["澤蛙", "花蓮縣", "池南", "3"], ["腹斑蛙", "宜蘭縣", "福山", "1"]
    local_site.add("frogs.csv", [SURVEY, row, row])
    ids = set(local_site.ids())
    report = local_site.add("frogs.csv", [SURVEY, other, row, row, row])
    assert outcome(report) == {"read": 4, "added": 2, "unchanged": 2}
    assert len(ids) == 2
    assert ids < set(local_site.ids("澤蛙"))


def test_made_ids_do_not_depend_on_the_order_of_rows(make_site):
    rows = [["澤蛙", "花蓮縣", "池南", "3"], ["腹斑蛙", "宜蘭縣", "福山", "1"]]
    one, other = make_site(), make_site()
    one.add("frogs.csv", [SURVEY, *rows])
    other.add("frogs.csv", [SURVEY, *rows[::-1]])
    assert one.ids("澤蛙") == other.ids("澤蛙") != []


def test_an_unidentified_specimen_is_still_a_record(local_site):
    local_site.add("beasts.csv", [HEADER, A, ["X1", "", "屏東縣"]])
    assert local_site.ids(region="屏東") == ["X1"]


def test_replace_removes_what_the_file_no_longer_holds(site):
    site.add("beasts.csv", [HEADER, A, B, C])
    report = site.add("beasts.csv", [HEADER, A, B], replace=True)
    assert outcome(report) == {"read": 2, "unchanged": 2, "removed": 1}
    assert sorted(site.ids()) == ["A", "B"]
    assert site.facet("region") == {"南投縣": 1, "花蓮縣": 1}
    assert site.get("/search", taxon="帝雉").status_code == 400

    assert site.add("beasts.csv", [HEADER, A, B, C]).counts["added"] == 1
    assert site.ids("帝雉") == ["C"]


def test_replace_asks_before_removing_most_of_a_collection(local_site):
    local_site.add("beasts.csv", [HEADER, A, B, C])
    with pytest.raises(BowuError, match="removes 2 of the 3 records"):
        local_site.add("beasts.csv", [HEADER, ["A", "石虎", ""]], replace=True)
    assert sorted(local_site.titles()) == sorted(["山羌", "水鹿", "帝雉"])

    local_site.add("beasts.csv", [HEADER, A], replace=True, confirm=lambda question: True)
    assert local_site.ids() == ["A"]


def test_replace_keeps_a_record_whose_row_could_not_be_read(local_site):
    local_site.add("beasts.csv", [HEADER, A, B, C])
    report = local_site.add("beasts.csv", [HEADER, A, B, [*C, "x", "y"]], replace=True)
    assert (report.counts["rejected"], report.counts["removed"]) == (1, 0)
    assert local_site.ids("帝雉") == ["C"]


def test_a_dry_run_shows_the_first_records_and_stores_nothing(local_site):
    report = local_site.add("beasts.csv", [HEADER, A, B], dry_run=True)
    first = report.sources[0].preview[0]
    assert (first.title, first.places, report.counts["added"]) == ("山羌", ["南投縣"], 2)
    with local_site.site.reading() as store:
        assert (store.records.count("1"), store.collections.all()) == (0, {})


def test_one_broken_file_among_several_stores_none_of_them(local_site):
    good = local_site.file("beasts.csv", [HEADER, A])
    with pytest.raises(BowuError, match=r"broken\.xlsx"):
        local_site.load(good, local_site.file("broken.xlsx", b"PK\x03\x04 and no more"))
    assert local_site.search()["total"] == 0


def test_unreadable_values_are_reported_and_their_originals_stay(local_site):
    header = ["編號", "中文名", "採集日期", "緯度", "經度"]
    rows = [
        ["A", "山羌", "75/03/02", "121.5", "25.0"],
        ["B", "水鹿", "民國75年3月2日", "0", "0"],
        ["C", "帝雉", "1932", "23.5", "120.9"],
    ]
    warnings = {(p.row, p.value) for p in local_site.add("old.csv", [header, *rows]).problems}
    assert {(2, "75/03/02"), (2, "121.5, 25.0"), (3, "0, 0")} <= warnings
    a, b, c = (local_site.get(f"/api/records/old/{id}").json() for id in "ABC")
    assert (a["date"], a["latitude"], a["longitude"]) == (None, 25.0, 121.5)
    assert "75/03/02" in a["fields"].values()
    assert (b["date"], b["latitude"]) == ("1986-03-02", None)
    assert (c["date"], c["months"]) == ("1932", [])


def test_a_bare_year_counts_in_no_month(site):
    dates = ("1932", "1932-07", "1932-01-01")
    site.add("old.csv", [["中文名", "採集日期"], *(["山羌", date] for date in dates)])
    assert (site.facet("month"), site.facet("year")) == ({"1": 1, "7": 1}, {"1932": 3})


def test_a_count_of_zero_is_an_absence_and_on_no_map(site):
    header = ["蛙種", "數量", "緯度", "經度"]
    site.add(
        "frogs.csv", [header, ["澤蛙", "0", "23.9", "121.5"], ["腹斑蛙", "10", "23.9", "121.5"]]
    )
    assert site.titles(presence="absent") == ["澤蛙"]
    assert site.titles(bbox="121,23,122,24") == ["腹斑蛙"]


def test_removing_a_collection_leaves_the_others(local_site):
    local_site.add("beasts.csv", [HEADER, A, B])
    local_site.add("birds.csv", [HEADER, C])
    with pytest.raises(BowuError, match="no record Z"):
        remove(local_site.site, "beasts", ["A", "Z"])
    assert remove(local_site.site, "beasts") == 2
    assert local_site.facet("collection") == {"birds": 1}
    assert local_site.get("/records/beasts/A").status_code == 404
