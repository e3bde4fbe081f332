import io

import pytest
from PIL import Image

from bowu.indexer.editing import desk
from bowu.indexer.engines.engine import EngineUnavailable
from bowu.indexer.publishing.catching_up import catch_up
from bowu.mappings.library import ProfileLibrary
from bowu.portal.catalogue import forms
from tests.portal.accounts.staff import (
    FISH,
    SPECIMEN,
    Form,
    Person,
    add_account,
    administrator,
    picture,
    stored,
    text_of,
)

LOTS, LOT = "fish-specimens", "ASIZP0000001"
PHOTO = {
    "scientific_name": "Prionurus scalprum",
    "media_type": "照片",
    "subject": "側面",
    "taken_on": "2001-05",
    "author_en": "M.-Y. Lin",
}
ROWS = [["標本編號", "學名", "地名", "標本狀況"], [LOT, "Prionurus scalprum", "野柳", "Good"]]


@pytest.fixture
def curator(local_site):
    person = administrator(local_site, LOTS)
    person.save(LOTS, **SPECIMEN)
    return person


def test_a_saved_record_is_found_on_the_next_request_and_is_stamped(site):
    person = administrator(site, LOTS)
    assert person.form(LOTS)["condition"] == ["良好"]
    assert "建檔：林美玉 (meiyu)" in text_of(person.save(LOTS, **SPECIMEN))
    assert site.ids("野柳") == [LOT]
    add_account(site, "jianhong", "cataloguer", LOTS, name="陳建宏")
    page = text_of(Person(site, "jianhong").save(LOTS, LOT, locality_zh="蘭嶼"))
    assert "建檔：林美玉" in page and "最近修改：陳建宏" in page
    assert (site.ids("野柳"), site.ids("蘭嶼")) == ([], [LOT])


def test_every_profile_has_a_form_with_all_its_fields(local_site):
    library = ProfileLibrary()
    person = administrator(local_site, *library.names())
    for name in library.names():
        form = person.form(name, lang="en")
        assert all(form[field.key] for field in library.load(name).fields), name
        assert form.send().status_code in (200, 422)


def test_saving_a_form_untouched_changes_nothing_in_any_sample_collection(own_demo):
    person = administrator(own_demo)
    with own_demo.site.reading() as store:
        firsts = "number IN (SELECT min(number) FROM records GROUP BY collection)"
        some = list(store.records.where(firsts))
    for each in some:
        assert "done=same" in str(person.save(each.collection, each.id).url), each.id


def test_a_rejected_form_says_why_and_keeps_the_text_and_the_picture(local_site):
    person = administrator(local_site, "fish-media")
    typed = PHOTO | {"media_number": "21-57", "taken_on": "某天", "subject": "", "caption": "<b>魚"}
    upload = {"upload.file.0": ("鯛.jpg", picture())}
    refused = person.form("fish-media").send(upload, link="javascript:alert(1)", **typed)
    assert refused.status_code == 422
    for cause in ("格式不符", "這個欄位必填", "看不懂「某天」", "http:// 或 https://"):
        assert cause in text_of(refused)
    again = Form(person.client, refused)
    assert (again["caption"], again["taken_on"], again["file"]) == (["<b>魚"], ["某天"], ["鯛.jpg"])
    again.send(**PHOTO, media_number="2157-1", link="", also={"hidden": "on"})
    assert local_site.ids() == []
    [source] = person.form("fish-media", "002157-1").element.xpath(".//img/@src")
    assert person.get(source).headers["content-type"] == "image/webp"
    person.post("/staff/state/fish-media/002157-1", action="publish", version=1)
    assert source.rpartition("/")[2] in local_site.get("/records/fish-media/002157-1").text


