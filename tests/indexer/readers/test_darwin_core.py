import pytest
from dwca.read import DwCAReader

from bowu.indexer.problems import UnreadableFile
from tests.indexer.readers.reading import read, save, zipped
from tests.needs import shared

PLACES = ["Borneo", "Mumbai"]


def archive(name):
    return read(shared(f"data/darwin-core/{name}"))


def test_every_archive_gives_what_the_reference_reader_does():
    paths = [path for path in shared("data/darwin-core").iterdir() if path.suffix != ".md"]
    assert len(paths) == 25
    for path in paths:
        with DwCAReader(str(path)) as reference:
            expected = [
                {term.rpartition("/")[2]: text.strip() for term, text in row.data.items()}
                for row in reference
            ]
        result = read(path)
        assert (result.source.format, len(result.rows)) == ("dwca", len(expected)), path.name
        for cells, terms in zip(result.cells, expected, strict=True):
            for term, text in terms.items():
                text = text.replace("\x85", "").replace("&amp;", "&")
                assert cells.get(term, "") == text, (path.name, term)


@pytest.mark.parametrize(
    ("name", "column", "values"),
    [
        ("dwca-simple-test-archive.tgz", "locality", PLACES),
        ("dwca-simple-test-archive-enclosed.zip", "locality", PLACES),
        ("dwca-simple-subdir.zip", "locality", PLACES),
        ("dwca-meta-default-values", "locality", PLACES),
        ("dwca-simple-dir/meta.xml", "id", ["3", "0", "1", "2"]),
        ("dwca-test-default.zip", "country", ["Belgium", "Belgium"]),
        ("dwca-partial-default.zip", "country", ["France", "Belgium"]),
        ("dwca-ids.zip", "id", ["4", "1", "3", "2"]),
    ],
)
def test_archives_hold_their_known_values(name, column, values):
    assert archive(name).column(column) == values


def test_extension_rows_join_their_core_row():
    names = archive("dwca-star-test-archive.zip").column("VernacularName/vernacularName")
    assert [len(each or ()) for each in names] == [3, 1, 0, 0]
    ostrich = archive("dwca-2extensions.zip").cells[0]
    assert ostrich["Description/language"] == ["EN", "FR"]
    assert ostrich["VernacularName/countryCode"] == ["US", "ZA", "FI"]


def test_orphans_are_reported():
    problems = archive("dwca-orphaned-rows.zip").problems
    orphans = [(p.file.partition("/")[2], p.value) for p in problems if "no row" in p.cause]
    assert orphans == [("description.txt", n) for n in "556"] + [("vernacularname.txt", "7")]


@pytest.mark.parametrize(
    "name", ["dwca-default-metadata-filename.zip", "dwca-metadata-windows1252-encoding"]
)
def test_the_eml_names_the_creator(name):
    assert archive(name).source.metadata["creator"] == "Nicolas Noé"


def part(element, row_type, *terms):
    key = "id" if element == "core" else "coreid"
    fields = "".join(
        f'<field index="{index}" term="http://rs.tdwg.org/dwc/terms/{term}"/>'
        for index, term in enumerate(terms, 1)
    )
    return (
        f'<{element} rowType="http://rs.tdwg.org/dwc/terms/{row_type}" fieldsTerminatedBy=",">'
        f'<files><location>{row_type}.txt</location></files><{key} index="0"/>{fields}</{element}>'
    )


SURVEY = {
    "meta.xml": "<archive>"
    + part("core", "Event", "locality")
    + part("extension", "Occurrence", "occurrenceID", "vernacularName")
    + part("extension", "Multimedia", "occurrenceID", "identifier")
    + "</archive>",
    "Event.txt": "e1,壽豐\ne2,埔里\n",
    "Occurrence.txt": "e1,o1,小雨蛙\ne9,o9,牛蛙\ne1,,澤蛙\n",
    "Multimedia.txt": "e1,,site.jpg\ne1,o1,frog.jpg\n",
    "eml.xml": "<eml><dataset><title>蛙類調查</title><publisher><organizationName>保育協會"
    '</organizationName></publisher><intellectualRights><para><ulink url="urn:cc-by">CC BY'
    "</ulink></para></intellectualRights></dataset></eml>",
}


def test_an_event_core_gives_a_row_for_each_occurrence(tmp_path):
    result = read(save(tmp_path / "蛙.zip", zipped(SURVEY)))
    assert result.column("id") == ["o1", "e1-2", "e2"]
    assert result.column("locality") == ["壽豐", "壽豐", "埔里"]
    assert result.column("vernacularName") == ["小雨蛙", "澤蛙", None]
    assert result.column("Multimedia/identifier") == [["site.jpg", "frog.jpg"], ["site.jpg"], None]
    assert [(p.severity, p.row, p.value) for p in result.problems] == [("rejected", 2, "e9")]
    assert result.source.metadata == {
        "title": "蛙類調查", "publisher": "保育協會", "licence": "urn:cc-by",
    }  # fmt: skip


def test_a_broken_eml_does_not_cost_the_records(tmp_path):
    result = read(save(tmp_path / "蛙.zip", zipped(SURVEY | {"eml.xml": "<eml><title>"})))
    assert len(result.rows) == 3
    assert "eml.xml" in str(result.problems[0])


def test_a_descriptor_cannot_name_a_file_outside_the_archive(tmp_path):
    save(tmp_path / "Event.txt", "e1,機密\n")
    meta = f"<archive>{part('core', 'Event', 'locality')}</archive>"
    save(tmp_path / "蛙/meta.xml", meta.replace("Event.txt", "../Event.txt"))
    with pytest.raises(UnreadableFile, match="not in the archive"):
        read(tmp_path / "蛙")
