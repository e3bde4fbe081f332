import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers import wordlists
from bowu.analyzers.traits import Trait, TraitKind, parse_looks, read_traits, vocabulary
from bowu.errors import BowuError


def values(traits):
    return {("" if trait.present else "-") + trait.value for trait in traits}


@pytest.mark.parametrize(
    ("prose", "wanted"),
    [
        ("外觀為淡黃色，圓球形", "yellow round"),
        ("翅表底色為黑褐色，有淡藍色弦月紋", "black brown blue crescents"),
        ("体呈黄绿色", "green"),
        ("紅、黃及綠色", "red yellow green"),
        ("黃綠色相間的條紋", "yellow green stripes"),
        ("底色橙\r\n 色，有白 點", "orange white spots"),
        ("褐色帶有紅色", "brown red"),
        ("有三角形黑斑", "black spots"),
        ("體側扁，呈紡錘形", "compressed fusiform"),
        ("Wings black with white spots and no eyespots", "black white spots -eyespots"),
        ("不具尾狀突起", "-tail"),
        ("無明顯尾突或眼紋，有條紋", "-tail -eyespots stripes"),
        ("沒有白色斑點", ""),
        ("雄蝶無尾突，雌蝶具尾突", "tail"),
        ("無毒且有斑點", "spots"),
    ],
)
def test_traits_are_read_from_a_description(prose, wanted):
    assert values(read_traits(prose)) == set(wanted.split())


@pytest.mark.parametrize(
    "prose",
    [
        "取食紅楠",
        "黃昏時活動",
        "似紅紋鳳蝶",
        "與黑斑蛙同域",
        "白天棲於黑板樹",
        "列入紅色名錄",
        "熱帶地區",
    ],
)
def test_names_and_times_of_day_are_no_colours(prose):
    assert read_traits(prose) == ()


def test_a_trait_shows_the_words_that_it_came_from():
    assert read_traits("體長３㎝，後翅不具尾狀突起，有黃色橫紋") == (
        Trait(TraitKind.SHAPE, "tail", False, "不具尾狀突起"),
        Trait(TraitKind.COLOUR, "yellow", True, "黃色"),
        Trait(TraitKind.PATTERN, "stripes", True, "黃色橫紋"),
    )


def test_a_query_about_looks_gives_its_traits():
    assert values(parse_looks("白底黑點")) == {"white", "black", "spots"}
    assert values(parse_looks("黑色 沒有尾突")) == {"black", "-tail"}


@pytest.mark.parametrize("query", ["黑點大白斑蝶", "斑馬", "南投 綠色", "白", ""])
def test_a_query_about_anything_else_gives_none(query):
    assert parse_looks(query) == ()


def test_every_trait_has_both_labels_and_every_colour_a_swatch():
    for term in vocabulary():
        assert term.zh and term.en and term.words
        assert bool(term.swatch) == (term.kind == "colour")


def test_a_site_adds_a_trait_and_is_told_of_a_bad_row():
    try:
        wordlists.use_site_lists({"traits": "shape\tbarbels\t鬚\tBarbels\t\tfish\t觸鬚 口鬚"})
        assert values(read_traits("不具口鬚")) == {"-barbels"}
        wordlists.use_site_lists({"traits": "smell\tsweet"})
        with pytest.raises(BowuError, match="seven cells"):
            read_traits("口鬚")
    finally:
        wordlists.use_site_lists({})


@given(st.text("黑白紅淡色底斑點紋帶無不具尾突相間、或， ㎝", max_size=30) | st.text(max_size=30))
def test_a_traits_words_always_stand_in_the_text(prose):
    assert all(trait.words and trait.words in prose for trait in read_traits(prose))
