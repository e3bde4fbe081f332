import gzip
import io
import tarfile

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from bowu.indexer.problems import UnreadableFile
from bowu.indexer.readers import limits
from bowu.indexer.readers.opening import open_sources
from tests.indexer.readers.reading import read, read_all, save, zipped
from tests.needs import shared

CSV = "名稱,縣市\n山羌,南投\n".encode()
CELLS = [{"名稱": "山羌", "縣市": "南投"}]


def workbook():
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, CELLS[0].keys())
        sheet.write_row(1, 0, CELLS[0].values())
    return buffer.getvalue()


def tarred(files):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w:gz") as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return buffer.getvalue()


FORMS = {
    "csv": CSV,
    "json": '[{"名稱": "山羌", "縣市": "南投"}]'.encode(),
    "xml": "<獸><名稱>山羌</名稱><縣市>南投</縣市></獸>".encode(),
    "xlsx": workbook(),
    "zip": zipped({"a.csv": CSV}),
    "tgz": tarred({"a.csv": CSV}),
    "gz": gzip.compress(CSV),
}


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("checklists/taibnet-species.csv", 8687),
        ("checklists/taicol-mammals.csv", 129),
        ("checklists/taicol-reptiles.csv", 136),
        ("checklists/families.xls", 2554),
        ("descriptions/zoo-animals.json", 313),
        ("descriptions/zoo-plants.csv", 276),
        ("occurrences/frog-survey.csv", 18084),
        ("occurrences/tree-frog-2019.xlsx", 4332),
        ("occurrences/tree-frog-big5.csv", 4935),
        ("occurrences/tbia-sample.csv", 3000),
        ("occurrences/reef-fishes.csv", 14496),
    ],
)
def test_real_files_give_all_their_rows(name, count):
    result = read(shared(f"data/{name}"))
    assert (len(result.rows), result.reported("rejected")) == (count, [])


@pytest.mark.parametrize("ending", ["", ".txt", ".xls", ".csv"])
@pytest.mark.parametrize("form", FORMS)
def test_content_decides_the_format(tmp_path, form, ending):
    assert read(save(tmp_path / f"獸{ending}", FORMS[form])).cells == CELLS


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.csv", None, "no such file"),
        ("a.csv", b"", "empty"),
        ("a.csv", b"\xef\xbb\xbf \r\n,,\n", "empty"),
        ("a.csv", "名稱,縣市\n", "no records"),
        ("a.csv", bytes(range(256)), "neither text nor a workbook"),
        ("a.xlsx", FORMS["xlsx"][:900], "damaged"),
        ("a.xls", b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        ("a.xlsx", "not a workbook\nat all", r"not the \.xlsx"),
        ("a.docx", zipped({"word/document.xml": "<a/>"}), "Word"),
        ("a.zip", zipped({"a.jpg": "picture"}), "holds no CSV"),
        ("a.xml", "蝶", "no XML element"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read_is_named_with_the_cause(tmp_path, name, content, cause):
    if content is not None:
        save(tmp_path / name, content)
    with pytest.raises(UnreadableFile, match=f"{name}.*{cause}"):
        read(tmp_path / name)


@given(st.sampled_from(list(FORMS)), st.integers(0, 9999), st.binary(max_size=6), st.booleans())
def test_damage_gives_rows_or_a_message_and_never_a_crash(tmp_path, form, place, noise, is_cut):
    content = FORMS[form]
    place %= len(content)
    damaged = content[:place] + noise + (b"" if is_cut else content[place + len(noise) :])
    try:
        results = read_all(save(tmp_path / f"獸.{form}", damaged))
    except UnreadableFile as error:
        assert "獸" in str(error)
    else:
        assert all(result.rows or result.problems for result in results)


def test_each_table_in_a_zip_is_a_source_and_a_broken_one_is_reported(tmp_path):
    files = {
        "2019/獸.csv": CSV,
        "2020/獸.xlsx": FORMS["xlsx"],
        "壞.json": "[{",
        "README.txt": "讀我",
    }
    first, second = read_all(save(tmp_path / "a.zip", zipped(files)))
    assert first.cells == second.cells == CELLS
    assert (first.source.stem, second.source.stem) == ("獸", "獸-2")
    assert "壞.json" in str(first.problems[0])
    assert first.source.detected["files left out"] == "README.txt"


def test_names_in_a_zip_made_on_taiwanese_windows_are_readable(tmp_path):
    content = zipped({"XXXXXXXX.csv": CSV}).replace(b"XXXXXXXX", "獸類調查".encode("cp950"))
    assert read(save(tmp_path / "a.zip", content)).source.stem == "獸類調查"


@pytest.mark.parametrize(
    ("limit", "form"),
    [
        ("FILE_BYTES", "csv"),
        ("XML_BYTES", "xml"),
        ("UNPACKED_BYTES", "zip"),
        ("UNPACKED_BYTES", "tgz"),
        ("WORKBOOK_UNPACKED_BYTES", "xlsx"),
        ("LINE_CHARACTERS", "csv"),
    ],
)
def test_a_file_past_a_limit_is_refused(tmp_path, monkeypatch, limit, form):
    monkeypatch.setattr(limits, limit, 5)
    with pytest.raises(UnreadableFile, match="the limit of"):
        read(save(tmp_path / f"a.{form}", FORMS[form]))


@pytest.mark.parametrize("form", ["file", "folder", "zip", "tgz"])
def test_media_come_from_beside_the_source_and_never_from_outside(tmp_path, form):
    secret = save(tmp_path / "secret.jpg", "機密")
    files = {"獸.csv": CSV, "圖/山羌.JPG": b"picture"}
    for name, content in files.items():
        save(tmp_path / "in" / name, content)
    (tmp_path / "in/link.jpg").symlink_to(secret)
    files["../secret.jpg"] = b"planted"
    paths = {
        "file": tmp_path / "in/獸.csv",
        "folder": tmp_path / "in",
        "zip": save(tmp_path / "a.zip", zipped(files)),
        "tgz": save(tmp_path / "a.tgz", tarred(files)),
    }
    with open_sources(paths[form]) as [source]:
        assert source.read_media("圖\\山羌.jpg") == b"picture"
        for name in ("../secret.jpg", "圖/../../secret.jpg", str(secret), "link.jpg", "圖", ""):
            assert source.read_media(name) is None
