import pytest

from bowu.analyzers.folding import fold
from bowu.analyzers.segmenting import cut, split_typed


def split(typed, *names):
    return " ".join(split_typed(fold(typed), set(map(fold, names))))


def test_traditional_prose_is_cut_as_simplified_is():
    assert fold("臺灣") in cut(fold("全臺灣均有分布"))


def test_a_term_of_the_field_stays_whole():
    assert fold("角鴞") in cut(fold("蘭嶼的角鴞"))


@pytest.mark.parametrize(
    ("typed", "words"),
    [("南投的鳳蝶", "南投 鳳蝶"), ("屏東有哪些天牛", "屏東 天牛"), ("的鳳", "的鳳")],
)
def test_particles_part_the_words_and_are_not_asked_for(typed, words):
    assert split(typed) == fold(words)


def test_a_name_of_the_site_is_never_cut():
    assert split("南投日本樹蛙", "日本樹蛙") == fold("南投 日本樹蛙")


def test_an_unknown_name_is_not_reduced_to_single_characters():
    assert all(len(word) > 1 for word in split("紫紋鬚鮠").split())
