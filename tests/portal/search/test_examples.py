import pytest

BUTTERFLY, BEETLE = "青帶鳳蝶", "中華山天牛"


@pytest.mark.parametrize(
    ("q", "title"),
    [
        ("青带凤蝶", BUTTERFLY),
        ("graphium SARPEDON", BUTTERFLY),
        ("G. sarpedon", BUTTERFLY),
        ("貓頭鷹", "角鴞"),
        ("Kuraru", BEETLE),
        ("Aeolesthes sinensis", BEETLE),
        ("屏東的天牛", BEETLE),
        ("金毛斑深山天牛", BEETLE),
    ],
)
def test_the_examples_are_found_as_people_ask_for_them(examples, q, title):
    answer = examples.search(q)
    assert answer["match"] == "all"
    assert title in answer["hits"][0]["title"]


def test_a_life_stage_scopes_the_words(examples):
    assert examples.titles("臭角", stage="larva") == examples.titles("幼蟲:臭角") == [BUTTERFLY]
    assert examples.titles("臭角", stage="pupa") == examples.titles("蛹: 臭角", match="all") == []
    assert examples.facet("stage", "臭角") == {"larva": 1}


def test_a_cabinet_position_finds_nothing(examples):
    assert examples.titles("007-01", match="all") == examples.titles("007-01") == []


def test_the_match_is_marked_in_a_snippet(examples):
    assert "<mark>臭角</mark>" in examples.get("/search", q="臭角").text
