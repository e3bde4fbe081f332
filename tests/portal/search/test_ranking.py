import pytest

SPECIES = [
    ["編號", "中文名", "學名", "俗名", "中文科名", "描述"],
    ["prose", "大冠鷲", "Spilornis cheela", "", "鷹科", "會捕食石虎的幼獸"],
    ["family", "甲種", "Aus bus", "", "石虎科", ""],
    ["part", "石虎魚", "Cus dus", "", "鯉科", ""],
    ["alias", "豹貓", "Eus fus", "石虎", "貓科", ""],
    ["exact", "石虎", "Prionailurus bengalensis", "", "貓科", ""],
    ["intact", "帝雉", "Syrmaticus mikado", "", "雉科", "常見於高山森林邊緣"],
    ["apart", "高山田鼠", "Microtus kikuchii", "森林鼠", "倉鼠科", ""],
    ["deer", "水鹿", "Rusa unicolor", "", "鹿科", ""],
    ["muntjac", "山羌", "Muntiacus reevesi", "", "鹿科", ""],
]
SPECIMENS = [
    ["標本編號", "學名", "俗名", "採集日期"],
    ["A10", "Rusa unicolor", "臺灣水鹿", "1935-07-01"],
    ["A9", "Rusa unicolor", "", "2001-01-05"],
    ["A100", "Rusa unicolor (Kerr, 1792)", "", "1980"],
]


@pytest.fixture(scope="module")
def zoo(make_site):
    made = make_site()
    made.add("species.csv", SPECIES)
    made.add("specimens.csv", SPECIMENS)
    return made


def test_exact_name_then_alias_then_part_then_classification_then_prose(zoo):
    assert zoo.ids("石虎") == ["exact", "alias", "part", "family", "prose"]


@pytest.mark.parametrize("q", ["水鹿", "水", "Rusa", "Rusa unicolor", "Rusa unicolor (Kerr, 1792)"])
def test_a_species_ranks_above_its_specimens(zoo, q):
    first, *others = zoo.ids(q)
    assert (first, set(others)) == ("deer", {"A9", "A10", "A100"})


def test_the_run_as_typed_ranks_above_its_words_in_names(zoo):
    assert zoo.ids("高山森林") == ["intact", "apart"]


def test_where_no_record_has_every_word_the_closest_are_labelled(zoo):
    assert zoo.search("帝雉 珊瑚", match="all")["total"] == 0
    answer = zoo.search("帝雉 珊瑚")
    assert (answer["match"], answer["hits"][0]["id"]) == ("any", "intact")
    assert "最接近" in zoo.get("/search", q="帝雉 珊瑚").text


@pytest.mark.parametrize(
    ("q", "ids"),
    [
        ("帝雉 OR 山羌", {"intact", "muntjac"}),
        ("鹿科 -水鹿", {"muntjac"}),
        ("鹿科 NOT 水鹿", {"muntjac"}),
        ("(帝雉 OR 山羌) 森林", {"intact"}),
        ("描述:石虎", {"prose"}),
        ("「高山森林」", {"intact"}),
        ("高*鼠", {"apart"}),
    ],
)
def test_the_syntax_narrows_and_widens(zoo, q, ids):
    assert set(zoo.ids(q, match="all")) == ids


def test_chinese_names_sort_by_strokes(zoo):
    q = '"帝雉" OR Prionailurus OR "山羌" OR "水鹿"'
    assert zoo.titles(q, sort="name", kind="species") == ["山羌", "水鹿", "石虎", "帝雉"]


@pytest.mark.parametrize(
    ("sort", "ids"),
    [("number", "A9 A10 A100"), ("date", "A10 A100 A9"), ("-date", "A9 A100 A10")],
)
def test_numbers_and_dates_sort_by_value(zoo, sort, ids):
    assert zoo.ids(collection="specimens", sort=sort) == ids.split()


def test_latin_names_sort_alphabetically(zoo):
    names = [hit["scientific_name"] for hit in zoo.search(sort="latin", kind="species")["hits"]]
    assert names == sorted(row[2] for row in SPECIES[1:])
