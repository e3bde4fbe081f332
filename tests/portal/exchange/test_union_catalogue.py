import csv
import json

import pytest
from lxml import etree, html

from bowu.mappings.declarations import BadProfile
from bowu.mappings.library import ProfileLibrary
from tests import needs
from tests.accessibility import BEST_PRACTICE, faults_of
from tests.site_fixtures import PHONE

DC = "{http://purl.org/dc/elements/1.1/}"
INSECTS = ["編號", "學名", "中文科名", "雌雄", "採集起始日期", "種命名者", "地名中文名"]


def lines_of(content):
    return {
        record.get("id"): {
            node.tag.removeprefix(DC): node.text.split("\n") for node in record if DC in node.tag
        }
        for record in etree.fromstring(content)
    }


def union(site, **parameters):
    return lines_of(site.get("/download/union", **parameters).content)


def test_the_six_examples_match_the_reports_line_for_line(examples):
    expected = json.loads(needs.shared("examples/union-catalogue.expected.json").read_bytes())
    assert union(examples, collection=["insect-specimens", "lanyu-images"]) == expected


def test_each_record_carries_its_page_and_its_image(local_demo):
    root = etree.fromstring(local_demo.get("/download/union", q="青帶鳳蝶", has="picture").content)
    assert local_demo.get(root[0].findtext("page")).status_code == 200
    assert local_demo.get(root[0].findtext("image")).headers["content-type"] == "image/webp"


def test_a_stages_lines_carry_its_name(examples):
    [lines] = union(examples, collection="butterflies").values()
    assert {"卵顏色：外觀為淡黃色", "蛹顏色：蛹體呈淡綠色"} <= set(lines["description"])
    assert lines["date"] == ["學名建立年：1906", "最後修改日期：1999-03-08"]


def test_every_sample_record_has_the_mandatory_elements(local_demo):
    records = etree.fromstring(local_demo.get("/download/union").content)
    assert len(records) == local_demo.search()["total"]
    for name in ("identifier", "title", "subject", "publisher", "format", "rights"):
        assert [r.get("id") for r in records if not r.findtext(DC + name)] == []


def test_the_quality_report_names_missing_elements_and_bare_codes(local_site):
    rows = [
        ["A1", "Aeolesthes sinensis", "天牛科", "1", "昭和10年3月27日", "Gahan", "龜子角"],
        ["A2", "Aeolesthes sinensis", "", "07", "", "", ""],
    ]
    local_site.add("insects.csv", [INSECTS, *rows], profile="insect-specimens")
    done = local_site.run("export", "--format", "union", "--output", "u.xml", "--report", "q.csv")
    assert done.returncode == 1
    with (local_site.folder / "q.csv").open(encoding="utf-8-sig") as file:
        assert [row[1:] for row in csv.reader(file)][1:] == [
            ["A2", "subject", "mandatory element is missing", ""],
            ["A2", "雌雄", "bare code", "07"],
        ]
    good = lines_of((local_site.folder / "u.xml").read_bytes())["A1"]
    assert good["date"] == ["採集起始日期：1935-03-27"]
    assert good["description"] == ["雌雄：未知", "學名命名者：Gahan"]
    assert "代碼 07" in local_site.get("/union/insect-specimens/A2").text
    done = local_site.run("export", "--format", "union", "--output", "u.xml", "--query", "龜子角")
    assert done.returncode == 0, done.stderr


def test_a_crosswalk_survives_a_field_being_made_private(local_site):
    hidden = '[{ key = "author", private = true }, { key = "number", private = true }]'
    profile = f'extends = "insect-specimens"\nfields = {hidden}'
    local_site.file("data/profiles/insect-specimens.toml", profile)
    row = ["A1", "Aeolesthes sinensis", "天牛科", "01", "", "Gahan", ""]
    local_site.add("insects.csv", [INSECTS, row], profile="insect-specimens")
    lines = union(local_site)["A1"]
    assert (lines["title"], lines["description"]) == (["學名：Aeolesthes sinensis"], ["雌雄：未知"])
    assert "{author}" not in local_site.site.engine.notes("collections")["collections"]


@pytest.mark.parametrize(
    ("crosswalk", "cause"),
    [({"title": ["{tilte}"]}, 'no such field: "tilte"'), ({"titel": []}, "no such element")],
)
def test_a_slip_in_a_crosswalk_is_named(crosswalk, cause):
    with pytest.raises(BadProfile, match=cause):
        ProfileLibrary().resolve({"extends": "errata", "crosswalks": {"dublin_core": crosswalk}})


def test_the_preview_has_the_lines_the_original_and_a_citation(examples):
    record = html.fromstring(examples.get("/records/insect-specimens/Cera11002005").text)
    [link] = record.xpath("//a[text()='聯合目錄預覽']/@href")
    page = html.fromstring(examples.get(link).text)
    assert page.xpath("//dt/text()")[:4] == ["資料識別", "資料類型", "主題與關鍵字", "著作者"]
    assert page.xpath("//a[text()='連結到原始資料']/@href")[0].endswith("/Cera11002005")
    assert page.xpath("//textarea/text()")[0].startswith("農業試驗所。中華山天牛 (Cera11002005)")


def test_the_preview_is_accessible_and_fits_a_phone(local_demo, demo_url, open_page):
    page = open_page(PHONE)
    page.goto(
        demo_url + local_demo.search("青帶鳳蝶")["hits"][0]["url"].replace("records", "union")
    )
    assert faults_of(page, BEST_PRACTICE) == []
