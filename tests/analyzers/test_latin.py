import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.latin import find_names, italic_parts, parse_name, spelling_key, split_names
from tests import needs

GENERA = st.sampled_from(["Graphium", "Xanthium", "Macaca", "Otus", "Aedes", "Ia"])
EPITHETS = st.sampled_from(["sarpedon", "cyclopis", "c-aureum", "formosana", "swinhoii", "minor"])
AUTHORS = st.sampled_from(
    ["", "L.", "(Swinhoe, 1863)", "Siebold & Zucc.", "(Hayata) C.-I Peng", "de Nicéville, 1890"]
)
PIECES = [
    "Aus",
    "bus",
    "x",
    "×",
    "(",
    ")",
    "sp.",
    "cf.",
    "?",
    "G.",
    "var.",
    "蝶",
    "學名：",
    " ",
    "ü",
]
ANY_TEXT = st.text(max_size=40) | st.lists(st.sampled_from(PIECES), max_size=8).map(" ".join)


def rows(name):
    with needs.shared(f"data/{name}").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize(
    ("text", "canonical", "authorship"),
    [
        ("Macaca cyclopis (Swinhoe, 1863)", "Macaca cyclopis", "(Swinhoe, 1863)"),
        ("Aedes (Stegomyia) albopictus", "Aedes albopictus", ""),
        ("Bauhinia ×blakeana", "Bauhinia blakeana", ""),
        ("Bauhinia x blakeana Dunn", "Bauhinia blakeana", "Dunn"),
        ("xanthium strumarium", "Xanthium strumarium", ""),
        ("Polygonia c aureum", "Polygonia c-aureum", ""),
        ("graphium SARPEDON", "Graphium sarpedon", ""),
        ("GRAPHIUM SARPEDON CONNECTENS", "Graphium sarpedon connectens", ""),
        ("Danaus Genutia", "Danaus genutia", ""),
        ("Papilio Linnaeus", "Papilio", "Linnaeus"),
        ("Aeolesthes Gahan, 1890", "Aeolesthes", "Gahan, 1890"),
        ("Ｏｔｕｓ　elegans", "Otus elegans", ""),
        ("<i>Ficus pumila</i> L. var. awkeotsang Corner", "Ficus pumila awkeotsang", "Corner"),
        ("Ortygospiza atricollis mülleri", "Ortygospiza atricollis muelleri", ""),
        ("Otus elegans Gabor &amp; Lee", "Otus elegans", "Gabor & Lee"),
        ("Hynobius fuca sp. nov.", "Hynobius fuca", ""),
        ("G.sarpedon", "G. sarpedon", ""),
    ],
)
def test_a_name_is_read_however_it_was_typed(text, canonical, authorship):
    name = parse_name(text)
    assert (name.canonical, name.authorship, name.qualifier) == (canonical, authorship, "")


@pytest.mark.parametrize(
    ("text", "qualifier", "certain"),
    [
        ("Begonia sp. A", "sp. A", "Begonia"),
        ("Begonia spp", "spp", "Begonia"),
        ("Begonia cf. formosana", "cf.", "Begonia"),
        ("Begonia formosana?", "?", "Begonia"),
        ("Otus elegans aff. botelensis", "aff.", "Otus elegans"),
        ("Plesionika sp.nov. 4 Chuang & Chan", "sp.nov. 4 Chuang & Chan", "Plesionika"),
        ("Anas platyrhynchos x A. zonorhyncha", "×", "Anas"),
    ],
)
def test_a_doubtful_name_keeps_its_qualifier_and_belongs_higher_up(text, qualifier, certain):
    name = parse_name(text)
    assert (name.qualifier, name.certain) == (qualifier, certain)


@pytest.mark.parametrize(
    "text",
    [
        *("", "(", "青帶鳳蝶", "N/A", "Unknown", "NMNS:ENT:0042-7", "Cera11002005", "Aus " * 200),
        *("Жаба серая", "Βάτραχος", "カエル"),
    ],
)
def test_what_is_no_name_is_not_read_as_one(text):
    assert parse_name(text) is None


def test_at_least_97_percent_of_the_hard_names_get_their_canonical_form():
    def agrees(row):
        words = [w for w in row["canonical"].split() if w not in "×*" and not w.endswith(".")]
        name = parse_name(row["name"])
        return name is not None and name.canonical == " ".join(words)

    hard = rows("names/name-parses.csv")
    assert sum(map(agrees, hard)) >= 0.97 * len(hard)


