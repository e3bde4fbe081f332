import io
import random
import tempfile

import pytest
from PIL import Image, ImageDraw

from bowu.indexer.likeness.describers import LIGHT, has_photo_extra
from bowu.indexer.likeness.descriptor_file import DescriptorFile
from bowu.indexer.publishing.catching_up import catch_up
from bowu.indexer.store.records import State
from bowu.portal.photo import likenesses
from bowu.portal.photo.upload import MOST_BYTES
from tests import needs

HEADER = ["編號", "中文名", "學名", "縣市", "照片"]
SPECIES = {
    "white": ["紋白蝶", "Pieris rapae", "南投縣"],
    "gold": ["黃蝶", "Eurema hecabe", "南投縣"],
    "blue": ["琉璃蛺蝶", "Kaniska canace", "花蓮縣"],
}


def encoded(picture, format="PNG"):
    picture.save(buffer := io.BytesIO(), format)
    return buffer.getvalue()


def drawn(colour, margin, format="PNG"):
    picture = Image.new("RGB", (160, 120), "darkgreen")
    pen = ImageDraw.Draw(picture)
    pen.ellipse((margin, margin, 160 - margin, 120 - margin), colour)
    pen.ellipse((60, 50, 75, 65), "black")
    return encoded(picture, format)


def stock(site, model=LIGHT):
    site.file("data/site.toml", f"[photo]\nmodel = '{model}'")
    rows = []
    for colour, cells in SPECIES.items():
        for margin in (20, 30):
            site.file(name := f"{colour}{margin}.png", drawn(colour, margin))
            rows.append([f"{colour}{margin}", *cells, name])
    site.add("photos.csv", [HEADER, *rows])
    return site


def send(site, content, path="/api/search/photo", data=None, **filters):
    return site.client.post(path, params=filters, data=data, files={"photo": ("a.jpg", content)})


def titles(response):
    assert response.status_code == 200, response.text
    return [hit["title"] for hit in response.json()["hits"]]


@pytest.fixture(scope="module")
def pictured(make_site):
    return stock(make_site())


def test_a_photo_gives_each_species_once_with_its_closest_pictures(pictured):
    answer = send(pictured, drawn("gold", 25, "JPEG")).json()
    assert answer.keys() >= pictured.search().keys()
    assert (answer["total"], answer["hits"][0]["title"]) == (3, "黃蝶")
    assert len(answer["hits"][0]["pictures"]) == 2
    assert "不是鑑定結果" in answer["notice"]


@pytest.mark.parametrize("batch", [2000, 1])
def test_a_photo_is_searched_within_the_filters_however_many_pass(pictured, monkeypatch, batch):
    monkeypatch.setattr(likenesses, "_BATCH", batch)
    photo = drawn("gold", 25)
    assert titles(send(pictured, photo, region="花蓮")) == ["琉璃蛺蝶"]
    assert titles(send(pictured, photo, data={"q": "Pieris"})) == ["紋白蝶"]
    assert titles(send(pictured, photo, region="臺東")) == []
    assert send(pictured, photo, colour="red").status_code == 400


def test_every_stored_picture_offers_its_look_alikes_without_itself(pictured):
    file = pictured.search("blue20")["hits"][0]["picture"].rpartition("/")[2]
    assert f"/photo?like={file}" in pictured.get("/records/photos/blue20").text
    [first, *_] = pictured.get("/api/search/photo", like=file).json()["hits"]
    assert [each["record"] for each in first["pictures"]] == ["/records/photos/blue30"]
    assert "不是鑑定結果" in pictured.get("/photo", like=file).text


def test_a_stage_filter_leaves_only_that_stages_pictures(local_demo):
    hits = send(local_demo, drawn("green", 20), stage="larva", kind="species").json()["hits"]
    assert {picture["stage"] for hit in hits for picture in hit["pictures"]} == {"larva"}


@pytest.mark.parametrize("content", [b"", "蝴蝶".encode(), drawn("white", 20)[:200], b"%!PS-Adobe"])
def test_a_file_that_is_no_picture_gets_a_clear_message(pictured, content):
    for path in ("/api/search/photo", "/photo"):
        response = send(pictured, content, path)
        assert response.status_code == 400 and "不是可讀取的圖片" in response.text


