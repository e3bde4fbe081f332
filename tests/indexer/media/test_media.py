import io

import av
import numpy
import pytest
from PIL import ExifTags, Image

from bowu.indexer.flatten.media import media_of
from bowu.indexer.media.folder import MediaFolder, UnusableMedia
from bowu.indexer.records.record import Record
from bowu.mappings.profile import Profile

POSITION = "+24.1234+121.5678/"


def photograph():
    """Held on its side, and tagged with where it was taken."""
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    exif[ExifTags.Base.ImageDescription] = POSITION
    exif.get_ifd(ExifTags.IFD.GPSInfo)[ExifTags.GPS.GPSLatitude] = (24.0, 7.0, 24.0)
    Image.new("RGB", (800, 400), "green").save(buffer := io.BytesIO(), "JPEG", exif=exif)
    return buffer.getvalue()


def recording(format, codec):
    with av.open(buffer := io.BytesIO(), "w", format=format) as container:
        container.metadata.update(location=POSITION, title=POSITION)
        if codec in ("h264", "vp8"):
            stream = container.add_stream(codec, rate=10, width=64, height=48)
            stream.set_display_rotation(90)
            frame = av.VideoFrame.from_ndarray(numpy.zeros((48, 64, 3), "uint8"), format="rgb24")
        else:
            stream = container.add_stream(codec, rate=48000, layout="mono")
            frame = av.AudioFrame.from_ndarray(numpy.zeros((1, 9600), "int16"), layout="mono")
            frame.sample_rate = 48000
        stream.metadata["comment"] = POSITION
        container.mux([*stream.encode(frame), *stream.encode()])
    return buffer.getvalue()


@pytest.fixture
def folder(tmp_path):
    return MediaFolder(tmp_path)


def test_a_file_is_stored_once_whatever_its_names(folder):
    assert folder.keep(photograph(), "青帶鳳蝶.jpg") == folder.keep(photograph(), "b/IMG_1.JPG")
    assert len(list(folder.path.glob("originals/*/*"))) == 1


@pytest.mark.parametrize(("size", "shape"), [("thumb", (240, 480)), ("large", (400, 800))])
def test_public_pictures_are_upright_and_tell_no_position(folder, size, shape):
    copy = folder.public_file(folder.keep(photograph(), "a.jpg"), size)
    with Image.open(copy) as picture:
        assert (picture.size, dict(picture.getexif())) == (shape, {})
    assert b"24.1234" not in copy.read_bytes()


@pytest.mark.parametrize(
    ("name", "format", "codec"),
    [
        ("a.mp4", "mp4", "h264"),
        ("a.mov", "mov", "h264"),
        ("a.webm", "webm", "vp8"),
        ("a.m4a", "mp4", "aac"),
        ("a.mp3", "mp3", "mp3"),
        ("a.wav", "wav", "pcm_s16le"),
        ("a.flac", "flac", "flac"),
        ("a.ogg", "ogg", "libopus"),
    ],
)
def test_public_video_and_sound_play_and_tell_no_position(folder, name, format, codec):
    original = recording(format, codec)
    copy = folder.public_file(folder.keep(original, name), "large")
    assert b"24.1234" in original
    assert b"24.1234" not in copy.read_bytes()
    with av.open(copy) as played:
        assert list(played.decode(played.streams[0]))


def test_a_video_shot_on_its_side_stays_upright(folder):
    copy = folder.public_file(folder.keep(recording("mp4", "h264"), "a.mp4"), "large")
    with av.open(copy) as played:
        assert next(played.decode(video=0)).rotation == 90


@pytest.mark.parametrize("name", ["a.jpg", "a.mp4", "a.mp3", "a.svg"])
def test_a_file_that_is_not_what_its_name_says_is_refused(folder, name):
    with pytest.raises(UnusableMedia):
        folder.keep("<svg>這不是圖片</svg>".encode(), name)
    assert not list(folder.path.iterdir())


def test_imported_files_are_served_in_ranges_with_their_own_credit(local_site):
    local_site.file("蛙.jpg", photograph())
    local_site.file("蛙.mp4", recording("mp4", "h264"))
    local_site.add(
        "photos.csv",
        "編號,中文名,圖片,攝影者,授權\n1,莫氏樹蛙,蛙.jpg,甲,CC BY 4.0\n2,莫氏樹蛙,蛙.mp4,乙,CC0\n",
    )
    picture, video = (local_site.get(f"/api/records/photos/{n}").json()["media"][0] for n in "12")
    assert (picture["creator"], video["kind"], video["licence"]) == ("甲", "video", "CC0")
    part = local_site.client.get(video["url"], headers={"Range": "bytes=4-7"})
    assert (part.status_code, part.content) == (206, b"ftyp")
    assert local_site.get(picture["url"]).headers["content-type"] == "image/webp"
    assert local_site.get(picture["url"].replace("large", "originals")).status_code >= 400


def test_files_elsewhere_are_linked_unless_the_locality_is_withheld():
    fields = [
        {"key": "photo", "label": "照片", "type": "media", "role": "media"},
        {"key": "by", "label": "攝影者", "role": "creator"},
        {"key": "call", "label": "叫聲", "type": "url"},
    ]
    profile = Profile(name="owls", label="鴞", kind="observation", fields=fields)
    record = Record(
        profile,
        {
            "photo": ("https://example.org/1.jpg", "https://example.org/2.jpg", "javascript:1.jpg"),
            "by": ("甲", "乙", "丙"),
            "call": ("https://example.org/1.mp3", "https://example.org/about"),
        },
    )
    linked = [(each.kind, each.creator) for each in media_of(record, {}, ())]
    assert linked == [("picture", "甲"), ("picture", "乙"), ("sound", "")]
    assert media_of(record, {}, (), withheld=True) == []
