from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.tokens import exact_key, fielded_text, index_text, phrase_tokens, runs


def stands_in(sought, *values):
    indexed = " ".join(map(index_text, values))
    return f" {' '.join(phrase_tokens(runs(sought)))} " in f" {indexed} "


CHINESE = st.text("臺台灣鳳蝶尾𩷶䴉\ue123", min_size=1, max_size=4)


@given(st.lists(st.lists(CHINESE, min_size=1, max_size=3).map("，".join), max_size=3), CHINESE)
def test_a_run_matches_exactly_where_it_is_written(values, sought):
    written = any(runs(sought)[0] in run for value in values for run in runs(value))
    assert stands_in(sought, *values) == written


def test_a_run_never_matches_across_punctuation_or_two_values():
    assert not stands_in("鳳蝶", "寬尾鳳，蝶類")
    assert not stands_in("鳳蝶", "寬尾鳳", "蝶類")
    assert not stands_in("Pieris rapae", "Pieris", "rapae")


def test_a_phrase_matches_across_punctuation_and_scripts():
    assert stands_in("杜鵑 rhododendron 花期", "玉山杜鵑Rhododendron花期5月")


def test_letters_digits_and_chinese_are_separate_runs():
    assert runs("玉山Rhododendron花期5月") == ["玉山", "rhododendron", "花期", "5", "月"]


def test_whole_values_are_equal_whatever_their_script_case_and_punctuation():
    assert exact_key("臺灣 Blue-Magpie") == exact_key("台湾blue magpie")


def test_each_token_of_a_field_bears_its_mark():
    assert all(token.startswith("host:") for token in fielded_text("host", "樟樹 Citrus").split())


def test_a_value_in_plain_letters_gets_the_tokens_of_its_full_width_twin():
    for value in ("NMNS:ENT:0042-7", "a_b 1,5", "--", "x" * 61, "Siebold & Zucc."):
        wide = "".join(chr(ord(c) + 0xFEE0) if c != " " else c for c in value)
        assert index_text(value) == index_text(wide)
        assert fielded_text("note", value) == fielded_text("note", wide)
