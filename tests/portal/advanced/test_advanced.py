import csv
from urllib.parse import parse_qsl, urlsplit

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import html

from bowu.portal.advanced.name_lists import split_list
from bowu.portal.advanced.packing import LONGEST_PACKED, Packed, pack, unpack
from tests import needs
from tests.accessibility import BEST_PRACTICE, faults_of
from tests.site_fixtures import PHONE

BIOLOGY = [
    ["拉丁動物學名", "棲所環境", "用途", "深度上限", "深度下限", "體長範圍", "台灣分布"],
    ["Amphiprion clarkii", "珊瑚礁區", "觀賞", "1", "55", "7", "蘭嶼、綠島"],
    ["Prionace glauca", "大洋性", "食用", "50", "350", "200-380", "東部海域"],
    ["Benthosema pterotum", "深海", "食用", "400", "900", "3-5", "東部海域"],
]
SPECIMENS = [
    ["標本編號", "拉丁動物學名", "模式類型", "採集日期"],
    ["ASIZP0000001", "Amphiprion clarkii", "正模式標本", "1935"],
    ["ASIZP0000002", "Prionace glauca", "副模式標本", "1986-03-02"],
]
LITERATURE = [
    ["文獻紀錄編號", "篇名", "作者", "出版年"],
    ["000198", "珊瑚礁魚類的群聚", "林海", "2001"],
    ["000199", "林海之間的溪魚", "陳溪", "2002"],
]


@pytest.fixture(scope="module")
def fishes(make_site):
    site = make_site()
    for name, rows in (("biology", BIOLOGY), ("specimens", SPECIMENS), ("literature", LITERATURE)):
        site.add(f"{name}.csv", rows, profile=f"fish-{name}", collection=name)
    return site


def submitted(site, *rows, **fields):
    columns = dict(zip(("op", "field", "words"), map(list, zip(*rows, strict=True)), strict=False))
    response = site.client.post("/advanced", data=columns | fields, follow_redirects=False)
    assert response.status_code == 303, response.text
    address = response.headers["location"]
    assert address.startswith("/search?")
    return sorted(hit["id"].split()[0] for hit in site.client.get("/api" + address).json()["hits"])


def test_the_form_offers_what_the_flags_say(fishes):
    page = html.fromstring(fishes.get("/advanced").text)
    assert {"標本編號", "篇名", "作者"} <= set(page.xpath("//select[@name='field']//@value"))
    assert {"f.habitat", "f.outline", "f.use", "f.type_status"} <= set(page.xpath("//@name"))
    assert "形態特徵" not in page.text_content()
    literature = html.fromstring(fishes.get("/advanced", collection="literature").text)
    assert {"f.habitat", "depth_from"}.isdisjoint(literature.xpath("//@name"))


def test_fields_are_joined_by_and_or_and_not(fishes):
    east, deep = ("AND", "台灣分布", "東部"), ("棲所環境", "深海")
    assert submitted(fishes, east, ("AND", *deep)) == ["Benthosema"]
    assert submitted(fishes, east, ("NOT", *deep)) == ["Prionace"]
    assert submitted(fishes, ("AND", "台灣分布", "蘭嶼"), ("OR", *deep)) == [
        "Amphiprion",
        "Benthosema",
    ]
    assert submitted(fishes, ("AND", "台灣分布", "蘭嶼"), ("AND", *deep)) == []
    assert submitted(fishes, ("AND", "台灣分布", '"東部 ('), ("NOT", *deep)) == ["Prionace"]


def test_literature_is_found_by_author_or_title_and_a_specimen_by_number(fishes):
    assert submitted(fishes, ("AND", "作者", "林海")) == ["000198"]
    assert submitted(fishes, ("AND", "篇名", "林海")) == ["000199"]
    assert submitted(fishes, ("AND", "標本編號", "ASIZP0000002")) == ["ASIZP0000002"]


def test_a_hidden_field_filters_but_is_never_shown(fishes):
    assert submitted(fishes, **{"f.type_status": "正模式標本"}) == ["ASIZP0000001"]
    search = {"collection": "biology", "f.use": "食用", "view": "full"}
    assert fishes.search(**search)["total"] == 2
    for path in ("/search", "/api/search", "/api/facets/f.habitat"):
        assert "大洋性" not in fishes.get(path, **search).text


@pytest.mark.parametrize(
    ("name", "span", "found"),
    [
        ("depth", "52..60", ["Amphiprion", "Prionace"]),
        ("depth", "350..", ["Benthosema", "Prionace"]),
        ("depth", "..0.5", []),
        ("size_mm", "70..70", ["Amphiprion"]),
        ("date", "1935-07..民國75年3月", ["ASIZP0000001", "ASIZP0000002"]),
        ("date", "1986-03-03..2001", ["000198"]),
    ],
)
def test_a_range_finds_what_overlaps_it(fishes, name, span, found):
    low, high = span.split("..")
    assert submitted(fishes, **{f"{name}_from": low, f"{name}_to": high}) == found


