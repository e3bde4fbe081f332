import csv
import json
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.ranks import Rank
from bowu.analyzers.wordlists import read_list, use_site_lists
from bowu.errors import BowuError
from bowu.indexer.taxonomy.backbone import backbone
from bowu.indexer.taxonomy.building import build_taxonomy
from tests import needs
from tests.indexer.taxonomy.records import claims, listing, specimen


def keys(*made):
    placements = build_taxonomy(made).placements
    return [placements[claim].key for claim in made]


def tree(*made):
    return build_taxonomy(made).taxonomy


def line(taxonomy, key):
    return [taxon.key for taxon in taxonomy.lineage(key)]


def test_latin_and_chinese_labels_join_the_listed_species():
    made = (
        listing("臺灣獼猴 Macaca cyclopis", alias="黑肢猿"),
        specimen("macaca CYCLOPIS (Swinhoe, 1863)"),
        specimen("台湾猕猴"),
        specimen("黑肢猿"),
    )
    placements = build_taxonomy(made).placements
    assert {placements[claim][:3] for claim in made[:3]} == {("Macaca cyclopis", "name", True)}
    assert placements[made[3]][:3] == ("Macaca cyclopis", "alias", True)


def test_a_name_that_no_list_has_is_placed_but_not_listed():
    slip = specimen("Begonia formosanna")
    linked = build_taxonomy([listing("Begonia formosana"), slip])
    assert linked.placements[slip][:3] == ("Begonia formosanna", "name", False)
    assert [m.written for m in linked.taxonomy.near(slip.name)] == ["Begonia formosana"]


def test_umlauts_and_hyphens_do_not_part_a_species():
    assert set(keys(listing("Aus mülleri"), specimen("Aus mulleri"))) == {"Aus muelleri"}
    assert len(set(keys(listing("Polygonia c-aureum"), specimen("Polygonia caureum")))) == 1


def test_the_butterflys_genus_is_not_the_shrubs():
    bare, genus = specimen("Pieris rapae"), specimen("Pieris sp.")
    linked = build_taxonomy(
        [
            listing("Pieris taiwanensis", family="Ericaceae"),
            listing("Pieris rapae", family="粉蝶科"),
            specimen("Pieris canidia", kingdom="Metazoa"),
            bare,
            genus,
        ]
    )
    butterflies = linked.taxonomy.children("Pieris (Animalia)")
    assert [taxon.key for taxon in butterflies] == ["Pieris canidia", "Pieris rapae"]
    assert linked.taxonomy.get("Pieris taiwanensis").parent == "Pieris (Plantae)"
    assert linked.placements[bare].key == "Pieris rapae"
    assert linked.placements[genus].key is None
    assert linked.placements[genus].candidates == ("Pieris (Animalia)", "Pieris (Plantae)")


def test_one_binomial_in_two_kingdoms_is_two_species():
    assert keys(
        listing("Ormosia formosana", family="Fabaceae"),
        listing("Ormosia formosana", order="Diptera"),
    ) == ["Ormosia formosana (Plantae)", "Ormosia formosana (Animalia)"]


def test_an_orchid_genus_does_not_take_the_key_of_the_pangolins_order():
    taxonomy = tree(
        listing("Pholidota cantonensis", family="蘭科"),
        listing("Manis pentadactyla", family="Manidae"),
    )
    assert taxonomy.get("Pholidota").rank is Rank.ORDER
    assert taxonomy.get("Pholidota cantonensis").parent == "Pholidota (genus)"


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ({"family": "Danaidae"}, {"family": "Nymphalidae"}),
        ({"kingdom": "Plantae", "family": "Naviculaceae"}, {"kingdom": "Chromista"}),
        ({"kingdom": "Bacteria", "family": "Flavobacteriaceae"}, {"family": "Weeksellaceae"}),
        ({"kingdom": "Protozoa", "family": "Euglenidae"}, {"family": "Euglenaceae"}),
        ({"family": "Felidae"}, {"family": "Pieridae"}),
    ],
)
def test_sources_that_only_disagree_give_one_taxon(one, other):
    assert set(keys(listing("Aus albus", **one), specimen("Aus albus", **other))) == {"Aus albus"}


def test_authority_places_a_genus_and_then_the_majority():
    old = [specimen(f"Danaus {epithet}", family="Danaidae") for epithet in ("genutia", "plexippus")]
    assert tree(*old, specimen("Danaus", family="Nymphalidae")).get("Danaus").parent == "Danaidae"
    checklist = listing("Danaus genutia", family="Nymphalidae", authority=5)
    taxonomy = tree(*old, checklist)
    assert taxonomy.get("Danaus").parent == "Nymphalidae"
    assert "Danaidae" not in taxonomy


