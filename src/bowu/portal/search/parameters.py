"""The parameters of a search, as the API's documentation lists them."""

from typing import Any

from bowu.portal.search.state import LARGEST_PAGE, LONGEST_QUERY, SORTS

_SINGLE = {
    "q": f'Words, `"a phrase"`, `-not`, `OR`, `field:word`; up to {LONGEST_QUERY} characters.',
    "match": "`all` or `any`. Without it, `all`, and `any` if that finds nothing.",
    "literal": "`true` reads no question into `q`: 蝴蝶 is then a word, and no group.",
    "view": "`brief` or `full`: which fields each hit has.",
    "sort": ", ".join(f"`{name}`" for name in SORTS),
    "page": "From 1.",
    "size": f"Hits a page, up to {LARGEST_PAGE}.",
    "open": "A taxon whose children the taxon facet should list.",
    "lang": "`zh-Hant` or `en`, for labels and messages.",
}
_REPEATABLE = {
    "collection": "A collection's id.",
    "kind": "`species`, `specimen`, `observation`, `media`, `literature`, …",
    "taxon": "A facet's value, or a name in Chinese or Latin letters.",
    "family": "The same, counted by family.",
    "region": "A facet's value, or a place's name in Chinese or Latin letters.",
    "stage": "`egg`, `larva`, `pupa`, `juvenile` or `adult`. It also scopes the words of `q`.",
    "month": "1 to 12.",
    "year": "`1935` or `1930..1939`.",
    "status": "`endemic`, `protected` or `alien`.",
    "has": "`picture`, `video` or `sound`.",
    "host": "A host plant's name, or a taxon such as 芸香科.",
    "nectar": "The same, for nectar plants.",
    "predator": "The same, for predators.",
    "presence": "`present` or `absent`.",
    "bbox": "`west,south,east,north`.",
    "near": "`latitude,longitude,kilometres`.",
    "date": "`low..high`, such as `1935-03..1935-07`. Either end may be left out.",
    "depth": "`low..high`, in metres.",
    "altitude": "`low..high`, in metres.",
    "size_mm": "`low..high`, in millimetres.",
    "names": "A list of names, as `/api/search/names` packs it.",
    "trait": "A trait such as `green`, or one stage's: `larva:green`.",
    "reuse": "`yes` or `commercial`: records with a picture whose licence allows it.",
}

SEARCH_PARAMETERS: dict[str, Any] = {
    "parameters": [
        {"name": name, "in": "query", "description": description, "schema": schema}
        for described, schema in (
            (_SINGLE, {"type": "string"}),
            (_REPEATABLE, {"type": "array", "items": {"type": "string"}}),
        )
        for name, description in described.items()
    ]
}
