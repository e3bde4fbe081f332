"""The one address by which a page should be known, in each language."""

from urllib.parse import quote

from bowu.mappings.profile import Language
from bowu.portal.web.messages import DEFAULT_LANGUAGE
from bowu.portal.web.visit import Visit

# These change how the same records look, or say where a link was shared.
_INCIDENTAL = (
    "lang",
    "view",
    "sort",
    "size",
    "open",
    "fbclid",
    "gclid",
    "igsh",
    "openExternalBrowser",
)


def telling_parameters(visit: Visit) -> list[tuple[str, str]]:
    return sorted(
        (name, value)
        for name, value in visit.request.query_params.multi_items()
        if value
        and name not in _INCIDENTAL
        and not name.startswith(("utm_", "_"))
        and (name, value) != ("page", "1")
    )


def canonical(visit: Visit, language: Language) -> str:
    path = visit.here
    # A catalogue number may hold a slash, which links write as %2F.
    for value in map(str, visit.request.path_params.values()):
        if "/" in value and path.endswith(quote(value)):
            path = path.removesuffix(quote(value)) + quote(value, safe="")
    marked = [] if language == DEFAULT_LANGUAGE else [("lang", language)]
    return visit.absolute(path, [*telling_parameters(visit), *marked])
