import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.seasons import read_months


@pytest.mark.parametrize(
    ("prose", "months"),
    [
        ("3~10月", range(3, 11)),
        ("成蟲出現於３月至１０月", range(3, 11)),
        ("十月至翌年三月", [1, 2, 3, 10, 11, 12]),
        ("4月下旬到6月初", [4, 5, 6]),
        ("3-5、9-10月", [3, 4, 5, 9, 10]),
        ("七八月最多", [7, 8]),
        ("5-7", [5, 6, 7]),
        ("春夏", range(3, 9)),
        ("春、秋兩季", [3, 4, 5, 9, 10, 11]),
        ("春末至初秋", range(5, 10)),
        ("夏", [6, 7, 8]),
        ("全年", range(1, 13)),
        ("除冬季外", range(3, 12)),
        ("除了冬季以外，全年可見", range(3, 12)),
        ("全年可見，12月至2月除外", range(3, 12)),
        ("夏季出現，冬季以蛹越冬", [6, 7, 8]),
        ("March to May", [3, 4, 5]),
    ],
)
def test_months_are_read_from_prose(prose, months):
    assert read_months(prose) == tuple(months)


@pytest.mark.parametrize(
    "prose",
    [
        "蛹期3個月",
        "三個月",
        "後翅有一弦月紋",
        "具一月形斑",
        "取食冬青",
        "恆春半島",
        "it may fall off",
    ],
)
def test_durations_and_names_are_no_months(prose):
    assert read_months(prose) == ()


@given(st.integers(1, 12), st.integers(1, 12))
def test_a_range_of_months_may_cross_the_new_year(first, last):
    months = read_months(f"{first}月至{last}月")
    assert {first, last} <= set(months)
    assert len(months) == (last - first) % 12 + 1


@given(st.text("0123月至、春冬初末除外十七 may", max_size=20))
def test_any_text_gives_real_months(prose):
    assert set(read_months(prose)) <= set(range(1, 13))