def test_a_picture_far_larger_than_any_other_form_is_taken_up_to_the_limit(local_site):
    form = administrator(local_site, "fish-media").form("fish-media")
    Image.new("RGB", (2000, 2000)).save(scan := io.BytesIO(), "BMP")
    assert form.send({"upload.file.0": ("鯛.bmp", scan.getvalue())}, **PHOTO).status_code == 200
    over = {"Content-Length": str(forms.MOST_BYTES + 1)}
    assert form.client.post(form.element.action, headers=over).status_code == 413


@pytest.mark.parametrize("name", ["fish.svg", "fish.html", "fish.jpg"])
def test_what_is_not_a_picture_is_not_taken(local_site, name):
    person = administrator(local_site, "fish-media")
    refused = person.form("fish-media").send({"upload.file.0": (name, b"<svg/>")}, **PHOTO)
    assert refused.status_code == 422 and name in text_of(refused)


def test_keys_are_checked_for_form_and_duplicates(local_site, curator):
    def check(number, **more):
        query = {"f.specimen_number": number, **more}
        return curator.get(f"/staff/key/{LOTS}", params=query).json()

    assert "5 個英文字母 + 7 個數字" in check("ASIZP1")["message"]
    assert check("ａｓｉｚｐ0000001")["url"] == f"/catalogue/{LOTS}/{LOT}"
    assert check("ASIZP0000002")["ok"] and check(LOT, own=LOT)["ok"]
    assert "已經有" in text_of(curator.form(LOTS).send(**SPECIMEN))
    curator.start("fish-checklist")
    with_author = FISH | {"scientific_name": "Prionurus scalprum Valenciennes"}
    assert "不含命名者" in text_of(curator.form("fish-checklist").send(**with_author))
    assert "與學名不一致" in text_of(curator.form("fish-checklist").send(**FISH, genus="Naso"))


def test_a_form_sent_twice_makes_one_record_even_with_no_key(local_site):
    form = administrator(local_site, "fish-media").form("fish-media")
    assert [form.send(**PHOTO).status_code for _ in range(2)] == [200, 422]
    assert len(local_site.ids()) == 1


def test_a_repeat_is_added_by_a_button_without_saving(local_site):
    person = administrator(local_site, "fish-checklist")
    grown = person.form("fish-checklist").send(
        **FISH, common_name="黑豬哥", also={"add": "common_name"}
    )
    form = Form(person.client, grown)
    assert form["common_name"] == ["黑豬哥", ""] and local_site.ids() == []
    form.send(common_name=["黑豬哥", "三棘天狗鯛"], common_name_region=["", "澎湖"])
    assert person.form("fish-checklist", FISH["scientific_name"])["common_name_region"] == [
        "",
        "澎湖",
    ]


def test_copy_as_new_keeps_all_but_the_key(local_site, curator):
    copy = curator.form(LOTS, copy=LOT)
    assert (copy["specimen_number"], copy["locality_zh"]) == ([""], ["野柳"])
    copy.send(specimen_number="ASIZP0000002")
    assert len(local_site.ids("野柳")) == 2


def test_any_id_has_a_form(local_site):
    rows = [["catalogNumber", "scientificName", "locality"]]
    rows += [[id, "Rana longicrus", "臺北"] for id in ("new", "NMNS/42 #7?", "蛙%1")]
    local_site.add("frogs.csv", rows, collection="蛙")
    person = administrator(local_site)
    for id in local_site.ids():
        person.form("蛙", id, stored=1).send(locality="宜蘭")
    assert set(local_site.ids("宜蘭")) == {"new", "NMNS/42 #7?", "蛙%1"}


def test_two_editors_see_both_versions_and_lose_neither(local_site, curator):
    mine = curator.form(LOTS, LOT)
    curator.save(LOTS, LOT, locality_zh="金山", collector_zh="陳建宏")
    clash = mine.send(locality_zh="萬里", method="垂釣")
    assert clash.status_code == 409 and "兩人都改了金山萬里" in text_of(clash).replace(" ", "")
    assert local_site.ids("金山") == [LOT]
    Form(curator.client, clash).send()
    both = curator.form(LOTS, LOT)
    assert both["locality_zh"] + both["collector_zh"] + both["method"] == ["萬里", "陳建宏", "垂釣"]
    assert "金山" in text_of(curator.get(f"/staff/versions/{LOTS}/{LOT}"))


