import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.places.columns import PlaceReading, read_columns
from bowu.analyzers.places.gazetteer import Level, gazetteer


def read(row):
    country, county, township, *localities = row.split("|")
    return read_columns(country, county, township, tuple(localities))


@pytest.mark.parametrize(
    ("row", "keys"),
    [
        ("|||新北市 五股區", "新北市五股區"),
        ("|||台中市 西  區", "臺中市西區"),
        ("|台北縣|瑞芳鎮", "新北市瑞芳區"),
        ("|||Kuraru, Formosa", "龜仔角"),
        ("|||Taihorin, Formosa", "嘉義縣大林鎮"),
        ("|||Sinyi Township, Nantou Co., Taiwan", "南投縣信義鄉"),
        ("|南投|信義", "南投縣信義鄉"),
        ("||信義|南投縣", "南投縣信義鄉"),
        ("|嘉義|東區", "嘉義市東區"),
        ("TW|Taipei||Wulai", "新北市烏來區"),
        ("Taiwan, Province of China|Taipei|", "臺北市"),
        ("|臺東|臺東", "臺東縣臺東市"),
        ("|南投縣||合歡山", "南投縣 合歡山"),
        ("|||花蓮、臺東", "花蓮縣 臺東縣"),
        ("|||淡水", "新北市淡水區"),
        ("|屏東縣||琉球", "小琉球 屏東縣琉球鄉"),
    ],
)
def test_columns_give_the_most_exact_place(row, keys):
    assert read(row) == PlaceReading(tuple(keys.split()))


@pytest.mark.parametrize(
    ("row", "keys"),
    [
        ("|不詳|不詳|不詳", ""),
        ("|||南投路", ""),
        ("|||Keelung Rd.", ""),
        ("|||中山", ""),
        ("|||Gongguan", ""),
        ("|臺北市||基隆路四段", "臺北市"),
        ("|臺北市||中山北路", "臺北市"),
        ("|臺北市||南海學園", "臺北市"),
        ("|臺北市||玉山大樓", "臺北市"),
        ("|新北市||淡水池塘", "新北市"),
        ("|||南投縣中正路", "南投縣"),
        ("日本|愛媛縣|松山", "日本"),
        ("中國|||福建 連江縣", "中國"),
    ],
)
def test_roads_everyday_words_and_foreign_towns_do_not_move_a_record(row, keys):
    assert read(row) == PlaceReading(tuple(keys.split()))


@pytest.mark.parametrize(
    ("row", "keys", "doubt"),
    [
        ("||東區", "", "臺南市東區"),
        ("|花蓮縣|恆春鎮", "花蓮縣", "is not in 花蓮縣"),
        ("|南頭縣|", "", "南頭縣"),
        ("|嘉義|", "嘉義縣", "嘉義市"),
        ("Atlantis|臺北市|", "", "Atlantis"),
    ],
)
def test_what_cannot_be_settled_is_a_doubt(row, keys, doubt):
    reading = read(row)
    assert reading.keys == tuple(keys.split())
    assert [doubt in sentence for sentence in reading.doubts] == [True]


@pytest.mark.parametrize("names", ["蘭嶼 蘭嶼鄉 Kotosho", "綠島 綠島鄉 火燒島", "小琉球 琉球鄉"])
def test_an_island_and_its_township_are_one_place(names):
    readings = {frozenset(read(f"|||{name}").keys) for name in names.split()}
    assert [len(keys) for keys in readings] == [2]


def test_every_township_is_read_in_chinese_and_in_english():
    places = gazetteer()
    for town in (place for place in places if place.level is Level.TOWNSHIP):
        county = places[town.key[:3]]
        for row in (f"|{county.zh}|{town.zh}", f"|||{town.key}", f"|||{town.en}, {county.en}"):
            assert town.key in read(row).keys, row


@given(st.lists(st.sampled_from(gazetteer().all_names()) | st.text(max_size=3), max_size=5))
def test_no_locality_moves_a_record_out_of_its_county(words):
    places = gazetteer()
    keys = read_columns("", "南投縣", "", (" ".join(words),)).keys
    line = {step for key in keys for step in (key, *places.ancestors(key))}
    assert {key for key in line if places[key].level is Level.COUNTY} == {"南投縣"}
