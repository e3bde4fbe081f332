import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.folding import fold
from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.places.prose import read_distribution
from bowu.analyzers.places.references import references

NORTH = "基隆市 臺北市 新北市 桃園市 新竹市 新竹縣 宜蘭縣"
CENTRE = "苗栗縣 臺中市 彰化縣 南投縣 雲林縣"
SOUTH = "嘉義市 嘉義縣 臺南市 高雄市 屏東縣"
EAST = "花蓮縣 臺東縣"
ISLAND = f"{NORTH} {CENTRE} {SOUTH} {EAST}"
COUNTIES = st.sampled_from(ISLAND.split())


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("臺灣", "臺灣"),
        ("全島。也見於日本與印度洋。", f"{ISLAND} 日本 印度洋"),
        ("臺灣特有種，見於低海拔山區", "臺灣"),
        ("全台可見", ISLAND),
        ("台灣中北部山區", f"{NORTH} {CENTRE}"),
        ("臺灣北、中、南部", f"{NORTH} {CENTRE} {SOUTH}"),
        ("苗栗以南", f"{CENTRE} {SOUTH}"),
        ("北部僅見於宜蘭", "宜蘭縣"),
        ("屏東恆春及花東", f"屏東縣恆春鎮 {EAST}"),
        ("蘭嶼全島", "蘭嶼 臺東縣蘭嶼鄉"),
        ("烏來、淡水", "新北市烏來區 新北市淡水區"),
        ("日本、琉球及西太平洋", "日本 琉球群島 太平洋"),
        ("分布於日本。本島產於低海拔", f"日本 {ISLAND}"),
        ("北部及中部分布較多", f"{NORTH} {CENTRE}"),
        ("南澳大利亞", "澳洲"),
        ("中、南美洲", "中美洲 南美洲"),
        ("Northern and central Taiwan; also southern China", f"{NORTH} {CENTRE} 中國"),
    ],
)
def test_a_distribution_names_its_places(text, keys):
    assert set(read_distribution(text)) == set(keys.split())


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("除蘭嶼外，全島可見", ISLAND),
        ("除南部外全島可見", f"{NORTH} {CENTRE} {EAST}"),
        ("全島可見（花蓮、臺東除外）", f"{NORTH} {CENTRE} {SOUTH}"),
        ("除臺灣外，也分布於日本", "臺灣 日本"),
        ("不僅見於金門，也見於馬祖", "金門縣 連江縣"),
        ("分布於日本，臺灣沒有分布", "日本"),
        ("金門尚有族群，臺灣本島已絕跡", "金門縣"),
        ("在宜蘭瀕臨滅絕", "宜蘭縣"),
        ("Throughout Taiwan except Hualien and Taitung", f"{NORTH} {CENTRE} {SOUTH}"),
        ("In Japan, but absent from Penghu, Kinmen and Matsu.", "日本"),
    ],
)
def test_a_place_that_is_denied_is_left_out(text, keys):
    assert set(read_distribution(text)) == set(keys.split())


@pytest.mark.parametrize(
    "text",
    [
        "台灣欒樹",
        "日本樹蛙",
        "蘭嶼角鴞",
        "阿里山山椒魚",
        "臺灣鳳蝶",
        "碧鳳蝶蘭嶼亞種",
        "Taiwan Blue Magpie",
        "Begonia formosa",
        "棲息於淡水及樹林，在山上的大樹築巢",
        "沿海地區，其中部分個體",
    ],
)
def test_namesakes_and_everyday_words_are_no_places(text):
    assert read_distribution(text) == ()
    assert not references(text)


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("中國南部", "中國"),
        ("臺灣及中國南部、東部", "臺灣 中國"),
        ("馬達加斯加全島", "馬達加斯加"),
        ("沖繩本島", "琉球群島"),
        ("某某島南部", ""),
        ("花蓮南部", "花蓮縣"),
        ("東區", ""),
    ],
)
def test_the_south_of_another_place_is_not_taiwans(text, keys):
    assert set(read_distribution(text)) == set(keys.split())


@pytest.mark.parametrize(
    ("question", "span", "keys"),
    [
        ("南投七月有什麼蝴蝶", "南投", "南投縣"),
        ("屏東的天牛", "屏東", "屏東縣"),
        ("南投鳳蝶", "南投", "南投縣"),
        ("３㎝的南投信義鄉蝴蝶", "南投信義鄉", "南投縣信義鄉"),
        ("花東有哪些蛙", "花東", EAST),
        ("南部的蝴蝶", "南部", "南部"),
        ("frogs in nantou", "nantou", "南投縣"),
    ],
)
def test_a_question_shows_where_its_place_stands(question, span, keys):
    [found] = references(question)
    assert fold(question)[found.start : found.end] == fold(span)
    assert found.keys == tuple(keys.split())


@given(st.lists(COUNTIES, min_size=1, unique=True), st.sampled_from(["、", "及", "，"]))
def test_any_list_of_counties_reads_as_those_counties(counties, mark):
    assert read_distribution(f"分布於{mark.join(counties)}。") == tuple(counties)


@given(
    st.lists(COUNTIES, min_size=1, max_size=6),
    st.sampled_from(["除{}外，全島可見", "全台可見，但不見於{}"]),
)
def test_any_counties_can_be_excepted_from_the_whole_island(counties, sentence):
    read = read_distribution(sentence.format("、".join(counties)))
    assert set(read) == set(ISLAND.split()) - set(counties)


WORDS = st.sampled_from(gazetteer().all_names()) | st.sampled_from(
    [*"除外、，。的不 ", "南部", "以南"]
)


@given(st.lists(WORDS | st.text(max_size=3), max_size=12).map("".join))
def test_any_text_gives_known_places_and_spans_in_order(text):
    assert all(gazetteer().get(key) for key in read_distribution(text))
    edges = [edge for each in references(text) for edge in (each.start, each.end)]
    assert [0, *edges, len(fold(text))] == sorted([0, *edges, len(fold(text))])


@given(st.lists(WORDS.filter(lambda word: not word.isascii()), max_size=8).map("".join))
def test_simplified_text_reads_as_traditional_does(text):
    assert read_distribution(fold(text)) == read_distribution(text)
