from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.indexer.problems import UnreadableFile
from tests.indexer.readers.reading import read, save, zipped
from tests.needs import shared


@pytest.fixture
def file(tmp_path):
    return lambda content: read(save(tmp_path / "蝶.xml", content))


def record(name):
    return f"<butterfly><cname>{name}</cname><family>鳳蝶科</family></butterfly>\n"


def test_the_butterfly_example_reads_with_its_prose_unwrapped():
    result = read(shared("examples/butterfly.xml"))
    [cells] = result.cells
    assert (result.source.record_type, result.problems) == ("butterfly", [])
    assert cells["classification/sub_species"] == "connectens"
    assert "昆士蘭" in cells["geographic/global"]


def test_big5_is_read_as_cp950_and_bad_bytes_cost_one_record(file):
    text = f'<?xml version="1.0" encoding="Big5"?>\n<all>\n{record("裏白")}{record("@")}'
    result = file(f"{text}{record('曙鳳蝶')}</all>".encode("cp950").replace(b"@", b"\xff"))
    assert result.column("cname") == ["裏白", "曙鳳蝶"]
    assert [(p.severity, p.row, p.field) for p in result.problems] == [("rejected", 4, "cname")]
    assert [row.id_from_file for row in result.rows] == ["蝶", "蝶-3"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_file_saved_again_under_its_old_declaration_is_read(file, encoding):
    text = '<?xml version="1.0" encoding="Big5"?>' + record("曙鳳蝶")
    assert file(text.encode(encoding)).column("cname") == ["曙鳳蝶"]


@pytest.mark.parametrize(
    "bad",
    [
        "<butterfly><cname>壞</name></butterfly>\n",
        "<butterfly><cname>壞</butterfly>\n",
        "<butterfly><cname>壞</cname>\n",
        "<cname>壞</cname></butterfly>\n",
        f"<butterfly>{'<a>' * 60}壞{'</a>' * 60}</butterfly>\n",
    ],
)
@pytest.mark.parametrize("place", [0, 1, 2])
def test_a_broken_record_does_not_cost_the_others(file, bad, place):
    records = [record("曙鳳蝶"), record("青鳳蝶")]
    records.insert(place, bad)
    result = file(f"<all>\n{''.join(records)}</all>")
    assert result.column("cname") == ["曙鳳蝶", "青鳳蝶"]
    assert result.reported("rejected") == [place + 2]


@pytest.mark.parametrize(
    ("written", "text"),
    [
        ("Siebold & Zucc.", "Siebold & Zucc."),
        ("體長<5mm &amp; 寬", "體長<5mm & 寬"),
        ("貝氏&#x00004C57;&nbsp;", "貝氏䱗"),
        ("<![CDATA[</butterfly> & 蝶]]>", "</butterfly> & 蝶"),
        ("屬於<i>Graphium</i>屬<!-- <butterfly> -->", "屬於Graphium屬"),
        ("昆士\r\n  蘭 Graphium\n sarpedon", "昆士蘭 Graphium sarpedon"),
    ],
)
def test_text_is_kept_as_its_writer_meant(file, written, text):
    assert file(record(written)).column("cname") == [text]


def test_repeated_groups_stay_aligned_within_one_record(file):
    images = '<image><file>a.jpg</file></image><image sex="雌"><file>b.jpg</file></image>'
    assert file(f'<butterfly id="7"><cname>曙鳳蝶</cname>{images}</butterfly>').cells == [
        {"@id": "7", "cname": "曙鳳蝶", "image/file": ["a.jpg", "b.jpg"], "image/@sex": ["", "雌"]}
    ]


@pytest.mark.parametrize("count", [1, 3])
@pytest.mark.parametrize(
    "wrapping",
    [
        "<蝴蝶>{}</蝴蝶>",
        "<蝴蝶><title>名錄</title>{0}</蝴蝶>",
        "<butterflies><owner>館</owner>{}</butterflies>",
        "<response><header><count>3</count></header><body><items>{}</items></body></response>",
    ],
)
def test_records_are_found_inside_their_wrapping(file, wrapping, count):
    assert file(wrapping.format(record("曙鳳蝶") * count)).column("cname") == ["曙鳳蝶"] * count


def test_prefixes_are_dropped_and_a_field_may_share_the_records_name(file):
    one = "<d:species><d:genus>Graphium</d:genus><d:species>sarpedon</d:species></d:species>"
    result = file(f'<list xmlns:d="urn:d">{one}{one}</list>')
    assert result.cells == [{"genus": "Graphium", "species": "sarpedon"}] * 2


def test_a_file_cut_short_says_so(file):
    assert "cut short" in file(f"<all>{record('曙鳳蝶') * 2}").problems[0].cause


def test_entities_are_never_expanded(file, tmp_path):
    secret = save(tmp_path / "secret.txt", "機密")
    entities = f'<!ENTITY x SYSTEM "{secret.as_uri()}"><!ENTITY y "蝶">'
    result = file(f"<!DOCTYPE butterfly [{entities}]>{record('&x;&y;')}")
    assert result.column("cname") == ["&x;&y;"]
    assert "entities" in result.problems[0].cause


def test_a_web_page_is_not_taken_for_records(file):
    with pytest.raises(UnreadableFile, match="web page"):
        file("<html><table><tr><td>蝶</td></tr></table></html>")


def test_a_folder_or_zip_of_xml_files_is_one_source(tmp_path):
    files = {"b10.xml": record("丙"), "b2.xml": f"<all>{record('甲')}{record('乙')}</all>"}
    files |= {"b3.xml": "", "舊/b2.xml": record("丁"), "a.jpg": "picture"}
    for name, content in files.items():
        save(tmp_path / "蝶" / name, content)
    for path in (tmp_path / "蝶", save(tmp_path / "蝶.zip", zipped(files))):
        result = read(path)
        ids = {row.id_from_file: row.cells["cname"] for row in result.rows}
        assert ids == {"b2": "甲", "b2-2": "乙", "b10": "丙", "舊-b2": "丁"}
        assert [p.file.rpartition("/")[2] for p in result.problems] == ["b3.xml"]


@given(st.lists(st.text("蝶𩷶a <>&\"']/!-", min_size=1).map(str.strip).filter(bool), min_size=1))
def test_any_escaped_text_reads_back(tmp_path, names):
    text = f"<all>{''.join(record(escape(name)) for name in names)}</all>"
    assert read(save(tmp_path / "a.xml", text)).column("cname") == names


@given(st.lists(st.sampled_from(["<a>", "</a>", "<b x=", '"', "&", "<", ">", "蝶", "<a/>"])))
def test_no_rubbish_in_one_record_reaches_its_neighbours(tmp_path, rubbish):
    text = f"<all>{record('甲')}{record(''.join(rubbish))}{record('乙')}</all>"
    result = read(save(tmp_path / "a.xml", text))
    assert [result.column("cname")[end] for end in (0, -1)] == ["甲", "乙"]
    assert len(result.rows) + len(result.reported("rejected")) == 3


def test_a_photo_with_a_title_and_a_creator_is_one_record(file):
    creator = "<creator><given>清</given><family>王</family></creator>"
    assert file(f"<photo><title>角鴞</title><date>1999</date>{creator}</photo>").cells == [
        {"title": "角鴞", "date": "1999", "creator/given": "清", "creator/family": "王"}
    ]
