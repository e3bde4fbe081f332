"""Records inherit from their taxa, whichever file came first."""

import pytest

CHECKLIST = ["name_code", "kingdom", "family", "family_c", "name", "common_name_c", "synonyms"]
CAMPHOR = [
    "1",
    "Plantae",
    "Lauraceae",
    "樟科",
    "Camphora officinarum",
    "樟樹",
    "Cinnamomum camphora",
]
SPECIMENS = [
    ["標本編號", "學名"],
    ["S1", "Cinnamomum camphora (L.) J.Presl"],
    ["S2", "Cinnamomum osmophloeum"],
]


def specimens(site, q="", **filters):
    return site.ids(q, collection="specimens", **filters)


@pytest.mark.parametrize("order", [1, -1], ids=["checklist first", "specimens first"])
def test_a_latin_label_is_found_by_its_chinese_name_family_and_accepted_name(site, order):
    for name, rows in [("checklist.csv", [CHECKLIST, CAMPHOR]), ("specimens.csv", SPECIMENS)][
        ::order
    ]:
        site.add(name, rows)
    for query in ("樟树", "Camphora officinarum", "Camphora"):
        assert specimens(site, query) == ["S1"], query
    assert "S1" in specimens(site, "樟科")
    assert specimens(site, taxon="Camphora") == ["S1"]


def test_a_synonym_that_only_shares_its_taxon_id_joins_the_accepted_name(local_site):
    names = [
        ["name_id", "taxon_id", "usage_status", "simple_name", "rank", "common_name_c"],
        ["7", "t0000001", "accepted", "Camphora officinarum", "Species", "樟樹"],
        ["8", "t0000001", "not-accepted", "Cinnamomum camphora", "Species", ""],
    ]
    assert local_site.add("names.csv", names).counts["added"] == 2
    local_site.add("specimens.csv", SPECIMENS)
    assert specimens(local_site, "樟樹") == ["S1"]


def test_a_chinese_label_is_found_by_its_latin_name(site):
    site.add("specimens.csv", [["標本編號", "中文名"], ["S1", "樟樹"]])
    site.add("checklist.csv", [CHECKLIST, CAMPHOR])
    assert specimens(site, "Camphora officinarum") == specimens(site, family="Lauraceae") == ["S1"]


def test_specimens_follow_when_the_checklist_changes(site):
    site.add("checklist.csv", [CHECKLIST, CAMPHOR])
    site.add("specimens.csv", SPECIMENS)
    site.add("checklist.csv", [CHECKLIST, [*CAMPHOR[:5], "本樟", CAMPHOR[6]]])
    assert specimens(site, "本樟") == ["S1"]
    assert specimens(site, '"樟樹"') == []


def test_the_report_lists_names_that_joined_nothing_with_near_matches(local_site):
    local_site.add("checklist.csv", [CHECKLIST, CAMPHOR])
    report = local_site.add("specimens.csv", [*SPECIMENS[:2], ["S3", "Camphora oficinarum"]])
    [unlinked] = [each for each in report.problems if "checklist" in each.cause]
    assert (unlinked.row, unlinked.value) == (3, "Camphora oficinarum")
    assert "Camphora officinarum" in unlinked.cause
