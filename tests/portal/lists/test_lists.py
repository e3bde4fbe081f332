import base64
import random
import zlib

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html

from bowu.portal.lists.gathering import Gathering
from bowu.portal.web.refusals import Refusal

HEADER = ["catalogNumber", "vernacularName", "scientificName"]
ROWS = [["A/1", "臺灣藍鵲", "Urocissa caerulea"], ["A2", "青帶鳳蝶", "Graphium sarpedon"]]


def names(response):
    entries = html.fromstring(response.text).find_class("entry-name")
    return [each.xpath("string(a|s)") for each in entries]


def noise(length):
    return "".join(chr(random.Random(at).randrange(0x4E00, 0x9FA5)) for at in range(length))


@pytest.fixture
def museum(local_site):
    local_site.add("a.csv", [HEADER, *ROWS], collection="museum", profile="darwin-core")
    return local_site


@given(
    st.text(max_size=80),
    st.dictionaries(st.text(max_size=9).map("館/{}".format), st.text(max_size=9), max_size=9),
)
def test_a_link_gives_back_the_list_in_its_order(title, items):
    read = Gathering.read(Gathering(title, "備註", items).token())
    assert (read.title, read.notes, list(read.items.items())) == (
        title,
        "備註",
        list(items.items()),
    )


def test_a_link_shared_today_stays_readable():
    assert Gathering.read("1i1Z6tmDh0zmTlHSUlHSilRL1DYGs53O6lWJ1lPTdixILMjJLc5ViAQ1") == Gathering(
        "校園", "", {"a/1": "看", "/Graphium": ""}
    )


def test_a_link_cut_short_or_swollen_is_refused():
    token = Gathering.of(["museum/A2", "/Urocissa caerulea"], "校園").token()
    swollen = zlib.compress(b'["",""' + b" " * 1_000_000 + b"]", wbits=-15)
    swollen = f"1{base64.urlsafe_b64encode(swollen).decode().rstrip('=')}1"
    for broken in (*(token[:end] for end in range(len(token))), "1蝶1", swollen):
        with pytest.raises(Refusal, match="cut short"):
            Gathering.read(broken)


def test_a_list_is_gathered_named_and_reordered_with_plain_forms(museum):
    client = museum.client
    for item in ("museum/A/1", "museum/A2", "/Graphium", "museum/A2"):
        page = client.post("/lists/add", data={"item": item}, headers={"Referer": "/search?q=a"})
    assert names(page) == ["臺灣藍鵲", "青帶鳳蝶", "Graphium"]
    assert 'href="/search?q=a"' in page.text
    edits = {"title": "<b>三年二班</b>", "note:museum/A2": "看翅膀", "up": "museum/A2"}
    client.post("/lists", data=edits)
    page = client.post("/lists", data={"remove": "/Graphium"})
    link = html.fromstring(page.text).get_element_by_id("list-link").value
    client.cookies.clear()
    shared = client.get(link)
    assert names(shared) == ["青帶鳳蝶", "臺灣藍鵲"]
    assert "&lt;b&gt;三年二班" in shared.text
    assert "看翅膀" in shared.text
    assert names(client.get("/lists")) == []


def test_a_link_outlives_a_reindex_and_shows_what_was_removed(museum):
    token = Gathering.of(["museum/A/1", "museum/A2", "/Graphium sarpedon"]).token()
    museum.add("a.csv", [HEADER, ROWS[1]], collection="museum", profile="darwin-core", replace=True)
    assert museum.run("reindex").returncode == 0
    page = museum.get(f"/lists/{token}")
    assert names(page) == ["A/1", "青帶鳳蝶", "青帶鳳蝶"]
    assert page.text.count("已從本站移除") == 1


def test_a_full_list_refuses_more_and_keeps_what_it_has(museum):
    full = Gathering.of(f"museum/{n}" for n in range(100)).token()
    museum.client.post("/lists/add", data={"list": full})
    refused = museum.client.post("/lists/add", data={"item": "museum/A2"})
    assert (refused.status_code, "最多 100 項" in refused.text) == (400, True)
    text = noise(3000)
    notes = {f"note:museum/{n}": text[n * 30 : n * 30 + 30] for n in range(100)}
    too_long = museum.client.post("/lists", data=notes)
    assert (too_long.status_code, text[:30] in too_long.text) == (400, True)
    assert museum.client.cookies["bowu_list"] == full


def test_another_site_can_neither_replace_a_list_nor_be_linked_back_to(museum):
    foreign = {"Sec-Fetch-Site": "cross-site"}
    assert (
        museum.client.post("/lists/add", data={"item": "a/1"}, headers=foreign).status_code == 403
    )
    for back in ("//example.org", "/\\example.org", "javascript:1"):
        assert "回到剛才的頁面" not in museum.get("/lists", back=back).text


def test_a_list_too_long_for_a_qr_code_says_so(local_demo):
    short = local_demo.get(f"/lists/{Gathering.of(['/Graphium']).token()}").text
    long = local_demo.get(f"/lists/{Gathering('', noise(600), {'/Graphium': ''}).token()}").text
    assert ("data:image/svg+xml" in short, "放不進 QR 碼" in short) == (True, False)
    assert ("data:image/svg+xml" in long, "放不進 QR 碼" in long) == (False, True)


def test_hits_records_and_taxa_can_be_added_without_scripts(open_page, demo_url, local_demo):
    page = open_page(java_script_enabled=False)
    record = local_demo.search("曙鳳蝶")["hits"][0]["url"]
    for path in ("/search?q=臺灣藍鵲", record, "/taxa/Graphium sarpedon"):
        page.goto(demo_url + path)
        page.locator("button[name=item]").first.click()
        page.wait_for_url("**/lists?*")
    assert page.locator(".entry-name a").all_inner_texts() == ["臺灣藍鵲", "曙鳳蝶", "青帶鳳蝶"]


def test_with_scripts_a_list_is_gathered_and_edited_in_place(open_page, demo_url):
    from playwright.sync_api import expect

    page = open_page()
    page.goto(f"{demo_url}/search?q=鳳蝶&collection=demo-butterflies")
    a, b, c = page.locator(".hit h2 a").all_inner_texts()[:3]
    for at in range(3):
        page.locator(".hit button[form=list-add]").nth(at).click()
    expect(page.locator("#list-count")).to_have_text("(3)", timeout=30_000)
    assert "/search" in page.url
    page.goto(f"{demo_url}/lists")
    page.fill("[name=title]", "校園蝴蝶")
    page.get_by_label(f"把{a}往後移").click()
    expect(page.locator(".entry-name a")).to_have_text([b, a, c], timeout=30_000)
    expect(page.get_by_label(f"把{a}往後移")).to_be_focused()
    page.locator(".entries img").nth(2).drag_to(page.locator(".entries img").nth(0))
    expect(page.locator(".entry-name a")).to_have_text([c, b, a], timeout=30_000)
    page.goto(page.input_value("#list-link"))
    assert page.locator(".entry-name a").all_inner_texts() == [c, b, a]
    assert "校園蝴蝶" in page.inner_text("h1")
