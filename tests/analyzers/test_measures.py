import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.measures import Span, read_length, read_sizes
from bowu.analyzers.unreadable import UnreadableValue


@pytest.mark.parametrize(
    ("text", "low", "high"),
    [
        ("1200", 1200, 1200),
        ("1,200 m", 1200, 1200),
        ("海拔約１２００公尺", 1200, 1200),
        ("一千二百公尺", 1200, 1200),
        ("10-30公尺", 10, 30),
        ("50cm～2m", 0.5, 2),
        ("300 ft", 91.44, 91.44),
        ("<50", 0, 50),
        ("500公尺以下", 0, 500),
        (">2000", 2000, 2000),
        ("-5", -5, -5),
        ("ca. 800 m a.s.l.", 800, 800),
    ],
)
def test_a_length_is_read_in_metres(text, low, high):
    assert read_length(text, "m") == Span(low, high)


def test_a_bare_number_takes_the_unit_of_its_column():
    assert read_length("25", "cm") == Span(0.25, 0.25)
    assert read_length("25 m", "cm") == Span(25, 25)


@pytest.mark.parametrize("text", ["", "很深", "12 kg", "nan", "1,2", "1-2-3"])
def test_what_is_no_length_is_refused(text):
    with pytest.raises(UnreadableValue, match="not a length"):
        read_length(text, "m")


@pytest.mark.parametrize(
    ("prose", "sizes"),
    [
        ("展翅約5.5～6.5公分", [(55, 65)]),
        ("體長３㎝", [(30, 30)]),
        ("卵直徑約1.2 mm", [(1.2, 1.2)]),
        ("體長40-60公分，尾長30公分，體重5公斤", [(400, 600)]),
        ("分布於海拔500-1,500公尺，體長可達2公尺", [(2000, 2000)]),
        ("體長約三公分", [(30, 30)]),
        ("耳尖有一撮長約4公分的黑毛", []),
        ("棲息在水深50公分處", []),
    ],
)
def test_body_sizes_are_read_from_prose_in_millimetres(prose, sizes):
    assert read_sizes(prose) == tuple(Span(*size) for size in sizes)


@given(st.integers(0, 9000), st.integers(0, 9000))
def test_a_range_runs_from_low_to_high(one, other):
    assert read_length(f"{one:,}~{other:,}公尺", "ft") == Span(min(one, other), max(one, other))
