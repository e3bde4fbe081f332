from lxml import html


def found(site, stage, **clues):
    response = site.get(f"/stages/{stage}", **clues)
    assert response.status_code == 200
    return html.fromstring(response.text).xpath("//ul[contains(@class, 'cards')]//strong/text()")


def test_the_first_page_offers_the_stages_that_the_site_has(local_demo):
    links = html.fromstring(local_demo.get("/stages").text).xpath("//main//a/@href")
    assert links[:3] == ["/stages/egg", "/stages/larva", "/stages/pupa"]


def test_a_green_caterpillar_on_a_laurel_may_be_a_bluebottle(demo):
    green = found(demo, "larva", q="綠色")
    on_laurels = found(demo, "larva", q="綠色", host="樟科", region="臺北市", month=5)
    assert "青帶鳳蝶" in on_laurels
    assert "無尾鳳蝶" in set(green) - set(on_laurels)


def test_words_are_looked_for_in_this_stage_alone(local_demo):
    assert "青帶鳳蝶" in found(local_demo, "adult", q="青藍色")
    assert "青帶鳳蝶" not in found(local_demo, "larva", q="青藍色")


def test_a_stages_own_field_narrows_to_that_field(local_demo):
    assert "青帶鳳蝶" in found(local_demo, "larva", larva_defense="臭角")
    assert found(local_demo, "larva", larva_color="臭角") == []


def test_a_description_of_all_stages_at_once_is_read_by_stage(local_site):
    local_site.add(
        "guide.csv", "中文名,學名,形態特徵\n烏鴉鳳蝶,Papilio bianor,幼蟲綠色。成蟲黑色。\n"
    )
    assert found(local_site, "larva", q="绿色") == ["烏鴉鳳蝶"]
    assert found(local_site, "larva", q="黑色") == []


def test_a_place_is_known_from_any_record_of_the_species(local_site):
    local_site.add(
        "survey.csv",
        "物種,縣市,日期,生活史階段\n莫氏樹蛙,南投縣,2020-03-01,蝌蚪\n莫氏樹蛙,宜蘭縣,2020-07-01,成體\n",
    )
    assert found(local_site, "蝌蚪", region="宜蘭縣", month=3) == ["莫氏樹蛙"]
    assert found(local_site, "蝌蚪", region="花蓮縣") == found(local_site, "蝌蚪", month=7) == []


def test_what_is_not_understood_is_refused(local_demo):
    assert local_demo.get("/stages/ghost").status_code == 404
    assert local_demo.get("/stages/egg", month=13).status_code == 400
    assert local_demo.get("/stages/egg", egg_color="綠 " * 300).status_code == 400
