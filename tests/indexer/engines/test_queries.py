"""Random query trees give, on each engine, what a plain Python reading of them gives."""

import random
import re
from collections import Counter
from contextlib import closing

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bowu.indexer.engines import query as tree
from bowu.indexer.engines.engine import Request, Sort
from bowu.indexer.engines.opening import open_engine
from bowu.mappings.schema import IndexField as F
from bowu.mappings.schema import Storage
from tests.indexer.engines.asking import document

TOKENS = ["鳳", "蝶", "鳳蝶", "𩷶", "graphium", "Graph", "c-aureum", "a*b", "a?b", "\\", ".", "(蛙"]
VALUES = ["南投縣", "臺東縣", "蘭嶼 紅頭", "", "1932", "01", "a*b", "A\nb", '"', "true"]
NUMBERS = [-10, -0.0, 0, 0.1, 23.5, 121, 19320101, 2**40]
COUNTED = (F.REGION, F.PLACE)


def random_document(number, chance):
    fields = {
        "name": " ".join(chance.choices(TOKENS, k=chance.randrange(4))),
        "prose": " ".join(chance.choices(TOKENS, k=chance.randrange(9))),
        "exact_name": chance.sample(VALUES, chance.randrange(3)),
        "region": tuple(chance.sample(VALUES, chance.randrange(4))),
        "place": [f"地{chance.randrange(300)}"],
        "latitude": chance.choice(NUMBERS),
        "date_from": int(chance.choice(NUMBERS)),
        "by_chinese": chance.choice([*VALUES, "𩷶", "\uff21"]),  # UTF-16 orders these two wrongly.
    }
    kept = {name: value for name, value in fields.items() if chance.random() < 0.8}
    return document(f"k{number}", f"第{number}筆", **kept)


@pytest.fixture(scope="module")
def corpus(tmp_path_factory, elasticsearch_options):
    """Three shards or several segments, one over Tantivy's 4,096 window, with notes and holes."""
    chance, documents = random.Random(3), {}
    options = elasticsearch_options(shards=3)
    with closing(open_engine(tmp_path_factory.mktemp("index"), options)) as engine:
        for numbers in (range(4500), range(4400, 4700), range(3)):
            batch = {f"k{number}": random_document(number, chance) for number in numbers}
            documents |= batch
            gone = chance.sample(sorted(documents), 20)
            with engine.update() as writer:
                writer.put(batch.values())
                writer.delete(gone)
                writer.put_note("k1", "鳳 蝶")
            for key in gone:
                del documents[key]
        yield engine, documents


def some(values, most):
    return st.lists(values, max_size=most).map(tuple)


texts, exact = st.sampled_from([F.NAME, F.PROSE]), st.sampled_from([F.REGION, F.EXACT_NAME])
ends = st.sampled_from([None, *NUMBERS, -0.5, 120.5, 1e300, float("inf"), float("-inf")])
pieces = st.sampled_from(["", "", "鳳", "蝶", "縣", "a", "b", "*", "?", "\\", ".", "graph", "𩷶"])
leaves = st.one_of(
    st.builds(tree.Phrase, texts, some(st.sampled_from([*TOKENS, "無"]), 3)),
    st.builds(tree.Terms, exact, some(st.sampled_from([*VALUES, "無"]), 7)),
    st.builds(tree.Terms, texts, some(st.sampled_from(TOKENS), 7)),
    st.builds(tree.Pattern, texts | exact, some(pieces, 3)),
    st.builds(tree.Range, st.sampled_from([F.LATITUDE, F.DATE_FROM, F.SIZE_TO]), ends, ends),
    st.builds(tree.Keys, some(st.integers(0, 5000).map("k{}".format), 7)),
    st.just(tree.Everything()),
)
trees = st.recursive(
    leaves,
    lambda inner: st.one_of(
        st.builds(tree.And, some(inner, 3)),
        st.builds(tree.Or, some(inner, 4)),
        st.builds(tree.Not, inner),
        st.builds(tree.Fixed, inner, st.sampled_from([0, 0.5, 3])),
        st.builds(tree.Boost, inner, st.sampled_from([0.25, 2])),
        st.builds(tree.Ranked, inner, some(inner, 3)),
    ),
    max_leaves=10,
)
BM25 = float("nan")  # A score that the plain reading does not work out.


