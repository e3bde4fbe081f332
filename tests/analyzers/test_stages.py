import pytest

from bowu.analyzers.stages import LifeStage, read_stage, read_stages


@pytest.mark.parametrize(
    ("stage", "words"),
    [
        ("egg", "卵 卵塊 Eggs"),
        ("larva", "幼蟲 幼虫 蝌蚪 仔魚 larvae"),
        ("pupa", "蛹 chrysalis"),
        ("juvenile", "幼體 若蟲 稚魚 亞成體 juv."),
        ("adult", "成體 雄蛙 雌蛙 成蛙 imago ＡＤＵＬＴ"),
    ],
)
def test_each_discipline_has_its_words_for_a_stage(stage, words):
    assert {read_stage(word) for word in words.split()} == {stage}


def test_a_name_that_holds_a_stage_word_is_no_stage():
    assert read_stage("卵形鯧鰺") is None
    assert read_stages("卵形鯧鰺 shadow") == ()


def test_a_cell_may_name_several_stages():
    assert read_stages("雄蛙2、卵塊") == (LifeStage.EGG, LifeStage.ADULT)
    assert read_stages("亞成體; sub-adult") == (LifeStage.JUVENILE,)
