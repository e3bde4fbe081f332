import csv
import io

import opencc
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bowu.analyzers.folding import fold
from bowu.analyzers.tokens import is_han, runs
from tests import needs

NAMES = (
    "臺灣獼猴 曙鳳蝶 寬尾鳳蝶 莫氏樹蛙 蛙 盤古蟾蜍 低眼𩷶 低眼鯰 朱䴉 貝氏&#x00004C57; 高身\ue0a5魚"
)
ROWS = [
    ["編號", "中文名", "縣市", "地點", "描述"],
    *([f"N{number}", name, "", "", ""] for number, name in enumerate(NAMES.split())),
    ["magpie", "臺灣藍鵲", "", "陽明山", ""],
    ["oak", "裏白櫟", "台東縣", "", ""],
    ["aralia", "裡白楤木", "臺東縣", "", ""],
    ["barb", "苦花", "", "", "體長３㎝\n𩷶與臺灣鏟頷魚"],
    ["azalea", "石楠", "", "", "玉山杜鵑Rhododendron花期5月"],
    ["goby", "明潭吻鰕虎", "", "", ""],
    ["bug", "荔枝蝽象", "", "", "前翅黑色，斑點白色"],
    ["chub", "粗首鱲", "", "", ""],
    ["plover", "東方環頸鴴", "", "", ""],
    ["emu", "鴯鶓", "", "", "不會飛行鳥類"],
    ["snail", "非洲大蝸牛", "", "", ""],
    ["heron", "綠簑鷺", "", "", ""],
]


@pytest.fixture(scope="module")
def names(make_site):
    made = make_site()
    made.add("names.csv", ROWS)
    return made


@pytest.mark.parametrize(("q", "total"), [("獼猴", 1), ("鳳蝶", 2), ("尾鳳", 1), ("䴉", 1)])
def test_any_part_of_a_name_finds_it(names, q, total):
    assert names.search(q)["total"] == total


def test_one_character_finds_the_exact_name_first(names):
    assert names.titles("蛙") == ["蛙", "莫氏樹蛙"]


@pytest.mark.parametrize("q", ["蓝鹊", "阳明山", "中文名:蓝鹊", "地點:阳明山"])
def test_simplified_finds_traditional_by_keyword_and_by_field(names, q):
    assert names.ids(q, match="all") == ["magpie"]


def test_simplified_finds_a_value_of_a_long_facet(names):
    [county] = names.get("/api/facets/region", find="台东").json()["values"]
    assert (county["value"], county["count"]) == ("臺東縣", 2)


def test_variant_characters_are_one_word_and_are_shown_as_spelled(names):
    assert sorted(names.titles("裡白")) == ["裏白櫟", "裡白楤木"]
    assert names.facet("region", "裡白") == {"臺東縣": 2}


def test_a_character_beyond_the_basic_plane_is_found_and_marked(names):
    assert names.titles("低眼𩷶", match="all") == ["低眼𩷶"]
    assert names.titles("𩷶") == ["低眼𩷶", "苦花"]
    assert "<mark>𩷶</mark>" in names.get("/search", q="𩷶").text


def test_a_character_reference_and_a_private_character_block_nothing(names):
    assert names.titles("䱗") == ["貝氏䱗"]
    assert names.titles("高身") == names.titles("\ue0a5") == ["高身\ue0a5魚"]


def test_exactly_the_match_is_marked_after_text_that_folds_longer(names):
    assert "𩷶與<mark>臺灣</mark>鏟頷魚" in names.get("/search", q="台湾").text


def test_latin_inside_chinese_is_found(names):
    assert names.ids("rhododendron") == ["azalea"]


def test_a_quoted_run_does_not_match_across_punctuation(names):
    assert names.ids('"黑色斑點"', match="all") == []


@pytest.mark.parametrize(("q", "id"), [("明潭吻蝦虎", "goby"), ("椿象", "bug")])
def test_a_word_variant_finds_the_other_and_says_so(names, q, id):
    answer = names.search(q, match="all")
    assert [hit["id"] for hit in answer["hits"]] == [id]
    assert answer["respellings"][0]["by"] == "variant"


