"""What Chromium really puts on A4, read back from the PDF."""

import re
import subprocess

import pytest
from lxml import html

from bowu.portal.lists.gathering import Gathering
from tests import needs
from tests.accessibility import faults_of
from tests.site_fixtures import PHONE

A4 = (595, 842)
# Each card gets a word at its top and another at its foot, which take no room.
MARK_CARDS = """cards => cards.map((card, n) => {
  card.style.position = "relative";
  for (const edge of ["top", "bottom"]) {
    const mark = card.appendChild(document.createElement("span"));
    mark.textContent = `${edge}${n}x`;
    mark.style.position = "absolute";
    Object.assign(mark.style, {[edge]: "2px", left: "50%", font: "4px/1 monospace"});
  }
}).length"""


def printed(page, tmp_path):
    """The size of each page, and each mark's page and position."""
    # Packing the pictures is most of the work, and hidden ones keep their room.
    page.locator("img").evaluate_all("all => all.forEach(i => i.style.visibility = 'hidden')")
    page.pdf(path=tmp_path / "sheet.pdf", prefer_css_page_size=True)
    command = [needs.program("pdftotext"), "-bbox", tmp_path / "sheet.pdf", "-"]
    pages = html.fromstring(subprocess.check_output(command)).findall(".//page")
    sizes = {tuple(round(float(each.get(side))) for side in ("width", "height")) for each in pages}
    marks = {
        found[0]: (number, float(word.get("xmin")), float(word.get("ymin")))
        for number, each in enumerate(pages)
        for word in each
        if (found := re.search(r"(top|bottom)\d+x", word.text or ""))
    }
    return sizes, marks, len(pages)


@pytest.mark.parametrize("zhuyin", ["no", "yes"])
@pytest.mark.parametrize(
    "sheet", ["guide", "cards", "life-cycles", "food-plants", "paper-quiz", "slides"]
)
def test_no_card_is_cut_by_a_page_break(open_page, demo_url, tmp_path, sheet, zhuyin):
    page = open_page()
    page.goto(f"{demo_url}/teach/{sheet}?region=南投&count=13&zhuyin={zhuyin}")
    count = page.locator(".whole").evaluate_all(MARK_CARDS)
    sizes, marks, pages = printed(page, tmp_path)
    assert sizes == {A4[::-1] if sheet == "slides" else A4}
    assert count > 2
    assert [n for n in range(count) if marks[f"top{n}x"][0] != marks[f"bottom{n}x"][0]] == []
    assert {page for page, _, _ in marks.values()} == set(range(pages)) != {0}


def test_each_card_is_printed_behind_its_own_picture(open_page, demo_url, tmp_path):
    page = open_page()
    token = Gathering("", "", {"/Graphium sarpedon": "看" * 120, "/Papilionidae": ""}).token()
    page.goto(f"{demo_url}/teach/cards?list={token}&count=11&zhuyin=yes")
    page.emulate_media(media="print")
    assert page.evaluate(
        "[...document.querySelectorAll('.flash')].every(c => c.scrollHeight <= c.clientHeight)"
    )
    page.goto(f"{demo_url}/teach/guide?list={token}&count=11")
    names = dict(page.locator(".guide img").evaluate_all("all => all.map(i => [i.src, i.alt])"))
    page.goto(f"{demo_url}/teach/cards?list={token}&count=11")
    says = "cards => cards.map(c => c.querySelector('img')?.src ?? c.firstElementChild.innerText)"
    cards = page.locator(".whole").evaluate_all(says)
    page.locator(".whole").evaluate_all(MARK_CARDS)
    _, marks, pages = printed(page, tmp_path)
    assert (pages, len(names)) == (4, 11)
    for picture, name in names.items():
        front, back = (marks[f"top{cards.index(each)}x"] for each in (picture, name))
        assert (front[0] % 2, back[0]) == (0, front[0] + 1)
        assert (A4[0] - back[1], back[2]) == pytest.approx(front[1:], abs=1.5)


def test_slides_turn_and_hide_their_names_by_keyboard(open_page, demo_url):
    from playwright.sync_api import expect

    page = open_page()
    page.goto(f"{demo_url}/teach/slides?taxon=鳳蝶科&count=4")
    for key, slide in (("ArrowRight", 2), ("End", 4), ("ArrowLeft", 3)):
        page.keyboard.press(key)
        expect(page.locator(f"#slide-{slide} h2")).to_be_in_viewport()
    page.keyboard.press("n")
    expect(page.locator("#slide-3 h2")).to_be_hidden()


def test_the_quiz_is_marked_without_scripts(open_page, demo_url):
    page = open_page(java_script_enabled=False)
    page.goto(f"{demo_url}/teach/quiz?taxon=青帶鳳蝶")
    page.get_by_label("青帶鳳蝶", exact=True).check()
    page.get_by_role("button", name="對答案").click()
    page.wait_for_url("**marked=yes*")
    assert page.inner_text(".score") == "答對 1 題，共 1 題。"


@pytest.mark.parametrize(("scheme", "language"), [("light", "zh-Hant"), ("dark", "en")])
def test_every_page_fits_a_phone_and_passes_axe(open_page, demo_url, scheme, language):
    page = open_page(PHONE, color_scheme=scheme)
    token = Gathering("校園", "看一看", {"/Graphium": "找找看", "gone/1": ""}).token()
    page.context.add_cookies([{"name": "bowu_list", "value": token, "url": demo_url}])
    sheets = ("guide", "cards", "life-cycles", "food-plants", "quiz", "paper-quiz", "slides")
    for path in ("/teach?", "/lists?", *(f"/teach/{name}?list={token}&" for name in sheets)):
        page.goto(f"{demo_url}{path}lang={language}")
        assert faults_of(page) == [], path
