from urllib.parse import parse_qs, urlsplit

import pytest

from bowu.errors import BowuError


def opened(open_page, address, **options):
    page = open_page(**options)
    page.goto(address)
    page.wait_for_selector(".map-viewer[data-level]")
    return page


def chosen(page, name):
    page.wait_for_url(f"**{name}=*")
    return parse_qs(urlsplit(page.url).query)[name][0]


def test_one_zooms_from_counties_to_points_and_asks_no_other_host(demo_url, open_page):
    page, asked = open_page(), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(f"{demo_url}/search?view=map")
    page.wait_for_selector(".map-viewer[data-level=counties] path.county.shade-5")
    page.get_by_role("button", name="綠島").click()
    page.wait_for_selector(".map-viewer[data-level=grid] path.cell")
    page.goto(f"{demo_url}/search?view=map&bbox=120.7,21.9,120.8,22")
    page.locator(".map-viewer[data-level=points] path.dot").first.click()
    assert "/records/" in page.locator(".leaflet-popup-content a").first.get_attribute("href")
    assert all(url.startswith(demo_url) for url in asked)


def test_a_click_on_a_county_filters(demo_url, open_page):
    page = opened(open_page, f"{demo_url}/search?view=map&region=中部&q=蝶")
    page.locator("path.county.leaflet-interactive").nth(3).click()
    page.wait_for_url("**region=%E5%8D%97*")
    assert (chosen(page, "region"), chosen(page, "q")) == ("南投縣", "蝶")


def test_a_box_is_dragged_or_set_by_keyboard(demo_url, open_page):
    page = opened(open_page, f"{demo_url}/search?view=map")
    page.get_by_role("button", name="框選範圍").click()
    area = page.locator(".map-viewer").bounding_box()
    page.mouse.move(area["x"] + 400, area["y"] + 200)
    page.mouse.down()
    page.mouse.move(area["x"] + 600, area["y"] + 400)
    page.mouse.up()
    dragged = chosen(page, "bbox")
    west, south, east, north = map(float, dragged.split(","))
    assert 119 < west < east < 123 and 22 < south < north < 26

    page.wait_for_selector(".map-viewer[data-level]")
    page.get_by_role("button", name="框選範圍").press("Enter")
    page.keyboard.press("Enter")
    for key in ("ArrowRight", "ArrowUp"):
        page.keyboard.press(key)
        page.wait_for_selector(".leaflet-map-pane:not(.leaflet-pan-anim)", state="attached")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    smaller = list(map(float, chosen(page, "bbox").split(",")))
    assert west < smaller[0] < smaller[2] < east and south < smaller[1] < smaller[3] < north


def test_near_me_searches_around_the_visitor(demo_url, open_page):
    here = {"geolocation": {"latitude": 23.96543, "longitude": 120.9678}}
    page = opened(open_page, f"{demo_url}/search?view=map", permissions=["geolocation"], **here)
    page.get_by_label("半徑").select_option("25")
    page.get_by_role("button", name="我的附近").click()
    assert chosen(page, "near") == "23.965,120.968,25"
    page.wait_for_selector(".map-viewer path.chosen")


def test_a_site_may_give_a_tile_layer(local_site):
    local_site.file("data/site.toml", '[map]\ntiles = "/tiles/{z}/{x}/{y}.png"')
    local_site.add("蛙.csv", [["中文名", "縣市"], ["莫氏樹蛙", "南投縣"]])
    assert "/tiles/{z}/{x}/{y}.png" in local_site.get("/search", view="map").text


def test_a_tile_address_without_its_parts_is_refused_at_the_start(local_site):
    local_site.file("data/site.toml", '[map]\ntiles = "/tiles"')
    with pytest.raises(BowuError, match=r"site\.toml, map\.tiles"):
        local_site.get("/")
