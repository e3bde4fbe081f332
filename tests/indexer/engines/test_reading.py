"""What both engines answer, at the edges of the contract."""

from contextlib import closing

import pytest

from bowu.indexer.engines.engine import WINDOW, QueryTooLarge, Request, Response, Sort
from bowu.indexer.engines.limits import MAX_CLAUSES, MAX_DEPTH
from bowu.indexer.engines.opening import open_engine
from bowu.indexer.engines.query import And, Boost, Keys, Not, Or, Pattern, Phrase, Terms
from bowu.mappings.schema import IndexField as F
from tests.indexer.engines.asking import ALL, answer, document, found, put, ranked

TIES = 10_050
PLACES_EACH = 7


@pytest.fixture(scope="module")
def ties(tmp_path_factory, elasticsearch_options):
    """10,050 records that sort and score alike, at 70,350 places, in three shards or segments."""
    options = elasticsearch_options(shards=3)
    with closing(open_engine(tmp_path_factory.mktemp("index"), options)) as engine:
        for start in range(3):
            records = (
                document(
                    f"k{number}",
                    name="蝶",
                    by_default="同",
                    kind=["標本"],
                    place=["臺灣", *(f"{number}之{each}" for each in range(PLACES_EACH))],
                )
                for number in range(start, TIES + 1, 3)
            )
            put(engine, *records)
        with engine.update() as writer:
            writer.delete([f"k{TIES}"])
        yield engine


def test_an_index_never_written_is_empty(engine, tmp_path):
    assert answer(engine, limit=5, count=(F.KIND,)) == Response(0, [], {F.KIND: {}})
    assert (list(engine.scan(ALL)), engine.notes("manifest"), engine.search()) == ([], {}, [])
    assert not (tmp_path / "index").exists()


def test_the_total_goes_past_ten_thousand(ties):
    assert answer(ties) == Response(TIES, [], {})


@pytest.mark.parametrize("sort", [None, Sort(F.BY_DEFAULT), Sort(F.BY_LATIN, descending=True)])
def test_pages_of_ties_neither_repeat_nor_skip(ties, sort):
    query = Phrase(F.NAME, ("蝶",))
    offsets = range(0, WINDOW, 2500)
    keys = [key for at in offsets for key in ranked(ties, query, 2500, offset=at, sort=sort)]
    assert len(set(keys)) == WINDOW
    assert ranked(ties, query, 20, offset=4990, sort=sort) == keys[4990:5010]


def test_a_page_beyond_the_window_explains_the_limit(ties):
    with pytest.raises(QueryTooLarge, match="10,000"):
        ranked(ties, limit=20, offset=WINDOW)


