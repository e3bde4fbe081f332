import json

import pytest

from bowu.indexer.taxonomy.building import build_taxonomy
from bowu.indexer.taxonomy.tree import Taxon, Taxonomy
from tests.indexer.taxonomy.records import listing


@pytest.fixture(scope="module")
def taxonomy():
    return build_taxonomy(
        [
            listing(
                "青帶鳳蝶 Graphium sarpedon",
                family="鳳蝶科",
                alias="青鳳蝶、Common Bluebottle",
                synonym="Papilio sarpedon",
            ),
            listing("Graphium sarpedon connectens Fruhstorfer, 1906", endemic="1"),
            listing("Pieris rapae", family="Pieridae"),
            listing("Pieris taiwanensis", family="Ericaceae"),
            listing("虎皮蛙"),
        ]
    ).taxonomy


@pytest.mark.parametrize(
    ("name", "via", "written"),
    [
        ("青带凤蝶", "name", "青帶鳳蝶"),
        ("graphium SARPEDON", "name", "Graphium sarpedon"),
        ("Graphium sarpedon (Linnaeus, 1758)", "name", "Graphium sarpedon"),
        ("G. sarpedon", "name", "Graphium sarpedon"),
        ("青帶鳳蝶 Graphium sarpedon", "name", "Graphium sarpedon"),
        ("青鳳蝶", "alias", "青鳳蝶"),
        ("common bluebottle", "alias", "Common Bluebottle"),
        ("Papilio sarpedon", "synonym", "Papilio sarpedon"),
    ],
)
def test_a_taxon_is_found_by_any_of_its_names_and_says_how(taxonomy, name, via, written):
    assert taxonomy.find(name) == ((taxonomy.get("Graphium sarpedon"), via, written),)


def test_a_homonyms_name_finds_both_and_its_key_finds_one(taxonomy):
    assert len(taxonomy.find("pieris")) == 2
    assert [match.taxon.key for match in taxonomy.find("Pieris (Plantae)")] == ["Pieris (Plantae)"]


@pytest.mark.parametrize("name", ["", "鳳蝶", "(", "Graphium doson", "南投 Graphium 七月"])
def test_what_is_no_name_of_a_taxon_finds_none(taxonomy, name):
    assert taxonomy.find(name) == ()


@pytest.mark.parametrize("slip", ["青代鳳蝶", "Graphium sarpedno", "Grafium sarpedon L."])
def test_a_slip_is_near_the_right_name(taxonomy, slip):
    assert taxonomy.near(slip, 3)[0].taxon.key == "Graphium sarpedon"


def test_nothing_is_near_an_unrelated_name(taxonomy):
    assert taxonomy.near("臺灣黑熊", 3) == taxonomy.near("Ursus thibetanus", 3) == ()


def test_species_are_counted_without_their_subspecies(taxonomy):
    assert [taxonomy.species_count(key) for key in ("Lepidoptera", "Graphium", None)] == [2, 1, 4]


def test_families_and_roots_are_upper(taxonomy):
    assert list(map(taxonomy.is_upper, ["Pieridae", "虎皮蛙", "Graphium"])) == [True, True, False]


def test_chinese_names_leave_out_english(taxonomy):
    names = taxonomy.chinese_names()
    assert {"青鳳蝶", "鱗翅目"} <= set(names) and "Common Bluebottle" not in names


def test_taxa_survive_json(taxonomy):
    rows = json.loads(json.dumps([taxon.to_row() for taxon in taxonomy]))
    assert [Taxon.from_row(row) for row in rows] == list(taxonomy)


def test_a_tree_that_takes_over_anothers_tables_answers_as_a_new_one(taxonomy):
    def answers(tree):
        names = ("青鳳蝶", "紋白蝶", "虎皮蛙", "田雞", "Papilio sarpedon", "P. rapae", "P. canidia")
        keys = (None, "Pieris (Animalia)", "Papilionidae")
        return [*map(tree.find, names), *map(tree.near, names), *map(tree.children, keys)]

    before = answers(taxonomy)
    rapae = taxonomy.get("Pieris rapae")._replace(chinese="紋白蝶", aliases=("青鳳蝶",))
    canidia = rapae._replace(key="Pieris canidia", latin="Pieris canidia", aliases=("田雞",))
    taxa = [*(t for t in taxonomy if t.key not in ("虎皮蛙", rapae.key)), rapae, canidia]
    later = taxonomy.succeeded_by(taxa)
    assert later._tables
    assert answers(later) == answers(Taxonomy(taxa)) != before
    assert answers(taxonomy) == before
