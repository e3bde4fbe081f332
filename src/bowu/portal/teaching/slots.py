"""The ways from a search and a list to teaching material."""

from typing import Any

from bowu.portal.lists.gathering import MOST_ITEMS, Gathering
from bowu.portal.search.results import Results
from bowu.portal.teaching.lesson import without_layout
from bowu.portal.teaching.sheets import SHEETS
from bowu.portal.web.parts import Part
from bowu.portal.web.refusals import Refusal
from bowu.portal.web.visit import Visit


def _of_search(visit: Visit, results: Results, **_: object) -> dict[str, Any]:
    try:
        token = Gathering.of(record.key for record in results.records[:MOST_ITEMS]).token()
    except Refusal:  # Ids so long that a page of them is no list.
        token = ""
    parameters = without_layout(results.state).parameters()
    return {"sheets": SHEETS, "parameters": parameters, "token": token if results.records else ""}


def _of_list(visit: Visit, token: str) -> dict[str, Any]:
    return {"sheets": SHEETS, "parameters": [("list", token)]}


SLOTS = [
    Part("navigation", "teaching_navigation.html", order=40),
    Part("results_tools", "teaching_menu.html", _of_search, order=40),
    Part("list_side", "teaching_panel.html", _of_list),
]
