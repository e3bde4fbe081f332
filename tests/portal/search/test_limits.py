import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

MARKS = '()"-*:： \\?~^|&%\x00\n×.ˋ𩷶\u200b㎝的吃'
WORDS = " OR | NOT |幼蟲:|host:|鳳蝶|南投|七月|魚巤|ㄑㄧㄥ|qing|Graphium |sarpedon|G. |1758|蝴蝶"
PIECES = (*MARKS, *WORDS.split("|"))
TYPED = st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join)
HAN = [chr(code) for code in range(0x4E00, 0x9FA0, 61)]
PARAMETERS = ["taxon", "region", "stage", "month", "year", "bbox", "kind", "open", "page", "size"]
STAGES = ["egg", "larva", "pupa", "juvenile", "adult"]


@settings(max_examples=80)
@given(TYPED, st.sampled_from(["", "all", "any"]), st.sampled_from(["/api/search", "/search"]))
def test_no_string_is_an_error(examples, q, match, path):
    response = examples.get(path, q=q, match=match)
    assert response.status_code == 200 or (response.status_code, q.count("(") > 8) == (400, True)


@settings(max_examples=40)
@given(st.sampled_from(PARAMETERS), TYPED)
def test_no_parameter_breaks_the_server(examples, name, value):
    assert examples.get("/api/search", **{name: value}).status_code in (200, 400)


def longest(start, words, joint):
    return (start + joint + joint.join(words))[:500].rpartition(joint)[0]


@pytest.mark.parametrize("stage", [[], STAGES])
@pytest.mark.parametrize(
    "q",
    [
        longest("青帶鳳蝶", map("".join, zip(HAN, HAN[1:], HAN[2:], strict=False)), " OR "),
        longest("青帶鳳蝶", map("".join, zip(HAN, HAN[1:], HAN[2:], strict=False)), " -"),
        "-(龘 OR -(" * 4 + "青帶鳳蝶" + "))" * 4,
    ],
    ids=["ored", "left out", "nested"],
)
def test_a_query_of_very_many_clauses_is_answered_exactly(examples, q, stage):
    assert examples.titles(q, match="all", stage=stage) == ["青帶鳳蝶"]


def test_each_of_very_many_words_must_match(site):
    words = HAN[:240]
    site.add("long.csv", [["編號", "描述"], ["all", "".join(words)], ["most", "".join(words[:-1])]])
    assert site.ids(" ".join(words)) == ["all"]
    assert site.ids(" ".join(words), match="any") == ["all", "most"]
    assert site.ids("".join(words))[0] == "all"


@pytest.mark.parametrize("q", ["(", '"鳳蝶', "鳳蝶)", "OR", "-", "a:", '""'])
def test_broken_syntax_is_a_plain_search(examples, q):
    assert examples.search(q)["total"] >= ("鳳蝶" in q)


@pytest.mark.parametrize(
    ("name", "value", "said"),
    [
        ("q", "蝶" * 501, "500"),
        ("q", "(" * 9 + "蝶", "8"),
        ("stage", "nope", "larva"),
        ("month", "13", "month"),
        ("year", "1939..1930", "1930..1939"),
        ("bbox", "1,2,3", "west,south"),
        ("bbox", "nan,0,1,1", "west,south"),
        ("region", "火星", "火星"),
        ("region", "東區", "臺南市"),
        ("taxon", "Nonexistia", "Nonexistia"),
        ("collection", "nope", "butterflies"),
        ("sort", "colour", "relevance"),
        ("match", "some", "any"),
        ("literal", "maybe", "true"),
        ("page", "0", "page"),
        ("size", "101", "100"),
        ("lang", "fr", "zh-Hant"),
        ("colour", "red", "colour"),
    ],
)
def test_a_bad_parameter_is_refused_with_what_would_do(examples, name, value, said):
    for path in ("/api/search", "/search"):
        response = examples.get(path, **{name: value})
        assert (response.status_code, said in response.text) == (400, True)
