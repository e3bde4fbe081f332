import lxml.html
import pytest

from tests.sites import TrialSite

ROWS = [
    ["中文名", "學名", "科名", "成蟲", "幼蟲", "寄主植物"],
    ["青帶鳳蝶", "Graphium sarpedon", "Papilionidae", "黑色，有藍色帶紋", "綠色", "樟樹"],
    ["青斑鳳蝶", "Graphium doson", "Papilionidae", "黑色，有藍色斑點", "", "烏心石"],
    ["綠斑鳳蝶", "Graphium agamemnon", "Papilionidae", "黑色", "黃色", ""],
    ["柑橘鳳蝶", "Papilio xuthus", "Papilionidae", "黃色", "", ""],
    ["大鳳蝶", "Papilio memnon", "Papilionidae", "黑色", "", ""],
]


@pytest.fixture(scope="module")
def compare(tmp_path_factory):
    site = TrialSite(tmp_path_factory.mktemp("compare"))
    site.add("species.csv", ROWS)
    yield lambda *names, path="/compare": lxml.html.fromstring(site.get(path, taxon=names).text)
    site.close()


def marked(page):
    return [mark.text_content().split(" (")[0] for mark in page.xpath("//table//mark")]


def columns(page):
    return page.xpath("//thead/tr/th/a/text()")


def test_what_differs_is_marked_and_what_is_shared_or_unstated_is_not(compare):
    page = compare("青帶鳳蝶", "Graphium doson")
    assert columns(page) == ["青帶鳳蝶", "青斑鳳蝶"]
    assert marked(page) == ["帶紋", "斑點", "樟樹", "烏心石"]
    assert "未記載" in page.text_content()


def test_each_stage_is_compared_with_its_own_kind(compare):
    page = compare("青帶鳳蝶", "綠斑鳳蝶")
    [larva] = page.xpath("//tbody[contains(tr/th, '幼蟲')]")
    assert [mark.text_content()[:2] for mark in larva.xpath(".//mark")] == ["綠色", "黃色"]


def test_among_three_the_odd_one_out_is_marked(compare):
    assert marked(compare("綠斑鳳蝶", "柑橘鳳蝶", "大鳳蝶")) == ["黃色"]


def test_sizes_that_overlap_are_no_difference(local_site):
    sizes = {"Pieris rapae": "45-55mm", "Pieris canidia": "50-60mm", "Pieris napi": "9cm"}
    local_site.add("whites.csv", [["學名", "展翅"], *map(list, sizes.items())])
    page = local_site.get("/compare", taxon=list(sizes)).text
    assert marked(lxml.html.fromstring(page)) == ["9 公分"]


def test_a_fifth_species_is_left_out_and_named(compare):
    page = compare(*(row[0] for row in ROWS[1:]))
    assert len(columns(page)) == 4
    assert "已略過：大鳳蝶" in page.text_content()


def test_an_unknown_name_or_a_genus_costs_none_of_the_others(compare):
    page = compare("青帶鳳蝶", "<b>無此蝶</b>", "Papilio")
    assert columns(page) == ["青帶鳳蝶"]
    assert "找不到名為「<b>無此蝶</b>」的物種" in page.text_content()
    assert "＋ 柑橘鳳蝶" in page.text_content()


def test_a_species_page_leads_to_a_comparison_with_its_look_alike(compare):
    links = compare(path="/taxa/Papilio xuthus").xpath("//a/@href")
    assert "/compare?taxon=Papilio+xuthus&taxon=Papilio+memnon" in links
