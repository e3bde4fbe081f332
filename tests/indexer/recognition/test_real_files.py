import pytest

from bowu.mappings.profile import Role
from tests.indexer.recognition.tables import file
from tests.needs import shared

FILES = {
    "checklists/taibnet-species.csv": ("taicol", "species", 100, "200002", "玉山黑蘚"),
    "checklists/taicol-mammals.csv": ("taicol", "species", 100, "416053", "短尾鼩"),
    "checklists/taicol-reptiles.csv": ("taicol", "species", 100, "380628", "臺灣標蛇"),
    "checklists/families.xls": ("table", "taxon", 100, "", ""),
    "descriptions/zoo-animals.json": ("table", "species", 50, "1", "大貓熊"),
    "descriptions/zoo-plants.csv": ("table", "species", 50, "", "九芎"),
    "occurrences/frog-survey.csv": ("table", "observation", 10, "", "小雨蛙"),
    "occurrences/tree-frog-2019.xlsx": ("table", "observation", 10, "288249", "斑腿樹蛙"),
    "occurrences/tree-frog-big5.csv": ("table", "observation", 10, "", ""),
    "occurrences/reef-fishes.csv": ("table", "observation", 10, "", "Neoglyphidodon nigroris"),
    "occurrences/tbia-sample.csv": ("darwin-core", "observation", 10, "", "Cosmarium formosulum"),
    "darwin-core/dwca-ids.zip": ("darwin-core", "taxon", 100, "4", ""),
}


@pytest.mark.parametrize("path", FILES)
def test_a_real_file_needs_no_options(path):
    read = file(shared(f"data/{path}"))
    assert (
        read.recognition.profile_name,
        read.profile.kind,
        read.profile.authority,
        read.ids()[0],
        read.records[0].first(Role.NAME),
    ) == FILES[path]
    assert read.recognition.collection == path.split("/")[1].split(".")[0]
    assert [column.header for column in read.recognition.columns] == list(read.source.columns)


@pytest.mark.parametrize(
    ("path", "name"),
    [
        ("butterfly.xml", "butterflies"),
        ("insect-specimens.csv", "insect-specimens"),
        ("lanyu-images.xlsx", "lanyu-images"),
    ],
)
def test_a_collections_own_file_gets_its_profile(path, name):
    recognition = file(shared(f"examples/{path}")).recognition
    assert (recognition.profile_name, recognition.collection) == (name, name)


def test_an_enclosure_is_not_the_pandas_range():
    read = file(shared("data/descriptions/zoo-animals.json"))
    panda = read.records[0]
    assert not any(panda.all(role) for role in (Role.LATITUDE, Role.LOCALITY, Role.PROTECTED))
    assert "四川" in panda.first(Role.DISTRIBUTION)
    assert read.field("a_pic02_url").group == read.field("a_pic02_alt").group is not None
    assert read.field("a_update").key not in panda.values


def test_a_name_column_that_holds_places_is_a_place():
    read = file(shared("data/occurrences/tree-frog-big5.csv"))
    assert read.records[0].first(Role.LOCALITY) == "新北市 五股區"
    assert read.records[0].first(Role.DATE) == "2010-04-09"
    assert "no column names a species" in read.recognition.problems[0].cause


def test_every_rank_of_the_family_list_is_read_in_both_languages():
    read = file(shared("data/checklists/families.xls"))
    ranks = [read.field(header).rank for header in read.source.columns]
    assert ranks[::2] == ranks[1::2] == ["kingdom", "phylum", "class", "order", "family"]
    assert "." not in read.records[0].all(Role.LINEAGE)


def test_an_archives_extensions_give_names_and_descriptions():
    ostrich = file(shared("data/darwin-core/dwca-2extensions.zip")).records[0]
    assert ostrich.all(Role.ALIAS) == ["ostrich", "volstruis", "strutsi"]
    assert "Gros oiseau" in ostrich.values["description_description"]


def test_every_archive_is_darwin_core():
    archives = [path for path in shared("data/darwin-core").iterdir() if path.suffix != ".md"]
    assert [file(path).recognition.profile_name for path in archives] == ["darwin-core"] * 25
