import html
from collections import defaultdict

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.characters.readings import pinyin, zhuyin, zhuyin_readings, zhuyin_to_pinyin
from tests.needs import shared


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("青帶鳳蝶", "qīng dài fèng dié"),
        ("長尾山娘", "cháng wěi shān niáng"),
        ("蝸牛", "guā niú"),
        ("蜗牛", "guā niú"),
        ("海參", "hǎi shēn"),
        ("彈塗魚", "tán tú yú"),
        ("莎草", "suō cǎo"),
        ("生長", "shēng zhǎng"),
        ("低眼𩷶", "dī yǎn máng"),
    ],
)
def test_a_name_is_read_as_in_taiwan(name, said):
    assert pinyin(name) == tuple(said.split())


def test_zhuyin_stands_beside_each_character():
    assert zhuyin("綠獅子a") == ("ㄌㄩˋ", "ㄕ", "˙ㄗ", "")
    assert {"ㄔㄤˊ", "ㄓㄤˇ"} <= set(zhuyin_readings("長"))


@pytest.mark.parametrize("typed", ["ㄑㄧㄥ ㄉㄞˋ", "ㄑㄧㄥㄉㄞ", "ㄑ一ㄥㄉㄞˋ"])
def test_zhuyin_is_read_with_or_without_tones_and_spaces(typed):
    assert zhuyin_to_pinyin(typed) == ("qing", "dai")


def test_other_text_is_no_zhuyin():
    assert zhuyin_to_pinyin("一") == zhuyin_to_pinyin("ㄑㄧㄥ蝶") == ()


@given(st.text("青帶鳳蝶綠崖女蝸牛略魚翁鵝兒雲熊", min_size=1, max_size=8))
def test_typing_a_names_zhuyin_gives_its_pinyin(name):
    assert zhuyin_to_pinyin(" ".join(zhuyin(name))) == pinyin(name, tones=False)


@given(st.text(max_size=20))
def test_any_text_has_a_syllable_for_each_character(text):
    assert len(zhuyin(text)) == len(text)


def test_readings_of_real_names_agree_with_taiwans_input_method():
    accepted = defaultdict(set)
    for line in shared("data/names/zhuyin-readings.txt").read_text("utf-8").splitlines():
        character, reading, *_ = line.split()
        accepted[character].add(reading.strip("˙"))
    used = set(html.unescape(shared("data/names/chinese-names.tsv").read_text("utf-8")))
    checked = [c for c in used if c in accepted and c >= "\u3400"]
    agreed = [c for c in checked if zhuyin(c)[0].strip("˙") in accepted[c]]
    print(f"{len(agreed)} of {len(checked)} characters agree")
    assert len(agreed) / len(checked) >= 0.97
