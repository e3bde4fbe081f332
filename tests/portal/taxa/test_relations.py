import pytest

from tests import needs


@pytest.mark.parametrize(
    ("filter", "value", "butterflies"),
    [
        ("host", "芸香科", {"黑鳳蝶", "大鳳蝶", "烏鴉鳳蝶", "無尾鳳蝶"}),
        ("host", "Rutaceae", {"黑鳳蝶", "大鳳蝶", "烏鴉鳳蝶", "無尾鳳蝶"}),
        ("host", "食茱萸", {"黑鳳蝶", "烏鴉鳳蝶"}),
        ("host", "贼仔树", {"烏鴉鳳蝶"}),
        ("host", "樟樹", {"青帶鳳蝶"}),
        ("host", "馬纓丹", set()),
        ("nectar", "馬纓丹", {"青帶鳳蝶", "大鳳蝶"}),
        ("nectar", "杜鵑花科", {"黑鳳蝶"}),
        ("predator", "鳥類", {"青帶鳳蝶"}),
    ],
)
def test_a_food_or_predator_finds_its_creatures_by_any_name(garden, filter, value, butterflies):
    assert set(garden.titles(**{filter: value})) == butterflies


@pytest.mark.parametrize("filter", ["host", "nectar", "predator"])
def test_each_count_is_the_total_of_a_click(garden, filter):
    counts = garden.facet(filter, taxon="Papilionidae")
    assert counts
    assert counts == {value: garden.search(**{filter: value})["total"] for value in counts}


def test_values_are_labelled_as_people_write_them(garden):
    assert "樟樹" in [each["label"] for each in garden.search()["facets"]["host"]]


def test_a_chosen_family_of_plants_is_counted_too(garden):
    assert garden.facet("host", host="芸香科")["芸香科"] == 4


def test_a_value_with_no_name_in_it_is_refused(garden):
    assert garden.get("/api/search", host="？！").status_code == 400


def test_a_plants_page_lists_who_feeds_on_it_and_quotes_the_prose(garden):
    fed_on_by = garden.get("/api/taxa/食茱萸").json()["fed_on_by"]
    assert {each["chinese"] for each in fed_on_by["host"]} == {"黑鳳蝶", "烏鴉鳳蝶"}
    assert "幼蟲取食食茱萸、賊仔樹的葉片" in garden.get("/taxa/食茱萸").text


def test_a_plant_that_no_checklist_has_still_lists_who_feeds_on_it(garden):
    page = garden.get("/taxa/賊仔樹")
    assert page.status_code == 200
    assert "烏鴉鳳蝶" in page.text


def test_a_bird_is_not_visited_for_the_nectar_of_its_namesake(garden):
    assert garden.get("/api/taxa/Cuculus canorus").json()["fed_on_by"] == {}


def test_the_zoos_prose_gives_its_butterflies_plants(local_site):
    local_site.load(needs.shared("data/descriptions/zoo-animals.json"))
    assert set(local_site.titles(host="食茱萸")) == {"烏鴉鳳蝶", "大鳳蝶"}
    assert set(local_site.titles(host="芸香科")) == {
        "無尾鳳蝶",
        "烏鴉鳳蝶",
        "大琉璃紋鳳蝶",
        "大鳳蝶",
    }
