"""The links from a search to its neighbours, of which a results page has a hundred."""

from bowu.portal.search.filter import Filter
from bowu.portal.search.state import SearchState
from bowu.portal.web.visit import Audience, encode

_MARK = "\0"


class SearchLinks:
    def __init__(self, audience: Audience, state: SearchState) -> None:
        self._audience, self._state = audience, state
        # Most links add one parameter to the same address, so that is made once.
        address = audience.url("/search", [*state.but().parameters(), (_MARK, _MARK)])
        self._before, _, self._after = address.rpartition(encode(_MARK, _MARK))

    def to(self, state: SearchState) -> str:
        return self._audience.url("/search", state.parameters())

    def changed(self, **changes: object) -> str:
        return self.to(self._state.but(**changes))

    def toggled(self, by: Filter, value: str) -> str:
        if by.name in self._state.filters:
            return self.to(self._state.toggled(by, value))
        return self._before + encode(by.name, value) + self._after
