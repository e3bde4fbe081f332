import csv
from math import cos, hypot, radians

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.coordinates import Point, PointReading, read_pair, read_point
from tests.needs import shared


def metres(one, other):
    east = (one.longitude - other.longitude) * cos(radians(one.latitude))
    return hypot(one.latitude - other.latitude, east) * 111_195


@pytest.mark.parametrize(
    "text",
    ["23.5", "23°30′00″N", "北緯23度30分", "２３．５", "N23 30", "23:30:00", "23º30'00''", "23,5"],
)
def test_a_latitude_is_read_however_it_is_written(text):
    assert read_point(text, "121") == PointReading(Point(23.5, 121))


def test_swapped_coordinates_are_put_right_and_reported():
    reading = read_point("121.5", "25.0")
    assert reading.point == Point(25, 121.5)
    assert "swapped" in reading.warning


def test_points_far_from_taiwan_are_untouched():
    assert read_point("10.38", "114.36") == PointReading(Point(10.38, 114.36))
    assert read_point("33°30'S", "70°15'W") == PointReading(Point(-33.5, -70.25))


@pytest.mark.parametrize(
    ("latitude", "longitude", "cause"),
    [
        ("0", "0", "not mapped"),
        ("23°75'N", "121", "under 60"),
        ("23.5", "", "only one"),
        ("nan", "inf", "not a coordinate"),
        ("95", "200", "within"),
        ("9999999", "250000", "neither"),
    ],
)
def test_an_impossible_point_is_reported_and_not_mapped(latitude, longitude, cause):
    reading = read_point(latitude, longitude)
    assert reading.point is None
    assert cause in reading.warning


@pytest.mark.parametrize(
    "text",
    [
        *("23.5, 121.25", "121.25 23.5", "23°30'N 121°15'E", "N23°30' E121°15'"),
        *("東經121度15分，北緯23度30分", "北緯23度30分東經121度15分", "POINT(121.25 23.5)"),
        *("23 30 00 121 15 00", "lat: 23.5; lng: 121.25", "23.5N121.25E"),
    ],
)
def test_a_pair_in_one_cell_is_read_in_either_order(text):
    assert read_pair(text) == PointReading(Point(23.5, 121.25))


def test_twd67_lies_about_830_metres_from_twd97():
    old, new = (read_point("2650000", "250000", datum).point for datum in ("TWD67", "EPSG:3826"))
    assert metres(old, new) == pytest.approx(840, abs=25)
    assert read_pair("TWD67 (250000, 2650000)").point == old


def test_a_grid_with_no_datum_is_read_as_twd97_and_says_so():
    reading = read_point("2650000", "250000")
    assert reading.point == read_point("2650000", "250000", "TWD97").point
    assert "TWD67" in reading.warning


def test_penghu_uses_zone_119():
    magong = read_point("2607000", "308000", "TWD97", "澎湖縣").point
    assert metres(magong, Point(23.565, 119.568)) < 500


@pytest.mark.parametrize(
    ("north", "east", "datum"),
    [("Y67", "X67", "TWD67"), ("Y97", "X97", "TWD97"), ("Y_緯度", "X_經度", None)],
)
def test_98_percent_of_survey_sites_fall_within_20_metres(north, east, datum):
    with shared("data/places/coordinates.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    near = 0
    for row in rows:
        point = read_point(row[north], row[east], datum, row["縣市"]).point
        truth = Point(float(row["Y_wgs84"]), float(row["X_wgs84"]))
        near += bool(point) and metres(point, truth) <= 20
    assert near / len(rows) >= 0.98


@given(st.integers(1, 89), st.integers(0, 59), st.integers(0, 59))
def test_degrees_minutes_and_seconds_add_up(degrees, minutes, seconds):
    point = read_point(f"{degrees}°{minutes}′{seconds}″S", "121").point
    assert point.latitude == pytest.approx(-degrees - minutes / 60 - seconds / 3600)


@given(st.text("0123456789.,-°' NSEW度", max_size=20) | st.text(max_size=20))
def test_any_text_gives_a_point_on_earth_or_a_warning(text):
    for reading in (read_pair(text + "1"), read_point(text, "121", "TWD67")):
        point = reading.point
        assert (abs(point.latitude) <= 90 >= abs(point.longitude) / 2) if point else reading.warning
