import csv
import io
from urllib.parse import unquote

import openpyxl
import pytest
from lxml import html

from bowu.analyzers.places.gazetteer import Level, gazetteer
from bowu.portal.regions import page as region_page

FINDS = """\
occurrenceID,basisOfRecord,scientificName,vernacularName,family,county,municipality,occurrenceStatus
1,HumanObservation,Graphium sarpedon,青帶鳳蝶,Papilionidae,南投縣,埔里鎮,
2,HumanObservation,Graphium sarpedon connectens,,Papilionidae,南投縣,,
3,HumanObservation,Bufo bankorensis,盤古蟾蜍,Bufonidae,南投縣,埔里鎮,absent
4,PreservedSpecimen,Aporia agathon,=高山粉蝶,Pieridae,南投縣,仁愛鄉,
"""
PROFILE = """
name = "guide"
label = "圖鑑"
kind = "species"
fields = [
  { key = "name", label = "學名", role = "name" },
  { key = "family", label = "科", role = "lineage", rank = "family" },
  { key = "range", label = "分布", type = "prose", role = "distribution" },
]
"""


@pytest.fixture(scope="module")
def held(make_site):
    site = make_site()
    site.add("finds.csv", FINDS)
    accounts = [
        ["學名", "科", "分布"],
        ["Papilio polytes", "Papilionidae", "全島。也見於日本與印度洋。"],
    ]
    site.add("guide.csv", accounts, profile=str(site.file("guide.toml", PROFILE)))
    return site


def listed(site, place, **parameters):
    species = site.get(f"/api/regions/{place}", **parameters).json()["species"]
    return [(each["key"], each["recorded"], each["said"]) for each in species]


def test_a_county_lists_species_by_family_recorded_against_said(held):
    assert listed(held, "南投縣") == [
        ("Graphium sarpedon", 2, False),
        ("Papilio polytes", 0, True),
        ("Aporia agathon", 1, False),
    ]
    assert listed(held, "南投縣", evidence="said") == [("Papilio polytes", 0, True)]
    assert listed(held, "澎湖縣") == []


def test_a_township_does_not_claim_its_countys_species_but_points_to_them(held):
    assert listed(held, "埔里") == [("Graphium sarpedon", 1, False)]
    assert "據載分布於南投縣的 1 種" in held.get("/regions/埔里").text


def test_countries_and_oceans_are_browsable(held):
    links = html.fromstring(held.get("/regions").text).xpath("//main//a/@href")
    assert {"/regions/日本", "/regions/印度洋", "/regions/亞洲"} <= set(map(unquote, links))
    assert listed(held, "Japan") == listed(held, "亞洲", evidence="said") != []


def test_a_long_list_is_paged_and_downloaded_whole(held, monkeypatch):
    monkeypatch.setattr(region_page, "PAGE_SIZE", 2)
    assert listed(held, "南投縣", page=2) == [("Aporia agathon", 1, False)]
    assert held.get("/regions/南投縣", page=3).status_code == 404
    rows = list(csv.reader(io.StringIO(held.get("/regions/南投縣/species.csv").text)))
    assert [row[3] for row in rows[1:]] == [
        "Graphium sarpedon",
        "Papilio polytes",
        "Aporia agathon",
    ]
    book = openpyxl.load_workbook(io.BytesIO(held.get("/regions/南投縣/species.xlsx").content))
    assert [cell.value for cell in book.active[2]][2:8:2] == ["青帶鳳蝶", "", 2]
    assert not any(cell.data_type == "f" for row in book.active for cell in row)


@pytest.mark.parametrize(
    ("name", "key"),
    [("臺北縣", "新北市"), ("台东", "臺東縣"), ("Horisha", "南投縣埔里鎮"), ("Lanyu", "蘭嶼")],
)
def test_any_name_leads_to_the_places_page(local_demo, name, key):
    assert local_demo.get(f"/regions/{name}").url.path == f"/regions/{key}"
    assert local_demo.get("/regions", name=name).url.path == f"/regions/{key}"


def test_a_name_of_several_places_offers_them_and_an_unknown_one_is_not_found(local_demo):
    assert "臺南市東區" in local_demo.get("/regions/東區").text
    assert "臺南市東區" in local_demo.get("/api/regions/東區").json()["detail"]
    assert local_demo.get("/regions/亞特蘭提斯").status_code == 404


def test_a_place_leads_to_its_parents_and_children(local_demo):
    answer = local_demo.get("/api/regions/屏東縣", lang="en").json()
    assert [each["label"] for each in answer["parents"]] == ["Taiwan", "Southern Taiwan"]
    assert sum(each["level"] == "township" for each in answer["children"]) == 33


@pytest.mark.parametrize("level", Level)
def test_every_level_of_place_has_a_page(local_demo, level):
    place = next(each for each in gazetteer() if each.level is level)
    response = local_demo.get(f"/regions/{place.key}", lang="en")
    assert response.status_code == 200 and place.en in response.text
