import pytest

from tests import needs

ACCOUNT = (
    "1、卵為淺黃色球形。2、幼蟲為綠色，胸部有假眼。"
    "3、成蟲翅為黑色，不具尾狀突起。4、展翅約10-12公分。"
)
ROWS = [
    ["中文名", "學名", "形態特徵"],
    ["大鳳蝶", "Papilio memnon", ACCOUNT],
    ["綠帶翠鳳蝶", "Papilio maackii", "幼蟲為褐色。成蟲翅為綠色，有尾突。"],
    ["紋白蝶", "Pieris rapae", "翅白色，有黑色斑點。"],
    ["樟樹", "Camphora officinarum", "葉橢圓形。幼枝綠色。果黑色，卵球形。"],
]
PROFILE = """
name = "own"
label = "自訂"
kind = "species"
fields = [
  { key = "name", label = "中文名", role = "name" },
  { key = "prose", label = "形態", type = "prose", role = "appearance" },
  { key = "colours", label = "顏色", type = "code", role = "appearance", codes = "trait-colours" },
  { key = "unshown", label = "只供查詢", role = "appearance", full = false },
  { key = "secret", label = "內部", role = "appearance", private = true },
]
"""


@pytest.fixture(scope="module")
def described(make_site):
    site = make_site()
    site.add("species.csv", ROWS)
    return site


@pytest.mark.parametrize(
    ("trait", "wanted"),
    [
        ("green", "大鳳蝶 綠帶翠鳳蝶 樟樹"),
        ("larva:green", "大鳳蝶"),
        ("幼蟲：綠色", "大鳳蝶"),
        ("tail", "綠帶翠鳳蝶"),
        ("no-tail", "大鳳蝶"),
        ("白底黑點", "紋白蝶"),
        ("white with black spots", "紋白蝶"),
        ("black yellow", "大鳳蝶"),
        (["white", "tail"], "紋白蝶 綠帶翠鳳蝶"),
    ],
)
def test_a_search_is_filtered_by_traits(described, trait, wanted):
    assert set(described.titles(trait=trait)) == set(wanted.split())


@pytest.mark.parametrize("trait", ["好看", "larva:", "deer:green", "*", "green 南投"])
def test_a_trait_that_is_not_understood_is_an_error(described, trait):
    assert described.get("/api/search", trait=trait).status_code == 400


def test_a_stage_scopes_the_words_of_an_account_written_as_one_text(described):
    assert described.titles("綠色", stage="larva") == ["大鳳蝶"]
    assert described.titles("綠色", stage="adult") == ["綠帶翠鳳蝶"]
    assert described.titles("展翅", stage="larva") == []
    assert described.titles("胸部有假眼", match="all") == ["大鳳蝶"]


def test_a_plants_young_twigs_and_egg_shaped_fruit_are_no_life_stages(described):
    assert described.facet("stage") == {"egg": 1, "larva": 2, "adult": 2}


def test_record_and_taxon_pages_show_each_trait_with_its_words(described):
    for path in (described.search("大鳳蝶")["hits"][0]["url"], "/taxa/Papilio memnon"):
        page = described.get(path, lang="en").text
        assert "No wing tails" in page and "“不具尾狀突起”" in page
        assert "10–12 cm" in page and "“展翅約10-12公分”" in page


def test_a_cataloguers_colour_wins_and_hidden_fields_stay_hidden(local_site):
    rows = [
        ["中文名", "形態", "顏色", "只供查詢", "內部"],
        ["曙鳳蝶", "眼紅色，有斑點", "黑色", "有眼紋", "有條紋"],
    ]
    local_site.add("own.csv", rows, profile=str(local_site.file("own.toml", PROFILE)))
    asked = ("black", "red", "spots", "eyespots", "stripes")
    assert [t for t in asked if local_site.titles(trait=t)] == ["black", "spots", "eyespots"]
    page = local_site.get(local_site.search()["hits"][0]["url"]).text
    assert "編目者選定" in page
    assert "眼紋" not in page and "條紋" not in page


def test_the_zoos_butterflies_are_identified_as_caterpillars(local_site):
    local_site.load(needs.shared("data/descriptions/zoo-animals.json"))
    answer = local_site.get("/api/identify", stage="larva", trait="dropping").json()
    assert [each["title"] for each in answer["candidates"] if each["matches"]] == ["大鳳蝶"]
