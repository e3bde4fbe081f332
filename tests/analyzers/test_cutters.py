"""The fast segmenter stands in for jieba only because it cuts alike."""

from bowu.analyzers.segmenting import python_cutter, rust_cutter
from bowu.analyzers.tokens import is_han, runs
from tests import needs

CORPORA = ("names/chinese-names.tsv", "descriptions/zoo-animals.json", "relevance/drcd-dev.json")


def test_rjieba_cuts_the_real_corpora_as_jieba_does():
    texts = (needs.shared(f"data/{name}").read_text(encoding="utf-8") for name in CORPORA)
    chinese = {run for text in texts for run in runs(text) if is_han(run)}
    fast, plain = rust_cutter(), python_cutter()
    assert len(chinese) > 90_000
    # Sorted, since seven of 咯 in a row are a tie, which the two break at different ends.
    assert [run for run in chinese if sorted(fast(run)) != sorted(plain(run))] == []
