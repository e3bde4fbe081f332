import csv
import io
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.indexer.engines.query import Everything
from bowu.indexer.importing.downloads import layout
from bowu.indexer.publishing.holdings import PublicIndex
from tests import needs
from tests.sites import TrialSite

ODD = [
    ["編號", "中文名", "備註", "電話"],
    ["00420", "臺灣水韭", "=1+1", "0912345678"],
    ["420", "低眼𩷶", "a | b\n\n第二行", "0987654321"],
    ["12E3", "山羌", "<r>x</r>", ""],
]
SIGHTINGS = [
    ["學名", "保育類", "縣市", "地點", "緯度", "經度", "日期", "備註"],
    [
        "Phalaenopsis aphrodite",
        "是",
        "臺東縣",
        "秘密溪谷",
        "22.612",
        "120.987",
        "2020-04-01",
        "在秘密溪谷",
    ],
    ["Bletilla formosana", "否", "南投縣", "梅峰", "24.09", "121.17", "2020-05-01", "路邊"],
    ["Bletilla formosana", "否", "南投縣", "梅峰", "24.09", "121.17", "2020-05-01", "路邊"],
]


@pytest.fixture
def other(tmp_path):
    made = TrialSite(tmp_path / "other")
    yield made
    made.close()


def download(site, format, **parameters):
    return site.file(f"下載.{format}", site.get(f"/download/{format}", **parameters).content)


def rows_of(site, **parameters):
    text = download(site, "csv", **parameters).read_bytes().decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text, newline="")))


def put_back(site, rows, **options):
    return site.add("edited.csv", [list(rows[0]), *(list(r.values()) for r in rows)], **options)


def stored(site):
    with site.site.reading() as store:
        return {each.id: each.cells for each in store.records.where("state != 'deleted'")}


def public(site):
    """A download holds no files, and no coordinates of a protected record."""
    return {
        record.key: replace(
            record,
            media=[
                replace(each, file="", url=each.file or each.url.split("/")[-1])
                for each in record.media
                if not record.withheld  # A protected record links to no picture elsewhere.
            ],
            **({"point": [], "places": [], "withheld": 0} if record.withheld else {}),
        )
        for record in PublicIndex(site.site.engine).holdings().scan(Everything())
    }


def taken(report):
    return {name: n for name, n in report.counts.items() if n and name != "read"}


@given(st.lists(st.text("ab|\\'=<r> 蛙").map(str.strip)))
def test_any_values_come_back_from_their_cell(values):
    assert tuple(layout.parted(layout.joined(values))) == layout.trimmed(values)


@pytest.mark.parametrize(
    ("format", "language", "options"),
    [("csv", "zh-Hant", {}), ("xlsx", "en", {"collection": "demo-butterflies"}), ("xml", "en", {})],
)
def test_the_whole_demo_imports_back_unchanged(own_demo, format, language, options):
    report = own_demo.load(download(own_demo, format, lang=language), **options)
    assert taken(report) == {"unchanged": own_demo.search()["total"]}
    assert [str(p) for p in report.problems if p.severity != "note"] == []


@pytest.mark.parametrize("format", ["csv", "xml"])
def test_an_empty_site_gets_the_same_public_records(local_demo, other, format):
    other.load(download(local_demo, format))
    theirs, ours = public(other), public(local_demo)
    assert theirs.keys() == ours.keys()
    assert [(theirs[key], ours[key]) for key in ours if theirs[key] != ours[key]][:1] == []


@pytest.mark.parametrize("format", ["csv", "xlsx", "xml"])
def test_anyones_table_comes_back_with_its_ids_and_its_odd_text(local_site, other, format):
    local_site.add("odd.csv", ODD)
    local_site.add("sightings.csv", SIGHTINGS)
    before, file = stored(local_site), download(local_site, format)
    assert taken(local_site.load(file)) == {"unchanged": 6}
    assert stored(local_site) == before
    other.load(file)
    assert public(other) == public(local_site)


def test_excel_is_given_text(local_site):
    local_site.add("odd.csv", ODD[:2])
    cells = {
        c.value: c.data_type for c in openpyxl.load_workbook(download(local_site, "xlsx")).active[2]
    }
    assert [cells[text] for text in ("00420", "=1+1", "臺灣水韭")] == ["s", "s", "s"]
    assert download(local_site, "csv").read_bytes().startswith(b"\xef\xbb\xbf")
    assert rows_of(local_site)[0]["備註"] == "'=1+1"


