from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.site_fixtures import PHONE


def test_nothing_is_sent_until_composition_ends(demo_url, open_page):
    page = open_page()
    page.goto(f"{demo_url}/search", wait_until="networkidle")
    sent = []
    page.on("request", lambda request: "q=" in request.url and sent.append(request.url))
    page.get_by_role("combobox").focus()
    keyboard = page.context.new_cdp_session(page)
    for text in ("ㄕ", "ㄕˊ", "石"):
        caret = {"selectionStart": len(text), "selectionEnd": len(text)}
        keyboard.send("Input.imeSetComposition", {"text": text, **caret})
        page.wait_for_timeout(200)
    page.keyboard.press("Enter")
    page.wait_for_timeout(200)
    assert sent == []

    keyboard.send("Input.insertText", {"text": "石"})
    expect(page.get_by_role("option").first).to_contain_text("石", timeout=60_000)
    assert sent == [f"{demo_url}/api/suggest?q=%E7%9F%B3"]


def test_the_keyboard_chooses_a_suggestion(demo_url, open_page):
    page = open_page(PHONE)
    page.goto(demo_url)
    box = page.get_by_role("combobox").first
    box.fill("青帶鳳")
    first = page.get_by_role("option").first
    expect(first).to_contain_text("Graphium sarpedon", timeout=60_000)
    box.press("Escape")
    expect(box).to_have_attribute("aria-expanded", "false")
    box.press("ArrowDown")
    first.wait_for()
    box.press("ArrowDown")
    expect(box).to_have_attribute("aria-activedescendant", first.get_attribute("id"))
    assert Axe().run(page, context=".search-box").violations_count == 0
    box.press("Enter")
    page.wait_for_url("**/search?taxon=Graphium*")


def test_in_a_form_a_suggestion_fills_the_input(demo_url, open_page):
    page = open_page()
    page.goto(f"{demo_url}/advanced")
    page.locator("input[name=region]").fill("南投")
    page.get_by_role("listbox").get_by_role("option").first.click()
    expect(page.locator("input[name=region]")).to_have_value("南投縣")
