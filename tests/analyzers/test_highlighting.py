from hypothesis import given
from hypothesis import strategies as st

from bowu.analyzers.highlighting import Highlighter
from bowu.analyzers.tokens import runs


def marks(text, *sought):
    return [part for part, is_hit in Highlighter.of(map(runs, sought)).segments(text) if is_hit]


def test_exactly_the_original_is_marked_where_folding_changes_lengths():
    assert marks("體長３㎝\n魟𩷶與臺灣鏟頷魚", "台湾") == ["臺灣"]


def test_a_latin_word_is_marked_whole_or_not_at_all():
    assert marks("Graphium 與 graph", "graph") == ["graph"]


def test_a_star_marks_the_whole_word():
    assert Highlighter.of([("gra*um",)]).spans("a Graphium") == [(2, 10)]


def test_a_snippet_is_cut_around_the_first_match():
    snippet = Highlighter.of([("臭角",)]).snippet("前" * 200 + "具臭角" + "後" * 200)
    assert ("臭角", True) in snippet
    assert snippet[0] == snippet[-1] == ("…", False)
    assert sum(len(text) for text, _ in snippet) < 100


@given(st.text("臺台灣㎝cm３ ，\u200b𩷶ß"), st.text("台灣cm3𩷶s", max_size=3))
def test_marking_neither_loses_nor_adds_text(text, sought):
    assert "".join(part for part, _ in Highlighter.of([runs(sought)]).segments(text)) == text
