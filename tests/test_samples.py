"""The demo's collections: they import cleanly, hang together, and use real names."""

import csv
import html
import re
import shutil
import tomllib
from collections import defaultdict
from functools import cache

import pytest
from PIL import Image

from bowu.indexer.readers.opening import open_sources
from bowu.indexer.readers.source import Row
from bowu.indexer.records.reading import RecordReader
from bowu.mappings.binding import bind
from bowu.mappings.library import ProfileLibrary
from scripts.make_samples import draw, invent
from tests import needs

FOLDER = needs.ROOT / "src/bowu/samples"
SAMPLES = tomllib.loads((FOLDER / "samples.toml").read_text("utf-8"))["samples"]
each_sample = pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample["file"])


@cache
def rows(file):
    with open_sources(FOLDER / file) as (source,):
        return [row.cells for row in source.read() if isinstance(row, Row)]


def column(file, header):
    return [cells[header] for cells in rows(file) if header in cells]


def pictures_named():
    values = (v for sample in SAMPLES for cells in rows(sample["file"]) for v in cells.values())
    return set(re.findall(r"pictures/[\w.-]+", str(list(values))))


def species():
    """Each accepted Latin name, with its Chinese names."""
    found = defaultdict(list)
    for file, latin, chinese in (
        ("butterflies.xml", "present_SN_record/present_SN", "cname"),
        ("fish-checklist.csv", "拉丁動物學名", "中文名"),
        ("checklist.csv", "name", "common_name_c"),
    ):
        for cells in rows(file):
            if chinese in cells:
                found[cells[latin]] += cells[chinese].split(";")
    return found


def reference(path, **options):
    with needs.shared(f"data/{path}").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, **options))


@pytest.fixture(scope="module")
def taxon_codes():
    codes = defaultdict(set)
    for row in reference("names/chinese-names.tsv", delimiter="\t", quoting=csv.QUOTE_NONE):
        codes[html.unescape(row["common_name"] or "").replace("台", "臺")].add(row["name_code"])
    return codes


@each_sample
def test_sample_binds_fully_and_reads_without_a_problem(sample):
    profile = ProfileLibrary().load(sample["profile"])
    reader = RecordReader(profile)
    with open_sources(FOLDER / sample["file"]) as (source,):
        assert set(source.columns) == set(bind(profile, source.columns))
        read = list(source.read())
    # The one thing that a reader may report is that it passed over the title row.
    assert {(p.severity, p.row) for p in read if not isinstance(p, Row)} <= {("note", 1)}
    records = [reader.read(row.cells) for row in read if isinstance(row, Row)]
    assert records
    assert [problem for record in records for problem in reader.check(record)] == []
    ids = list(filter(None, map(reader.id_of, records)))
    assert len(ids) == len(set(ids))


@each_sample
def test_sample_says_that_a_model_wrote_it(sample):
    assert sample["collection"].startswith("demo-")
    if sample["file"].endswith(".xlsx"):
        assert all("語言模型" in project for project in column(sample["file"], "計畫名稱"))
    else:
        assert b"model-written illustration" in (FOLDER / sample["file"]).read_bytes()[:300].lower()


def test_every_data_file_is_listed():
    shipped = {path.name for path in FOLDER.iterdir() if path.is_file()}
    assert shipped == {"samples.toml", *(sample["file"] for sample in SAMPLES)}


def test_sixty_butterflies_of_five_families_have_all_four_stages():
    butterflies = rows("butterflies.xml")
    assert len(butterflies) >= 60
    families = set(column("butterflies.xml", "classification/cfamily"))
    assert families == {"鳳蝶科", "粉蝶科", "蛺蝶科", "灰蝶科", "弄蝶科"}
    wanted = {"life_stage/adult/season", "hostplant", "geographic/taiwan"} | {
        f"life_stage/{stage}/{part}"
        for stage in ("egg", "larva", "pupa", "adult")
        for part in ("feature", "color", "size", "characteristic", "image/url")
    }
    assert [cells["cname"] for cells in butterflies if wanted - set(cells)] == []


def test_every_host_and_nectar_plant_is_in_the_checklist():
    eaten = column("butterflies.xml", "hostplant") + column("butterflies.xml", "honeyplant")
    listed = {name for names in species().values() for name in names}
    assert set("、".join(eaten).split("、")) - listed == {"扁蚜（幼蟲肉食）"}


def test_sixty_fishes_each_have_biology_and_a_picture():
    names = column("fish-checklist.csv", "拉丁動物學名")
    assert len(names) >= 60
    assert column("fish-biology.csv", "拉丁動物學名") == names
    assert column("fish-media.csv", "拉丁動物學名") == names


