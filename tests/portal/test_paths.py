"""A pupil, a teacher and a researcher each get what they came for, in a real browser."""

import csv

from playwright.sync_api import expect

from tests.site_fixtures import PHONE

expect.set_options(timeout=30_000)


def type_in(page, words):
    page.locator(".search-box input[name=q]").fill(words)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def test_a_pupil_on_a_phone_goes_from_a_caterpillar_to_its_butterfly_and_its_plant(
    demo_url, open_page
):
    page = open_page(PHONE, java_script_enabled=False)
    page.goto(demo_url)
    page.locator(".masthead nav").get_by_role("link", name="生活史").click()
    page.get_by_role("link", name="我找到毛毛蟲").click()
    page.locator("input[name=host]").fill("樟樹")
    page.locator(".finder button.primary").click()
    expect(page.locator(".card", has_text="玉帶鳳蝶")).to_have_count(0)
    page.locator("main a", has_text="青帶鳳蝶").first.click()
    expect(page.locator("h1")).to_contain_text("Graphium sarpedon")
    expect(page.locator("main")).to_contain_text("臭角")
    page.locator("main").get_by_role("link", name="樟樹").first.click()
    expect(page.locator("h1")).to_contain_text("樟樹")
    expect(page.locator("main")).to_contain_text("青帶鳳蝶")


def test_a_teacher_asks_a_question_gathers_a_list_and_makes_cards(demo_url, open_page):
    page = open_page()
    page.goto(demo_url)
    type_in(page, "南投七月有什麼蝴蝶")
    names = page.locator(".hit h2 > a").all_inner_texts()[:2]
    for position in range(2):
        with page.expect_response(lambda response: "/lists/add" in response.url):
            page.locator(".hit").nth(position).get_by_role("button").click()
    page.locator(".masthead nav").get_by_role("link", name="我的清單").click()
    expect(page.locator(".entry-name > a")).to_have_text(names)
    page.get_by_role("link", name="閃示卡").click()
    for name in names:
        expect(page.locator("main")).to_contain_text(name)


def test_a_researcher_narrows_by_keyboard_and_downloads_what_was_counted(demo_url, open_page):
    page = open_page()
    page.goto(f"{demo_url}/?lang=en")
    type_in(page, "Papilionidae")
    for facet, value in (("kind", "Specimen"), ("region", "County")):
        option = page.locator(f".facet-{facet} .option", has_text=value).first
        promised = int(option.locator(".count").inner_text())
        with page.expect_navigation():
            option.press("Enter")
        expect(page.locator("h1 .total")).to_contain_text(f"{promised} record")
    page.locator("summary", has_text="Download").press("Enter")
    with page.expect_download() as download:
        page.get_by_role("link", name="CSV table").press("Enter")
    with download.value.path().open(encoding="utf-8-sig", newline="") as file:
        rows = [row for row in csv.reader(file) if any("DEMO" in cell for cell in row)]
    assert len(rows) == promised


def test_the_examples_are_found_from_the_search_box(examples, open_page):
    page = open_page(PHONE)
    with examples.serving() as address:
        page.goto(address)
        for words, title in (
            ("青带凤蝶", "青帶鳳蝶"),
            ("graphium SARPEDON", "青帶鳳蝶"),
            ("貓頭鷹", "蘭嶼角鴞"),
            ("Kuraru", "中華山天牛"),
            ("Aeolesthes sinensis", "中華山天牛"),
            ("屏東的天牛", "中華山天牛"),
            ("幼蟲:臭角", "青帶鳳蝶"),
        ):
            type_in(page, words)
            expect(page.locator(".hit h2").first).to_contain_text(title)
        for words in ("蛹:臭角", "007-01"):
            type_in(page, words)
            expect(page.locator("main")).to_contain_text("找不到相符的紀錄")
