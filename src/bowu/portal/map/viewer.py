"""What the map's script needs to know."""

from typing import Any

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.portal.map.outline import ISLETS
from bowu.portal.map.presence import place_name
from bowu.portal.search.state import SearchState
from bowu.portal.web.visit import Visit

_ISLANDS = ("澎湖縣", "金門縣", "連江縣", "蘭嶼", "綠島", "小琉球", *ISLETS)
_WORDS = (
    *("counties", "grid", "points", "failed", "locating", "no_position", "first_corner"),
    *("second_corner", "zoom_in", "zoom_out", "close", "see_records", "one_record", "records"),
    *("withheld", "found", "dot"),
)


def viewer_settings(visit: Visit, state: SearchState) -> dict[str, Any]:
    places, chosen = gazetteer(), state.filters
    regions = filter(None, map(places.get, chosen.get("region", ())))
    return {
        "api": visit.url("/api/map", state.but().parameters()),
        "page": visit.url("/search", state.but().parameters()),
        "outlines": {
            name: visit.static(f"outlines/{name}.json")
            for name in ("counties", "townships", "land")
        },
        "tiles": visit.request.app.state.map_options.model_dump(),
        "islands": [
            {
                "name": place_name(places[key], visit.language).removesuffix(" County"),
                "centre": places[key].centre,
                "drawn": key not in ISLETS,
            }
            for key in _ISLANDS
        ],
        "boxes": [list(map(float, each.split(","))) for each in chosen.get("bbox", ())],
        "circles": [list(map(float, each.split(","))) for each in chosen.get("near", ())],
        "regions": [{"key": p.key, "level": p.level, "centre": p.centre} for p in regions],
        "words": {word: visit.t(f"map.{word}") for word in _WORDS},
    }
