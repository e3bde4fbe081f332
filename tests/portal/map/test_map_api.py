import math
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html

from bowu.analyzers.coordinates import Point
from bowu.indexer.engines.query import And, Or
from bowu.indexer.flatten.grid import cells_of
from bowu.mappings.schema import IndexField
from bowu.portal.map.cells import MOST_ACROSS
from bowu.portal.map.filters import EARTH_KM, circle
from bowu.portal.map.shades import Legend

HEADER = ["occurrenceID", "basisOfRecord", "scientificName", "vernacularName"]
HEADER += ["decimalLatitude", "decimalLongitude", "occurrenceStatus", "country"]
FROG = ["HumanObservation", "Zhangixalus moltrechti", "莫氏樹蛙"]
CAT = ["HumanObservation", "Prionailurus bengalensis", "石虎"]
PULI, MIAOLI = "120.9,23.9,121.0,24.0", "120.7,24.3,120.9,24.5"


@pytest.fixture(scope="module")
def survey(make_site):
    site, chance = make_site(), random.Random(1)
    site.file("data/site.toml", '[protection]\nalso = ["Prionailurus bengalensis"]')
    rows = [[f"pond{n}", *FROG, 23.9612, 120.9634, "present", ""] for n in range(350)]
    rows += [
        [
            f"east{n}",
            *FROG,
            round(chance.uniform(23.3, 23.7), 4),
            round(chance.uniform(121.1, 121.4), 4),
            "",
            "",
        ]
        for n in range(320)
    ]
    rows += [
        ["ditch", *FROG, 23.9301, 120.9302, "present", ""],
        ["dry", *FROG, 24.7512, 121.7534, "absent", ""],
        ["cat", *CAT, 24.4123, 120.7789, "present", ""],
        ["beside", *FROG, 24.45, 120.75, "present", ""],
        ["okinawa", *FROG, 26.7, 128.2, "present", "Japan"],
    ]
    site.add("survey.csv", [HEADER, *rows])
    return site


def mapped(site, **parameters):
    response = site.get("/api/map", **parameters)
    assert response.status_code == 200, response.text
    return response.json()


def test_a_countys_count_is_the_total_that_a_click_gives(demo):
    counties = mapped(demo, q="蝶")["counties"]
    assert len(counties) > 15
    for county in counties[::5]:
        assert demo.client.get("/api" + county["url"]).json()["total"] == county["count"]


def test_a_chosen_county_is_shaded_alone(demo):
    assert [each["key"] for each in mapped(demo, region="屏東")["counties"]] == ["屏東縣"]


def test_zooming_in_gives_a_grid_and_then_points(survey):
    assert mapped(survey)["level"] == "counties"
    grid = mapped(survey, window="120,22,122,25")
    assert (grid["level"], grid["located"]) == ("grid", 673)
    near = mapped(survey, window=PULI)
    assert near["level"] == "points"
    spots = {(each["latitude"], each["count"]) for each in near["points"]}
    assert spots == {(23.9612, 350), (23.9301, 1)}


def test_too_many_points_stay_a_grid_whose_cells_filter_to_their_counts(survey):
    answer = mapped(survey, window="121.05,23.25,121.5,23.7")
    assert (answer["level"], answer["located"]) == ("grid", 320)
    assert len(answer["cells"]) <= (MOST_ACROSS + 1) ** 2
    for cell in answer["cells"][::60]:
        assert survey.search(bbox=",".join(map(str, cell["bbox"])))["total"] == cell["count"]


def test_the_whole_world_is_a_few_cells(survey):
    answer = mapped(survey, window="-180,-90,180,90")
    assert (len(answer["cells"]), answer["located"]) == (1, 674)


def test_an_absence_is_never_a_dot(survey):
    assert mapped(survey, window="121.7,24.7,121.8,24.8")["located"] == 0
    [yilan] = [each for each in mapped(survey)["counties"] if each["key"] == "宜蘭縣"]
    assert (yilan["count"], yilan["recorded"]) == (1, 0)
    page = html.fromstring(survey.get("/records/survey/dry").text)
    assert page.xpath("//path[@data-place='宜蘭縣']/@class") == ["land absent"]
    assert not page.xpath("//circle[@class='dot']")


@pytest.mark.parametrize("window", [MIAOLI, "120.3,24,121.2,24.9", "120.78,24.41,120.79,24.42"])
def test_a_protected_record_is_its_whole_cell_at_every_zoom(survey, window):
    answer = mapped(survey, q="石虎", window=window)
    [cell] = answer["cells"]
    assert cell["bbox"] == pytest.approx([120.7, 24.4, 120.8, 24.5], abs=1e-6)
    assert cell["withheld"] and not answer["points"]


