# ruff: noqa: E501
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bowu.errors import BowuError
from bowu.indexer.readers.source import Row, Source
from bowu.indexer.recognition.choice import slug
from bowu.indexer.recognition.draft import draft_profile
from bowu.mappings.library import ProfileLibrary
from bowu.mappings.profile import Role
from tests.indexer.recognition.tables import read_source, table
from tests.indexer.recognition.test_unseen_tables import TABLES

TAICOL = """taxon_id|name_id|simple_name|name_author|formatted_name|synonyms|rank|common_name_c|alternative_name_c|is_endemic|alien_type|protected|family|family_c|園區
t0000001|7|Camphora officinarum|Nees|<i>Camphora officinarum</i>|Cinnamomum camphora,Laurus camphora|Species|樟樹|樟,本樟|false|native||Lauraceae|樟科|甲"""
OCCURRENCES = """occurrenceID|basisOfRecord|scientificName|vernacularName|eventDate|recordedBy|footprintWKT
a|PreservedSpecimen|Bufo bankorensis|盤古蟾蜍|2020-03-05|a@example.org|POINT (121 24)"""
COLLECTIONS = sorted(set(ProfileLibrary().names()) - {"table", "taicol", "darwin-core"})


def test_the_current_taicol_export_gives_names_and_synonyms():
    read = table(TAICOL, "樟科")
    assert (read.recognition.profile_name, read.recognition.collection) == ("taicol", "樟科")
    assert read.ids() == ["t0000001"]
    assert read.records[0].all(Role.SYNONYM) == ["Cinnamomum camphora", "Laurus camphora"]
    assert [field["sources"] for field in read.recognition.declaration["fields"]] == [["園區"]]


def test_the_older_taicol_export_points_synonyms_to_their_accepted_row():
    read = table(
        """name_code|name|is_accepted_name|accepted_name_code|common_name_c
        1|Camphora officinarum|1|1|樟樹
        2|Cinnamomum camphora|0|1|"""
    )
    synonym = read.records[1]
    assert (synonym.first(Role.TAXON_ID), synonym.first(Role.ACCEPTED_ID)) == ("2", "1")


def test_darwin_core_as_a_table_gets_its_own_kind_id_and_privacy():
    read = table(OCCURRENCES)
    assert (read.recognition.profile_name, read.profile.kind) == ("darwin-core", "specimen")
    assert (read.ids(), read.private()) == (["a"], {"recordedBy"})
    assert read.field("footprintWKT").role == "locality"


def test_a_darwin_core_checklist_is_not_taken_for_taicol():
    read = table("taxonID|scientificName|taxonRank|family\n1|Bufo bankorensis|species|Bufonidae")
    assert (read.recognition.profile_name, read.profile.authority) == ("darwin-core", 100)


@pytest.mark.parametrize("name", COLLECTIONS)
def test_a_file_with_a_collections_headers_gets_its_profile(name):
    headers = [(f.sources or [f.label.zh])[0] for f in ProfileLibrary().load(name).fields]
    recognition = table("|".join(headers)).recognition
    assert (recognition.profile_name, recognition.collection) == (name, name)


@pytest.mark.parametrize(
    "headers",
    ["中文名|學名", "學名|中文名|科名|俗名", "標本編號|中文名|學名|採集日期|採集者|採集地點"],
)
def test_the_usual_headers_are_nobodys_profile(headers):
    assert table(headers).recognition.profile_name == "table"


def test_a_sites_own_profile_is_recognised_and_a_broken_one_is_reported(tmp_path):
    (tmp_path / "profiles").mkdir()
    (tmp_path / "profiles/broken.toml").write_text("kind =")
    (tmp_path / "profiles/seeds.toml").write_text(
        'label = "種子"\nkind = "specimen"\nfields = [{key = "lot", label = "種批"},'
        '{key = "rate", label = "發芽率"}, {key = "name", label = "中文名", role = "name"}]',
        encoding="utf-8",
    )
    read = table("種批|發芽率|中文名|電話\n1|80|樟樹|1", library=ProfileLibrary(tmp_path))
    assert (read.recognition.collection, read.private()) == ("seeds", {"電話"})
    assert "broken.toml" in read.recognition.problems[0].cause


def test_a_file_named_after_a_collection_does_not_join_it():
    assert table("中文名\n紋白蝶", "butterflies").recognition.collection == "butterflies-table"


@pytest.mark.parametrize(
    ("requested", "said"), [("taicol", "does not fit"), ("frogs", "no profile")]
)
def test_a_profile_that_cannot_serve_is_refused(requested, said):
    with pytest.raises(BowuError, match=said):
        table("器物|材質\n拼板舟|木", requested=requested)


def test_a_second_file_keeps_the_collections_rules_and_adds_its_columns():
    first = table("編號|中文名|數量\n1|山羌|2").recognition.declaration
    stored = json.dumps(first)
    second = table("中名|編號|信箱\n石虎|2|甲\n水鹿|2|乙", existing=first)
    assert json.dumps(first) == stored
    assert (second.profile.kind, second.ids()) == ("observation", ["2", "2"])
    assert second.field("中名") is second.field("中文名")
    assert second.private() == {"信箱"}


@pytest.mark.parametrize("text", [TAICOL, OCCURRENCES, *(text for _, _, text in TABLES.values())])
def test_the_same_file_again_and_its_drafted_profile_change_nothing(text, tmp_path):
    read = table(text)
    declaration = json.loads(json.dumps(read.recognition.declaration))
    assert table(text, existing=declaration).recognition.declaration == declaration
    assert_draft_gives_the_same(read, tmp_path)


def test_a_draft_shows_examples_of_public_columns_only():
    read = table(TABLES["a school's bird log"][2])
    draft = draft_profile(read.recognition, read.source)
    assert "五色鳥" in draft
    assert "0900" not in draft


def test_ids_are_safe_in_addresses_and_keep_their_chinese():
    assert slug("蛙類 調查/(２０１９)") == "蛙類-調查-2019"
    assert len({slug("蛙" * 80 + "甲"), slug("蛙" * 80 + "乙"), slug("?"), slug("!")}) == 4


WORDS = st.sampled_from(["學名", "id", "Species", "幼蟲", "pic", "緯度", "科", "_", "1", "(", " "])
TEXT = st.lists(WORDS | st.text(max_size=4), min_size=1, max_size=3).map("".join)


@settings(max_examples=40)
@given(st.dictionaries(TEXT.filter(str.strip), TEXT, min_size=1, max_size=6))
def test_any_headers_give_a_field_each_and_a_draft_that_loads(tmp_path_factory, cells):
    source = Source("表.csv", "表", "csv", tuple(cells), lambda: iter([Row(cells, "表.csv", 2)]))
    read = read_source(source, requested="table")
    assert len({column.key for column in read.recognition.columns}) == len(cells)
    assert_draft_gives_the_same(read, tmp_path_factory.mktemp("draft"))


def assert_draft_gives_the_same(read, folder):
    path = folder / "draft.toml"
    path.write_text(draft_profile(read.recognition, read.source), encoding="utf-8")
    again = read_source(read.source, requested=str(path))
    assert again.profile.model_dump() == read.profile.model_dump()
    assert again.recognition.collection == read.recognition.collection
