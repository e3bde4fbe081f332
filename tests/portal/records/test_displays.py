import pytest
from lxml import html

from tests.accessibility import faults_of
from tests.site_fixtures import PHONE


def results(site, **parameters):
    return html.fromstring(site.get("/search", **parameters).text)


def test_a_word_that_the_heading_marks_gets_no_snippet(local_demo):
    first = results(local_demo, q="青帶鳳蝶").find_class("hit")[0]
    assert first.xpath(".//h2//mark")
    assert not first.xpath(".//dl//mark")


def test_a_word_found_elsewhere_is_shown_where_it_stands(local_demo):
    first = results(local_demo, q="青帶鳳蝶 樟腦").find_class("hit")[0]
    assert first.xpath(".//dl//mark/text()") == ["樟腦"]


def test_a_gallery_credits_each_picture_and_owns_up_to_borrowing(local_demo):
    gallery = results(local_demo, q="青帶鳳蝶", view="gallery").find_class("gallery")[0]
    species, specimen, *_ = gallery
    assert species.xpath(".//img/@src") == specimen.xpath(".//img/@src")
    assert (len(species.find_class("borrowed")), len(specimen.find_class("borrowed"))) == (0, 1)
    assert all("CC0" in tile.text_content() for tile in gallery if tile.xpath(".//img"))


def test_a_table_has_a_row_for_each_record_and_a_cell_for_each_heading(local_demo):
    for filters in ({}, {"collection": "demo-insect-specimens"}):
        head, *rows = results(local_demo, view="table", **filters).xpath("//table//tr")
        assert len(rows) == 20
        assert {len(row) for row in rows} == {len(head)}


def test_a_records_lineage_leads_to_taxon_pages(local_demo):
    page = html.fromstring(local_demo.get(local_demo.search("DEMO00001")["hits"][0]["url"]).text)
    assert "/taxa/Papilionidae" in page.find_class("crumbs")[0].xpath("a/@href")


def test_a_missing_record_is_named(local_demo):
    page = local_demo.get("/records/demo-butterflies/沒有這筆")
    assert page.status_code == 404
    assert "沒有這筆" in page.text


@pytest.mark.parametrize(
    ("path", "scheme"),
    [
        ("/taxa/青帶鳳蝶", "light"),
        ("/taxa/芸香科?lang=en", "dark"),
        ("/taxa?open=Graphium", "light"),
        ("/stages/pupa?host=樟科", "dark"),
        ("/search?q=青帶鳳蝶&view=table", "light"),
    ],
)
def test_pages_fit_a_phone_and_meet_wcag(open_page, demo_url, path, scheme):
    page = open_page(PHONE, color_scheme=scheme)
    page.goto(demo_url + path)
    assert faults_of(page) == []
