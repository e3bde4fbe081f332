import csv
import io
import re
import zipfile

import pytest
from dwca.read import DwCAReader
from lxml import etree, html

from bowu.errors import BowuError
from bowu.portal.downloads.formats import FORMATS
from bowu.portal.downloads.saving import write_whole
from tests import needs

DWC = "http://rs.tdwg.org/dwc/terms/"
SURVEY = [
    ["編號", "中文名", "學名", "日期", "緯度", "經度", "數量", "調查者"],
    ["1", "莫氏樹蛙", "Zhangixalus moltrechti", "1932", "23.9", "120.9", "3", '林"小"\t明'],
    ["2", "莫氏樹蛙", "Zhangixalus moltrechti", "民國75年3月2日", "24.1", "121.1", "0", ""],
]


def table(content, **dialect):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline=""), **dialect))


def test_python_dwca_reader_opens_an_archive_with_its_credit(local_site):
    local_site.file("data/site.toml", '[exchange]\nlicence = "CC BY 4.0"\npublisher = "蛙會"')
    local_site.add("survey.csv", SURVEY)
    path = local_site.file("a.zip", local_site.get("/download/dwca").content)
    with DwCAReader(str(path)) as archive:
        rows = {row.id: row.data for row in archive}
        assert archive.descriptor.core.type == f"{DWC}Occurrence"
        assert archive.metadata.findtext("dataset/intellectualRights/para") == "CC BY 4.0"
        assert archive.metadata.findtext(".//gbif/citation").startswith("蛙會")
    terms = ("eventDate", "month", "occurrenceStatus", "county", "recordedBy")
    assert [rows["survey/1"][DWC + t] for t in terms] == [
        "1932",
        "",
        "present",
        "南投縣",
        '林"小" 明',
    ]
    assert [rows["survey/2"][DWC + t] for t in terms[:3]] == ["1986-03-02", "3", "absent"]
    assert local_site.load(path).counts["added"] == 2


def test_species_make_a_taxon_core_with_pictures_that_fits_the_schema(local_demo, tmp_path):
    content = local_demo.get("/download/dwca", collection="demo-butterflies").content
    (tmp_path / "a.zip").write_bytes(content)
    with DwCAReader(str(tmp_path / "a.zip")) as archive:
        assert archive.descriptor.core.type == f"{DWC}Taxon"
        assert len(archive.rows) == local_demo.search(collection="demo-butterflies")["total"]
        assert any(row.extensions for row in archive)
    schema = etree.parse(needs.shared("schemas/dwc/tdwg_dwc_text.xsd"))
    # Its imports are on the web, and only name attributes that an archive need not have.
    for node in schema.xpath("//*[local-name()='import' or starts-with(@ref, 'xml:')]"):
        node.getparent().remove(node)
    meta = zipfile.ZipFile(io.BytesIO(content)).read("meta.xml")
    etree.XMLSchema(schema).assertValid(etree.fromstring(meta))


def test_a_search_of_species_and_specimens_offers_two_archives_that_say_what_they_hold(local_demo):
    page = html.fromstring(local_demo.get("/search", q="青帶鳳蝶", lang="en").text)
    links = {a.text: a.get("href") for a in page.xpath("//a[contains(@href, '/download/dwca')]")}
    kinds = local_demo.facet("kind", "青帶鳳蝶")
    for label, held in (
        ("Occurrences", ("specimen", "observation")),
        ("Species", ("species", "taxon")),
    ):
        content = local_demo.get(links[f"{label} (Darwin Core Archive)"]).content
        with DwCAReader(str(local_demo.file("archive.zip", content))) as archive:
            count, abstract = len(archive.rows), archive.metadata.findtext("dataset/abstract/para")
        assert 0 < count == sum(kinds.get(kind, 0) for kind in held)
        assert f"{sum(kinds.values())} records, this archive holds only the {count} " in abstract


def test_an_absence_is_never_a_dot(local_site):
    local_site.add("survey.csv", SURVEY)
    collection = local_site.get("/download/geojson").json()
    assert [each["geometry"]["coordinates"] for each in collection["features"]] == [[120.9, 23.9]]
    assert "collection=survey" in collection["sources"][0]["citation"]


def test_a_download_and_a_harvest_give_each_of_10050_records_once(site):
    site.file("data/site.toml", "[exchange]\npage_size = 1000")
    site.add("many.csv", [["編號", "中文名"], *([f"N{n}", "山羌"] for n in range(10_050))])
    ids = [row["bowu:id"] for row in table(site.get("/download/csv", q="山羌").content)]
    assert len(ids) == len(set(ids)) == 10_050
    ids, asked = [], {"metadataPrefix": "oai_dc"}
    while all(asked.values()):
        root = etree.fromstring(site.get("/oai", verb="ListIdentifiers", **asked).content)
        ids += [node.text for node in root.iter("{*}identifier")]
        asked = {"resumptionToken": root.findtext(".//{*}resumptionToken")}
    assert len(ids) == len(set(ids)) == 10_050