@pytest.mark.parametrize("q", ["魚巤", "粗首魚巤", "粗首(魚巤)", "粗首魚+巤", "粗首鱼巤"])
def test_a_character_typed_as_its_parts_is_found(names, q):
    assert names.ids(q, match="all") == ["chub"]


def test_parts_give_the_name_before_prose_that_has_them_by_chance(names):
    answer = names.search("行鳥")
    assert [hit["id"] for hit in answer["hits"]] == ["plover", "emu"]
    assert answer["respellings"] == [{"typed": "行鳥", "read_as": ["鴴"], "by": "parts"}]
    assert names.ids('"行鳥"') == ["emu"]


@pytest.mark.parametrize(
    ("q", "id"),
    [
        ("taiwanlanque", "magpie"),
        ("Tai Wan lan que", "magpie"),
        ("tái wān lán què", "magpie"),
        ("lan2 que4", "magpie"),
        ("lanque 陽明山", "magpie"),
        ("ㄌㄢˊ ㄑㄩㄝˋ", "magpie"),
        ("ㄌㄢˊㄑㄩㄝˋ", "magpie"),
        ("ㄊㄞㄨㄢㄌㄢㄑㄩㄝ", "magpie"),
        ("粗首ㄌㄧㄝˋ", "chub"),
        ("guaniu", "snail"),
        ("woniu", "snail"),
        ("lvsuolu", "heron"),
        ("lüsuolu", "heron"),
    ],
)
def test_a_name_is_found_by_its_sound(names, q, id):
    answer = names.search(q, match="all")
    assert [hit["id"] for hit in answer["hits"]] == [id]
    assert answer["respellings"][0]["by"] == "sound"


def test_letters_match_whole_syllables_only(names):
    assert names.ids("anque", match="all") == []


@pytest.mark.parametrize(
    ("q", "meant"),
    [
        ("臺灣蘭鵲", "臺灣藍鵲"),
        ("蘭雀", None),
        ("蘭鵲", "藍鵲"),
        ("陽明山 台灣藍雀", "陽明山 台灣藍鵲"),
        ("陽明山的台灣藍雀", "陽明山的台灣藍鵲"),
        ("臺灣藍鵲", None),
    ],
)
def test_a_wrong_homophone_is_offered_the_name_and_never_given_it(names, q, meant):
    answer = names.search(q, match="all")
    assert next(iter(answer["suggestions"]), None) == meant
    assert not (meant and answer["total"])


def test_no_suggestion_is_made_that_would_find_nothing(names):
    assert names.search("臺灣蘭鵲", region="臺東縣")["suggestions"] == []


@pytest.fixture(scope="module")
def real_names(make_site):
    text = needs.shared("data/names/chinese-names.tsv").read_text(encoding="utf-8")
    every = (row[1] for row in csv.reader(io.StringIO(text), delimiter="\t") if len(row) > 1)
    plain = sorted({name for name in every if name and all(map(is_han, name))})[::30]
    made = make_site()
    made.add("real.csv", [["編號", "中文名"], *([f"R{n}", name] for n, name in enumerate(plain))])
    return made, plain


@settings(max_examples=60)
@given(st.data())
def test_any_fragment_of_any_real_name_finds_it_in_either_script(real_names, data):
    site, every = real_names
    name = data.draw(st.sampled_from(every))
    start = data.draw(st.integers(0, len(name) - 1))
    fragment = name[start : data.draw(st.integers(start + 1, len(name)))]
    if data.draw(st.booleans()):
        fragment = "".join(map(opencc.OpenCC("t2s").convert, fragment))
    holders = {each for each in every if fold(fragment) in runs(each)[0]}
    assert name in holders

    def found(q):
        pages = range(1, len(holders) // 100 + 3)
        return {title for page in pages for title in site.titles(q, size=100, page=page)}

    assert found(f'名稱:"{fragment}"') == holders
    assert found(fragment) >= holders
