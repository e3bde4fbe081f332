import csv

import pytest

from tests import needs

CHECKLIST = [
    ["編號", "學名", "中文名", "界", "科", "同物異名", "俗名"],
    ["macaque", "Macaca cyclopis", "臺灣獼猴", "Animalia", "Cercopithecidae", "", "黑肢猴"],
    ["mosquito", "Aedes (Stegomyia) albopictus", "", "Animalia", "Culicidae", "", ""],
    ["bauhinia", "Bauhinia ×blakeana", "", "Plantae", "Fabaceae", "", ""],
    ["cocklebur", "Xanthium strumarium", "", "Plantae", "Asteraceae", "", ""],
    ["comma", "Polygonia c-aureum", "", "Animalia", "Nymphalidae", "", ""],
    ["shrub", "Pieris taiwanensis", "", "Plantae", "Ericaceae", "", ""],
    ["white", "Pieris rapae", "紋白蝶", "Animalia", "Pieridae", "", ""],
    ["camphor", "Camphora officinarum", "樟樹", "Plantae", "Lauraceae", "Cinnamomum camphora", ""],
    ["umlaut", "Aus mülleri", "", "Animalia", "", "", ""],
    ["spelt", "Bus muelleri", "", "Animalia", "", "", ""],
    ["bare", "Cus mulleri", "", "Animalia", "", "", ""],
    ["weevil", "Dus schoenherri", "", "Animalia", "", "", ""],
    ["shark", "Prionace glauca", "鋸峰齒鮫", "Animalia", "Carcharhinidae", "", ""],
]
SPECIMENS = [
    ["標本編號", "學名", "採集者", "縣市"],
    ["S1", "Cinnamomum camphora (L.) J.Presl", "", "南投縣"],
    ["S2", "Cinnamomum osmophloeum", "", ""],
    ["S3", "Begonia sp. A", "", ""],
    ["S4", "Begonia cf. formosana", "", ""],
    ["S5", "Begonia formosana", "", ""],
    ["S6", "Prionace glauca", "", ""],
    ["NMNS:ENT:0042-7", "Macaca cyclopis (Swinhoe, 1863)", "", "南投縣"],
]
DICTIONARY = [["拉丁學名", "台灣中文名", "大陸中文名"], ["Prionace glauca", "鋸峰齒鮫", "大青鲨"]]
NUMBERED = "NMNS:ENT:0042-7"


@pytest.fixture(scope="module")
def herbarium(make_site):
    made = make_site()
    made.add("checklist.csv", CHECKLIST)
    made.add("specimens.csv", SPECIMENS)
    made.add("dictionary.csv", DICTIONARY, profile="name-dictionary")
    return made


@pytest.mark.parametrize(
    ("q", "ids"),
    [
        ("Macaca cyclopis (Swinhoe, 1863)", ["macaque", NUMBERED]),
        ("Macaca cyclopis Swinhoe 1862", ["macaque", NUMBERED]),
        ("M. cyclopis", ["macaque", NUMBERED]),
        ("Macaca cyclopis 南投", [NUMBERED]),
        ("macac", ["macaque", NUMBERED]),
        ("Mac* *opis", ["macaque", NUMBERED]),
        ("yclopi", ["macaque", NUMBERED]),
        ("*042", [NUMBERED]),
        ('"Aedes albopictus"', ["mosquito"]),
        ("Bauhinia x blakeana", ["bauhinia"]),
        ("Xanthium", ["cocklebur"]),
        ("c-aureum", ["comma"]),
        ("c aureum", ["comma"]),
        ("Polygonia caureum", ["comma"]),
        ("schönherri", ["weevil"]),
        ("Camphora officinarum", ["camphor", "S1"]),
        ("Cinnamomum camphora", ["camphor", "S1"]),
        (NUMBERED, [NUMBERED]),
    ],
)
def test_the_trimmings_of_a_name_never_block_a_match(herbarium, q, ids):
    assert herbarium.ids(q, match="all") == ids


