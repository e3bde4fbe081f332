import io
import os

import pytest
from fontTools.ttLib import TTFont
from lxml import html
from playwright.sync_api import expect

from bowu.errors import BowuError
from bowu.portal.reference.rare_fonts import PACKAGED, RareFonts
from tests import needs
from tests.accessibility import BEST_PRACTICE, faults_of
from tests.site_fixtures import PHONE

DICTIONARY = [
    ["拉丁學名", "台灣中文名", "大陸中文名"],
    ["Prionace glauca", "鋸峰齒鮫", "大青鲨"],
    ["Zacco platypus", "平頜鱲", "宽鳍鱲"],
    ["Pangasius hypophthalmus", "低眼𩷶", "低眼巨鲶"],
    *([f"Gobius {a}{b}nensis", "", ""] for a in "bcdfghklmn" for b in "aeiouybcdfg"),
]
ERRATA = [
    ["書名", "頁碼", "學名", "原文", "更正"],
    ["溪魚誌", "113", "Zacco platypus", "平頜臘", "平頜鱲"],
    ["溪魚誌", "12-14", "", "公分", "公釐"],
    ["海魚誌", "13", "Prionace glauca", "鋸鋒", "鋸峰"],
]
WITHOUT_CHINESE_FONTS = """<fontconfig>
<dir>/usr/share/fonts</dir><cachedir>/var/cache/fontconfig</cachedir>
<selectfont><rejectfont><glob>*CJK*</glob><glob>*HanaMin*</glob></rejectfont></selectfont>
</fontconfig>"""
CHARACTERS = [["字", "注音", "部件"], ["鴴", "ㄏㄥˊ", "行鳥"], ["鱲", "ㄌㄚˋ", ""]]


@pytest.fixture(scope="module")
def held(make_site):
    site = make_site()
    site.add("a.csv", DICTIONARY, profile="name-dictionary", collection="world-fishes")
    site.add("b.csv", ERRATA, profile="errata", collection="corrections")
    site.add("c.csv", CHARACTERS, profile="rare-characters", collection="ours")
    site.add("d.csv", [["拉丁動物學名"], ["Zacco platypus"]], profile="fish-biology")
    return site


def column(site, work, name, **parameters):
    assert site.get(f"/reference/{work}", **parameters).status_code == 200
    return [row[name] for row in site.get(f"/api/reference/{work}", **parameters).json()["rows"]]


@pytest.mark.parametrize("q", ["大青鯊", "锯峰", "onace GLAU", "Prionace glauca (Linnaeus, 1758)"])
def test_the_dictionary_finds_a_row_by_any_of_its_names(held, q):
    assert column(held, "names", "taiwan_name", q=q) == ["鋸峰齒鮫"]


def test_the_dictionary_pages_through_every_row_in_order(held):
    pages = [column(held, "names", "scientific_name", page=n) for n in (1, 2, 3)]
    assert [name for page in pages for name in page] == sorted(row[0] for row in DICTIONARY[1:])
    assert column(held, "names", "taiwan_name", initial="z") == ["平頜鱲"]


def test_errata_are_listed_by_book_and_page(held):
    assert column(held, "errata", "page", book="溪魚誌") == ["12-14", "113"]
    assert column(held, "errata", "correction", book_page="13") == ["鋸峰", "公釐"]


@pytest.mark.parametrize("path", ["/taxa/Zacco platypus", "/records/fish-biology/Zacco platypus"])
def test_a_correction_is_shown_on_its_species(held, path):
    [shown] = html.fromstring(held.get(path).text).xpath("//*[@id='errata']//li")
    assert " ".join(shown.text_content().split()) == "溪魚誌 第 113 頁 平頜臘 → 平頜鱲"


@pytest.mark.parametrize("q", ["𩷶", "低眼𩷶", "魚芒", "芒", "mang", "máng", "ㄇㄤˊ", "U+29DF6"])
def test_a_rare_character_is_found_by_its_parts_or_its_sound(held, q):
    assert column(held, "characters", "character", q=q, used="true") == ["𩷶"]


