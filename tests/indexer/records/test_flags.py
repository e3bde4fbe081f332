import pytest

from bowu.indexer.records.flags import read_flag

YES = "1|１|TRUE|是|Y|ｙ|V|✓|特有種|臺灣特有亞種|II|Ⅲ|瀕臨絕種|珍貴稀有(II)|非原生種|naturalized"
NO = "0|０|0.0|False|N|否|無|无|非保育類|一般類|一般物種|原生|原生種|native|Not listed|否(No)"


@pytest.mark.parametrize("text", YES.split("|"))
def test_a_tick_or_a_status_is_a_yes(text):
    assert read_flag(text) is True


@pytest.mark.parametrize("text", NO.split("|"))
def test_a_denial_is_a_no(text):
    assert read_flag(text) is False


@pytest.mark.parametrize("text", ["", " ", "-", ".", "？", "N/A", "不詳", "未知", "NULL"])
def test_a_blank_or_a_doubt_is_neither(text):
    assert read_flag(text) is None
