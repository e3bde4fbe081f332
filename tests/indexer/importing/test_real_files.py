"""Real files import with no options, and are searchable together."""

import pytest

from tests import needs
from tests.sites import TrialSite

TOGETHER = {
    "checklists/taibnet-species.csv": 8_687,
    "descriptions/zoo-animals.json": 313,
    "occurrences/tbia-sample.csv": 3_000,
    "occurrences/tree-frog-2019.xlsx": 4_332,
}
OTHERS = {
    "checklists/families.xls": 2_554,
    "checklists/taicol-mammals.csv": 129,
    "checklists/taicol-reptiles.csv": 136,
    "descriptions/zoo-plants.csv": 276,
    "occurrences/frog-survey.csv": 18_084,
    "occurrences/reef-fishes.csv": 14_496,
    "occurrences/tree-frog-big5.csv": 4_935,
}


@pytest.fixture(scope="module")
def together(make_site):
    site = make_site()
    site.report = site.load(*(needs.shared(f"data/{name}") for name in TOGETHER))
    return site


@pytest.fixture(scope="module")
def others(tmp_path_factory):
    site = TrialSite(tmp_path_factory.mktemp("others"))
    site.report = site.load(*(needs.shared(f"data/{name}") for name in OTHERS))
    yield site
    site.close()


def test_the_three_examples_import_with_no_options(examples):
    assert (examples.report.exit_status, examples.report.counts["added"]) == (0, 7)
    assert examples.facet("collection") == {
        "lanyu-images": 4,
        "insect-specimens": 2,
        "butterflies": 1,
    }


def test_the_owl_is_linked_by_the_name_in_its_text_and_the_boat_is_not(examples):
    owl, boat = (examples.get(f"/api/records/lanyu-images/{id}").json() for id in (10473, 10618))
    assert (owl["taxon"], boat["taxon"]) == ("Otus elegans botelensis", None)


def test_four_real_files_give_every_row(together):
    assert together.report.exit_status == 0
    assert sorted(together.facet("collection").values()) == sorted(TOGETHER.values())


def test_one_name_finds_checklist_account_and_survey_with_the_species_first(together):
    answer = together.search("台湾猕猴")
    assert answer["hits"][0]["kind"] == "species"
    assert {"taibnet-species", "zoo-animals"} <= {
        each["value"] for each in answer["facets"]["collection"]
    }


def test_records_with_coordinates_alone_are_found_by_county(together):
    assert together.facet("region", collection="tbia-sample")["南投縣"] > 0


def test_tadpoles_are_larvae(together):
    tadpoles = together.search('"蝌蚪"', collection="tree-frog-2019")["total"]
    assert together.facet("stage", collection="tree-frog-2019")["larva"] == tadpoles > 0


def test_the_other_real_files_give_every_row(others):
    assert others.report.exit_status == 0
    assert [each.counts["added"] for each in others.report.sources] == list(OTHERS.values())
    assert others.search()["total"] == sum(OTHERS.values())


def test_the_surveys_zeros_are_absences(others):
    assert others.facet("presence", collection="frog-survey")["absent"] == 10_835


@pytest.mark.parametrize(
    ("archive", "rows", "query", "found"),
    [
        ("dwca-simple-test-archive.tgz", 2, "Borneo Tetraodontidae", 1),
        ("dwca-partial-default.zip", 2, "Belgium", 1),
        ("dwca-star-test-archive.zip", 4, "Ostrich", 1),
        ("dwca-ids.zip", 4, "Peliperdix", 1),
        ("dwca-simple-csv-dos.zip", 3, "", 3),
        ("dwca-csv-quote-dir", 2, "", 2),
    ],
)
def test_an_archive_imports_and_is_searchable(local_site, archive, rows, query, found):
    report = local_site.load(needs.shared(f"data/darwin-core/{archive}"))
    assert (report.exit_status, report.counts["added"]) == (0, rows)
    assert local_site.search(query, match="all")["total"] == found


def test_every_archive_gives_all_its_rows(local_site):
    archives = [p for p in sorted(needs.shared("data/darwin-core").iterdir()) if p.suffix != ".md"]
    reports = {path.name: local_site.load(path, dry_run=True) for path in archives}
    assert len(reports) == 25
    assert {name: r.counts for name, r in reports.items() if r.exit_status} == {}
