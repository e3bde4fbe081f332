import re

from playwright.sync_api import expect

from tests.accessibility import faults_of
from tests.portal.accounts.staff import FISH, PASSWORD, SPECIMEN, add_account, picture
from tests.site_fixtures import PHONE

PATIENT = {"timeout": 60_000}


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).first.click()


def fill(page, fields):
    for key, value in fields.items():
        page.fill(f"#f-{key}", value)


def save(page):
    press(page, "儲存")
    expect(page.locator(".notice.good")).to_contain_text("已儲存", **PATIENT)


def new_record(page, address, profile):
    page.goto(f"{address}/catalogue")
    page.select_option("select[name=profile]", profile)
    press(page, "建立典藏")
    with page.expect_navigation():
        page.get_by_role("link", name="新增紀錄").click()


def test_a_fish_is_catalogued_found_corrected_and_restored(local_site, open_page):
    add_account(local_site, "meiyu")
    with local_site.serving() as address:
        page, public = open_page(), open_page(PHONE, java_script_enabled=False)

        def found(words):
            public.goto(f"{address}/search?q={words}&match=all")
            links = public.locator("main a[href^='/records/']").all()
            return {link.get_attribute("href").split("/")[2] for link in links}

        page.goto(address)
        page.get_by_role("link", name="館員登入").click()
        page.get_by_label("登錄識別碼").fill("meiyu")
        page.get_by_label("密碼").fill(PASSWORD)
        press(page, "登入")

        new_record(page, address, "fish-checklist")
        fill(page, FISH)
        page.get_by_label("找欄位").fill("俗名")
        page.fill("#f-common_name", "黑豬哥")
        page.get_by_role("button", name=re.compile("再加一筆.*俗名")).click()
        page.keyboard.insert_text("三棘天狗鯛")
        save(page)

        new_record(page, address, "fish-specimens")
        page.fill("#f-specimen_number", "ASIZP1")
        expect(page.locator("#f-specimen_number-note")).to_contain_text("格式不符", **PATIENT)
        fill(page, SPECIMEN)
        page.fill("#f-scientific_name", "鋸尾鯛")
        page.get_by_role("option", name="鋸尾鯛").first.click()
        expect(page.locator("#f-scientific_name")).to_have_value("Prionurus scalprum")
        page.get_by_text("在地圖上點選位置").click()
        page.locator(".picker path", has_text="仁愛鄉").click()
        assert 23.9 < float(page.input_value("#f-latitude")) < 24.2
        assert 121 < float(page.input_value("#f-longitude")) < 121.3
        assert page.input_value("#f-north_south") == "N"
        assert faults_of(page) == []
        fill(page, {"latitude": "25.21", "longitude": "121.69"})
        save(page)

        new_record(page, address, "fish-media")
        fill(page, {"media_number": "002157-1", "scientific_name": "Prionurus scalprum"})
        fill(
            page, {"taken_on": "1998-07-18", "author_en": "Lin", "specimen_number": "ASIZP0000001"}
        )
        page.select_option("#f-media_type", "照片")
        photo = {"name": "鋸尾鯛.jpg", "mimeType": "image/jpeg", "buffer": picture()}
        page.set_input_files("[name='upload.file.0']", photo)
        press(page, "儲存")
        expect(page.get_by_role("alert")).to_contain_text("影像主題")
        page.fill("#f-subject", "標本側面")
        save(page)

        assert found("三棘天狗鯛") == {"fish-checklist", "fish-specimens", "fish-media"}
        assert public.goto(f"{address}/records/fish-media/002157-1").ok
        source = public.locator("main img[src*='/media/']").first.get_attribute("src")
        assert public.request.get(address + source).headers["content-type"] == "image/webp"

        page.goto(f"{address}/records/fish-specimens/ASIZP0000001")
        with page.expect_navigation():
            page.get_by_role("link", name="編輯").click()
        page.fill("#f-locality_zh", "龜吼漁港")
        save(page)
        assert found("龜吼漁港") == {"fish-specimens"}

        page.get_by_role("link", name=re.compile("^版本")).click()
        expect(page.locator(".changes tbody")).to_contain_text("地名野柳龜吼漁港", **PATIENT)
        assert faults_of(page) == []
        press(page, "還原第 1 版")
        assert page.input_value("#f-locality_zh") == "野柳"
        assert (found("龜吼漁港"), found("野柳")) == (set(), {"fish-specimens"})

        page.goto(f"{address}/staff/upload/fish-specimens")
        rows = "標本編號,學名,地名\nASIZP0000002,Prionurus scalprum,綠島\n".encode()
        page.set_input_files("[name=file]", {"name": "標本.csv", "mimeType": "", "buffer": rows})
        press(page, "上傳並試跑")
        press(page, "確認匯入")
        expect(page.locator(".notice.good")).to_contain_text("匯入完成", **PATIENT)
        assert found("綠島") == {"fish-specimens"}