@pytest.mark.parametrize("wrong", ["depth=9..1", "depth=nan", "depth=..", "date=7月", "names=~1AA"])
def test_a_filter_that_is_not_understood_is_refused(fishes, wrong):
    assert fishes.client.get(f"/api/search?{wrong}").status_code == 400


@settings(max_examples=60, deadline=None)
@given(
    st.sampled_from(["date", "depth", "names"]),
    st.lists(st.sampled_from(["..", "1935", "-", "7", "/", "~1", "AAAA", "|", "年", ".", ","])),
)
def test_no_value_is_a_server_error(fishes, name, pieces):
    assert fishes.get("/api/search", **{name: "".join(pieces)}).status_code in (200, 400)


def test_a_refused_form_keeps_what_was_typed(fishes):
    response = fishes.client.post("/advanced", data={"words": "蘭嶼", "depth_from": "很深"})
    assert response.status_code == 400
    assert {"蘭嶼", "很深"} <= set(html.fromstring(response.text).xpath("//input/@value"))


def test_a_pasted_list_filters_and_reports_what_is_not_here(fishes):
    names = "1. Prionace glauca (Linnaeus, 1758)\r\n\r\n2. 龍王鯛\r\n"
    assert submitted(fishes, names=names) == ["ASIZP0000002", "Prionace"]
    page = html.fromstring(fishes.client.post("/advanced", data={"names": names}).text)
    assert page.xpath("//details[@class='notice']//a/text()") == ["龍王鯛"]
    for answer in (
        fishes.client.post("/api/search/names", content=names),
        fishes.client.post("/api/search/names", json={"names": ["Prionace glauca", "龍王鯛"]}),
        fishes.get("/api/search/names", names="Prionace glauca L., 1758,龍王鯛"),
    ):
        assert (answer.json()["total"], answer.json()["name_list"]["not_found"]) == (2, ["龍王鯛"])


def test_a_list_of_over_a_thousand_is_refused(fishes):
    names = [f"第{n}號魚" for n in range(1001)]
    response = fishes.client.post("/api/search/names?lang=en", json=names)
    assert response.status_code == 400
    assert "1,000 names, and this one has 1,001" in response.json()["detail"]


def test_a_thousand_real_names_fit_in_a_link(local_site):
    with needs.shared("data/names/latin-names.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.reader(file))[1::12]
    cells = (row[-1] for row in rows)
    names = list(
        dict.fromkeys(c for c in cells if c.count(" ") == 1 and c.replace(" ", "").isalpha())
    )
    local_site.add("held.csv", [["學名"], *([name] for name in names[:1200])])

    answer = local_site.client.post("/api/search/names", json=names[210:1210]).json()
    assert (answer["total"], answer["name_list"]["not_found"]) == (990, names[1200:1210])
    assert len(answer["name_list"]["url"]) < 6000
    again = local_site.get(
        "/api/search/names", **dict(parse_qsl(urlsplit(answer["name_list"]["url"]).query))
    )
    assert again.json()["name_list"] == answer["name_list"]

    many_missing = local_site.client.post("/advanced", data={"names": "\n".join(names[900:1900])})
    assert html.fromstring(many_missing.text).xpath("//main//li/text()") == names[1200:1900]


@given(st.frozensets(st.integers(0, 2**40 - 1)), st.lists(st.text("魚蝶 ab", min_size=1)))
def test_a_packed_list_comes_back_whole(digests, missing):
    packed = Packed(len(digests) + len(missing), digests, len(missing), tuple(missing))
    text = pack(packed)
    assert len(text) <= LONGEST_PACKED
    assert unpack(text) == packed
    with pytest.raises(ValueError):
        unpack(text[:-2])


def test_the_form_works_without_javascript(demo_url, open_page):
    page = open_page(PHONE, java_script_enabled=False)
    page.goto(f"{demo_url}/advanced")
    page.get_by_label("第 1 列的字詞").fill("青帶鳳蝶")
    page.get_by_role("button", name="增加條件").click()
    page.get_by_label("第 5 列的字詞").fill("Graphium")
    page.get_by_label("第 5 列的字詞").press("Enter")
    page.wait_for_url("**/search?*")
    assert page.locator(".search-box input[name=q]").input_value() == "青帶鳳蝶 Graphium"


def test_the_form_is_accessible(demo_url, open_page):
    page = open_page(PHONE)
    page.goto(f"{demo_url}/advanced?lang=en")
    assert faults_of(page, BEST_PRACTICE) == []


@pytest.mark.parametrize(
    ("pasted", "names"),
    [
        ("帝雉，石虎, Zacco platypus,帝雉", ["帝雉", "石虎", "Zacco platypus"]),
        (
            "Zacco platypus (Temminck, Schlegel), 石虎",
            ["Zacco platypus (Temminck, Schlegel)", "石虎"],
        ),
        ("1\t帝雉，石虎\nCarassius Linné, 1758", ["帝雉", "石虎", "Carassius Linné, 1758"]),
    ],
)
def test_a_list_is_split_between_names_and_never_inside_one(pasted, names):
    assert split_list(pasted) == names