def test_scan_gives_all_the_ties_once(ties, monkeypatch):
    monkeypatch.setattr("bowu.indexer.engines.tantivy.snapshot._SCAN_PAGE", TIES // 3)
    assert sorted(hit.key for hit in ties.scan(ALL)) == sorted(f"k{n}" for n in range(TIES))


def test_counts_are_exact_past_65000_values(ties):
    counts = answer(ties, Not(Keys(("k0",))), count=(F.KIND, F.PLACE, F.YEAR)).counts
    places = {f"{number}之{each}": 1 for number in range(1, TIES) for each in range(PLACES_EACH)}
    assert counts == {F.KIND: {"標本": TIES - 1}, F.PLACE: places | {"臺灣": TIES - 1}, F.YEAR: {}}


def test_one_clause_takes_any_number_of_values(ties):
    keys, places = Keys(tuple(f"k{n}" for n in range(70_000))), ("7之0", "8之1", *"甲乙丙丁")
    assert found(ties, And((keys, Terms(F.PLACE, places)))) == {"k7", "k8"}


def test_too_many_clauses_are_refused_and_the_most_allowed_work(ties):
    clauses = tuple(Phrase(F.NAME, (f"字{number}",)) for number in range(MAX_CLAUSES - 1))
    most = (*clauses, Phrase(F.NAME, ("蝶",)))
    assert answer(ties, Or(most), limit=1).total == TIES
    with pytest.raises(QueryTooLarge, match="clauses"):
        answer(ties, Or((*most, ALL)))
    with pytest.raises(QueryTooLarge, match="clauses"):
        list(ties.scan(Or((*most, ALL))))


def test_too_deep_a_query_is_refused_and_the_deepest_allowed_works(ties):
    query = ALL
    for _ in range(MAX_DEPTH - 1):
        query = Not(query)
    assert answer(ties, query).total == TIES
    with pytest.raises(QueryTooLarge, match="deep"):
        answer(ties, Not(query))


def test_a_short_field_and_a_boosted_one_rank_first(engine):
    put(
        engine,
        document("long", name="莫 氏 樹 蛙"),
        document("short", name="蛙"),
        document("prose", name="蟾 蜍", prose="像 蛙"),
    )
    name, prose = Phrase(F.NAME, ("蛙",)), Phrase(F.PROSE, ("像", "蛙"))
    assert ranked(engine, Or((Boost(name, 50), prose))) == ["short", "long", "prose"]
    assert ranked(engine, Or((name, Boost(prose, 50)))) == ["prose", "short", "long"]


def test_the_longest_tokens_values_and_keys_are_kept_whole(engine):
    token = "".join(chr(0x20000 + 67 * number) for number in range(120))
    value = "𩷶 " * 500
    fields = {"name": f"前 {token} 後", "place": [value], "by_latin": value * 20}
    near = document(value[:-1], name=token[:-1] + "鯰", place=[value[:-1]])
    put(engine, document(value, exact_name=[value], **fields), near)

    for query in (
        Keys((value,)),
        Phrase(F.NAME, (token,)),
        Phrase(F.NAME, ("前", token, "後")),
        Pattern(F.NAME, (token, "")),
        Pattern(F.NAME, ("", token[1:])),
        Pattern(F.NAME, (token[:9], token[10:100], token[101:])),
        Terms(F.EXACT_NAME, (value,)),
    ):
        assert found(engine, query) == {value}
    assert answer(engine, count=(F.PLACE,)).counts[F.PLACE] == {value: 1, value[:-1]: 1}


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        (("", "era"), {"era", "diptera", "øera"}),
        (("", "era", ""), {"era", "diptera", "øera", "eragrostis"}),
        (("", "p", "a"), {"diptera"}),
        (("era", ""), {"era", "eragrostis"}),
        (("", "a.b"), {"a.b"}),
    ],
)
def test_an_alphabetic_pattern_finds_each_word_that_fits(engine, parts, words):
    every = ["era", "diptera", "øera", "eragrostis", "a.b", "axb", "鳳蝶", "=鳳蝶", "1932"]
    put(engine, *(document(word, name=word) for word in every))

    assert found(engine, Pattern(F.NAME, parts, is_alphabetic=True)) == words


def test_the_end_of_a_huge_text_is_found(engine):
    text = "幼 蟲 " * 200_000 + "臭 角"
    put(engine, document("青帶鳳蝶", text, larva=text))
    (hit,) = answer(engine, Phrase(F.LARVA, ("蟲", "臭", "角")), limit=1).hits
    assert hit.stored == text


def test_a_repeated_value_counts_once(engine):
    put(engine, document("a", region=["南投縣", "南投縣"]), document("b", region="南投縣"))
    assert answer(engine, count=(F.REGION,)).counts[F.REGION] == {"南投縣": 2}


def test_requests_are_answered_in_their_order(engine):
    put(engine, document("a", kind=["鳥"]), document("b", kind=["蛙"]), document("c", kind=["蛙"]))
    requests = [Request(Terms(F.KIND, (kind,))) for kind in "蛙魚鳥"]
    assert [response.total for response in engine.search(*requests)] == [2, 0, 1]
