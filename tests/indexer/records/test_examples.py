"""The source documents' own examples, from file to record."""

from bowu.indexer.readers.opening import open_sources
from bowu.indexer.records.reading import RecordReader
from bowu.mappings.binding import bind
from bowu.mappings.library import ProfileLibrary
from bowu.mappings.profile import Role
from tests.needs import shared


def read(name, file):
    reader = RecordReader(ProfileLibrary(None).load(name))
    with open_sources(shared(f"examples/{file}")) as (source,):
        assert set(bind(reader.profile, source.columns)) == set(source.columns)
        return reader, [reader.read(row.cells) for row in source.read()]


def test_the_butterfly_is_taken_with_warnings_for_its_media_and_host_plant():
    reader, (record,) = read("butterflies", "butterfly.xml")
    assert record.all(Role.NAME) == ["青帶鳳蝶", "Graphium sarpedon connectens"]
    assert "臭角" in record.values["larva_defense"][0]
    assert "昆士蘭" in record.values["global"][0]
    assert record.values["adult_predator"][:3] == ("蜘蛛", "蜥蜴", "青蛙")
    assert [(problem.severity, problem.field) for problem in reader.check(record)] == [
        ("warning", field) for field in ("寄主植物", "影音格式", "描述主題", "媒體位址")
    ]


def test_the_insects_are_clean_and_their_cabinets_are_not_public():
    reader, records = read("insect-specimens", "insect-specimens.csv")
    assert [reader.id_of(record) for record in records] == ["Cera11002005", "Euch11011001"]
    assert [reader.check(record) for record in records] == [[], []]
    assert records[0].all(Role.LOCALITY) == ["龜子角", "Kueitzuchiaio", "Kuraru, Formosa"]
    assert records[0].values["cabinet"] == ("007-01",)
    assert ("007-01",) not in records[0].public().values.values()


def test_the_owl_has_its_keywords_and_its_name_in_prose():
    reader, records = read("lanyu-images", "lanyu-images.xlsx")
    assert [reader.id_of(record) for record in records] == ["10618", "10473", "10482", "10483"]
    owl = records[1]
    assert owl.values["keywords"] == ("角鴞", "DoDoWu", "貓頭鷹")
    assert "學名：Otus elegans botelensis" in " ".join(owl.all(Role.NAMED_IN_PROSE))
    assert not {"publisher", "published_on"} & set(owl.values)
    assert reader.check(owl) == []
