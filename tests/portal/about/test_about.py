import pytest
from lxml import html

from bowu.errors import BowuError

ABOUT = """# 關於蘭嶼自然館

我們收藏**珠光鳳蝶**。<script>alert(1)</script> [連結](javascript:alert(1))

| 日 | 時間 |
|:-:|--:|
| 週一 | 休館 |
"""


def test_a_site_has_its_own_name_and_logo(local_site):
    local_site.file("data/site.toml", '[site]\nname = ["蘭嶼自然館", "Lanyu"]\nlogo = "館徽.svg"')
    local_site.file("data/館徽.svg", '<svg xmlns="http://www.w3.org/2000/svg"/>')
    [brand] = html.fromstring(local_site.get("/").text).find_class("brand")
    assert brand.text_content() == "蘭嶼自然館"
    assert local_site.get(brand.find("img").get("src")).headers["content-type"] == "image/svg+xml"


@pytest.mark.parametrize("line", ['logo = "gone.png"', 'logo = "bowu.sqlite"', 'url = "museum.tw"'])
def test_a_wrong_setting_is_named_at_the_start(local_site, line):
    local_site.file("data/site.toml", f"[site]\n{line}")
    with pytest.raises(BowuError, match=f"site.{line.split()[0]}"):
        local_site.get("/")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp950"])
def test_the_about_page_is_markdown_without_raw_html(local_site, encoding):
    local_site.file("data/about.md", ABOUT.encode(encoding))
    [page] = html.fromstring(local_site.get("/about").text).xpath("//main")
    assert page.xpath(".//h1/text() | .//strong/text()") == ["關於蘭嶼自然館", "珠光鳳蝶"]
    assert "<script>" in page.text_content() and page.xpath(".//td")
    assert not page.xpath(".//script | .//*[@style] | .//a[starts-with(@href, 'javascript')]")


def test_english_has_its_own_about_page_or_else_the_chinese(local_site):
    local_site.file("data/about.md", ABOUT)
    assert "珠光鳳蝶" in local_site.get("/about", lang="en").text
    local_site.file("data/about.en.md", "We keep birdwings.")
    assert "We keep birdwings." in local_site.get("/about", lang="en").text
