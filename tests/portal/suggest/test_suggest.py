import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bowu.indexer.importing.removal import remove
from bowu.portal.suggest import vocabulary
from bowu.portal.suggest.name_list import NameList, name_key

SPECIES = [
    ["學名", "中文名", "別名", "同物異名", "科名", "中文科名", "縣市"],
    [
        "Zhangixalus moltrechti",
        "莫氏樹蛙",
        "",
        "Rhacophorus moltrechti",
        "Rhacophoridae",
        "樹蛙科",
        "南投縣",
    ],
    ["Zhangixalus moltrechti", "莫氏樹蛙", "", "", "Rhacophoridae", "樹蛙科", "臺東縣"],
    ["Rana muelleri", "蛙", "", "", "Ranidae", "赤蛙科", "南投縣"],
    ["Urocissa caerulea", "臺灣藍鵲", "長尾山娘", "", "Corvidae", "鴉科", "臺北市"],
    ["Zacco platypus", "平頜鱲", "", "", "Cyprinidae", "鯉科", "臺北市"],
]
THINGS = [["編號", "題名"], ["1", "拼板舟下水"], ["2", "地下屋"], ["3", "地下屋"]]


@pytest.fixture(scope="module")
def held(make_site):
    site = make_site()
    site.add("species.csv", SPECIES)
    site.add("things.csv", THINGS)
    return site


def suggested(site, q, **more):
    response = site.get("/api/suggest", q=q, **more)
    assert response.status_code == 200, response.text
    return response.json()["suggestions"]


def test_one_character_finds_any_part_and_the_exact_name_is_first(held):
    labels = [each["label"] for each in suggested(held, "蛙")]
    assert labels[0] == "蛙"
    assert {"莫氏樹蛙", "樹蛙科", "赤蛙科"} <= set(labels)


@pytest.mark.parametrize(
    ("typed", "label", "via"),
    [
        ("蓝鹊", "臺灣藍鵲", "name"),
        ("山娘", "臺灣藍鵲", "alias"),
        ("rociss", "Urocissa", "name"),
        ("CAERU", "臺灣藍鵲", "name"),
        ("U. caerulea", "臺灣藍鵲", "name"),
        ("Urocissa caerulea Gould, 1863", "臺灣藍鵲", "name"),
        ("Rhacophorus mol", "莫氏樹蛙", "synonym"),
        ("mülleri", "蛙", "name"),
        ("魚巤", "平頜鱲", "parts"),
        ("moshishu", "莫氏樹蛙", "reading"),
        ("ㄇㄛˋ ㄕˋ ㄕㄨˋ", "莫氏樹蛙", "reading"),
        ("台东", "臺東縣", "name"),
        ("板舟", "拼板舟下水", "name"),
    ],
)
def test_a_name_is_completed_however_it_is_typed(held, typed, label, via):
    first = suggested(held, typed)[0]
    assert (first["label"], first["via"]) == (label, via)


def test_each_count_is_what_the_link_gives(held):
    found = [each for q in ("蛙", "臺", "南", "地下", "a") for each in suggested(held, q)]
    assert {each["kind"] for each in found} == {"taxon", "place", "record"}
    for each in found:
        assert held.client.get("/api" + each["url"]).json()["total"] == each["count"] > 0


def test_only_narrows_the_list(held):
    assert {each["label"] for each in suggested(held, "蛙", only="family")} == {"樹蛙科", "赤蛙科"}
    assert [each["label"] for each in suggested(held, "臺灣", only="taxon")] == ["臺灣藍鵲"]
    assert suggested(held, "花蓮縣", only="place")[0]["count"] == 0
    assert suggested(held, "花蓮縣") == []
    assert held.get("/api/suggest", q="蛙", only="all").status_code == 400


def test_what_is_removed_is_no_longer_suggested(local_site):
    local_site.add("species.csv", SPECIES, collection="birds")
    assert suggested(local_site, "藍鵲")
    remove(local_site.site, "birds", ())
    assert suggested(local_site, "藍鵲") == suggested(local_site, "南投") == []


def test_counts_stay_exact_while_the_order_of_names_is_kept(local_site, monkeypatch):
    monkeypatch.setattr(vocabulary, "_DRIFT_FOR_EACH_TAXON", 1)
    local_site.add("species.csv", SPECIES)

    def after_adding(number):
        local_site.add("specimens.csv", [["標本編號", "學名"], [number, "Urocissa caerulea"]])
        holdings = local_site.client.app.state.portal.index.holdings()
        return suggested(local_site, "藍鵲")[0]["count"], holdings.derived(vocabulary.taxon_names)

    counts, lists = zip(*(after_adding(f"A{number}") for number in range(8)), strict=True)
    assert counts == (2, 3, 4, 5, 6, 7, 8, 9)
    assert lists[0] is lists[1] and lists[0] is not lists[-1]


@settings(max_examples=40, deadline=None)
@given(st.text(st.sampled_from('蛙魚a.( ,"*\n\0ㄕˊ𩷶é-'), max_size=8))
def test_no_text_is_an_error(held, typed):
    assert len(suggested(held, typed)) <= 10


@given(
    st.lists(st.text("蛙樹ab", min_size=1, max_size=4)), st.text("蛙樹ab", min_size=1, max_size=2)
)
def test_the_list_finds_just_what_a_substring_search_does(names, typed):
    listed = NameList((name_key(name), name) for name in names)
    found = {name for _, name in listed.matches(name_key(typed), 1000)}
    assert found == {name for name in names if typed in name}