def test_papers_are_ris_and_bibtex(local_site):
    paper = {
        "文獻紀錄編號": "198",
        "篇名": "台灣的 50% 鯉科魚類 {初報 & 名錄",
        "作者": "沈, 世傑",
        "其他作者": "Shao, K. T.",
        "出版年": "1993",
        "書刊名": "動物學刊",
        "頁碼": "12-34",
    }
    local_site.add("p.csv", [list(paper), list(paper.values())], profile="fish-literature")
    ris = local_site.get("/download/ris").text.split("\r\n")
    assert ris[:3] == ["TY  - JOUR", "AU  - 沈, 世傑", "AU  - Shao, K. T."]
    assert {"PY  - 1993", "T2  - 動物學刊", "SP  - 12", "EP  - 34", "ER  - "} <= set(ris)
    bibtex = local_site.get("/records/fish-literature/000198.bib").text
    assert bibtex.startswith(
        "@article{fish-literature:000198,\n  author = {沈, 世傑 and Shao, K. T.}"
    )
    assert r"{{台灣的 50\% 鯉科魚類 \textbraceleft{}初報 \& 名錄}}" in bibtex
    assert "pages = {12--34}" in bibtex


def test_a_checklist_is_a_whole_tree_with_synonyms_and_chinese_names(local_demo):
    content = local_demo.get("/download/coldp", collection="demo-fish-checklist").content
    package = zipfile.ZipFile(io.BytesIO(content))
    usages = {row["ID"]: row for row in table(package.read("NameUsage.tsv"), delimiter="\t")}
    names = table(package.read("VernacularName.tsv"), delimiter="\t")
    assert {row["parentID"] for row in usages.values()} - set(usages) == {""}
    assert {row["status"] for row in usages.values()} == {"accepted", "synonym"}
    assert {
        "taxonID": "Cyprinidae",
        "name": "鯉科",
        "language": "zho",
        "preferred": "true",
    } in names
    assert b"license: " in package.read("metadata.yaml")


def test_a_subspecies_has_its_own_author(local_site):
    header = ["name_code", "name", "author", "author2", "common_name_c"]
    row = ["1", "Cervus nippon taiouanus", "Temminck, 1838", "Blyth, 1860", "臺灣梅花鹿"]
    local_site.add("deer.csv", [header, row], profile="taicol")
    package = zipfile.ZipFile(io.BytesIO(local_site.get("/download/coldp").content))
    assert table(package.read("NameUsage.tsv"), delimiter="\t")[-1]["authorship"] == "Blyth, 1860"


def test_the_fishes_have_species_2000_and_nbn_terms(local_demo):
    names = table(local_demo.get("/download/species2000").content)
    assert len(names) == local_demo.search(collection="demo-fish-checklist")["total"]
    for row in names:
        parts = (row[f"AVC Scientific Name – {part}"] for part in ("Genus", "Epithet"))
        assert row["AVC Scientific Name"].startswith(" ".join(parts))
    [specimen, *_] = table(
        local_demo.get("/download/nbn", collection="demo-fish-specimens").content
    )
    assert specimen["Specimen – Specimen_key"] == specimen["Record ID"]


def test_the_menu_offers_what_suits_the_search_and_keeps_its_filters(local_demo):
    page = html.fromstring(local_demo.get("/search", kind="literature", size=1).text)
    links = {
        re.split("[/?]", a)[2]: a for a in page.xpath("//a[contains(@href, '/download/')]/@href")
    }
    assert "ris" in links
    assert "geojson" not in links
    count = local_demo.get(links["ris"]).text.count("ER  - ")
    assert count == local_demo.search(kind="literature")["total"] > 1


@pytest.mark.parametrize("format", FORMATS)
def test_a_search_that_finds_nothing_still_downloads(local_demo, format):
    response = local_demo.get(f"/download/{format}", q='zzzqqq"\r\n甭', match="all")
    assert response.status_code == 200
    assert "zzzqqq-%E7%94%AD" in response.headers["content-disposition"]


def test_an_unknown_format_or_filter_is_refused(local_demo):
    assert local_demo.get("/download/pdf").status_code == 404
    assert local_demo.get("/download/csv", colour_of="x").status_code == 400


def test_the_command_takes_a_query_and_filters(local_demo, tmp_path):
    asked = ["export", "--format", "csv", "--output", tmp_path / "a.csv", "--query", "鳳蝶"]
    done = local_demo.run(*asked, "--filter", "kind=species", "--base-url", "https://example.org/b")
    rows = table((tmp_path / "a.csv").read_bytes())
    assert (done.returncode, len(rows)) == (0, local_demo.search("鳳蝶", kind="species")["total"])
    assert rows[0]["bowu:page"].startswith("https://example.org/b/records/")


def test_a_failed_export_leaves_the_old_file(tmp_path):
    def failing():
        yield b"half"
        raise BowuError("the engine went away")

    (tmp_path / "a.csv").write_text("old")
    with pytest.raises(BowuError):
        write_whole(tmp_path / "a.csv", failing())
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a.csv": "old"}
