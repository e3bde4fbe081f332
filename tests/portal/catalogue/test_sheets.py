import csv
import io
import time

import lxml.html
import pytest

from bowu.portal.catalogue.jobs import Job
from tests.portal.accounts.staff import FISH, Person, add_account, administrator, text_of

LOTS = "fish-specimens"
HEADER = ["標本編號", "學名", "地名", "縣市", "緯度", "經度", "計畫名稱", "標本狀況", "備註"]
ROWS = [
    HEADER,
    ["ASIZP0000001", "Prionurus scalprum", "野柳", "", "", "", "臺灣沿岸調查", "借出", "=1+1"],
    ["ASIZP0000002", "Prionurus scalprun", "墾丁", "屏東縣", "25.1", "121.55", "", "良好", ""],
]


def as_csv(rows):
    csv.writer(text := io.StringIO()).writerows(rows)
    return text.getvalue().encode()


def finished(person, answer):
    deadline = time.monotonic() + 120
    while "<progress" in answer.text and time.monotonic() < deadline:
        time.sleep(0.05)
        answer = person.get(answer.url)
    return answer


def upload(person, path, content, name="標本.csv", **options):
    return finished(person, person.post(path, {"file": (name, content)}, **options))


@pytest.fixture
def curator(local_site):
    local_site.add("lots.csv", ROWS, profile=LOTS)
    return administrator(local_site)


def test_an_upload_is_tried_then_confirmed_once_by_its_owner(local_site):
    boss = administrator(local_site, LOTS)
    add_account(local_site, "jianhong", "cataloguer", LOTS)
    person = Person(local_site, "jianhong")
    tried = upload(person, f"/staff/upload/{LOTS}", as_csv([*ROWS, ROWS[1]]), "../標本.csv")
    assert "讀取3新增2更新0不變0未收1" in text_of(tried) and local_site.ids() == []
    assert person.get(f"{tried.url}/problems.xlsx").content[:2] == b"PK"
    assert boss.post(tried.url).status_code == 404
    for _ in range(2):
        done = text_of(finished(person, person.post(tried.url)))
        assert "匯入完成" in done and "新增2" in done
    assert len(local_site.ids(collection=LOTS)) == 2


def test_a_cataloguers_file_cannot_choose_another_collection(local_site):
    boss = administrator(local_site, "fish-biology")
    tried = upload(boss, "/staff/upload/fish-biology", as_csv(ROWS))
    finished(boss, boss.post(tried.url))
    with local_site.site.reading() as store:
        assert list(store.collections.all()) == ["fish-biology"]


def test_an_unreadable_upload_says_why_and_names_no_folder(local_site):
    page = text_of(upload(administrator(local_site), "/staff/upload", b"PK\x03\x04", "壞.xlsx"))
    assert "無法匯入" in page and "壞.xlsx:" in page and "uploads" not in page


def test_an_upload_whose_server_stopped_says_so(local_site, curator):
    tried = upload(curator, f"/staff/upload/{LOTS}", as_csv(ROWS))
    state = Job(local_site.site, tried.url.path.rpartition("/")[2]).folder / "state.json"
    state.write_bytes(state.read_bytes().replace(b'"checked"', b'"importing"'))
    assert "伺服器中途停止" in text_of(curator.get(tried.url))


@pytest.mark.parametrize("query", [{"q": "台湾 沿岸"}, {"q": "loan", "field": "condition"}])
def test_staff_find_by_private_fields_what_the_public_cannot(local_site, curator, query):
    page = text_of(curator.get(f"/catalogue/{LOTS}", params=query))
    assert "ASIZP0000001" in page and "ASIZP0000002" not in page
    assert local_site.ids(query["q"], match="all") == []


@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_an_export_holds_private_fields_and_imports_unchanged(local_site, curator, format):
    history = {
        "old_name": ["Naso a", "Naso b"],
        "identified_by": ["", "陳"],
        "remarks": ["甲", "乙"],
    }
    curator.save(LOTS, "ASIZP0000002", **history)
    exported = curator.get(f"/staff/export/{LOTS}", params={"format": format}).content
    report = local_site.add(f"out.{format}", exported, collection=LOTS, overwrite_edits=True)
    assert report.counts["unchanged"] == 2
    some = curator.get(f"/staff/export/{LOTS}", params={"format": "csv", "q": "沿岸"}).text
    assert "'=1+1" in some and "ASIZP0000002" not in some


def test_the_quality_page_links_each_doubt_to_its_field_until_it_is_mended(local_site, curator):
    curator.start("fish-checklist")
    curator.save("fish-checklist", **FISH)

    def doubts(concern):
        page = curator.get(f"/staff/quality/{LOTS}", params={"concern": concern})
        links = lxml.html.fromstring(page.text).xpath("//ul[@class='findings']//a/@href")
        return [link.rpartition("/")[2] for link in links], text_of(page)

    links, page = doubts("name")
    assert links == ["ASIZP0000002#f-scientific_name"] and "相近的名稱：Prionurus scalprum" in page
    assert doubts("place")[0] == ["ASIZP0000002#f-latitude"]
    assert "ASIZP0000001#f-collector_id" in doubts("missing")[0]
    curator.save(LOTS, "ASIZP0000002", scientific_name="Prionurus scalprum", county_zh="臺北市")
    assert doubts("name")[0] == doubts("place")[0] == []
