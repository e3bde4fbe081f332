import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.characters.parts import MOST_TEXTS, compose, parts_of
from bowu.analyzers.characters.radicals import fish_characters
from bowu.analyzers.folding import fold


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("魚巤", "鱲"),
        ("巤魚", "鱲"),
        ("鱼巤", "鱲"),
        ("東方環頸行鳥", "東方環頸鴴"),
        ("魚翁", "䱵"),
        ("魚銜", "䲗"),
        ("低眼魚芒", "低眼𩷶"),
        ("休鳥留鳥", "鵂鶹"),
        ("虫春象", "蝽象"),
        ("粗首(魚+巤)", "粗首鱲"),
    ],
)
def test_a_character_typed_as_its_parts_is_joined(typed, meant):
    assert compose(typed)[0] == meant


def test_text_with_nothing_to_join_gives_nothing():
    assert compose("臺灣獼猴") == compose("魚") == compose("") == []


def test_the_fish_table_has_rare_characters_and_their_parts():
    assert {"魚", "鱼", "鱲", "䱵", "𩷶"} <= set(fish_characters())
    assert "漁" not in fish_characters()
    assert parts_of("𩷶") == ("魚", "芒")


def test_every_fish_character_is_found_by_its_own_parts():
    for character in filter(parts_of, fish_characters()):
        assert fold(character) in map(fold, compose("".join(parts_of(character))))


@given(st.text("魚鳥虫白春行(+)a ", max_size=30))
def test_any_text_gives_a_few_shorter_texts(text):
    texts = compose(text)
    assert len(texts) <= MOST_TEXTS
    assert all(len(joined) < len(text) for joined in texts)
