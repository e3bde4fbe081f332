import json

from bowu.analyzers.traits import read_traits, split_by_stage
from tests.needs import shared


def test_an_account_is_split_among_its_stages():
    prose = (
        "1、中型蝶。 2、卵為白色，1齡幼蟲褐色，頭部黑色。 3、蛹綠色。 4、雄蝶藍色。 5、展翅5公分。"
    )
    assert split_by_stage(prose) == {
        None: "中型蝶。",
        "egg": "卵為白色，",
        "larva": "1齡幼蟲褐色，頭部黑色。",
        "pupa": "蛹綠色。",
        "adult": "雄蝶藍色。 展翅5公分。",
    }


def test_a_word_on_the_young_does_not_take_the_rest():
    assert split_by_stage("幼鳥灰色。嘴紅色。") == {"juvenile": "幼鳥灰色。", None: "嘴紅色。"}


def test_a_clause_may_speak_of_two_stages():
    assert set(split_by_stage("成蟲與幼蟲皆為黑色")) == {"adult", "larva"}


def test_an_oval_wing_is_no_egg():
    assert split_by_stage("卵圓形的後翅，會產卵於葉背") == {None: "卵圓形的後翅，會產卵於葉背"}


def test_the_zoos_crow_swallowtail_has_a_white_egg_and_no_white_adult():
    text = shared("data/descriptions/zoo-animals.json").read_text("utf-8-sig")
    row = next(r for r in json.loads(text)["result"]["results"] if r["a_name_ch"] == "烏鴉鳳蝶")
    shares = split_by_stage(row["a_feature"])
    looks = {stage: {t.value for t in read_traits(share)} for stage, share in shares.items()}
    assert looks["egg"] == {"white", "round"}
    assert "eyespots" in looks["larva"]
    assert "girdled" in looks["pupa"]
    assert looks["adult"] & {"white", "eyespots", "crescents"} == {"crescents"}