@pytest.mark.parametrize("q", ["mülleri", "muelleri", "mulleri"])
def test_an_umlaut_may_be_written_in_three_ways(herbarium, q):
    assert set(herbarium.ids(q, match="all")) == {"umlaut", "spelt", "bare"}


def test_names_are_shown_as_supplied(herbarium):
    shown = {
        hit["scientific_name"] for q in ("Aedes", "Begonia") for hit in herbarium.search(q)["hits"]
    }
    assert shown >= {"Aedes (Stegomyia) albopictus", "Begonia sp. A", "Begonia cf. formosana"}


def test_a_genus_is_told_from_its_homonym(herbarium):
    taxa = herbarium.search(taxon="Pieridae")["facets"]["taxon"]
    [genus] = [t["value"] for t in taxa if t["value"].startswith("Pieris (")]
    assert herbarium.ids(taxon=genus) == ["white"]


def test_the_accepted_genus_holds_the_specimen_under_a_synonym_and_no_other(herbarium):
    assert set(herbarium.ids(taxon="Camphora")) == {"camphor", "S1"}


@pytest.mark.parametrize(
    ("q", "name", "via", "taxon"),
    [
        ("Cinnamomum camphora L.", "Cinnamomum camphora", "synonym", "Camphora officinarum"),
        ("黑肢猴", "黑肢猴", "alias", "Macaca cyclopis"),
        ("南投的黑肢猴", "黑肢猴", "alias", "Macaca cyclopis"),
        ("大青鯊", "大青鲨", "alias", "Prionace glauca"),
    ],
)
def test_another_name_says_which_taxon_it_led_to(herbarium, q, name, via, taxon):
    [said] = herbarium.search(q)["names"]
    assert (said["name"], said["via"], said["taxon"]) == (name, via, taxon)


def test_the_page_has_a_line_for_an_old_name_and_none_for_the_accepted_one(herbarium):
    assert "舊名</span>" in herbarium.get("/search", q="Cinnamomum camphora").text
    assert herbarium.search("Camphora officinarum")["names"] == []


def test_a_mainland_name_finds_specimens_through_their_taxon(herbarium):
    assert {"shark", "S6"} <= set(herbarium.ids("大青鲨"))


def test_a_former_identification_finds_the_specimen_and_says_so(site):
    header = ["編號", "中文名", "學名", "訂正前拉丁舊學名"]
    row = ["Cera1", "星天牛", "Anoplophora macularia", "Melanauster chinensis Forster, 1771"]
    site.add("beetles.csv", [header, row], profile="insect-specimens")
    answer = site.search("Melanauster chinensis")
    assert [hit["id"] for hit in answer["hits"]] == ["Cera1"]
    assert [each["taxon"] for each in answer["names"]] == ["Anoplophora macularia"]


@pytest.mark.parametrize(
    ("q", "meant"),
    [
        ("Begonia formosanna", "Begonia formosana"),
        ("Maccaca", "Macaca"),
        ("cyclopsi", "cyclopis"),
        ("南投 Macaca cyclopsi", "南投 Macaca cyclopis"),
    ],
)
def test_a_typo_gets_a_labelled_suggestion_and_no_silent_jump(herbarium, q, meant):
    answer = herbarium.search(q)
    assert answer["suggestions"][0] == meant
    assert answer["match"] == "any" or not answer["total"]
    assert "您要找的是不是" in herbarium.get("/search", q=q).text


def test_nearly_all_cited_names_are_found_by_their_canonical_form(site):
    with needs.shared("data/names/name-parses.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    site.add("cited.csv", [["編號", "學名"], *([f"N{n}", r["name"]] for n, r in enumerate(rows))])
    found = [f"N{n}" in site.ids(r["canonical"], match="all") for n, r in enumerate(rows)]
    assert sum(found) / len(found) >= 0.97
