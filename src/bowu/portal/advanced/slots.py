from typing import Any

from bowu.portal.advanced.name_lists import NamesFilter
from bowu.portal.search.results import Results
from bowu.portal.web.parts import Part
from bowu.portal.web.visit import Visit


def _report(visit: Visit, results: Results, **_: Any) -> dict[str, Any] | None:
    values = results.state.filters.get("names")
    return {"listed": NamesFilter(visit.holdings).listed(values)} if values else None


SLOTS = [
    Part("navigation", "advanced_link.html", order=60),
    Part("results_top", "advanced_report.html", _report, order=20),
]
