from urllib.parse import unquote

import pytest
from lxml import html

from bowu.indexer.engines.query import Everything
from bowu.portal.taxa.accounts import species_in


def page_of(site, path, **parameters):
    response = site.get(path, **parameters)
    assert response.status_code == 200
    return html.fromstring(response.text)


def total_at(site, address):
    return site.client.get(f"/api{address}").json()["total"]


def test_a_species_gathers_its_subspecies_life_cycle(demo):
    species = demo.get("/api/taxa/青帶鳳蝶").json()
    assert species["key"] == "Graphium sarpedon"
    assert list(species["stages"]) == ["egg", "larva", "pupa", "adult"]
    egg = species["stages"]["egg"]
    assert (egg["millimetres"], egg["days"], egg["picture"]["stage"]) == ([1.2, 1.2], [4, 6], "egg")
    assert "樟樹" in species["host_plants"]
    assert species["total"] == demo.search(taxon="Graphium sarpedon")["total"]


def test_one_description_is_parted_into_its_stages(garden):
    stages = garden.get("/api/taxa/烏鴉鳳蝶").json()["stages"]
    assert [each["text"] for each in stages["larva"]["texts"]] == ["幼蟲綠色，體長約45mm。"]
    assert stages["larva"]["millimetres"] == [45, 45]


@pytest.mark.parametrize(
    "name", ["食茱萸", "红刺葱", "Zanthoxylum_ailanthoides", "Z. ailanthoides"]
)
def test_any_name_leads_to_the_page(garden, name):
    assert garden.get(f"/taxa/{name}").url.path == "/taxa/Zanthoxylum ailanthoides"


def test_a_page_reached_by_another_name_says_so(garden):
    assert "「紅刺蔥」是這個分類群的別名" in garden.get("/taxa/紅刺蔥").text


def test_a_homonym_gives_a_choice(garden):
    choices = page_of(garden, "/taxa/杜鵑").xpath("//ul[@class='entries']//a/@href")
    assert set(map(unquote, choices)) == {"/taxa/Cuculus canorus", "/taxa/Rhododendron simsii"}
    answer = garden.get("/api/taxa/杜鵑")
    assert (answer.status_code, len(answer.json()["choices"])) == (300, 2)


def test_an_unknown_name_is_not_found_and_stays_text(garden):
    page = garden.get("/taxa/<script>食茱")
    assert page.status_code == 404
    assert "<script>食" not in page.text
    assert garden.get("/api/taxa/不存在").status_code == 404


def test_a_slip_in_a_name_suggests_the_taxon(garden):
    assert "Papilio%20memnon" in garden.get("/taxa/Papilio memmon").text


def test_recorded_is_told_from_said_and_absences_are_neither(site):
    site.add("guide.csv", "中文名,學名,分布\n莫氏樹蛙,Zhangixalus moltrechti,分布於南投縣。\n")
    site.add(
        "survey.csv",
        "物種,縣市,日期,數量\n莫氏樹蛙,宜蘭縣,2020-03-01,2\n莫氏樹蛙,花蓮縣,2020-04-01,0\n"
        "小雨蛙,花蓮縣,2020-04-01,0\n",
    )
    frog = site.get("/api/taxa/莫氏樹蛙").json()
    assert (frog["recorded_in"], frog["said_to_occur_in"]) == ({"宜蘭縣": 1}, ["南投縣"])
    assert [each["month"] for each in frog["months"] if each["recorded"]] == [3]
    holdings = site.client.app.state.portal.index.holdings()
    assert species_in(holdings, Everything()) == {"Zhangixalus moltrechti": 2}


def test_each_bar_of_the_months_is_the_total_of_its_link(local_demo):
    page = page_of(local_demo, "/taxa/青帶鳳蝶")
    links = page.xpath("//*[@class='month-chart']//a")
    assert len(links) > 2
    for link in links:
        assert total_at(local_demo, link.get("href")) == int(link.findtext("small"))


def test_only_fishes_link_to_fishbase(local_demo):
    eel = local_demo.get("/api/taxa/Anguilla japonica").json()["links"]
    assert eel["FishBase"].endswith("/Anguilla-japonica.html")
    assert list(local_demo.get("/api/taxa/青帶鳳蝶").json()["links"]) == ["TaiCOL", "GBIF"]


@pytest.mark.parametrize("lang", ["zh-Hant", "en"])
def test_every_rank_has_a_page_with_a_citation(local_demo, lang):
    for taxon in local_demo.get("/api/taxa/Graphium sarpedon connectens").json()["lineage"]:
        citation = page_of(local_demo, taxon["url"], lang=lang).get_element_by_id("taxon-citation")
        assert taxon["url"] in citation.text


def test_a_search_for_a_species_shows_its_card_on_the_first_page_alone(local_demo):
    def cards(**parameters):
        page = page_of(local_demo, "/search", **parameters)
        return page.xpath("//*[@class='taxon-card']//h2/a/@href")

    assert cards(q="青带凤蝶") == ["/taxa/Graphium%20sarpedon"]
    assert cards(q="青帶鳳蝶", page=2, size=5) == cards(q="綠色") == []


def test_a_specimen_leads_on_to_its_kin_plants_region_and_season(local_demo):
    [hit] = local_demo.search("DEMO00001")["hits"]
    panel = page_of(local_demo, hit["url"]).find_class("onward-links")[0]
    assert panel.xpath(".//dt/text()") == [
        "同屬",
        "同科",
        "同寄主植物",
        "同蜜源植物",
        "同地區",
        "同季節",
    ]
    assert all(total_at(local_demo, address) for address in panel.xpath(".//a/@href"))
