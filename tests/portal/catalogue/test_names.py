import pytest

from tests.portal.accounts.staff import (
    FISH,
    SPECIMEN,
    Person,
    add_account,
    administrator,
    stored,
    text_of,
)

LIST, BIOLOGY, LOTS, LOT = "fish-checklist", "fish-biology", "fish-specimens", "ASIZP0000001"
OLD, NEW = "Prionurus scalprum", "Xesurus scalpellus"


def fishes(site):
    person = administrator(site, LIST, BIOLOGY, LOTS)
    person.save(LIST, **FISH)
    person.save(BIOLOGY, scientific_name=OLD, taiwan_distribution="北部")
    person.save(LOTS, **SPECIMEN)
    return person


def test_a_new_identification_joins_the_history_and_the_old_name_still_finds_it(site):
    person = fishes(site)
    person.save(LOTS, LOT, scientific_name="Naso unicornis")
    person.save(LOTS, LOT, scientific_name="Naso lituratus")
    form = person.form(LOTS, LOT)
    assert form["old_name"] == [OLD, "Naso unicornis"]
    assert form["new_name"] == ["Naso unicornis", "Naso lituratus"]
    assert form["identified_by"] == ["林美玉"] * 2 and all(form["identified_on"])
    for name in (OLD, "Naso unicornis", "Naso lituratus"):
        assert site.ids(name, collection=LOTS) == [LOT]
    assert site.ids(taxon=OLD, collection=LOTS) == []


def test_an_identification_by_someone_else_is_one_line_of_history_in_their_name(local_site):
    person = fishes(local_site)
    person.save(LOTS, LOT, scientific_name="Naso unicornis", identified_by="陳建宏")
    form = person.form(LOTS, LOT)
    assert (form["identified_by"], form["old_name"]) == (["陳建宏"], [OLD])


def test_a_table_with_no_field_for_old_names_gains_one(local_site):
    rows = [["編號", "學名", "中文名", "採集地"], ["F1", "Rana longicrus", "長腳赤蛙", "臺北"]]
    local_site.add("frogs.csv", rows, collection="frogs")
    person = administrator(local_site)
    [key] = [name[2:] for name, v in person.form("frogs", "F1").values.items() if v == [rows[1][1]]]
    person.save("frogs", "F1", **{key: "Rana sauteri"})
    assert local_site.ids("Rana longicrus") == ["F1"]
    assert local_site.titles("Rana sauteri") == ["Rana sauteri"]  # No longer 長腳赤蛙.
    assert local_site.ids("林美玉") == []
    local_site.add("frogs.csv", rows, collection="frogs")
    assert local_site.ids("Rana longicrus") == local_site.ids("Rana sauteri") == ["F1"]


@pytest.mark.parametrize(
    ("name", "also"), [(f"{OLD} Valenciennes, 1835", {}), ("Naso unicornis", {"slip": "on"})]
)
def test_an_added_author_or_a_mended_slip_is_no_new_identification(local_site, name, also):
    person = fishes(local_site)
    person.save(LOTS, LOT, scientific_name=name, also=also)
    assert person.form(LOTS, LOT)["old_name"] == [""]


def test_renaming_a_species_carries_its_records_along(site):
    person = fishes(site)
    assert "1 筆紀錄也一併改了名" in text_of(person.save(LIST, OLD, scientific_name=NEW))
    form = person.form(LIST, NEW)
    assert form["genus"] + form["species"] + form["synonym"] == ["Xesurus", "scalpellus", OLD]
    for query in ({"q": OLD}, {"q": NEW}, {"q": "鋸尾鯛"}, {"taxon": NEW}):
        assert sorted(site.ids(**query)) == [LOT, NEW, NEW], query
    assert NEW in text_of(person.get(f"/catalogue/{LIST}/{OLD}"))


def test_changing_the_genus_renames_the_species_and_restoring_undoes_it_everywhere(local_site):
    person, moved = fishes(local_site), "Xesurus scalprum"
    person.save(LIST, OLD, genus="Xesurus")
    assert stored(local_site, BIOLOGY, moved).state == "published"
    person.post(f"/staff/versions/{LIST}/{moved}", restore=1, version=2)
    assert sorted(local_site.ids(taxon=OLD)) == [LOT, OLD, OLD]
    assert len(local_site.ids()) == 3 and person.form(LIST, OLD)["synonym"] == [""]


def test_a_rename_leaves_others_collections_alone_yet_they_follow_by_the_synonym(local_site):
    fishes(local_site)
    add_account(local_site, "jianhong", "cataloguer", LIST)
    page = Person(local_site, "jianhong").save(LIST, OLD, scientific_name=NEW)
    assert "仍用舊名" in text_of(page) and stored(local_site, BIOLOGY, OLD).version == 1
    assert sorted(local_site.ids(taxon=NEW)) == [LOT, OLD, NEW]


def test_an_account_cannot_rename_the_checklist_above_it(local_site):
    fishes(local_site).save(BIOLOGY, OLD, scientific_name=NEW)
    assert stored(local_site, LIST, OLD).version == 1
    assert sorted(local_site.ids(taxon=OLD)) == [LOT, OLD]


def test_a_species_cannot_be_renamed_onto_another(local_site):
    person = fishes(local_site)
    person.save(LIST, **FISH | {"scientific_name": NEW, "chinese_name": "小刀鯛"})
    assert person.form(LIST, OLD).send(scientific_name=NEW).status_code == 422
    assert stored(local_site, LIST, OLD).version == 1
