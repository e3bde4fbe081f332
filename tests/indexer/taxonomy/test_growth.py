"""Building only the branches that a change reaches gives what building everything gives."""

import pickle
import random
from collections import Counter

import pytest

from bowu.analyzers.wordlists import use_site_lists
from bowu.indexer.flatten.inheritance import inheritance_of
from bowu.indexer.taxonomy.growth import ChangeOfClaims, grow_branches, grow_whole
from bowu.indexer.taxonomy.trunk import read_tallies, write_tallies
from tests.indexer.taxonomy.records import claims, listing, specimen

SMALL_TABLE = """!replace
kingdom\tAnimalia\t動物界\t\tMetazoa
kingdom\tPlantae\t植物界
class\tAves\t鳥綱\tAnimalia
class\tInsecta\t昆蟲綱\tAnimalia
class\tMammalia\t哺乳綱\tAnimalia
order\tLepidoptera\t鱗翅目\tInsecta
order\tPholidota\t鱗甲目\tMammalia
family\tPieridae\t粉蝶科\tLepidoptera"""


class Grower:
    """Follows changes branch by branch, and checks each against a build of every claim."""

    def __init__(self, made):
        self.held = dict(enumerate(dict.fromkeys(made), 1))
        self.growth = grow_whole(dict(self.held))
        self.taxa, self.outcomes = set(self.growth.linked.taxonomy), outcomes(self.growth)

    def change(self, add=(), remove=()):
        """The claims that were placed again."""
        fresh = [claim for claim in dict.fromkeys(add) if claim not in self.held.values()]
        new = dict(enumerate(fresh, max(self.held, default=0) + 1))
        known = self.held | new
        gone = {number for number, claim in known.items() if claim in remove}
        self.held = {number: claim for number, claim in known.items() if number not in gone}
        self.growth = growth = grow_branches(
            ChangeOfClaims(new, gone),
            self.growth.ties,
            self.growth.tallies,
            lambda numbers: {number: known[number] for number in numbers},
            len(known),
        )
        assert set(growth.before) <= self.taxa
        self.taxa = self.taxa - set(growth.before) | set(growth.linked.taxonomy)
        self.outcomes = {n: each for n, each in self.outcomes.items() if n not in gone}
        self.outcomes |= outcomes(growth)
        whole = grow_whole(dict(self.held))
        assert self.taxa == set(whole.linked.taxonomy)
        assert self.outcomes == outcomes(whole)
        assert growth.linked.placements.items() <= whole.linked.placements.items()
        assert growth.tallies == whole.tallies
        assert growth.ties.to_bytes() == whole.ties.to_bytes()
        return set(growth.claims.values())


def outcomes(growth):
    taxonomy, placements = growth.linked.taxonomy, growth.linked.placements
    return {
        number: inheritance_of(taxonomy, place.key, place.candidates).to_json()
        for number, claim in growth.claims.items()
        for place in [placements[claim]]
    }


def any_claims(chance):
    """Few enough names that every rule fires, and enough that most claims are left alone."""

    def some(share, *values):
        return chance.choice(values) if chance.random() < share else ""

    genera = [f"{letter}us" for letter in "ABCDEFGHKLMNPRSTVZ"] + ["Pholidota", "Xenura"]
    common = [f"{first}蛙" for first in "臺台山水樹赤金黑白青花小大長"]
    common += ["山蛙(北部)", "粉蝶科", "某科", "另科", "某某屬", "某某目", "蝴蝶"]
    higher = ("Pieridae", "Ausidae", "Busidae", "Ausaceae", "Xenura", "Aves")

    def latin(share):
        epithets = some(0.8, "albus", "alba", "niger", "albus minor")
        name = some(0.1, *higher) or f"{chance.choice(genera)} {epithets}".strip()
        return some(share, name)

    return claims(
        chance.choice(["species", "specimen"]),
        chance.randint(0, 1),
        name=some(0.6, *common),
        latin=latin(0.75),
        alias=some(0.15, *common),
        synonym=latin(0.1),
        accepted_name=latin(0.06),
        taxon_rank=some(0.1, "genus", "family", "species"),
        taxon_id=some(0.4, *"12345"),
        accepted_id=some(0.08, *"12345"),
        protected=some(0.2, "1"),
        kingdom=some(0.15, "Plantae", "Metazoa"),
        klass=some(0.1, "Aves", "Insecta"),
        order=some(0.3, "鱗翅目", "Pholidota", "Xenura", "某某目", "某某目 Ausiformes"),
        family=some(0.6, *higher[:4], "某科", "另科", "某科 Ausidae", "另科 Busidae", "Cusa"),
        genus=some(0.1, "Aus", "Cus", "某某屬", "某某屬 Bus", "另屬", "另屬 Dus"),
    )


