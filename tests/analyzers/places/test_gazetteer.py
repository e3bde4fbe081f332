import json
from collections import Counter

import pytest

from bowu.analyzers import wordlists
from bowu.analyzers.places.gazetteer import Level, gazetteer
from bowu.errors import BowuError

OUTLINES = wordlists.PACKAGED.parent.parent / "static" / "outlines"


@pytest.fixture
def site_lists():
    yield wordlists.use_site_lists
    wordlists.use_site_lists({})


def keys(places):
    return [place.key for place in places]


def test_taiwan_has_22_counties_and_368_townships():
    levels = Counter(place.level for place in gazetteer())
    assert (levels[Level.COUNTY], levels[Level.TOWNSHIP]) == (22, 368)
    assert keys(gazetteer().counties())[:3] == ["基隆市", "臺北市", "新北市"]


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("台東", "臺東縣"),
        ("台东县", "臺東縣"),
        ("Taitung County", "臺東縣"),
        ("臺北縣", "新北市"),
        ("桃園縣", "桃園市"),
        ("瑞芳鎮", "新北市瑞芳區"),
        ("台北縣瑞芳鎮", "新北市瑞芳區"),
        ("Sinyi", "南投縣信義鄉"),
        ("Xinyi", "南投縣信義鄉"),
        ("Hsin-yi", "南投縣信義鄉"),
        ("Kuraru", "龜仔角"),
        ("Horisha", "南投縣埔里鎮"),
        ("Kosempo", "高雄市甲仙區"),
        ("Kôshun", "屏東縣恆春鎮"),
        ("紅頭嶼", "蘭嶼"),
        ("陽明山", "陽明山"),
    ],
)
def test_old_names_and_romanisations_find_the_place(name, key):
    assert gazetteer().find(name)[0].key == key


def test_every_place_is_found_by_each_of_its_names():
    places = gazetteer()
    lost = [n for p in places for n in places.names_of(p.key) if p not in places.find(n)]
    assert lost == []


def test_a_collecting_site_lies_in_its_township_park_and_county():
    assert {"屏東縣恆春鎮", "墾丁國家公園", "屏東縣", "南部", "臺灣"} <= set(
        gazetteer().ancestors("龜仔角")
    )


def test_a_short_form_means_several_places():
    assert keys(gazetteer().expand("花东")) == ["花蓮縣", "臺東縣"]
    assert gazetteer().expand("花蓮") == ()


def test_a_name_may_be_shared_or_be_an_everyday_word():
    places, names = gazetteer(), ["東區", "信義", "恆春", "臺東", "蘭嶼"]
    shared = [name for name in names if len(places.widest(keys(places.find(name)))) > 1]
    assert shared == ["東區", "信義"]
    assert places.is_ordinary_word("淡水") and not places.is_ordinary_word("恆春")


@pytest.mark.parametrize(("name", "level"), [("counties", "county"), ("townships", "township")])
def test_every_division_has_an_outline_to_draw(name, level):
    features = json.loads((OUTLINES / f"{name}.json").read_bytes())["features"]
    drawn = [f["properties"]["key"] for f in features if f["geometry"]["coordinates"]]
    assert drawn == [place.key for place in gazetteer() if place.level == level]


def test_the_county_outlines_are_light():
    assert (OUTLINES / "counties.json").stat().st_size < 80_000


def test_a_site_adds_a_place_of_its_own(site_lists):
    site_lists({"places": "夢幻湖\tMenghuan Pond\tsite\t七星山\t25.167 121.56\t鴨池"})
    assert keys(gazetteer().find("鴨池")) == ["夢幻湖"]
    assert "臺北市" in gazetteer().ancestors("夢幻湖")


@pytest.mark.parametrize("row", ["夢幻湖\tPond\tsite\t七星三", "夢幻湖\tPond\tpond\t七星山"])
def test_a_faulty_row_in_a_sites_list_is_named(site_lists, row):
    site_lists({"places": row})
    with pytest.raises(BowuError, match="夢幻湖"):
        gazetteer()
