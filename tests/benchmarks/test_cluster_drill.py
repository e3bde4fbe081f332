"""The drill's judge of answers, which must be able to find fault."""

from collections import Counter

import pytest

from benchmarks.cluster_drill.editions import NEW, OLD, PAGE, SEARCHES, source_of


def answer_from(specimens, search):
    named = [each for each in specimens if search.q in each.chinese]
    hits = [{"id": each.number} for each in named if search.region in each.county]
    counties = Counter(each.county for each in named)
    region = [{"label": county, "count": count} for county, count in counties.items()]
    return {"total": len(hits), "hits": hits[:PAGE], "facets": {"region": region}}


@pytest.mark.parametrize("search", SEARCHES)
def test_an_answer_is_told_as_old_new_empty_mixed_or_partial(search):
    old, new = (answer_from(each.specimens, search) for each in (OLD, NEW))
    sound = (old, new, answer_from([], search))
    assert [source_of(search, each) for each in sound] == ["old", "new", "empty"]
    unsound = [
        *(new | {part: old[part]} for part in new),
        new | {"hits": new["hits"][:-1]},
        answer_from([*OLD.specimens, *NEW.specimens], search),
        answer_from(NEW.specimens[::2], search),
    ]
    assert {source_of(search, each) for each in unsound} == {"mixed or partial"}