def test_partial_lineages_complete_each_other():
    taxonomy = tree(
        listing("Aus albus", order="鱗翅目", authority=5), specimen("Aus niger", family="Ausidae")
    )
    assert line(taxonomy, "Aus albus") == [
        *("Animalia", "Arthropoda", "Insecta", "Lepidoptera", "Ausidae", "Aus", "Aus albus")
    ]
    assert len(taxonomy) == 8


def test_a_chinese_lineage_joins_its_latin_twin():
    taxonomy = tree(
        listing("Ailuropoda melanoleuca", klass="哺乳綱", family="熊科"),
        listing("Castor fiber", family="河狸科"),
        specimen("Castor canadensis", order="Rodentia", family="Castoridae"),
    )
    assert line(taxonomy, "Ailuropoda")[2:] == ["Mammalia", "Carnivora", "Ursidae", "Ailuropoda"]
    assert taxonomy.get("Castoridae").chinese == "河狸科"
    assert "河狸科" not in taxonomy


def test_kingdom_and_family_spellings_are_one():
    taxonomy = tree(
        specimen("Cassia fistula", kingdom="Viridiplantae", family="Leguminosae"),
        specimen("Delonix regia", kingdom="Plantae", family="Fabaceae"),
    )
    assert [root.key for root in taxonomy.children(None)] == ["Plantae"]
    assert taxonomy.species_count("Fabaceae") == 2


def test_a_synonym_takes_its_specimen_to_the_accepted_genus_and_no_other():
    old, other = specimen("Cinnamomum camphora"), specimen("Cinnamomum osmophloeum")
    linked = build_taxonomy(
        [listing("樟 Camphora officinarum", synonym="Cinnamomum camphora (L.) J.Presl"), old, other]
    )
    assert linked.placements[old][:3] == ("Camphora officinarum", "synonym", True)
    assert line(linked.taxonomy, linked.placements[other].key)[0] == "Cinnamomum"
    assert linked.taxonomy.get("Camphora officinarum").synonyms == ("Cinnamomum camphora",)


def test_synonym_rows_follow_names_and_ids_to_the_end_of_the_chain():
    assert set(
        keys(
            listing("Aus primus", accepted_name="Aus secundus"),
            listing("Aus secundus", taxon_id="2", accepted_id="3"),
            listing("Bus tertius", taxon_id="3", accepted_id="3"),
        )
    ) == {"Bus tertius"}


def test_a_loop_of_synonyms_is_one_taxon():
    loop = (
        listing("Aus albus", accepted_name="Bus niger"),
        listing("Bus niger", accepted_name="Aus albus"),
    )
    assert len(set(keys(*loop))) == 1


def test_a_name_that_a_higher_authority_accepts_stays_accepted():
    both = keys(listing("Aus albus", authority=5), listing("Aus niger", synonym="Aus albus"))
    assert both == ["Aus albus", "Aus niger"]
    sunk = keys(listing("Aus albus"), listing("Aus niger", synonym="Aus albus", authority=5))
    assert sunk == ["Aus niger", "Aus niger"]


def test_a_name_split_between_two_species_joins_neither():
    made = [listing(name, synonym="Aus vetus") for name in ("Aus albus", "Aus niger")]
    assert keys(*made, specimen("Aus vetus"))[-1] == "Aus vetus"


def test_one_chinese_name_and_epithet_in_two_genera_is_one_species():
    assert set(
        keys(
            listing("翡翠樹蛙 Zhangixalus prasinatus"),
            specimen("翡翠樹蛙 Rhacophorus prasinatus"),
            specimen("翡翠樹蛙"),
        )
    ) == {"Zhangixalus prasinatus"}


def test_an_ambiguous_chinese_name_joins_only_where_its_lineage_decides():
    bare, placed = specimen("杜鵑"), specimen("杜鵑", klass="鳥綱")
    placements = build_taxonomy(
        [
            listing("杜鵑 Cuculus canorus", family="Cuculidae"),
            listing("杜鵑 Rhododendron simsii", family="Ericaceae"),
            bare,
            placed,
        ]
    ).placements
    assert placements[bare] == (None, "name", False, ("Cuculus canorus", "Rhododendron simsii"))
    assert placements[placed].key == "Cuculus canorus"


def test_a_taxon_known_only_in_chinese_is_keyed_by_that_name():
    made = (
        listing("臺北樹蛙", family="樹蛙科", alias="青葉蛙"),
        specimen("台北樹蛙"),
        specimen("青葉蛙"),
    )
    assert set(keys(*made)) == {"臺北樹蛙"}
    assert tree(*made).get("臺北樹蛙").parent == "Rhacophoridae"
    assert keys(specimen("鳳蝶科"), specimen("Aves")) == ["Papilionidae", "Aves"]


def test_the_only_subspecies_lends_its_name_and_protection_to_the_species():
    owl = tree(listing("蘭嶼角鴞 Otus elegans botelensis", protected="1", endemic="1"))
    species = owl.get(owl.get("Otus elegans botelensis").parent)
    assert (species.key, species.chinese) == ("Otus elegans", "蘭嶼角鴞")
    assert species.statuses == ("protected",)
    assert owl.get("Otus").statuses == ()


