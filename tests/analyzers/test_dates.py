from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.dates import date_from_parts, parse_date
from bowu.analyzers.unreadable import UnreadableValue

DAYS = st.dates(date(1912, 1, 1), date(2099, 12, 31))
WRITTEN = {
    "1932": ["1932", "1932.0", "１９３２", "1932年", "一九三二年", "1932-00-00", "昭和7年"],
    "1935-07": [
        "昭和10年7月",
        "昭和十年七月",
        "1935/7",
        "VII.1935",
        "July 1935",
        "7/1935",
        "193507",
    ],
    "1986-03-02": ["民國75年3月2日", "民國七十五年三月二日", "民國75.3.2", "0750302", "2 Mar 1986"],
    "2014-04-09": [
        "103/04/09",
        "1030409",
        "103年4月9日",
        "民國一〇三年四月九日",
        "41738",
        "41738.5",
    ],
    "2015-08-18": [
        *("18-VIII-2015", "18.Ⅷ.2015", "2015.viii.18", "Aug. 18th, 2015", "18/8/2015"),
        *("8/18/2015", "20150818", "2015-08-18T23:30:00+08:00", "2015/8/18 下午 03:20:00"),
        *(
            "2015-08-18 00:00:00",
            "２０１５／８／１８",
            "2015年8月18日(二)",
            "2015-08-18T10:00/11:00",
        ),
    ],
    "1912-01-21": ["民國元年元月廿一日"],
    "1983-06-20/1983-06-24": [
        *("1983-06-20/24", "1983/6/20-24", "20-24.VI.1983", "1983年6月20至24日"),
        *("June 20-24, 1983", "1983/06/20~1983/06/24", "民國72年6月20日至72年6月24日"),
        *("1983-06-20T08:00Z/1983-06-24T09:00Z", "19830620-19830624", "1983年6月20日-6月24日"),
    ],
    "1983-06-28/1983-07-03": ["28.VI-3.VII.1983", "1983/6/28-7/3", "1983-06-28/07-03"],
    "1983-12-28/1984-01-03": ["1983/12/28~1/3", "28.XII.1983-3.I.1984"],
    "1983-06/1983-07": ["1983年6-7月", "VI-VII.1983", "1983-06/07"],
    "1930/1939": ["1930-1939", "1930-39", "1930s", "1930年代", "昭和5-14年", "1930..1939"],
    "--07": ["7月", "七月", "July", "--07"],
}


@pytest.mark.parametrize(("text", "iso"), [(t, i) for i, texts in WRITTEN.items() for t in texts])
def test_a_date_is_read_however_it_is_written(text, iso):
    assert parse_date(text).iso == iso


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("75/03/02", "ambiguous"),
        ("03/04/2015", "ambiguous"),
        ("18-VIII-15", "which number is the year"),
        ("2015-02-30", "no day 30"),
        ("2015-13-01", "no month 13"),
        ("大正20年", "no year 20"),
        ("1983-06-24/1983-06-20", "before it starts"),
        ("2014-04-09/", "no end"),
        ("9999", "outside"),
        ("99999", "ambiguous"),
        ("春天", "not a date"),
        ("", "not a date"),
        ("1" * 5000, "at most"),
    ],
)
def test_a_doubtful_date_is_refused_with_its_cause(text, cause):
    with pytest.raises(UnreadableValue, match=cause):
        parse_date(text)


def test_a_named_calendar_settles_a_short_year():
    assert parse_date("75/03/02", "minguo").iso == "1986-03-02"
    assert parse_date("75/03/02", "gregorian").iso == "1975-03-02"
    assert parse_date("1975/03/02", "minguo").iso == "1975-03-02"
    assert parse_date("75/3/2-5", "minguo").iso == "1986-03-02/1986-03-05"


def test_a_bare_year_is_not_counted_in_january():
    assert [parse_date(t).months for t in ("1932", "1932-07", "1932-01-01")] == [(), (7,), (1,)]
    assert (parse_date("1932").first, parse_date("1932").last) == (19320101, 19321231)


def test_a_range_has_its_months_unless_it_lasts_a_year():
    winter = parse_date("1983-11").until(parse_date("1984-02"))
    assert (winter.months, winter.years, winter.last) == ((11, 12, 1, 2), (1983, 1984), 19840229)
    assert parse_date("1983-06/1984-06").months == ()


def test_a_date_in_three_columns_may_lack_parts():
    assert date_from_parts("2019.0", "１", "1").iso == "2019-01-01"
    assert date_from_parts("民國75年", "III", "").iso == "1986-03"
    july = date_from_parts("", "7", "")
    assert (july.months, july.years, july.first) == ((7,), (), None)
    with pytest.raises(UnreadableValue, match="without its month"):
        date_from_parts("2019", "", "3")


@given(DAYS)
def test_every_day_reads_the_same_in_each_calendar(day):
    serial = str((day - date(1899, 12, 30)).days)
    texts = [f"民國{day.year - 1911}年{day.month}月{day.day}日", f"{day:%d %b %Y}", f"{day:%Y%m%d}"]
    texts += [serial] * (len(serial) == 5)
    assert {parse_date(text).iso for text in texts} == {day.isoformat()}


@given(st.text("0123456789-/.~ 年月日至民國十iv²", max_size=16) | st.text(max_size=20))
def test_any_text_is_refused_or_reads_back_from_its_export(text):
    with suppress(UnreadableValue):
        date_from_parts(text, text[:2], text[2:4])
    try:
        span = parse_date(text)
    except UnreadableValue:
        return
    assert parse_date(span.iso) == span
