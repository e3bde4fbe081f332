import html
import re
from urllib.parse import parse_qs, urlsplit

import pytest

SIGHTINGS = """\
編號,中文名,學名,科,綱,縣市,地點,觀察日期,保育類,特有種,描述
july,曙鳳蝶,Atrophaneura horishana,Papilionidae,,南投縣,,2020-07-01,1,1,
may,紋白蝶,Pieris rapae,Pieridae,,南投縣,,2020-05-01,,,
east,紋白蝶,Pieris rapae,Pieridae,,花蓮縣,,2019-07-09,,,
moth,皇蛾,Attacus atlas,Saturniidae,,南投縣,,2020-07-02,,,
owl,蘭嶼角鴞,Otus elegans,Strigidae,,臺東縣,蘭嶼,2020-03-01,1,,
flyer,白鰭飛魚,Cheilopogon unicolor,,Actinopterygii,臺東縣,蘭嶼,2020-04-01,,,
frog,日本樹蛙,Buergeria japonica,Rhacophoridae,,宜蘭縣,,2020-07-01,,,
named,七月蛙,Aus bus,Ranidae,,宜蘭縣,,2020-01-01,,,
asked,山羌,Muntiacus reevesi,Cervidae,,宜蘭縣,,2020-01-01,,,遊客問南投七月有什麼蝴蝶
words,水鹿,Rusa unicolor,Cervidae,,宜蘭縣,,2020-01-01,,,七月自南投移入，身上停著蝴蝶
"""
QUESTION = "南投七月有什麼蝴蝶"


@pytest.fixture(scope="module")
def sightings(make_site):
    made = make_site()
    made.add("sightings.csv", SIGHTINGS)
    return made


def test_the_intact_run_is_first_then_the_answers_then_the_plain_words(sightings):
    assert sightings.ids(QUESTION) == ["asked", "july", "words"]


def test_a_groups_word_alone_gives_its_members_before_names_that_hold_the_word(local_demo):
    first_page = local_demo.titles("蝴蝶", size=100)
    assert not [title for title in first_page if title.endswith("魚")]
    assert "揚旛蝴蝶魚" in local_demo.titles("蝴蝶", taxon="Chaetodontidae")


def test_the_answer_reports_each_filter_that_was_read(sightings):
    read = {c["typed"]: (c["filter"], c["values"]) for c in sightings.search(QUESTION)["question"]}
    assert read == {
        "南投": ("region", ["南投縣"]),
        "七月": ("month", ["7"]),
        "蝴蝶": ("taxon", ["Papilionidae", "Pieridae"]),
    }


@pytest.mark.parametrize(
    ("q", "ids"),
    [
        ("臺東的保育類", "owl"),
        ("兰屿有哪些鱼", "flyer"),
        ("南投的蛾", "moth"),
        ("花蓮7月的蝶類", "east"),
        ("南投和花蓮的蝶類", "july may east"),
        ("4月到6月的蝶類", "may"),
        ("2019年的蝶類", "east"),
        ("特有的保育類", "july"),
        ("南投 蝶類 -曙鳳蝶", "may"),
        ("七月的紋白蝶", "east"),
        ("butterflies in Nantou in July", "july"),
    ],
)
def test_places_months_groups_and_statuses_become_filters(sightings, q, ids):
    assert set(sightings.ids(q, match="all")) == set(ids.split())


@pytest.mark.parametrize("q", ["日本樹蛙", "蘭嶼角鴞", "七月蛙", "蘭嶼角", "飛魚"])
def test_a_known_name_is_never_taken_apart(sightings, q):
    answer = sightings.search(q)
    assert (answer["total"], answer["question"]) == (1, [])


def test_a_known_name_stays_whole_inside_a_question(sightings):
    answer = sightings.search("宜蘭的七月蛙")
    assert [hit["id"] for hit in answer["hits"]] == ["named"]
    assert [each["typed"] for each in answer["question"]] == ["宜蘭"]


@pytest.mark.parametrize(
    "asked",
    [{"q": f'"{QUESTION}"'}, {"q": QUESTION, "match": "any"}, {"q": QUESTION, "literal": 1}],
)
def test_quoted_text_and_a_literal_search_hold_no_question(sightings, asked):
    answer = sightings.search(**asked)
    assert (answer["question"], answer["hits"][0]["id"]) == ([], "asked")


def follow(site, page, words):
    [link] = re.findall(rf'href="([^"]+)"[^>]*{words}', page)
    return set(site.ids(**parse_qs(urlsplit(html.unescape(link)).query)))


def test_each_filter_can_be_removed_and_the_literal_search_is_a_click_away(sightings):
    page = sightings.get("/search", q=QUESTION).text
    assert follow(sightings, page, "移除條件：月份") == {"july", "may"}
    assert follow(sightings, page, "移除條件：分類") == {"july", "moth"}
    assert follow(sightings, page, ">只用這些條件") == {"july"}
    assert follow(sightings, page, ">照字面搜尋") == {"asked", "words"}


def test_a_question_that_nothing_answers_says_so(sightings):
    assert sightings.search("澎湖七月的蝴蝶")["match"] == "any"
    assert "沒有紀錄同時符合這些條件" in sightings.get("/search", q="澎湖七月的蝴蝶").text


@pytest.mark.parametrize("q", ["吃芸香科的幼蟲", "以芸香科植物為食的幼蟲"])
def test_what_is_eaten_is_a_host_plant(demo, q):
    answer = demo.search(q, size=100)
    titles = {hit["title"] for hit in answer["hits"]}
    assert [each["filter"] for each in answer["question"]] == ["host", "stage"]
    assert titles >= set(demo.titles(host="芸香科", stage="larva")) > {"柑橘鳳蝶"}
    assert "青帶鳳蝶" not in titles
