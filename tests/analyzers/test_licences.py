import pytest

from bowu.analyzers.licences import Reuse, allows_reuse

FREE = """CC0|cc0 1.0|CC0_1_0|Public Domain|公眾領域貢獻宣告|CC BY 4.0|cc-by
CC_BY_4_0|ＣＣ　ＢＹ|CCBY4.0
CC BY-SA 3.0 TW|by-sa|創用CC 姓名標示 3.0 台灣|採CC BY授權|姓名標示-相同方式分享
OGDL-Taiwan-1.0
https://creativecommons.org/licenses/by/4.0/legalcode
http://creativecommons.org/publicdomain/zero/1.0/
政府資料開放授權條款－第1版|https://data.gov.tw/license
Creative Commons Attribution 4.0|CC BY Lin and Wu"""
NON_COMMERCIAL = """CC BY-NC 4.0|CC_BY_NC_4_0|cc-by-nc-sa|by-nc|姓名標示─非商業性|姓名标示-非商业性
https://creativecommons.org/licenses/by-nc-sa/3.0/tw/|Attribution-NonCommercial 4.0 International
© 王小明, some rights reserved (CC BY-NC)|CC BY 4.0; CC BY-NC 4.0|CCBYNC"""
FORBIDDEN = """|不詳|CC|CC BY-ND 4.0|CC BY-NC-ND|CCBYNCND|姓名標示-非商業性-禁止改作
All rights reserved
https://creativecommons.org/licenses/by-nc-nd/4.0/|Creative Commons Attribution-NoDerivatives 4.0
版權所有|© 中央研究院|Photo by Lin|not in the public domain|非公眾領域|CC0042
non-commercial use"""


def each(texts):
    return texts.replace("\n", "|").split("|")


@pytest.mark.parametrize("text", each(FREE))
def test_open_licences_allow_any_reuse(text):
    assert allows_reuse(text) is Reuse.FREE


@pytest.mark.parametrize("text", each(NON_COMMERCIAL))
def test_non_commercial_licences_are_told_apart(text):
    assert allows_reuse(text) is Reuse.NON_COMMERCIAL


@pytest.mark.parametrize("text", each(FORBIDDEN))
def test_no_derivatives_and_unknown_terms_allow_nothing(text):
    assert allows_reuse(text) is None
