"""The index is disposable: it follows the store, the profiles and the word lists."""

import shutil

from bowu.indexer.editing.desk import at_desk
from bowu.indexer.engines.query import Everything
from bowu.indexer.publishing import catching_up, flattening, growing, linking
from bowu.indexer.publishing.catching_up import catch_up, standing
from bowu.indexer.store.records import State
from tests import needs
from tests.sites import TrialSite

BEASTS = [["編號", "中文名"], ["A", "山羌"], ["B", "臺灣\ue2f5魚"]]


def caught_up(site, **options):
    with site.site.writing() as store:
        taken = catch_up(site.site, store, **options)
        assert standing(site.site, store).is_current
    return taken


def test_an_index_that_is_current_takes_nothing(site):
    site.add("beasts.csv", BEASTS)
    assert (caught_up(site), caught_up(site, rebuild=True)) == (0, 2)
    assert site.ids("山羌") == ["A"]


def test_a_lost_index_is_built_again_from_the_store(local_site):
    local_site.add("beasts.csv", BEASTS)
    shutil.rmtree(local_site.site.folder / "index")
    assert caught_up(local_site) == 2
    assert local_site.ids("山羌") == ["A"]


def test_an_index_from_another_analysis_is_rebuilt(local_site, monkeypatch):
    local_site.add("beasts.csv", BEASTS)
    monkeypatch.setattr(catching_up, "analysis_stamp", lambda: "a later release")
    assert caught_up(local_site) == 2


def test_a_second_process_makes_the_same_documents_with_the_sites_word_lists(
    local_site, monkeypatch
):
    local_site.file("data/wordlists/character-variants.tsv", "𩼧\ue2f5\n")
    local_site.add("beasts.csv", BEASTS)
    here = set(local_site.site.engine.scan(Everything()))
    monkeypatch.setattr(flattening, "FEWEST_TO_SHARE", 0)
    caught_up(local_site, rebuild=True)
    assert set(local_site.site.engine.scan(Everything())) == here
    assert local_site.ids("𩼧") == ["B"]


def test_a_sites_word_list_maps_a_private_use_character(site):
    site.add("beasts.csv", BEASTS)
    assert site.ids("𩼧") == []
    site.file("data/wordlists/character-variants.tsv", "𩼧\ue2f5\n")
    caught_up(site)
    assert site.titles("𩼧") == ["臺灣\ue2f5魚"]


def test_a_sites_profile_makes_a_field_private_after_the_import(site):
    site.load(needs.shared("examples/lanyu-images.xlsx"))
    assert site.ids("DoDoWu")
    own = 'extends = "lanyu-images"\nfields = [{ key = "keywords", private = true }, '
    site.file("data/profiles/lanyu-images.toml", own + '{ key = "full_text", private = true }]')
    caught_up(site)
    assert site.ids("DoDoWu") == []
    assert "DoDoWu" not in site.get("/records/lanyu-images/10473").text


def test_a_sites_code_table_decodes_a_code_that_we_lack(local_site):
    text = needs.shared("examples/insect-specimens.csv").read_text(encoding="utf-8-sig")
    report = local_site.add("more.csv", text.replace("1935-03-27,,04", "1935-03-27,,7"))
    assert [each.value for each in report.problems if "code" in each.cause] == ["07"]
    profile = local_site.site.library().load("insect-specimens")
    [table] = [field.codes for field in profile.fields if field.label.zh == "採集方法"]
    local_site.file(f"data/codes/{table}.toml", '07 = ["燈光誘集", "Light trap"]')
    caught_up(local_site)
    assert local_site.ids("燈光誘集") == ["Cera11002005"]


def test_on_elasticsearch_a_portal_with_no_store_serves_the_site(cluster_options, tmp_path):
    options = cluster_options()
    TrialSite(tmp_path / "curator", options).add("beasts.csv", BEASTS)
    (tmp_path / "portal").mkdir()
    portal = TrialSite(tmp_path / "portal", options)
    assert portal.ids("山羌") == ["A"]
    assert "山羌" in portal.get("/records/beasts/A").text
    assert not portal.site.store_path.exists()


def linking_of(store):
    claims = dict(store.database.execute("SELECT claim, inheritance FROM claims"))
    return claims, store.notes_since(-1), store.database.last_change()


def test_edits_to_a_checklist_leave_what_a_whole_build_would(local_site, monkeypatch):
    site = local_site
    rows = [[n, f"Aus{letter} albus", "", "Ausidae"] for n, letter in enumerate("abcdefghiklmnop")]
    rows += [
        ["W", "Pieris rapae", "紋白蝶", "Pieridae"],
        ["Y", "Eurema hecabe", "黃蝶", "Pieridae"],
    ]
    header = ["name_code", "name", "common_name_c", "family"]
    site.add("list.csv", [header, *rows], profile="taicol", collection="list")
    site.add("seen.csv", [["編號", "中文名"], ["A", "菜粉蝶"], ["B", "黃蝶"]])

    def edit(id, state=State.PUBLISHED, **cells):
        with monkeypatch.context() as patched, at_desk(site.site, "林") as desk:
            patched.setattr(growing, "grow_whole", None)
            desk.put("list", id, {"name_code": id, **cells}, {}, state)
        with site.site.writing() as store, store.transaction():
            by_branches = linking_of(store)
            store.claims.drop_workings()
            linking.relink(store)
            assert linking_of(store) == by_branches

    edit("W", name="Pieris rapae", common_name_c="紋白蝶;菜粉蝶", family="Pieridae")
    assert sorted(site.ids("Pieris")) == ["A", "W"]
    edit("Y", name="Eurema hecabe", common_name_c="黃蝶", family="Nymphalidae")
    assert sorted(site.ids("蛺蝶科")) == ["B", "Y"]
    edit("Y", State.DELETED)
    assert site.ids("Eurema") == []
    edit("N", name="Eurema blanda", common_name_c="黃蝶", family="Pieridae")
    assert sorted(site.ids("Eurema")) == ["B", "N"]


def test_a_small_import_builds_its_branches_and_hears_of_names_in_others(local_site, monkeypatch):
    rows = [[n, f"Aus{letter} albus", "Ausidae"] for n, letter in enumerate("abcdefghiklmnop")]
    checklist = [["name_code", "name", "family"], *rows, ["W", "Pieris rapae", "Pieridae"]]
    local_site.add("list.csv", checklist, profile="taicol", collection="list")
    local_site.add("seen.csv", [["標本編號", "學名"], ["A", "Eurema hecabe"]])

    monkeypatch.setattr(growing, "grow_whole", None)
    names = ["Ausa albus", "Pieriz rapae", "Eurema hecabe"]
    report = local_site.add("seen.csv", [["標本編號", "學名"], *zip("BCD", names, strict=True)])
    assert {each.value: each.cause for each in report.problems} == {
        "Pieriz rapae": "this name is in no checklist yet; near it: Pieris rapae",
        "Eurema hecabe": "this name is in no checklist yet",
    }
    assert "B" in local_site.ids("Ausidae", size=100)
