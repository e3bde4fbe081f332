"""How a query was read, as the page and the API tell it: nothing is changed silently."""

from bowu.analyzers.tokens import is_han
from bowu.mappings.profile import Language
from bowu.portal.search.filter import filters_of
from bowu.portal.search.reading.questions import ALL_AT_ONCE, Condition, Question
from bowu.portal.search.reading.syntax import as_typed
from bowu.portal.search.selection import Selection
from bowu.portal.search.state import MOST_FILTER_VALUES, SearchState

_MOST_LABELS = 3


def condition_label(selection: Selection, condition: Condition, language: Language) -> str:
    """A group goes by the word that was typed: 蝴蝶, and not its six families."""
    by = filters_of(selection.holdings)[condition.name]
    is_group = condition.name == "taxon" and len(condition.values) > 1
    if is_group or len(condition.values) > _MOST_LABELS:
        return condition.typed
    labels = [by.label(value, language) for value in condition.values]
    return ("、" if is_han(labels[0][-1]) else ", ").join(labels)


def as_filters(
    state: SearchState, question: Question, without: Condition | None = None
) -> SearchState:
    """The search with the question's conditions as ordinary filters, but for one."""
    words = [as_typed(question.rest)]
    for each in question.conditions:
        if each == without:
            continue
        values = (*state.filters.get(each.name, ()), *each.values)
        is_second = each.name in ALL_AT_ONCE and each.name in state.filters
        if is_second or len(values) > MOST_FILTER_VALUES:  # No filter can say it: it stays a word.
            words.append(each.typed)
        else:
            state = state.filtered(each.name, values)
    return state.but(q=" ".join(filter(None, words)))
