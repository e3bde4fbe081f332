"""The map's JSON."""

from dataclasses import asdict
from typing import Any

from bowu.portal.map.cells import Cell
from bowu.portal.map.search_map import SearchMap
from bowu.portal.map.shades import Legend
from bowu.portal.map.spots import Spot
from bowu.portal.map.window import Window
from bowu.portal.web.visit import Audience, record_path


def overview_answer(shown: SearchMap) -> dict[str, Any]:
    legend = shown.legend
    return {
        "level": "counties",
        "total": shown.presence.total,
        "located": shown.presence.located,
        "in_no_county": shown.in_no_county,
        "counties": [asdict(each) | {"shade": legend.shade(each.count)} for each in shown.counties],
        "abroad": list(map(asdict, shown.abroad)),
        "cells": [_cell(cell, Legend()) for cell in shown.beyond],
        "points": [],
        "legend": [band._asdict() for band in legend],
    }


def window_answer(shown: SearchMap, window: Window) -> dict[str, Any]:
    cells, spots = shown.within(window)
    legend = Legend.of(cell.count for cell in cells if not cell.withheld)
    return {
        "level": "grid" if spots is None else "points",
        "located": sum(cell.count for cell in cells) + sum(spot.count for spot in spots or ()),
        "cells": [_cell(cell, legend) for cell in cells],
        "points": [_point(shown.audience, spot) for spot in spots or ()],
        "legend": [band._asdict() for band in legend],
    }


def _cell(cell: Cell, legend: Legend) -> dict[str, Any]:
    shade = 0 if cell.withheld else legend.shade(cell.count)
    return {
        "bbox": list(cell.window),
        "count": cell.count,
        "withheld": cell.withheld,
        "shade": shade,
    }


def _point(audience: Audience, spot: Spot) -> dict[str, Any]:
    return {
        "latitude": spot.latitude,
        "longitude": spot.longitude,
        "count": spot.count,
        "records": [
            {"title": record.title, "date": record.date, "url": audience.url(record_path(record))}
            for record in spot.records
        ],
    }
