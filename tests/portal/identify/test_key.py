import pytest

from bowu.analyzers.traits import vocabulary
from bowu.portal.identify.look_alikes import look_alikes
from bowu.portal.identify.wording import months_label, sign_of
from tests.accessibility import BEST_PRACTICE, faults_of
from tests.site_fixtures import PHONE

ROWS = [
    ["中文名", "學名", "科名", "成蟲", "幼蟲", "大小", "發生期", "分布"],
    [
        "紋白蝶",
        "Pieris rapae",
        "Pieridae",
        "白色，有黑點，無尾突",
        "綠色",
        "45mm",
        "11月至3月",
        "全島",
    ],
    ["紋白蝶", "Pieris rapae crucivora", "Pieridae", "前翅基部灰色", "", "", "", ""],
    ["緣點白粉蝶", "Pieris canidia", "Pieridae", "白色，有黑點", "", "", "", ""],
    ["黃蝶", "Eurema hecabe", "Pieridae", "黃色，有黑點", "綠色", "35mm", "全年", "全島"],
    ["淡黃蝶", "Catopsilia pomona", "Pieridae", "飛得很快", "", "", "", ""],
    ["珠光鳳蝶", "Troides magellanus", "Papilionidae", "黑色，有尾突", "", "130mm", "7月", "蘭嶼"],
    ["山羌", "Muntiacus reevesi", "Cervidae", "褐色", "", "", "", ""],
]


@pytest.fixture(scope="module")
def described(make_site):
    site = make_site()
    site.add("species.csv", ROWS)
    return site


def ask(site, **answers):
    response = site.get("/api/identify", **answers)
    assert response.status_code == 200, response.text
    return response.json()


def titles(site, **answers):
    return [each["title"] for each in ask(site, **answers)["candidates"]]


def test_the_key_counts_species_and_not_records(described):
    assert ask(described)["total"] == 6
    assert ask(described, trait=["white", "grey"])["matching"] == 1


def test_a_silent_description_ranks_lower_and_is_not_dropped(described):
    answer = ask(described, taxon="Pieridae", trait="white")
    assert (answer["matching"], answer["total"]) == (2, 4)
    assert [each["title"] for each in answer["candidates"]][2:] == ["淡黃蝶", "黃蝶"]


@pytest.mark.parametrize(
    ("answers", "first", "dropped"),
    [
        ({"trait": "tail"}, "珠光鳳蝶", {"紋白蝶"}),
        ({"trait": "no-tail"}, "紋白蝶", {"珠光鳳蝶"}),
        ({"mm": "120..300"}, "珠光鳳蝶", {"紋白蝶", "黃蝶"}),
        ({"mm": "45"}, "紋白蝶", {"珠光鳳蝶"}),
        ({"month": "9"}, "黃蝶", {"紋白蝶", "珠光鳳蝶"}),
        ({"region": "南投"}, "黃蝶", {"珠光鳳蝶"}),
    ],
)
def test_only_what_a_description_denies_drops_a_species(described, answers, first, dropped):
    left = titles(described, **answers)
    assert left[0] == first
    assert set(titles(described)) - set(left) == dropped


def test_a_stage_keeps_the_kin_of_those_that_have_it_but_no_deer(described):
    assert set(titles(described, stage="larva")) == {"紋白蝶", "緣點白粉蝶", "黃蝶", "淡黃蝶"}
    assert ask(described, stage="larva", trait="white")["matching"] == 0


def test_the_next_question_is_the_one_that_splits_best(local_site):
    looks = {"rapae": "斑點", "canidia": "條紋", "napi": "眼紋", "melete": "網紋"}
    rows = [[f"Pieris {epithet}", f"白色，有{marking}"] for epithet, marking in looks.items()]
    local_site.add("whites.csv", [["學名", "形態"], *rows])
    assert [each["name"] for each in ask(local_site)["questions"]] == ["pattern", "colour"]


def test_the_colour_named_first_is_taken_for_the_main_one(local_site):
    rows = [["Pieris rapae", "白色，有黑點"], ["Neptis hylas", "黑色，有白點"]]
    local_site.add("two.csv", [["學名", "形態"], *rows])
    assert titles(local_site, q="白底黑點") == ["Pieris rapae", "Neptis hylas"]
    assert titles(local_site, q="黑底白點") == ["Neptis hylas", "Pieris rapae"]


def test_an_options_count_is_what_choosing_it_gives(described):
    questions = ask(described, trait="black")["questions"]
    options = [option for each in questions for option in each["options"][:4]]
    assert len(options) > 12
    for option in options:
        pairs = [("trait", "black"), (option["parameter"], option["value"])]
        after = described.client.get("/api/identify", params=pairs).json()
        assert after["matching"] == option["count"], option


@pytest.mark.parametrize(
    "answers",
    [{"mm": "大"}, {"mm": "9..1"}, {"q": "南投"}, {"stage": "egg,pupa"}, {"year": "1935"}],
)
def test_an_answer_that_is_not_understood_is_an_error(described, answers):
    assert described.get("/identify", **answers).status_code == 400


def test_an_empty_site_says_that_it_has_nothing_to_identify(local_site):
    assert "還沒有可供辨識" in local_site.get("/identify").text


def test_look_alikes_share_traits_and_kinship(described):
    holdings = described.client.app.state.portal.index.holdings()
    assert look_alikes(holdings, "Pieris rapae", 3) == [
        "Pieris canidia",
        "Eurema hecabe",
        "Catopsilia pomona",
    ]
    assert look_alikes(holdings, "Pieridae", 3) == []


def test_every_trait_has_a_swatch_or_a_drawing_of_its_own():
    signs = [sign_of(term.value) for term in vocabulary()]
    assert all(signs) and len(set(signs)) == len(signs)


def test_a_season_runs_over_the_new_year():
    assert months_label([1, 2, 7, 11, 12], "en") == "July, November–February"


def test_white_with_black_spots_leads_to_the_key_and_on_to_a_comparison(demo_url, open_page):
    page = open_page(PHONE, java_script_enabled=False)
    page.goto(f"{demo_url}/search?q=白底黑點")
    page.get_by_role("link", name="用這些特徵辨識").click()
    assert "紋白蝶" in page.locator(".candidates").first.inner_text()
    page.locator(".question[open] .options a").first.click()
    assert page.locator(".key-tally .chip").count() == 4
    for box in page.locator(".candidates input").all()[:2]:
        box.check()
    page.get_by_role("button", name="比較勾選的物種").click()
    assert page.locator(".comparison thead th").count() == 2


@pytest.mark.parametrize(
    "path",
    [
        "/identify?trait=black",
        "/photo?stage=adult",
        "/compare?taxon=青帶鳳蝶&taxon=青斑鳳蝶&taxon=Papilio xuthus&taxon=Pieris rapae&lang=en",
    ],
)
def test_the_pages_fit_a_phone_and_are_accessible(demo_url, open_page, path):
    page = open_page(PHONE, color_scheme="dark")
    assert page.goto(demo_url + path).ok
    assert faults_of(page, BEST_PRACTICE) == []
