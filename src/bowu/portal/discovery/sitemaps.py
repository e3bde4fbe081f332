"""Every public page's address, in files of the size that search engines take."""

import zlib
from collections.abc import Iterable, Iterator
from itertools import islice
from xml.sax.saxutils import escape

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.indexer.engines.query import Everything
from bowu.indexer.publishing.holdings import Holdings
from bowu.portal.map.presence import presence_of
from bowu.portal.regions.page import region_path
from bowu.portal.web.visit import record_path, taxon_path

# The protocol allows 50,000 addresses and 50 MB, and Chinese characters take nine bytes each.
ADDRESSES_A_FILE = 25_000


def file_names(holdings: Holdings) -> list[str]:
    sizes = {"pages": 1, "taxa": len(holdings.taxonomy), "records": holdings.count(Everything())}
    return [
        f"{kind}-{number + 1}"
        for kind, size in sizes.items()
        for number in range(-(-size // ADDRESSES_A_FILE))
    ]


def paths_in(holdings: Holdings, name: str) -> list[str]:
    """`name` is one of `file_names`."""
    kind, _, number = name.partition("-")
    at = int(number) - 1
    if kind == "pages":
        counts = presence_of(holdings, Everything()).counts
        held = (region_path(place.key) for place in gazetteer() if place.key in counts)
        return ["/", "/about", "/regions", *held]
    if kind == "taxa":
        keys = sorted(taxon.key for taxon in holdings.taxonomy)
        return list(map(taxon_path, keys[at * ADDRESSES_A_FILE :][:ADDRESSES_A_FILE]))
    packed = holdings.derived(_record_paths)[at : at + 1]
    return [path for each in packed for path in zlib.decompress(each).decode().split()]


def as_xml(root: str, entry: str, addresses: Iterable[str]) -> str:
    entries = "".join(f"<{entry}><loc>{escape(each)}</loc></{entry}>\n" for each in addresses)
    start = f'<{root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">'
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{start}\n{entries}</{root}>\n'


def _record_paths(holdings: Holdings) -> list[bytes]:
    """The engines cannot page this deep, so one pass serves every file, kept compressed."""
    paths: Iterator[str] = map(record_path, holdings.scan(Everything()))
    files = iter(lambda: " ".join(islice(paths, ADDRESSES_A_FILE)), "")
    return [zlib.compress(each.encode()) for each in files]