def test_a_site_adds_to_the_table_and_corrects_it(held):
    assert column(held, "characters", "zhuyin", q="鴴") == [["ㄏㄥˊ"]]
    row = held.get("/api/reference/characters", q="鱲").json()["rows"][0]
    assert (row["zhuyin"], row["parts"]) == (["ㄌㄚˋ"], "魚巤")
    assert row["used_in"] == [{"name": "平頜鱲", "taxon": "Zacco platypus"}]


def test_an_empty_site_still_has_the_characters(local_site):
    assert local_site.get("/api/reference/characters").json()["total"] > 1500
    assert "尚未收錄" in local_site.get("/reference/errata").text


def test_a_sites_own_font_comes_first_and_may_hold_private_use_characters(local_site):
    font = TTFont(PACKAGED / "bowu-rare-1.woff")
    for table in font["cmap"].tables:
        table.cmap = {0xE001: font.getGlyphOrder()[5]} if table.isUnicode() else table.cmap
    font.save(local_site.file("data/own.woff", b""))
    local_site.file("data/site.toml", '[fonts]\nrare = ["own.woff"]')
    assert local_site.get("/fonts/rare.css").text.splitlines()[0].endswith("unicode-range:U+E001}")
    served = TTFont(io.BytesIO(local_site.get("/fonts/rare-0.woff2").content))
    assert (served.flavor, list(served.getBestCmap())) == ("woff2", [0xE001])

    local_site.file("data/site.toml", '[fonts]\nrare = ["lost.ttf"]')
    with pytest.raises(BowuError, match=r"fonts\.rare: there is no .*lost\.ttf"):
        RareFonts(local_site.site)


@pytest.fixture
def bare_phone(browser, tmp_path):
    """A page in a Chromium without Noto CJK, which has 𩷶."""
    (settings := tmp_path / "fonts.conf").write_text(WITHOUT_CHINESE_FONTS)
    launched = browser.browser_type.launch(
        executable_path=needs.program("chromium", "chromium-browser", "google-chrome"),
        args=["--disable-background-networking", "--disable-component-update"],
        env={**os.environ, "FONTCONFIG_FILE": str(settings)},
    )
    yield launched.new_page(viewport=PHONE)
    launched.close()


def test_a_character_that_the_device_lacks_is_drawn_from_one_slice(demo_url, bare_phone):
    page, fetched = bare_phone, []
    page.on("request", lambda request: ".woff2" in request.url and fetched.append(request.url))
    page.goto(f"{demo_url}/advanced", wait_until="networkidle")
    assert fetched == []
    page.locator("h1").evaluate("heading => { heading.textContent = '𩷶'; heading.offsetWidth }")
    page.evaluate("document.fonts.ready")

    tools = page.context.new_cdp_session(page)
    tools.send("DOM.enable")
    tools.send("CSS.enable")
    root = tools.send("DOM.getDocument")["root"]["nodeId"]
    heading = tools.send("DOM.querySelector", {"nodeId": root, "selector": "h1"})
    [font] = tools.send("CSS.getPlatformFontsForNode", heading)["fonts"]
    assert font["isCustomFont"] and font["familyName"].startswith("bowu-rare"), font
    assert len(fetched) == 1


def test_the_button_copies_the_character(demo_url, open_page):
    page = open_page(PHONE, permissions=["clipboard-read", "clipboard-write"])
    page.goto(f"{demo_url}/reference/characters?q=𩷶")
    page.get_by_role("button", name="複製 𩷶").click()
    expect(page.get_by_text("已複製")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()") == "𩷶"


@pytest.mark.parametrize("path", ["", "/names", "/errata?lang=en", "/characters?used=true"])
def test_the_pages_are_accessible_and_fit_a_phone(demo_url, open_page, path):
    page = open_page(PHONE)
    assert page.goto(f"{demo_url}/reference{path}").ok
    assert faults_of(page, BEST_PRACTICE) == []
