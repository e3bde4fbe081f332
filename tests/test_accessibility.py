from tests.accessibility import faults_of
from tests.site_fixtures import PHONE


def test_one_faint_row_among_many_and_a_page_too_wide_are_found(open_page):
    page = open_page(PHONE)
    rows = "<li>青帶鳳蝶</li>" * 30 + '<li class="rare">Agehana maraho</li>'
    style = "<style>.rare { color: #ddd } ul { width: 500px; padding: 0 }</style>"
    page.set_content(f'<html lang="zh-Hant"><title>蝶</title>{style}<ul>{rows}</ul>')
    assert faults_of(page) == ["508 px wide", "color-contrast at .rare"]
