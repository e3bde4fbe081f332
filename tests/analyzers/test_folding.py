import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.folding import fold, fold_with_offsets


@pytest.mark.parametrize(
    "forms",
    [
        "臺灣獼猴 台灣獼猴 台湾猕猴",
        "裏白 裡白 里白",
        "青帶鳳蝶 青带凤蝶 青帶鳯蝶",
        "櫻花 樱花 桜花",
        "Ｇｒａｐｈｉｕｍ GRAPHIUM graphium",
        "Œnanthe Oenanthe",
        "Aëtosaurus Aetosaurus",
        "３㎝ 3cm",
        "石\u200b虎 石虎 石虎\ufe00",
    ],
)
def test_every_way_to_write_a_word_folds_alike(forms):
    assert len(set(map(fold, forms.split(" ")))) == 1


@pytest.mark.parametrize(("one", "other"), [("芸香", "藝香"), ("石虎", "石虍"), ("𩷶", "鯰")])
def test_different_words_stay_apart(one, other):
    assert fold(one) != fold(other)


@given(st.text(), st.text())
def test_a_character_folds_alike_whatever_stands_beside_it(left, right):
    assert fold(left + right) == fold(left) + fold(right)


@given(st.text(st.characters(min_codepoint=0x3400, max_codepoint=0x9FFF)))
def test_folded_chinese_folds_no_further(text):
    assert fold(fold(text)) == fold(text)


def test_offsets_lead_back_to_the_original_where_lengths_change():
    assert fold_with_offsets("３㎝臺") == ("3cm" + fold("臺"), [0, 1, 1, 2])