def test_a_request_without_a_photo_is_told_the_fields_name(pictured):
    for body in ({"json": {}}, {"files": {"image": ("a.png", drawn("white", 20))}}):
        response = pictured.client.post("/api/search/photo", **body)
        assert response.status_code == 400 and "photo" in response.json()["detail"]


def test_too_many_bytes_or_pixels_are_refused(pictured):
    assert send(pictured, bytes(MOST_BYTES)).status_code == 413
    response = send(pictured, encoded(Image.new("1", (9000, 9000))), lang="en")
    assert response.status_code == 413 and "64 megapixels" in response.text


@pytest.mark.parametrize(("mode", "size"), [("RGBA", 1), ("CMYK", 40), ("I;16", 40), ("P", 700)])
def test_unusual_pictures_are_searched_too(pictured, mode, size):
    assert len(titles(send(pictured, encoded(Image.new(mode, (size, 1)), "TIFF")))) == 3


def test_a_large_upload_never_reaches_the_disk(pictured, monkeypatch):
    noise = encoded(Image.frombytes("RGB", (900, 900), random.Random(0).randbytes(2_430_000)))
    monkeypatch.setattr(tempfile, "TemporaryFile", lambda **_: pytest.fail("spooled to disk"))
    before = set(pictured.site.media.path.rglob("*"))
    assert "data:image/jpeg" in send(pictured, noise, "/photo").text
    assert set(pictured.site.media.path.rglob("*")) == before


def test_a_cataloguers_picture_answers_at_once_and_only_while_it_is_public(local_site):
    site, photo = stock(local_site).site, drawn("red", 20)
    stored = site.media.keep(photo, "red.png")

    def save(state):
        with site.writing() as store:
            with store.transaction():
                cells = store.records.get("photos", "white20").cells
                change = store.records.begin_change("curator")
                store.records.save(
                    change, "photos", "white20", cells, {"white20.png": stored}, state
                )
            catch_up(site, store)
        return send(local_site, photo).text

    assert stored in save(State.PUBLISHED)
    assert stored not in save(State.UNPUBLISHED)
    assert local_site.get("/photo", like=stored).status_code == 404


def test_descriptors_are_computed_once_and_mended_after_a_crash(local_site):
    site = stock(local_site).site
    file = DescriptorFile.of(site, LIGHT)
    whole = file.path.read_bytes()
    for damaged, rebuild in ((whole, True), (whole[:-100], False), (b"", False)):
        file.path.write_bytes(damaged)
        with site.writing() as store:
            catch_up(site, store, rebuild=rebuild)
        assert file.size == len(whole) and len(file.read()[0]) == 6


def test_a_model_that_cannot_be_loaded_leaves_the_light_descriptor(local_site, caplog):
    local_site.file("data/empty-model/config.json", "{}")
    answer = send(stock(local_site, "empty-model"), drawn("blue", 25)).json()
    assert (answer["model"], answer["hits"][0]["title"]) == ("light", "琉璃蛺蝶")
    assert "empty-model" in caplog.text


def test_a_site_without_pictures_finds_nothing(local_site):
    assert titles(send(local_site, drawn("white", 20))) == []


@pytest.mark.skipif(not has_photo_extra(), reason="needs the photo extra")
@pytest.mark.parametrize("from_folder", [False, True])
def test_a_pretrained_model_knows_a_butterfly_from_another_photo_of_it(local_site, from_folder):
    import transformers

    model = "microsoft/resnet-50"
    if from_folder:
        for kind in (transformers.AutoModel, transformers.AutoImageProcessor):
            kind.from_pretrained(model).save_pretrained(local_site.site.folder / "resnet-50")
    local_site.file("data/site.toml", f"[photo]\nmodel = '{'resnet-50' if from_folder else model}'")
    rows, unseen = [["學名", "照片"]], {}
    for name in ("Danaus plexippus", "Pieris rapae", "Vanessa atalanta"):
        photos = sorted(needs.shared(f"data/photos/{name.replace(' ', '_')}").iterdir())
        unseen[name] = photos[0].read_bytes()
        rows += [[name, local_site.file(name + p.name, p.read_bytes()).name] for p in photos[1:4]]
    local_site.add("photos.csv", rows)
    for name, photo in unseen.items():
        answer = send(local_site, photo).json()
        assert (answer["model"], answer["hits"][0]["scientific_name"]) == ("resnet-50", name)