@given(GENERA, st.lists(EPITHETS, min_size=1, max_size=2), AUTHORS, st.booleans())
def test_an_author_or_a_subgenus_never_changes_the_name(genus, epithets, author, subgenus):
    text = " ".join([genus, *["(Stegomyia)"] * subgenus, *epithets, author])
    name = parse_name(text)
    assert (name.genus, name.epithets, name.authorship) == (genus, tuple(epithets), author)


@given(GENERA, EPITHETS, st.sampled_from([str.upper, str.lower]))
def test_case_never_changes_the_name(genus, epithet, recase):
    assert parse_name(recase(f"{genus} {epithet}")).canonical == f"{genus} {epithet}"


@given(ANY_TEXT)
def test_any_text_is_survived_and_shown_as_supplied(text):
    name = parse_name(text)
    assert name is None or name.canonical.replace("×", "").isascii()
    assert "".join(part for part, _ in italic_parts(text)) == text
    assert all(found.genus for found in find_names(text))
    assert split_names(text)[1] in text


@pytest.mark.parametrize(
    "spellings",
    [
        ("mülleri", "muelleri", "Mulleri"),
        ("Polygonia c-aureum", "polygonia c aureum", "Polygonia caureum"),
        ("cœrulescens", "coerulescens"),
    ],
)
def test_spellings_of_one_name_share_a_key(spellings):
    assert len(set(map(spelling_key, spellings))) == 1


def test_a_family_and_an_order_that_differ_in_a_last_letter_do_not():
    assert spelling_key("Mytilidae") != spelling_key("Mytilida")


@pytest.mark.parametrize(
    "marked",
    [
        "*Macaca cyclopis* (Swinhoe, 1863)",
        "*Aedes* (*Stegomyia*) *albopictus* (Skuse, 1894)",
        "*Ficus pumila* L. var. *awkeotsang* (Makino) Corner",
        "*Begonia* cf. *formosana*",
        "*Begonia* sp. A",
        "*Bauhinia* ×*blakeana*",
        "*Gorilla gorilla gorilla*",
        "*G. sarpedon*",
        "青帶鳳蝶(*Graphium sarpedon*)",
        "Papilionidae",
        "Lepidoptera",
    ],
)
def test_only_genus_subgenus_and_epithets_are_italic(marked):
    parts = italic_parts(marked.replace("*", ""))
    assert "".join(f"*{text}*" if italic else text for text, italic in parts) == marked


@pytest.mark.parametrize(
    ("cell", "chinese", "latin"),
    [
        ("千屈菜科 Lythraceae", "千屈菜科", "Lythraceae"),
        ("紫薇屬Lagerstroemia", "紫薇屬", "Lagerstroemia"),
        ("青帶鳳蝶(Graphium sarpedon)", "青帶鳳蝶", "Graphium sarpedon"),
        (
            "Macaca cyclopis (Swinhoe, 1863)（臺灣獼猴）",
            "臺灣獼猴",
            "Macaca cyclopis (Swinhoe, 1863)",
        ),
        ("低眼𩷶 Pangasius hypophthalmus", "低眼𩷶", "Pangasius hypophthalmus"),
        ("白L紋夜蛾", "白L紋夜蛾", ""),
        ("Otus elegans", "", "Otus elegans"),
    ],
)
def test_a_cell_with_both_names_is_split(cell, chinese, latin):
    assert split_names(cell) == (chinese, latin)


@pytest.mark.parametrize(
    ("prose", "names"),
    [
        ("俗稱「貓頭鷹」 學名：Otus elegans botelensis 分類：鴟鴞科", ["Otus elegans botelensis"]),
        (
            "學名為 Troides magellanus，幼蟲吃港口馬兜鈴（Aristolochia zollingeriana）",
            ["Troides magellanus"],
        ),
        (
            "樟樹（Cinnamomum camphora）與紅楠(Machilus thunbergii Siebold & Zucc.)",
            ["Cinnamomum camphora", "Machilus thunbergii"],
        ),
        ("Scientific name: Otus elegans is a small owl.", ["Otus elegans"]),
        ("拼板舟（Tatala）是蘭嶼（Orchid Island）的船，虎斑蝶(Common tiger)常見", []),
    ],
)
def test_names_are_found_in_prose_and_english_is_left(prose, names):
    assert [name.canonical for name in find_names(prose)] == names
