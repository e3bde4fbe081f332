import csv

import pytest

from bowu.analyzers.places.columns import read_columns
from bowu.analyzers.places.gazetteer import Level, gazetteer
from bowu.analyzers.places.locating import locate
from tests.needs import shared


@pytest.mark.parametrize(
    ("latitude", "longitude", "keys"),
    [
        (23.965, 120.967, "南投縣埔里鎮"),
        (22.05, 121.55, "臺東縣蘭嶼鄉 蘭嶼"),
        (24.843, 121.951, "宜蘭縣頭城鎮 龜山島"),
        (10.38, 114.36, "高雄市旗津區 太平島"),
        (21.895, 120.86, "屏東縣恆春鎮"),
        (23.9, 121.8, "東部海域 花蓮縣"),
        (22.66, 121.44, "東部海域 臺東縣 綠島 臺東縣綠島鄉"),
        (24.3, 120.3, "西部海域 彰化縣"),
    ],
)
def test_a_point_is_in_its_township_or_the_adjoining_waters(latitude, longitude, keys):
    assert locate(latitude, longitude) == tuple(keys.split())


@pytest.mark.parametrize(
    "point", [(0, 0), (35.7, 139.7), (24.48, 118.09), (24.45, 123.0), (float("nan"), 121)]
)
def test_other_lands_and_the_open_sea_are_nowhere(point):
    assert locate(*point) == ()


def test_every_sites_centre_lies_where_the_gazetteer_says():
    places = gazetteer()
    for place in places:
        if place.centre and place.level in (Level.SITE, Level.TOWNSHIP):
            line = (place.key, *places.ancestors(place.key))
            said = {key for key in line if places[key].level is Level.TOWNSHIP}
            assert said <= set(locate(*place.centre)), place.key


def test_the_bird_surveys_points_mostly_fall_in_the_townships_that_it_names():
    with shared("data/places/coordinates.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    agreeing = [
        row
        for row in rows
        if set(read_columns("", row["縣市"], row["鄉鎮"]).keys)
        & set(locate(float(row["Y_wgs84"]), float(row["X_wgs84"])))
    ]
    assert len(agreeing) >= 216
