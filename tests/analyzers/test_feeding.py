import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.feeding import read_foods


def foods(prose, use="host"):
    return [food.name for food in read_foods(prose) if food.use == use]


@pytest.mark.parametrize(
    ("prose", "plants"),
    [
        ("幼蟲取食樟樹、紅楠等樟科植物的葉片。", ["樟樹", "紅楠", "樟科"]),
        ("其寄主植物為桑科的榕樹，雀榕，天仙果。", ["桑科", "榕樹", "雀榕", "天仙果"]),
        ("幼蟲以豆科的鐵刀木及阿勃勒為食。", ["豆科", "鐵刀木", "阿勃勒"]),
        ("幼蟲取食各種芸香科植物，如：柚，食茱萸。", ["芸香科", "柚", "食茱萸"]),
        ("幼虫取食马利筋，成虫喜访花。", ["马利筋"]),
        ("The larva feeds on Citrus and Murraya", ["Citrus", "Murraya"]),
    ],
)
def test_a_larvas_plants_are_read_as_they_are_written(prose, plants):
    assert foods(prose) == plants


@pytest.mark.parametrize(
    "prose",
    ["幼蟲不取食樟樹。", "常停在樟樹上。", "會吃昆蟲的幼蟲、無花果。", "幼蟲綠色，成蟲吸食樹液。"],
)
def test_a_plant_that_no_larva_is_said_to_eat_is_no_host(prose):
    assert foods(prose) == []


def test_nectar_plants_are_told_from_host_plants():
    prose = "幼蟲取食樟樹；蜜源植物有馬纓丹、冇骨消。"
    assert (foods(prose), foods(prose, "nectar")) == (["樟樹"], ["馬纓丹", "冇骨消"])


@given(st.text("幼蟲取食寄主以為科的等，、。（）樟樹ﬁ㎜a\n"))
def test_every_name_stands_in_its_sentence(prose):
    assert all(food.name and food.name in food.sentence for food in read_foods(prose))