def test_every_record_that_names_a_species_names_one_of_the_demo():
    named = [
        *column("insect-specimens.csv", "學名"),
        *column("fish-specimens.csv", "拉丁動物學名"),
        *";".join(column("fish-literature.csv", "拉丁動物學名")).split(";"),
        *column("observations.csv", "scientificName"),
        *column("name-dictionary.csv", "拉丁學名"),
        *column("errata.csv", "學名"),
        *re.findall(r"學名：([A-Za-z ]+) ", "".join(column("lanyu-images.xlsx", "全文"))),
    ]
    assert set(named) - set(species()) == set()


def test_specimens_cover_all_counties_with_demo_numbers_and_no_collector():
    assert len(set(column("insect-specimens.csv", "第二級行政分區中文名 〔縣／市〕"))) == 22
    numbers = column("insect-specimens.csv", "編號") + column("fish-specimens.csv", "標本編號")
    assert len(numbers) >= 300
    assert all(number.startswith("DEMO") for number in numbers)
    specimens = rows("insect-specimens.csv") + rows("fish-specimens.csv")
    assert not [header for cells in specimens for header in cells if "主要採集者" in header]


def test_birdwing_of_lanyu_is_found_nowhere_else():
    birdwings = [cells for cells in rows("insect-specimens.csv") if cells["中文名"] == "珠光鳳蝶"]
    assert {cells["地名中文名"] for cells in birdwings} == {"蘭嶼"}


def test_invented_records_are_what_the_generator_gives(tmp_path):
    files = ("insect-specimens.csv", "observations.csv")
    for file in files:
        shutil.copy(FOLDER / file, tmp_path)
    invent.invent(tmp_path)
    for file in files:
        assert (tmp_path / file).read_text("utf-8") == (FOLDER / file).read_text("utf-8")


def test_pictures_named_shipped_and_drawn_are_the_same_and_small():
    shipped = list((FOLDER / "pictures").iterdir())
    assert {f"pictures/{path.name}" for path in shipped} == pictures_named()
    assert {path.stem for path in shipped} == {name for name, _ in draw.drawings()}
    assert sum(path.stat().st_size for path in shipped) < 2_000_000
    for path in shipped:
        with Image.open(path) as picture:
            assert picture.size == (640, 480)


def test_chinese_names_are_in_the_national_list(taxon_codes):
    unlisted = {names[0] for names in species().values() if not any(map(taxon_codes.get, names))}
    crops_and_garden_trees = {"白玉蘭", "柑橘", "柚", "甘藍", "阿勃勒"}
    listed_with_private_use_characters = {"臺灣石𩼧", "䱗"}
    assert unlisted == crops_and_garden_trees | listed_with_private_use_characters


def test_butterfly_and_its_aliases_are_one_taxon_in_the_national_list(taxon_codes):
    strays = [
        alias
        for cells in rows("butterflies.xml")
        for alias in filter(None, cells.get("nickname", "").split("、"))
        if not taxon_codes[alias] & taxon_codes[cells["cname"]]
    ]
    assert strays == []


def test_latin_names_agree_with_the_checklist_where_it_has_the_species():
    """It holds only endemic, protected and red-listed taxa, some under an older genus or ending."""
    epithets = defaultdict(list)
    for row in reference("checklists/taibnet-species.csv"):
        for name in row["common_name_c"].split(";"):
            epithets[name].append(row["specificEpithet"])
    compared = {latin: epithets[names[0]] for latin, names in species().items()}
    compared = {latin: theirs for latin, theirs in compared.items() if theirs}
    differing = {
        latin: theirs
        for latin, theirs in compared.items()
        if latin.split()[1][:5] not in {epithet[:5] for epithet in theirs}
    }
    assert len(compared) > 50
    assert differing == {"Musa itinerans var. formosana": ["basjoo"]}  # Ours gives it as a synonym.


def test_genera_are_in_the_families_that_the_national_list_gives():
    families = defaultdict(set)
    for row in reference("names/latin-names.csv"):
        families[row["unrecorded"]].add(row["family"])
    ours = {
        (cells[genus], cells[family])
        for file, genus, family in (
            ("butterflies.xml", "classification/genus", "classification/family"),
            ("fish-checklist.csv", "屬（拉丁文）", "科（拉丁文）"),
            ("checklist.csv", "genus", "family"),
        )
        for cells in rows(file)
        if cells[genus] in families and cells.get("is_accepted_name") != "0"
    }
    assert len(ours) > 50
    # That list has Graphium only as a genus of fungi.
    assert {genus for genus, family in ours if family not in families[genus]} == {"Graphium"}
