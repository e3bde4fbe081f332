import csv
import io
import zipfile

import pytest
from lxml import html
from PIL import Image
from python_calamine import CalamineWorkbook

from bowu.portal.lists.gathering import Gathering
from bowu.portal.teaching.ruby import with_zhuyin
from bowu.portal.teaching.sheets import SHEETS
from bowu.portal.teaching.subjects import blanked
from bowu.portal.teaching.worksheets import food_plants
from bowu.portal.web.visit import Audience

PHOTOS = [
    ["編號", "中文名", "學名", "圖片", "攝影者", "授權"],
    ["1", "臺灣藍鵲", "Urocissa caerulea", "1.png", "=林小山", "CC BY 4.0"],
    ["2", "青帶鳳蝶", "Graphium sarpedon", "2.png", "王大海", "CC BY-NC 4.0"],
    ["3", "石虎", "Prionailurus bengalensis", "3.png", "陳一", "CC BY-ND 4.0"],
    ["4", "山羌", "Muntiacus reevesi", "https://pictures.invalid/4.jpg", "張二", "CC0"],
]


@pytest.fixture(scope="module")
def album(make_site):
    site = make_site()
    for number in (1, 2, 3):
        Image.new("RGB", (40, 30), (80 * number, 0, 0)).save(site.file(f"{number}.png", b""))
    site.add("photos.csv", PHOTOS, collection="album")
    return site


def page(site, path, **parameters):
    response = site.get(path, **parameters)
    assert response.status_code == 200, response.text
    return html.fromstring(response.text)


def words(root, path):
    return [" ".join(each.text_content().split()) for each in root.xpath(path)]


def unzipped(site, **parameters):
    archive = zipfile.ZipFile(io.BytesIO(site.get("/teach/pictures.zip", **parameters).content))
    rows = csv.DictReader(io.StringIO(archive.read("credits.csv").decode("utf-8-sig")))
    return archive, {row["名稱"]: row for row in rows}


def test_the_reuse_filter_keeps_pictures_that_may_be_used_again(album):
    assert sorted(album.ids(reuse="yes")) == ["1", "2", "4"]
    assert sorted(album.ids(reuse="commercial")) == ["1", "4"]
    assert album.facet("reuse") == {"yes": 3, "commercial": 2}


def test_a_sheet_keeps_the_species_whose_picture_it_may_not_show(album):
    token = Gathering.of(f"album/{n}" for n in (3, 2, 1)).token()
    root = page(album, "/teach/guide", list=token, reuse="yes")
    assert words(root, "//main//h3") == ["石虎", "青帶鳳蝶", "臺灣藍鵲"]
    assert words(root, "//figcaption") == ["王大海 · CC BY-NC 4.0", "=林小山 · CC BY 4.0"]


def test_the_zip_credits_each_picture_and_only_lists_remote_ones(album):
    archive, credits = unzipped(album, reuse="yes")
    assert set(credits) == {"臺灣藍鵲", "青帶鳳蝶", "山羌"}
    assert len(archive.namelist()) == 4
    assert Image.open(archive.open(credits["青帶鳳蝶"]["檔名"])).getpixel((9, 9))[0] in range(
        155, 166
    )
    assert credits["青帶鳳蝶"]["可否再利用"] == "限非商業用途"
    assert credits["臺灣藍鵲"]["作者"] == "'=林小山"
    assert (credits["山羌"]["檔名"], credits["山羌"]["圖片網址"]) == ("", PHOTOS[4][3])
    assert unzipped(album)[1]["石虎"]["可否再利用"] == "請先徵得權利人同意"


def test_the_spreadsheet_has_a_row_for_each_species_with_its_note(local_demo):
    token = Gathering(items={"/Graphium sarpedon": "=看翅膀", "gone/1": ""}).token()
    content = local_demo.get("/teach/species.xlsx", list=token).content
    header, row = (
        CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()
    )
    cells = dict(zip(header, row, strict=True))
    assert (cells["名稱"], cells["備註"], cells["食草"][:2]) == ("青帶鳳蝶", "=看翅膀", "樟樹")


def test_a_guide_holds_only_what_is_seen_in_that_place_and_month(local_demo):
    token = Gathering.of(["/Graphium sarpedon", "/Atrophaneura horishana"]).token()
    for source in ({"list": token}, {"taxon": "鳳蝶科"}):
        summer = words(page(local_demo, "/teach/guide", region="南投", month=7, **source), "//h3")
        spring = words(page(local_demo, "/teach/guide", region="臺北", month=3, **source), "//h3")
        assert {"青帶鳳蝶", "曙鳳蝶"} <= set(summer)
        assert {"青帶鳳蝶", "曙鳳蝶"} & set(spring) == {"青帶鳳蝶"}