def test_a_protected_cell_does_not_swallow_a_neighbour_even_at_its_centre(survey):
    answer = mapped(survey, window=MIAOLI)
    assert [each["records"][0]["title"] for each in answer["points"]] == ["莫氏樹蛙"]
    assert [each["count"] for each in answer["cells"]] == [1]


def test_a_records_page_has_a_dot_unless_it_is_protected(survey):
    def marks(id):
        page = html.fromstring(survey.get(f"/records/survey/{id}").text)
        return page.xpath("//svg[@class='map-drawing']/*[self::rect or self::circle]/@class")

    assert (marks("beside"), marks("cat")) == (["dot"], ["withheld"])


def test_records_abroad_do_not_vanish(survey):
    answer = mapped(survey)
    assert [(each["key"], each["count"]) for each in answer["abroad"]] == [("日本", 1)]
    assert [cell["bbox"][:2] for cell in answer["cells"]] == [[128, 26]]
    assert mapped(survey, window="128.1,26.6,128.3,26.8")["points"][0]["latitude"] == 26.7


def test_near_finds_what_is_within_the_radius(survey):
    assert survey.ids(near="23.93,120.93,1") == ["ditch"]
    assert survey.search(near="23.93,120.93,5")["total"] == 351
    # The pond is 4.85 km to the north-east: inside this circle's square, but not the circle.
    assert survey.ids(near="23.93,120.93,4.5") == ["ditch"]


@pytest.mark.parametrize(
    "given_",
    [{"near": v} for v in ("埔里", "23,120", "23,120,0", "95,120,5", "nan,120,5", "23,120,inf")]
    + [{"window": v} for v in ("1,2,3", "122,22,120,25", "nan,1,2,3")],
)
def test_a_radius_or_window_that_means_nothing_is_refused(local_demo, given_):
    response = local_demo.get("/api/map", **given_)
    assert response.status_code == 400
    assert next(iter(given_)) in response.json()["detail"]


def holds(query, point):
    if isinstance(query, And | Or):
        return (all if isinstance(query, And) else any)(holds(p, point) for p in query.parts)
    value = point[query.field is IndexField.LONGITUDE]
    return (query.low is None or query.low <= value) and (query.high is None or value <= query.high)


def travelled(latitude, longitude, km, bearing):
    a, d, b = math.radians(latitude), km / EARTH_KM, math.radians(bearing)
    to = math.asin(math.sin(a) * math.cos(d) + math.cos(a) * math.sin(d) * math.cos(b))
    east = math.atan2(
        math.sin(b) * math.sin(d) * math.cos(a), math.cos(d) - math.sin(a) * math.sin(to)
    )
    return math.degrees(to), (longitude + math.degrees(east) + 180) % 360 - 180


@given(st.floats(-70, 70), st.floats(-180, 180), st.floats(0.1, 1000), st.floats(0, 360))
def test_the_radius_is_true_within_three_percent(latitude, longitude, km, bearing):
    query = circle(latitude, longitude, km)
    assert holds(query, travelled(latitude, longitude, km * 0.97, bearing))
    assert not holds(query, travelled(latitude, longitude, km * 1.03, bearing))


@given(st.lists(st.integers(1, 10**7), min_size=1, max_size=30))
def test_every_count_has_a_shade_and_more_is_never_lighter(counts):
    shades = list(map(Legend.of(counts).shade, sorted(counts)))
    assert shades == sorted(shades) and set(shades) <= {1, 2, 3, 4, 5}


def test_a_point_on_a_cells_edge_lies_in_the_cell_that_starts_there():
    assert cells_of(Point(22.13, 128.14))[IndexField.CELL_FINE] == ["2213,12814"]


def test_without_scripts_the_map_is_a_linked_drawing_with_every_island(local_demo):
    page = html.fromstring(local_demo.get("/search", view="map").text)
    drawn = page.xpath("//svg//path[@data-place][string-length(@d) > 10]/@data-place")
    assert len(drawn) == 24 and {"金門縣", "連江縣", "澎湖縣", "東沙島", "太平島"} <= set(drawn)
    [link] = page.xpath("//svg/a[path/@data-place='南投縣']/@href")
    assert page.xpath("//table//a[.='南投縣']/@href") == [link]
    assert page.xpath("//ul[@class='map-legend']/li") and "內政部" in page.text_content()
    assert not page.xpath("//nav[@class='pages']")


def test_a_species_page_tells_recorded_from_said(local_demo):
    page = html.fromstring(local_demo.get("/taxa/Graphium sarpedon").text)

    def painted(style):
        return set(page.xpath(f"//section[@id='map']//path[@class='land {style}']/@data-place"))

    def counties(kind):
        found = local_demo.facet("region", taxon="Graphium sarpedon", kind=kind, presence="present")
        return found.keys() - {"none"}

    assert painted("recorded") == counties("specimen,observation,media") != set()
    assert painted("said") == counties("species") - painted("recorded") != set()
