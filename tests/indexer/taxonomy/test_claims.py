import pytest

from bowu.analyzers.ranks import Rank
from bowu.indexer.records.record import Record
from bowu.indexer.taxonomy.claims import Claim, claims_of
from bowu.mappings.profile import Profile
from tests.indexer.taxonomy.records import claims, listing, specimen


def claim_from(fields, code_tables=None):
    """Each field is its declaration and its value."""
    declared = [{"key": str(at), "label": "欄", **field} for at, (field, _) in enumerate(fields)]
    profile = Profile(
        name="own", label="自訂", kind="species", fields=declared, code_tables=code_tables or {}
    )
    values = {str(at): (value,) for at, (_, value) in enumerate(fields)}
    return claims_of(Record(profile, values))[0]


def test_one_cell_may_hold_both_names_and_further_chinese_names_are_aliases():
    claim = listing(
        "青帶鳳蝶;青鳳蝶 Graphium sarpedon (Linnaeus, 1758)", alias="藍帶青鳳蝶、Bluebottle"
    )
    assert (claim.chinese, claim.latin) == ("青帶鳳蝶", "Graphium sarpedon")
    assert claim.author == "(Linnaeus, 1758)"
    assert claim.aliases == ("青鳳蝶", "藍帶青鳳蝶", "Bluebottle")


@pytest.mark.parametrize(
    ("values", "latin"),
    [
        ({"genus": "Graphium", "species": "Sarpedon"}, "Graphium sarpedon"),
        ({"genus": "Gorilla", "species": "gorilla"}, "Gorilla gorilla"),
        ({"genus": "Graphium", "species": "Graphium sarpedon"}, "Graphium sarpedon"),
        ({"genus": "Graphium", "latin": "G. sarpedon"}, "Graphium sarpedon"),
        ({"latin": "Otus elegans", "subspecies": "botelensis"}, "Otus elegans botelensis"),
        (
            {"genus": "榕屬Ficus", "species": "pumila", "subspecies": "var. awkeotsang"},
            "Ficus pumila awkeotsang",
        ),
        ({"genus": "Begonia", "species": "sp."}, "Begonia"),
        ({"genus": "Begonia", "species": "cf. formosana"}, "Begonia"),
        ({"genus": "Graphium", "latin": "papilio xuthus"}, "Papilio xuthus"),
    ],
)
def test_a_name_is_put_together_from_its_columns(values, latin):
    assert specimen(**values).latin == latin


def test_author_and_year_columns_make_one_citation():
    assert listing("Macaca cyclopis", author="(Swinhoe)", author_year="1863").author == (
        "(Swinhoe, 1863)"
    )


@pytest.mark.parametrize("name", ["", "不詳", "未鑑定", "Cerambycinae"])
def test_a_record_identified_to_no_more_than_its_family_claims_the_family(name):
    claim = specimen(name, order="鞘翅目", family="天牛科 Cerambycidae")
    assert (claim.latin, claim.chinese, claim.rank) == ("Cerambycidae", "天牛科", Rank.FAMILY)


def test_an_unnamed_species_lends_its_genus_neither_name_nor_status():
    claim = listing("某種秋海棠 Begonia sp. A", endemic="1", alias="山海棠")
    assert (claim.latin, claim.chinese, claim.aliases, claim.statuses) == ("Begonia", "", (), ())


def test_the_owl_is_named_by_its_prose_and_the_boat_claims_nothing():
    (owl,) = claims("media", named_in_prose="俗稱貓頭鷹 學名：Otus elegans botelensis 分類：鴟鴞科")
    assert owl.latin == "Otus elegans botelensis"
    assert claims("media", named_in_prose="拼板舟（Tatala）是達悟族的船") == ()


def test_a_paper_names_several_taxa():
    found = claims("literature", latin=("Zacco platypus", "鱲 Zacco pachycephalus", "香魚"))
    assert [claim.name for claim in found] == ["Zacco platypus", "Zacco pachycephalus", "香魚"]


def test_a_former_identification_is_no_synonym():
    assert specimen("Pieris rapae", former_name="Pieris canidia").synonyms == ()


def test_a_specimens_flag_does_not_protect_its_taxon():
    assert specimen("臺灣水韭", protected="是").statuses == ()
    assert listing("臺灣水韭", protected="II", endemic="1", alien="0").statuses == (
        "endemic",
        "protected",
    )


def test_of_private_fields_only_protection_counts():
    claim = claim_from(
        [
            ({"role": "name"}, "Troides magellanus"),
            ({"role": "name", "private": True}, "內部代號蝶"),
            ({"role": "alias", "full": False}, "只供檢索"),
            ({"role": "synonym", "private": True}, "Papilio secretus"),
            ({"role": "lineage", "rank": "family", "private": True}, "Secretidae"),
            ({"role": "endemic", "private": True}, "1"),
            ({"role": "protected", "private": True}, "1"),
        ]
    )
    assert claim == Claim("Troides magellanus", statuses=("protected",), listing=True, source="own")


def test_a_coded_status_is_read_by_its_label():
    table = {"status": {"01": ["否", "No"], "00": ["保育類", "Protected"]}}
    flag = {"role": "protected", "codes": "status"}
    assert claim_from([({"role": "name"}, "石虎"), (flag, "01")], table).statuses == ()
    assert claim_from([({"role": "name"}, "石虎"), (flag, "00")], table).statuses == ("protected",)


def test_a_claim_survives_json():
    claim = listing(
        "樟屬 Camphora", authority=5, family="樟科", alias="樟", synonym="Cinnamomum", protected="1"
    )
    assert Claim.from_json(claim.to_json()) == claim
    assert Claim.from_json(Claim(chinese="蛙").to_json()) == Claim(chinese="蛙")


@pytest.mark.parametrize("english", ["Ruddy Turnstone", "Turnstone", "Common tiger"])
def test_an_english_name_among_the_chinese_ones_is_an_alias(english):
    alone = listing(f"翻石鷸;{english}")
    assert (alone.latin, alone.chinese, alone.aliases) == ("", "翻石鷸", (english,))
    assert listing(f"翻石鷸;{english}", latin="Arenaria interpres").latin == "Arenaria interpres"


def test_a_list_of_families_protects_a_family_but_an_unnamed_species_does_not():
    (family,) = claims("taxon", family="蘭科 Orchidaceae", protected="1")
    assert (family.latin, family.rank) == ("Orchidaceae", Rank.FAMILY)
    assert family.statuses == ("protected",)
    assert listing(family="蘭科 Orchidaceae", protected="1").statuses == ()
