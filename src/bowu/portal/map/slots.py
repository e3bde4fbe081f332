"""Maps on the pages of results, taxa and records, and on the home page."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import quote

from bowu.analyzers.places.gazetteer import TAIWAN, gazetteer
from bowu.indexer.engines.query import And
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.map.cells import cells_in
from bowu.portal.map.drawing import by_count, by_evidence, draw, of_record
from bowu.portal.map.options import withheld_size
from bowu.portal.map.outline import ISLETS
from bowu.portal.map.presence import RECORDED, PlaceCount, place_name
from bowu.portal.map.search_map import SearchMap
from bowu.portal.map.viewer import viewer_settings
from bowu.portal.map.window import AROUND_TAIWAN, Window
from bowu.portal.search.results import Results
from bowu.portal.search.selection import select
from bowu.portal.search.state import SearchState
from bowu.portal.web.parts import Part
from bowu.portal.web.visit import Visit

Context = Mapping[str, Any] | None


def _results(visit: Visit, results: Results) -> Context:
    shown = SearchMap(visit, results.selection)
    paints = by_count(visit, _drawn(shown), shown.legend)
    return {
        "shown": shown,
        "drawing": draw(visit, paints, shown.beyond),
        "settings": viewer_settings(visit, results.state),
    }


def _taxon(visit: Visit, taxon: Taxon, **others: object) -> Context:
    selection = select(visit.holdings, SearchState(filters={"taxon": (taxon.key,)}))
    shown = SearchMap(visit, selection)
    counted = [each for each in _drawn(shown) if each.recorded or each.said]
    abroad = [each for each in shown.abroad if each.recorded or each.said]
    if not (counted or abroad or shown.presence.located):
        return None
    finds = And((selection.query(), RECORDED))
    cells = cells_in(visit.holdings, finds, AROUND_TAIWAN, withheld_size(visit.site))
    return {
        "drawing": draw(visit, by_evidence(visit, counted), cells),
        "recorded": [each for each in counted + abroad if each.recorded],
        "said": [each for each in counted if each.said],
        "said_abroad": [each for each in abroad if each.said],
        "larger": visit.url("/search", selection.state.but(view="map").parameters()),
    }


def _record(visit: Visit, record: PublicRecord, **others: object) -> Context:
    if not (record.places or record.range or record.point):
        return None
    places = gazetteer()
    drawing = of_record(visit, record, lambda key: visit.url(f"/regions/{quote(key, safe='')}"))
    named = filter(None, map(places.get, dict.fromkeys(record.places + record.range)))
    abroad = [place for place in named if not places.is_within(place.key, TAIWAN)]
    styles = sorted({shape.paint.style for shape in drawing.shapes} - {"none"})
    styles += [style for _, style in drawing.squares] + (["dot"] if drawing.dot else [])
    larger = ""
    if record.point and not record.absent:
        area = Window.around(record.point[0], record.point[1], record.withheld or 0.01)
        larger = visit.url("/search", {"view": "map", "bbox": ",".join(map(str, area))})
    if not (styles or abroad or larger):
        return None
    return {
        "drawing": drawing,
        "styles": styles,
        "abroad": [(place.key, place_name(place, visit.language)) for place in abroad],
        "larger": larger,
    }


def _home(visit: Visit) -> Context:
    shown = SearchMap(visit, select(visit.holdings, SearchState(view="map")))
    if not shown.counties:
        return None
    paints = by_count(visit, _drawn(shown), shown.legend)
    return {"shown": shown, "drawing": draw(visit, paints)}


def _drawn(shown: SearchMap) -> list[PlaceCount]:
    return shown.counties + shown.counted([gazetteer()[key] for key in ISLETS])


SLOTS = [
    Part("results_map", "map_results.html", _results),
    Part("taxon_main", "map_taxon.html", _taxon, order=40),
    Part("record_side", "map_record.html", _record, order=20),
    Part("home", "map_home.html", _home, order=80),
]
