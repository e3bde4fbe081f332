from itertools import product

import pytest
from lxml import html

from tests.site_fixtures import PHONE


def keys_in(site, **parameters):
    return html.fromstring(site.get("/taxa", **parameters).text).xpath("//li/@data-key")


def test_the_tree_opens_one_level_at_a_time(local_demo):
    assert keys_in(local_demo) == ["Animalia", "Plantae"]
    opened = keys_in(local_demo, open="Papilionidae")
    assert {"Chordata", "Pieridae", "Graphium"} <= set(opened)
    assert "Graphium sarpedon" not in opened


@pytest.mark.parametrize("parent", ["", "Lepidoptera", "Papilionidae", "Graphium"])
def test_each_count_of_records_is_the_total_of_a_click(demo, parent):
    taxa = demo.get("/api/taxa", open=parent).json()["taxa"]
    assert len(taxa) > 1
    for taxon in taxa:
        assert taxon["records"] == demo.search(taxon=taxon["key"], size=0)["total"]


def test_a_huge_genus_comes_in_pages_and_opens_at_any_species(local_site):
    names = [f"Carex {''.join(each)}ensis" for each in product("bcdfgklm", "aiou", "bdglmnpr")]
    local_site.add("sedges.csv", [["學名", "科名"], *([name, "Cyperaceae"] for name in names)])
    first, second = (local_site.get("/api/taxa", open="Carex", page=n).json() for n in (1, 2))
    assert (len(first["taxa"]), first["more"], second["more"]) == (200, 56, 0)
    assert [each["key"] for each in first["taxa"] + second["taxa"]] == names
    assert names[-1] in keys_in(local_site, open=names[-1])


def test_a_typed_family_is_jumped_to_and_part_of_one_gives_a_choice(local_demo):
    assert local_demo.get("/taxa", name="凤蝶科").url.path == "/taxa/Papilionidae"
    page = html.fromstring(local_demo.get("/taxa", name="papil").text)
    assert page.xpath("//ul[@class='entries']//a/@href")[0] == "/taxa/Papilionidae"


def test_names_are_indexed_by_stroke_and_by_letter(local_demo):
    def listed(**parameters):
        page = html.fromstring(local_demo.get("/taxa", **parameters).text)
        return [link.text_content() for link in page.xpath("//ul[@class='names']//a")]

    assert "鳳蝶科 Papilionidae" in listed(index="stroke", at=14)
    assert "鳳蝶科 Papilionidae" not in listed(index="stroke", at=13)
    under_p = listed(index="letter", rank="species", at="P")
    assert under_p == sorted(under_p)
    assert {name[0] for name in under_p} == {"P"}


@pytest.mark.parametrize(
    ("parameters", "status"),
    [({"open": "Nothing"}, 404), ({"index": "colour"}, 400), ({"page": 0}, 400)],
)
def test_what_is_not_understood_is_refused(local_demo, parameters, status):
    assert local_demo.get("/taxa", **parameters).status_code == status


def test_an_empty_site_has_an_empty_tree(local_site):
    for parameters in ({}, {"index": "stroke"}):
        assert "還沒有任何名稱" in local_site.get("/taxa", **parameters).text


@pytest.mark.parametrize("has_script", [True, False])
def test_the_tree_opens_by_keyboard(open_page, demo_url, has_script):
    page = open_page(PHONE, java_script_enabled=has_script)
    page.goto(f"{demo_url}/taxa")
    for key in ("Animalia", "Arthropoda"):
        page.locator(f"[data-key={key}] > .branch .twig").press("Enter")
        page.locator(f"[data-key={key}] > .branch [aria-expanded=true]").wait_for()
    assert page.locator("[data-key=Lepidoptera]").is_visible()
