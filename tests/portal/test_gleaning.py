from bowu.indexer.engines.query import Terms
from bowu.indexer.publishing.holdings import PublicIndex
from bowu.mappings.schema import IndexField
from bowu.portal.gleaning import gleaned


def notes_of(taxonomy, records):
    return sorted(value for each in records for cell in each.values.values() for value in cell)


def test_what_is_gleaned_outlives_other_changes_and_follows_its_own_records(site):
    def load(name, *notes):
        rows = [[f"{name}{n}", "石虎", note] for n, note in enumerate(notes)]
        site.add(f"{name}.csv", [["編號", "中文名", "備註"], *rows], replace=True, confirm=bool)
        return gleaned(index.holdings(), Terms(IndexField.COLLECTION, ("cats",)), notes_of)

    index = PublicIndex(site.site.engine)
    load("others", "路殺")
    first = load("cats", "幼獸", "成獸")
    assert {"幼獸", "成獸"} < set(first) and load("others", "救傷") is first
    assert "亞成獸" in load("cats", "亞成獸", "成獸")
    assert "成獸" not in load("cats", "亞成獸")