def test_an_editor_follows_a_record_whose_key_was_changed_meanwhile(local_site, curator):
    mine = curator.form(LOTS, LOT)
    curator.save(LOTS, LOT, specimen_number="ASIZP0000009")
    Form(curator.client, mine.send(locality_zh="萬里")).send()
    assert local_site.ids("萬里") == local_site.ids() == ["ASIZP0000009"]


def test_versions_compare_and_restore(local_site, curator):
    first = stored(local_site, LOTS, LOT).cells
    curator.save(LOTS, LOT, locality_zh="蘭嶼")
    page = f"/staff/versions/{LOTS}/{LOT}"
    assert "地名野柳蘭嶼" in text_of(curator.get(page))
    assert curator.post(page, restore=1, version=1).status_code == 409
    curator.post(page, restore=1, version=2)
    assert stored(local_site, LOTS, LOT).cells == first and local_site.ids("野柳") == [LOT]
    assert "地名蘭嶼野柳" in text_of(curator.get(page, params={"old": 2, "new": 3}))


def test_unpublishing_and_deleting_are_undone_one_at_a_time(local_site, curator):
    for version, (action, state) in enumerate(
        [("unpublish", "unpublished"), ("delete", "deleted"), ("undelete", "unpublished")], 1
    ):
        curator.post(f"/staff/state/{LOTS}/{LOT}", action=action, version=version)
        assert stored(local_site, LOTS, LOT).state == state and local_site.ids() == []
        assert LOT in text_of(curator.get(f"/catalogue/{LOTS}", params={"state": state}))
    curator.post(f"/staff/state/{LOTS}/{LOT}", action="publish", version=4)
    assert local_site.ids() == [LOT]


def test_an_import_keeps_an_edit_unless_told_and_an_edit_keeps_the_other_cells(local_site):
    local_site.add("lots.csv", ROWS, profile=LOTS)
    administrator(local_site).save(LOTS, LOT, locality_zh="蘭嶼")
    assert stored(local_site, LOTS, LOT).cells == dict(zip(*ROWS, strict=True)) | {"地名": "蘭嶼"}
    assert local_site.add("lots.csv", ROWS, profile=LOTS).counts["unchanged"] == 1
    changed = [ROWS[0], [LOT, "Prionurus scalprum", "綠島", "Good"]]
    assert local_site.add("lots.csv", changed, profile=LOTS).counts["rejected"] == 1
    assert local_site.ids("蘭嶼") == [LOT]
    local_site.add("lots.csv", changed, profile=LOTS, overwrite_edits=True)
    assert local_site.ids("綠島") == [LOT]


def test_a_busy_site_hands_the_form_back(local_site, curator, monkeypatch):
    monkeypatch.setattr(desk, "WAIT_SECONDS", 0.05)
    with local_site.site.writing():
        busy = curator.form(LOTS, LOT).send(locality_zh="蘭嶼")
    assert busy.status_code == 503 and "有匯入正在進行" in text_of(busy)
    Form(curator.client, busy).send()
    assert local_site.ids("蘭嶼") == [LOT]


def test_with_the_engine_down_a_save_is_kept_and_says_so(local_site, curator, monkeypatch):
    def unreachable(*names):
        raise EngineUnavailable("No answer.")

    with monkeypatch.context() as outage:
        outage.setattr(local_site.client.app.state.portal.site.engine, "notes", unreachable)
        assert "連不上搜尋引擎" in text_of(curator.save(LOTS, LOT, locality_zh="蘭嶼"))
        assert curator.get(f"/staff/quality/{LOTS}").status_code == 200
    with local_site.site.writing() as store:
        catch_up(local_site.site, store)
    assert local_site.ids("蘭嶼") == [LOT]