def test_an_edited_cell_changes_that_field_alone(local_site):
    local_site.add("odd.csv", ODD)
    before, rows = stored(local_site), rows_of(local_site)
    by_id = {row["bowu:id"]: row for row in rows}
    by_id["420"]["中文名"], by_id["12E3"]["備註"] = "低眼鯰", ""
    by_id["00420"] |= {"bowu:id": "420", "編號": "420"}  # As Excel saves a CSV.
    assert taken(put_back(local_site, rows)) == {"updated": 2, "unchanged": 1}
    before["420"]["中文名"] = "低眼鯰"
    del before["12E3"]["備註"]
    assert stored(local_site) == before
    assert local_site.ids("低眼鯰") == ["420"]


def test_a_withheld_locality_outlasts_edits_and_the_end_of_its_protection(local_site):
    local_site.add("sightings.csv", SIGHTINGS)
    rows = rows_of(local_site)
    [orchid] = [row for row in rows if row["bowu:withheld"]]
    before = stored(local_site)[orchid["bowu:id"]]
    orchid |= {"日期": "2020-04-02", "地點": "別處"}
    report = put_back(local_site, rows)
    assert [p.field for p in report.problems if "withheld" in p.cause] == ["地點"]
    local_site.file("data/site.toml", "[protection]\nenabled = false")
    assert taken(put_back(local_site, rows)) == {"unchanged": 3}
    assert stored(local_site)[orchid["bowu:id"]] == before | {"日期": "2020-04-02"}
    assert taken(local_site.add("sightings.csv", SIGHTINGS)) == {"unchanged": 3}


def test_an_edited_group_keeps_its_private_members_in_step(local_site):
    row = ["Zacco platypus", "Zacco a;Zacco b", ";Oshima", "私一;私二"]
    header = ["拉丁動物學名", "異名", "異名命名者", "異名參考文獻"]
    local_site.add("fish.csv", [header, row], profile="fish-checklist")
    [row] = rows_of(local_site)
    assert row["異名命名者"] == "| Oshima"
    put_back(local_site, [row | {"異名命名者": "Jordan | Oshima"}])
    cells = stored(local_site)["Zacco platypus"]
    assert (cells["異名命名者"], cells["異名參考文獻"]) == (["Jordan", "Oshima"], ["私一", "私二"])


def test_rows_can_be_added_but_an_id_cannot_be_changed(local_site):
    local_site.add("odd.csv", ODD[:2])
    [row] = rows_of(local_site)
    added = dict.fromkeys(row, "") | {"編號": "9", "中文名": "石虎"}
    assert taken(put_back(local_site, [row | {"編號": "8"}, added])) == {"rejected": 1, "added": 1}
    assert sorted(local_site.ids()) == ["00420", "9"]


def test_a_download_that_lost_its_profile_is_still_read(local_site, other):
    local_site.add("odd.csv", ODD)
    put_back(other, [row | {"bowu:profile": ""} for row in rows_of(local_site)], collection="copy")
    assert [hit["url"] for hit in other.search("水韭")["hits"]] == ["/records/copy/00420"]


def test_a_copy_keeps_private_what_the_full_file_brings_later(examples, other):
    other.load(download(examples, "csv", collection="insect-specimens"))
    other.add(
        "more.csv", [["編號", "建檔人員姓名"], ["X1", "王小明"]], collection="insect-specimens"
    )
    assert other.ids("X1") == ["X1"]
    assert other.ids("王小明", match="all") == []


def test_a_butterfly_goes_back_to_its_own_xml(local_site, other):
    local_site.load(needs.shared("examples/butterfly.xml"))
    text = local_site.get("/records/butterflies/butterfly.xml").text
    assert "<present_SN>Graphium sarpedon connectens</present_SN>" in text
    assert taken(local_site.add("b.xml", text)) == {"unchanged": 1}
    other.add("b.xml", text)
    assert public(other) == public(local_site)
    assert taken(local_site.add("b.xml", text.replace("圓球形", "扁球形"))) == {"updated": 1}


def test_a_workbook_goes_on_in_further_sheets(local_site, other, monkeypatch):
    monkeypatch.setattr("bowu.portal.spreadsheets.SHEET_ROWS", 2)
    local_site.add("odd.csv", ODD)
    file = download(local_site, "xlsx")
    assert [sheet.max_row for sheet in openpyxl.load_workbook(file)] == [3, 2]
    other.load(file)
    assert public(other) == public(local_site)


def test_text_that_excel_cuts_short_is_not_taken_for_an_edit(local_site):
    local_site.add("odd.csv", [ODD[0], ["1", "山羌", "很長。" * 11_000, ""]])
    assert taken(local_site.load(download(local_site, "xlsx"))) == {"unchanged": 1}