def test_pictures_of_no_species_make_slides_too(local_demo):
    titles = local_demo.titles(collection="demo-lanyu-images")
    slides = page(local_demo, "/teach/slides", collection="demo-lanyu-images")
    assert len(slides.find_class("slide")) == len(titles)


def test_the_life_cycle_answers_name_the_pictures_in_the_order_of_life(local_demo):
    root = page(local_demo, "/teach/life-cycles", taxon="青帶鳳蝶")
    shown = dict(zip("ABCD", root.xpath("//*[@class='tiles']//img/@src"), strict=True))
    [answer] = words(root, "//*[contains(@class, 'key')]//li")
    holdings = local_demo.client.app.state.portal.index.holdings()
    [id] = local_demo.ids(taxon="青帶鳳蝶", collection="demo-butterflies")
    files = {p.stage: p.file for p in holdings.record("demo-butterflies", id).pictures}
    letters = [word for word in answer.split() if word in shown]
    assert letters != list("ABCD")
    for letter, stage in zip(letters, ("egg", "larva", "pupa", "adult"), strict=True):
        assert shown[letter].endswith(files[stage])
    assert "最少 36 天" in answer


def test_each_plant_of_a_matching_feeds_one_species_there(local_demo):
    audience = Audience(local_demo.client.app.state.portal)
    lesson = SHEETS["food-plants"].lesson(audience, [("taxon", "鳳蝶科"), ("count", "30")])
    matchings = food_plants(lesson)
    assert sum(len(each.pairs) for each in matchings) > 10
    for matching in matchings:
        for subject, plant in matching.pairs:
            assert [s.name for s, _ in matching.pairs if plant in s.host_plants] == [subject.name]


def test_the_quiz_offers_look_alikes_and_the_paper_key_scores_full_marks(local_demo):
    asked = {"taxon": "鳳蝶科", "count": 5}
    key = words(
        page(local_demo, "/teach/paper-quiz", **asked), "//*[contains(@class, 'key')]//li/b"
    )
    choices = words(page(local_demo, "/teach/quiz", **asked), "//fieldset//label")
    assert len(choices) == 20
    assert all(name.endswith("鳳蝶") for name in choices)
    right = {f"a{at}": "ABCD".index(answer[0]) + 1 for at, answer in enumerate(key, 1)}
    assert "答對 5 題" in local_demo.get("/teach/quiz", marked="yes", **asked, **right).text
    slipped = right | {"a1": right["a1"] % 4 + 1, "a2": "蝶"}
    assert "答對 3 題" in local_demo.get("/teach/quiz", marked="yes", **asked, **slipped).text


def test_a_clue_never_gives_the_name_away():
    assert blanked("台灣藍鵲的尾羽很長", ["臺灣藍鵲", ""]) == "○○的尾羽很長"


def test_zhuyin_stands_beside_each_character_and_text_stays_text():
    root = html.fromstring(f"<p>{with_zhuyin('<i>鳳蝶，')}</p>")
    assert words(root, "//rt") == ["ㄈㄥˋ", "ㄉㄧㄝˊ"]
    assert root.text == "<i>"


def test_no_link_of_the_teachers_page_is_empty(local_demo):
    links = page(local_demo, "/teach").xpath("//main//a[starts-with(@href, '/teach/')]/@href")
    assert len(links) > 30
    assert {name for name in SHEETS if any(f"/{name}?" in link for link in links)} >= {
        "quiz",
        "life-cycles",
    }
    for link in links:
        assert page(local_demo, link if "count" in link else f"{link}&count=1").find_class(
            "material"
        ), link


def test_an_empty_site_says_that_it_has_nothing_to_teach(local_site):
    assert "還沒有足夠的物種" in local_site.get("/teach").text
    for name in SHEETS:
        assert "沒有可用的物種" in local_site.get(f"/teach/{name}").text


@pytest.mark.parametrize("bad", ["count=0", "count=101", "list=蝶", "zhuyin=2", "colour=red"])
def test_an_option_that_is_not_understood_is_refused(local_demo, bad):
    assert local_demo.get(f"/teach/cards?{bad}").status_code == 400
    assert local_demo.get(f"/teach/pictures.zip?{bad}").status_code == 400
