import pytest
from lxml import html


def links(site, page):
    text = site.get("/reference/names", page=page).text
    return [
        (e.text, e.get("href", "")[-1:])
        for e in html.fromstring(text).xpath("//nav[@class='pages']/*")
    ]


@pytest.fixture
def seven_pages(local_site, monkeypatch):
    monkeypatch.setattr("bowu.portal.reference.routes._PAGE", 1)
    rows = [[f"Gobius {letter}ensis", "鰕虎", "虾虎鱼"] for letter in "bcdfglm"]
    header = ["scientific_name", "taiwan_name", "mainland_name"]
    local_site.add("names.csv", [header, *rows], profile="name-dictionary")
    return local_site


def test_a_long_list_links_to_its_ends_and_to_the_pages_near_this_one(seven_pages):
    near = [("1", "1"), ("2", "2"), ("3", "3"), ("…", ""), ("7", "7"), ("下一頁", "2")]
    assert links(seven_pages, 1) == near


def test_a_page_past_the_end_leads_back_to_the_last(seven_pages):
    assert links(seven_pages, 50)[0] == ("上一頁", "7")