def test_protection_passes_down_but_not_up_from_one_of_two_subspecies():
    down = tree(listing("Troides aeacus", protected="1"), specimen("Troides aeacus formosanus"))
    assert down.get("Troides aeacus formosanus").statuses == ("protected",)
    up = tree(listing("Aus albus minor", protected="1"), listing("Aus albus major"))
    assert up.get("Aus albus").statuses == ()


def some(*values):
    return st.sampled_from(["", *values])


LATIN = some(
    "Aus", "Aus albus", "Aus albus minor", "Bus albus", "Bus alba minor", "Pieridae", "Aves"
)
RECORDS = st.builds(
    claims,
    st.sampled_from(["species", "specimen"]),
    st.integers(0, 1),
    name=some("杜鵑", "臺灣蛙", "台灣蛙", "甲/乙", "粉蝶科", "某某屬"),
    latin=LATIN,
    alias=some("杜鵑", "山蛙"),
    synonym=LATIN,
    accepted_name=st.just("") | LATIN,
    taxon_rank=st.just("") | some("genus", "family", "species"),
    taxon_id=some("1", "2"),
    accepted_id=st.just("") | some("1", "2"),
    protected=some("1"),
    kingdom=some("Plantae", "Metazoa"),
    order=some("鱗翅目", "Anura", "Ausiformes"),
    family=some("Pieridae", "Ericaceae", "Ausaceae", "某科", "某科 Ausidae"),
    genus=some("Aus", "某某屬", "某某屬 Bus"),
)


@given(st.lists(RECORDS, max_size=10), st.randoms())
def test_any_claims_in_any_order_give_one_sound_tree(records, chance):
    made = [claim for found in records for claim in found]
    linked = build_taxonomy(made)
    again = build_taxonomy(chance.sample(made * 2, 2 * len(made)))
    assert list(linked.taxonomy) == list(again.taxonomy)
    assert linked.placements == again.placements
    assert set(linked.placements) == set(made)
    taxonomy = linked.taxonomy
    for taxon in taxonomy:
        assert taxon.key and "/" not in taxon.key
        assert not taxon.parent or taxonomy.get(taxon.parent).rank.depth < taxon.rank.depth
    reached = {key for place in linked.placements.values() for key in line(taxonomy, place.key)}
    assert reached == {taxon.key for taxon in taxonomy}


def test_every_packaged_taxon_leads_up_to_a_kingdom():
    table = backbone()
    assert len(table.chinese) == len(read_list("higher-taxa"))
    assert {node.depth for node in table.chinese if node not in table.parents} == {0}
    assert len(table.by_chinese) >= len(table.chinese)


def test_a_faulty_row_in_a_sites_table_is_named():
    use_site_lists({"higher-taxa": "tribe\tCerambycini\t天牛族"})
    try:
        with pytest.raises(BowuError, match="Cerambycini"):
            tree(specimen("天牛"))
    finally:
        use_site_lists({})


def test_the_real_checklist_the_zoo_and_the_frog_survey_make_one_tree():
    with needs.shared("data/checklists/taibnet-species.csv").open(encoding="utf-8-sig") as file:
        made = [
            listing(
                row["common_name_c"],
                authority=5,
                latin=row["scientificName"],
                protected=row["is_protected"],
                klass=row["class"],
                **{rank: row[rank] for rank in ("kingdom", "phylum", "order", "family", "genus")},
            )
            for row in csv.DictReader(file)
        ]
    zoo = json.loads(needs.shared("data/descriptions/zoo-animals.json").read_text("utf-8-sig"))
    for row in ({k.lower(): v for k, v in row.items()} for row in zoo["result"]["results"]):
        ranks = {"klass": row["a_class"], "order": row["a_order"], "family": row["a_family"]}
        made.append(listing(row["a_name_ch"], latin=row["a_name_latin"], **ranks))
    frogs = [specimen("莫氏樹蛙"), specimen("台北樹蛙"), specimen("腹斑蛙")]
    linked = build_taxonomy(made + frogs)
    taxonomy = linked.taxonomy
    assert [linked.placements[frog].key.split()[1] for frog in frogs] == [
        *("moltrechti", "taipeianus", "adenopleura")
    ]
    assert [m.taxon.key for m in taxonomy.find("Arenaria")] == [
        *("Arenaria (Animalia)", "Arenaria (Plantae)")
    ]
    assert {root.rank for root in taxonomy.children(None)} == {Rank.KINGDOM}
    assert "Ursidae" in line(taxonomy, "Ailuropoda melanoleuca")
    for claim in (claim for claim in made if "protected" in claim.statuses):
        assert "protected" in taxonomy.get(linked.placements[claim].key).statuses
    random.Random(1).shuffle(made)
    assert list(build_taxonomy(frogs + made).taxonomy) == list(taxonomy)
