import pytest

from bowu.analyzers.characters.strokes import sort_key, stroke_count


def test_names_sort_by_strokes():
    assert sorted(["帝雉", "石虎", "山羌", "水鹿"], key=sort_key) == [
        "山羌",
        "水鹿",
        "石虎",
        "帝雉",
    ]


def test_a_name_comes_before_its_longer_forms_and_latin_comes_last():
    names = ["山羌", "山羌(幼)", "山羌屬", "鱲", "Aus"]
    assert sorted(names[2:] + names[:2], key=sort_key) == names


@pytest.mark.parametrize(
    ("character", "count"),
    [
        ("一", 1),
        ("草", 10),
        ("華", 12),
        ("陳", 11),
        ("過", 13),
        ("鬱", 29),
        ("𩷶", 18),
        ("a", None),
    ],
)
def test_strokes_are_counted_as_in_taiwan(character, count):
    assert stroke_count(character) == count


def test_a_character_is_counted_as_written():
    assert (stroke_count("臺"), stroke_count("台")) == (14, 5)
