import json
import re

import pytest
from lxml import etree, html

from bowu.portal.discovery import sitemaps

TRICK = "蛙</script><b>\"'"


def head(site, path):
    return html.fromstring(site.client.get(path).text).head


def locations(site, address):
    return etree.fromstring(site.client.get(address).content).xpath(
        "//*[local-name()='loc']/text()"
    )


def test_a_page_has_one_address_in_each_language(local_site):
    local_site.file("data/site.toml", '[site]\nurl = "https://museum.example/bowu/"')
    found = head(local_site, "/search?utm_source=line&view=full&q=frog&lang=en&page=1")
    chinese = "https://museum.example/bowu/search?q=frog"
    assert found.xpath("link[@rel='canonical']/@href") == [f"{chinese}&lang=en"]
    assert found.xpath("link[@hreflang='zh-Hant']/@href") == [chinese]
    assert found.xpath("meta[@name='robots']/@content") == ["noindex"]
    assert not head(local_site, "/nowhere").xpath("link[@rel='canonical']")


def test_a_records_description_survives_any_text_and_any_number(local_site):
    local_site.add(
        "a.csv", [["occurrenceID", "vernacularName", "scientificName"], [TRICK, "樹蛙<b>&amp", ""]]
    )
    [hit] = local_site.search()["hits"]
    found = head(local_site, hit["url"])
    [data] = map(json.loads, found.xpath("script[@type='application/ld+json']/text()"))
    assert (data["name"], data["identifier"]) == (hit["title"], TRICK)
    assert found.xpath("meta[@property='og:title']/@content") == [hit["title"]]
    assert found.xpath("link[@rel='canonical']/@href") == [data["url"]]


def test_a_species_is_described_with_a_picture_that_loads(local_demo):
    found = head(local_demo, "/taxa/Graphium sarpedon")
    [data] = map(json.loads, found.xpath("script[@type='application/ld+json']/text()"))
    assert (data["@type"], data["parentTaxon"]["name"]) == ("Taxon", "Graphium")
    [picture] = found.xpath("meta[@property='og:image']/@content")
    assert local_demo.client.get(picture).headers["content-type"].startswith("image/")


def test_sitemaps_list_every_record_and_taxon_once_however_many_files_it_takes(site, monkeypatch):
    monkeypatch.setattr(sitemaps, "ADDRESSES_A_FILE", 4)
    rows = [[f"蛙 {n}&", f"Rana {'abcdefghij'[n]}ensis"] for n in range(10)]
    site.add("frogs.csv", [["occurrenceID", "scientificName"], *rows])
    files = locations(site, "/sitemap.xml")
    addresses = [address for file in files for address in locations(site, file)]
    assert sum("records" in file for file in files) == 3
    assert len(addresses) == len(set(addresses))
    assert [sum(part in each for each in addresses) for part in ("/records/", "/taxa/Rana")] == [
        10,
        11,
    ]
    assert {site.client.get(each).status_code for each in addresses[::4]} == {200}
    assert site.get("/sitemap-records-4.xml").status_code == 404


@pytest.mark.parametrize(
    ("path", "is_open"),
    [
        ("/search?region=南投縣&month=7", False),
        ("/search/facets/family", False),
        ("/regions/南投縣?evidence=said&lang=en", False),
        ("/regions/南投縣/species.csv", False),
        ("/download/xlsx", False),
        ("/teach/pictures.zip", False),
        ("/teach", True),
        ("/regions/南投縣", True),
        ("/records/frogs/1?lang=en", True),
        ("/taxa/Rana", True),
        ("/static/base.css?v=1", True),
    ],
)
def test_crawlers_are_kept_out_of_combinations_but_not_of_pages(local_demo, path, is_open):
    """By RFC 9309, the longest rule that matches wins."""
    rules = re.findall(r"^(Allow|Disallow): (.+)$", local_demo.get("/robots.txt").text, re.M)
    matching = [
        (len(rule), verdict == "Allow")
        for verdict, rule in rules
        if re.match(re.escape(rule).replace(r"\*", ".*").replace(r"\$", "$"), path)
    ]
    assert max(matching, default=(0, True))[1] is is_open
