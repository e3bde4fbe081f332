import pytest

from bowu.analyzers.measures import Span
from bowu.analyzers.traits import read_days


@pytest.mark.parametrize(
    ("prose", "low", "high"),
    [
        ("卵期約為 4~6 日", 4, 6),
        ("蛹期約為 30~35 日不定", 30, 35),
        ("２０－２５天", 20, 25),
        ("幼蟲期約兩週", 14, 14),
        ("每日產2顆卵，卵期20天至2個月", 20, 60),
    ],
)
def test_days_of_growth_are_read(prose, low, high):
    assert read_days(prose) == (Span(low, high),)


@pytest.mark.parametrize("prose", ["壽命約30天", "3月5日羽化", "可以10天不喝水", ""])
def test_other_durations_and_dates_are_not_growth(prose):
    assert read_days(prose) == ()
