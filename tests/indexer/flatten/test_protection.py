"""What is private, and where a protected creature lives, never reach the index."""

import re

import pytest

from bowu.indexer.engines.query import Everything
from bowu.indexer.publishing.catching_up import catch_up

CHECKLIST = [
    ["name_code", "kingdom", "family", "name", "common_name_c", "is_protected"],
    ["1", "Plantae", "Orchidaceae", "Cypripedium formosanum", "臺灣喜普鞋蘭", "1"],
    ["2", "Plantae", "Orchidaceae", "Spiranthes sinensis", "綬草", "0"],
]
HEADER = ["學名", "縣市", "鄉鎮", "地點", "緯度", "經度", "海拔", "說明"]
HERE = ["南投縣", "仁愛鄉", "翠峰幽谷", "24.1061", "121.1984", "2310", "長在翠峰幽谷的步道旁"]
THERE = ["南投縣", "國姓鄉", "碧綠深林", "24.1523", "121.1377", "1875", "長在碧綠深林的步道旁"]


def orchid_site(site, where, name="Cypripedium formosanum"):
    site.add("orchids.csv", [HEADER, [name, *where], ["Spiranthes sinensis", "臺北市", *[""] * 6]])
    site.add("checklist.csv", CHECKLIST)  # Protection arrives after the record was first indexed.
    return site


def orchid(site):
    [hit] = site.search("喜普鞋蘭", collection="orchids")["hits"]
    return site.get("/api" + hit["url"]).json()


@pytest.fixture(scope="module")
def twins(make_site):
    return orchid_site(make_site(), HERE), orchid_site(make_site(), THERE)


def test_the_public_gets_the_county_and_a_cell(twins):
    record = orchid(twins[0])
    assert (record["places"], record["latitude"], record["longitude"]) == (
        ["南投縣"],
        24.15,
        121.15,
    )
    assert record["locality_withheld"]
    assert "不公開詳細地點" in twins[0].get(record["url"]).text


def test_the_index_holds_the_same_whatever_the_hidden_locality(twins):
    here, there = ({hit.stored for hit in each.site.engine.scan(Everything())} for each in twins)
    assert here == there
    assert not re.search("翠峰|仁愛|24.106|2310", "".join(here))


@pytest.mark.parametrize(
    "address",
    [
        "/api/search?q=翠峰",
        "/api/search?q=地點:翠峰幽谷",
        "/api/search?q=仁愛",
        "/api/search?q=2310",
        "/api/search?region=南投縣仁愛鄉",
        "/api/search?bbox=121.19,24.10,121.20,24.11",
        "/api/search?bbox=121.1,24.1,121.2,24.2",
        "/api/search?collection=orchids&sort=number&view=full",
        "/api/search?altitude=2300..2400",
        "/api/suggest?q=翠峰",
        "/api/suggest?q=仁愛",
        "/api/map?collection=orchids",
        "/search?q=喜普鞋蘭&view=full&collection=orchids",
        "/taxa/Cypripedium formosanum",
        "/regions/南投縣仁愛鄉",
    ],
)
def test_no_public_answer_changes_when_the_hidden_value_does(twins, address):
    here, there = (each.get(address) for each in twins)
    assert here.status_code == 200
    assert here.text == there.text


def test_an_unprotected_species_shows_its_locality(local_site):
    orchid_site(local_site, HERE, "Spiranthes sinensis")
    assert len(local_site.ids("翠峰幽谷")) == 1


def test_a_records_own_mark_protects_it(local_site):
    rows = [["中文名", "地點", "保育等級"], ["石虎", "後龍溪畔", "I"], ["山羌", "後龍溪畔", ""]]
    local_site.add("beasts.csv", rows)
    assert local_site.titles("後龍溪畔") == ["山羌"]


def test_a_name_that_may_mean_a_protected_species_is_protected(local_site):
    twin = ["3", "Plantae", "Orchidaceae", "Bletilla formosana", "臺灣喜普鞋蘭", "0"]
    local_site.add("checklist.csv", [*CHECKLIST, twin])
    local_site.add("orchids.csv", [["中文名", *HEADER[1:]], ["臺灣喜普鞋蘭", *HERE]])
    assert local_site.ids("翠峰幽谷") == []


@pytest.mark.parametrize(
    ("rule", "latitude"),
    [
        ("enabled = false", 24.1061),
        ("cell_degrees = 0.5", 24.25),
        ('exempt = ["Orchidaceae"]', 24.1061),
    ],
)
def test_a_site_changes_the_rule(local_site, rule, latitude):
    orchid_site(local_site, HERE)
    local_site.file("data/site.toml", f"[protection]\n{rule}")
    with local_site.site.writing() as store:
        catch_up(local_site.site, store)
    assert orchid(local_site)["latitude"] == latitude


def test_private_columns_are_stored_and_appear_nowhere_in_the_index(site):
    header = ["編號", "中文名", "採集者電話", "櫃位", "private_note"]
    site.add("beasts.csv", [header, ["A", "山羌", "0912-345-678", "zebra-07", "quagga"]])
    for secret in ("0912-345-678", "zebra", "quagga"):
        assert site.search(secret)["total"] == 0
    engine = site.site.engine
    indexed = [
        *(hit.stored for hit in engine.scan(Everything())),
        *engine.notes("collections").values(),
    ]
    assert not re.search("0912|zebra|quagga|櫃位|private_note", "".join(indexed))
    with site.site.reading() as store:
        assert store.records.get("beasts", "A").cells["private_note"] == "quagga"