def follow_random_changes(seed, steps):
    """The share of the claims that each change placed again."""
    chance = random.Random(seed)
    grower = Grower(c for _ in range(chance.choice([6, 15, 30])) for c in any_claims(chance))
    for _ in range(steps):
        add = [claim for _ in range(chance.randint(0, 2)) for claim in any_claims(chance)]
        held = [*grower.held.values(), *add]
        remove = chance.sample(held, min(len(held), chance.randint(0, 2)))
        yield len(grower.change(add, remove)) / max(1, len(grower.held))


@pytest.fixture
def small_table():
    """Most of a small build's time goes to the table of higher taxa."""
    use_site_lists({"higher-taxa": SMALL_TABLE})
    yield
    use_site_lists({})


@pytest.mark.parametrize("seed", range(20))
def test_any_changes_give_the_tree_of_the_claims_that_are_left(seed, small_table):
    assert min(follow_random_changes(seed, steps=10)) < 1


MACAQUE = listing("臺灣獼猴 Macaca cyclopis", family="Cercopithecidae")
WHITE = listing("紋白蝶 Pieris rapae", family="Pieridae")
YELLOW = listing("黃蝶 Eurema hecabe", family="Pieridae")


def test_a_new_common_name_reaches_the_records_that_go_by_it_and_no_other_genus():
    seen, named = specimen("菜粉蝶"), WHITE._replace(aliases=("菜粉蝶",))
    grower = Grower([MACAQUE, WHITE, YELLOW, seen])
    assert grower.change([named], [WHITE]) == {named, seen}


def test_a_familys_new_name_reaches_its_genera_and_no_others():
    renamed = listing("黃蝶 Eurema hecabe", family="白蝶科 Pieridae", authority=5)
    assert Grower([MACAQUE, WHITE, YELLOW]).change([renamed], [YELLOW]) == {renamed, WHITE}


@pytest.mark.parametrize(
    ("bystander", "others", "new"),
    [
        pytest.param(
            listing("Pholidota cantonensis", family="蘭科"),
            [],
            listing("Manis pentadactyla", family="Manidae"),
            id="an order takes its key from a genus",
        ),
        pytest.param(
            specimen("Xenura"),
            [listing("Eurema hecabe", order="Lepidoptera", family="Pieridae", authority=5)],
            specimen("Pieris rapae", order="Xenura", family="Pieridae"),
            id="a lone word turns out to be an order",
        ),
        pytest.param(
            specimen("Aus albus", family="某科"),
            [],
            listing("Bus niger", family="某科 Busidae"),
            id="a Chinese family finds its Latin name",
        ),
        pytest.param(
            specimen("Aus albus", family="Ausidae"),
            [],
            listing("Ausidae", accepted_name="Busidae"),
            id="a family is sunk",
        ),
        pytest.param(
            listing("Aus albus", order="Lepidoptera", authority=5),
            [specimen("Aus niger", order="Coleoptera", family="Busidae")],
            listing("Bus niger", order="Lepidoptera", family="Busidae", authority=5),
            id="a dispute ends because a family moves",
        ),
        pytest.param(
            specimen("白蝶"),
            [],
            listing("Pieris rapae", family="白蝶 Pieridae"),
            id="a Chinese name comes to mean a family",
        ),
    ],
)
def test_a_change_to_the_trunk_reaches_a_claim_of_another_genus(bystander, others, new):
    grower = Grower([bystander, MACAQUE, *others])
    before = grower.outcomes[1]
    assert MACAQUE not in grower.change([new])
    assert grower.outcomes[1] != before


def test_a_change_that_reaches_too_far_is_left_to_a_whole_build():
    held = {1: WHITE, 2: specimen("紋白蝶"), 3: MACAQUE}
    whole = grow_whole(held)
    assert grow_branches(ChangeOfClaims({}, {1}), whole.ties, whole.tallies, None, 1) is None


def test_tallies_are_read_back_and_nothing_else_is():
    tallies = grow_whole({1: WHITE, 2: MACAQUE}).tallies
    assert read_tallies(write_tallies(tallies)) == tallies
    assert read_tallies(pickle.dumps({"lineages": Counter([random.Random()])})) is None
    assert read_tallies(write_tallies(tallies)[:50]) is None
