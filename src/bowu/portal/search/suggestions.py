"""Did you mean: other queries, offered only if they have results."""

from bowu.portal.search.selection import Selection

_MOST = 3


def suggestions_for(selection: Selection) -> list[str]:
    holdings, state = selection.holdings, selection.state
    near = dict.fromkeys(match.written for match in holdings.taxonomy.near(state.q, _MOST * 2))
    tried = (Selection.as_typed(holdings, state.but(q=name, match="all")) for name in near)
    return [each.state.q for each in tried if holdings.count(each.query())][:_MOST]
