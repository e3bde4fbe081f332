import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bowu.analyzers.stages import LifeStage
from bowu.indexer.engines.query import Everything
from bowu.indexer.publishing.holdings import PublicIndex

WORDS = ["", "鳳蝶", "綠色", "南投的蝴蝶", "幼蟲:綠色", "魚 -鯉科", "Papil", "黑色 珊瑚 火星"]
FAMILIES = [f"{a}{b}idae" for a in ("Aba", "Eca", "Oda", "Ura") for b in "bcdfglmn"][:31]


@settings(max_examples=30)
@given(st.sampled_from(WORDS), st.data())
def test_a_facets_count_is_the_total_of_clicking_it(demo, q, data):
    chosen = {}
    for _ in range(3):
        facets = {n: v for n, v in demo.search(q, size=0, **chosen)["facets"].items() if v}
        names = st.sampled_from(sorted(facets))
        name = data.draw(names | st.just("stage") if "stage" in facets else names)
        entry = data.draw(st.sampled_from(facets[name]))
        alone = demo.search(q, size=0, **chosen | {name: entry["value"]})
        assert alone["total"] == entry["count"], (q, chosen, name, entry)
        chosen[name] = [*chosen.get(name, ()), entry["value"]]


@pytest.mark.parametrize(
    "q", ["綠色", "黑色 白色", "鳳蝶 -綠色", "幼蟲:綠色", "顏色:黃", "南投的蝴蝶"]
)
def test_each_stage_counts_the_records_that_have_the_words_at_that_stage(local_demo, q):
    totals = {stage: local_demo.search(q, size=0, stage=stage)["total"] for stage in LifeStage}
    assert any(totals.values())
    assert local_demo.facet("stage", q=q) == {stage: n for stage, n in totals.items() if n}


@pytest.fixture(scope="module")
def survey(make_site):
    made = make_site()
    seen = [
        ["南投", "Aves"],
        ["南投", "Amphibia"],
        ["花蓮", "Aves"],
        ["", "Aves"],
        ["不詳", "Aves"],
    ]
    rows = [[f"S{n}", "某種", *row] for n, row in enumerate(seen)]
    made.add("seen.csv", [["編號", "名稱", "縣市", "綱"], *rows])
    made.add("placeless.csv", [["編號", "中文名"], ["P1", "石虎"]])
    members = [*FAMILIES[:-1], *FAMILIES]
    rows = [[f"F{n}", family, "金門縣"] for n, family in enumerate(members)]
    made.add("families.csv", [["編號", "科", "縣市"], *rows])
    return made


def test_a_facet_ignores_its_own_filter_only(survey):
    counts = survey.facet("region", region="南投", collection="seen")
    assert counts == {"南投縣": 2, "花蓮縣": 1, "none": 2}
    assert survey.facet("region", region="南投", taxon="Aves")["南投縣"] == 1


def test_values_of_one_facet_are_ored(survey):
    assert survey.search(region=["南投", "Hualien"])["total"] == 3


def test_empty_absent_and_unknown_counties_are_one_entry_that_filters(survey):
    assert survey.facet("region")["none"] == 3
    assert set(survey.ids(region="none")) == {"S3", "S4", "P1"}


def test_the_rarest_family_shows_when_chosen_and_more_reaches_all(survey):
    rarest = FAMILIES[-1]
    page = survey.get("/search", family=rarest).text
    assert f'<a class="option chosen" href="/search" rel="nofollow"><span>{rarest}' in page
    assert "/search/facets/family" in page
    listed = survey.get("/search/facets/family", family=rarest).text
    assert all(family in listed for family in FAMILIES)


def test_ten_thousand_records_that_sort_equal_are_counted_and_given_once(site):
    site.add("many.csv", [["編號", "中文名"], *([f"M{n}", "石虎"] for n in range(10_050))])
    assert site.search("石虎")["total"] == 10_050
    last = [id for page in (99, 100) for id in site.ids("石虎", sort="name", size=100, page=page)]
    assert len(set(last)) == 200
    beyond = site.get("/search", q="石虎", size=100, page=101)
    assert (beyond.status_code, "10,000" in beyond.text) == (400, True)
    every = [record.id for record in PublicIndex(site.site.engine).holdings().scan(Everything())]
    assert len(every) == len(set(every)) == 10_050


def test_a_page_past_the_end_says_so(survey):
    assert "已超過最後一筆" in survey.get("/search", q="石虎", page=3).text