def values_of(each, field):
    value = each.fields.get(field, ())
    return value.split() if value and field.storage is Storage.TEXT else value


def scores(node, documents):
    """The score of each match, by key."""

    def where(test, score=1):
        return {key: score for key, each in documents.items() if test(each)}

    match node:
        case tree.Everything():
            return dict.fromkeys(documents, 0)
        case tree.Keys(keys):
            return where(lambda each: each.key in keys)
        case tree.Terms(field, values):
            return where(lambda each: any(value in values for value in values_of(each, field)))
        case tree.Phrase(field, tokens):
            run = f" {' '.join(tokens)} "
            return where(lambda each: tokens and run in f" {each.fields.get(field, '')} ", BM25)
        case tree.Pattern(field, parts):
            fits = re.compile(".*".join(map(re.escape, parts)), re.DOTALL).fullmatch
            return where(lambda each: parts and any(map(fits, values_of(each, field))))
        case tree.Range(field, low, high):
            return where(
                lambda each: (
                    field in each.fields
                    and (low is None or low <= each.fields[field])
                    and (high is None or each.fields[field] <= high)
                )
            )
        case tree.And(parts):
            each = [scores(part, documents) for part in parts]
            return {
                key: sum(one[key] for one in each) for key in set(documents).intersection(*each)
            }
        case tree.Or(parts):
            each = [scores(part, documents) for part in parts]
            return {key: sum(one.get(key, 0) for one in each) for key in set().union(*each)}
        case tree.Not(part):
            return dict.fromkeys(documents.keys() - scores(part, documents).keys(), 0)
        case tree.Fixed(part, score):
            return dict.fromkeys(scores(part, documents), score)
        case tree.Boost(part, factor):
            return {key: score * factor for key, score in scores(part, documents).items()}
        case tree.Ranked(part, extras):
            added = scores(tree.Or(extras), documents)
            return {key: own + added.get(key, 0) for key, own in scores(part, documents).items()}


@settings(max_examples=120)
@given(query=trees, descending=st.booleans())
def test_any_query_gives_the_right_records_counts_scores_and_order(corpus, query, descending):
    engine, documents = corpus
    expected = scores(query, documents)
    counted, by_score, in_order = engine.search(
        Request(query, count=COUNTED),
        Request(query, 60, count=COUNTED),
        Request(query, 60, sort=Sort(F.BY_CHINESE, descending)),
    )

    assert counted.total == by_score.total == in_order.total == len(expected)
    for field in COUNTED:
        counts = Counter(value for key in expected for value in values_of(documents[key], field))
        assert counted.counts[field] == by_score.counts[field] == counts
    for hits in (by_score.hits, in_order.hits):
        assert len({hit.key for hit in hits} & expected.keys()) == min(60, len(expected))
        assert all(hit.stored == documents[hit.key].stored for hit in hits)

    if all(score == score for score in expected.values()):
        best = sorted(expected.values(), reverse=True)[:60]
        assert [expected[hit.key] for hit in by_score.hits] == best
    names = [documents[key].fields.get(F.BY_CHINESE) for key in expected]
    ordered = sorted((name for name in names if name is not None), reverse=descending)
    ordered += [None] * names.count(None)
    assert [documents[hit.key].fields.get(F.BY_CHINESE) for hit in in_order.hits] == ordered[:60]


@settings(max_examples=15)
@given(query=trees)
def test_scan_gives_each_match_once(corpus, query):
    engine, documents = corpus
    keys = sorted(hit.key for hit in engine.scan(query))
    assert keys == sorted(scores(query, documents))
