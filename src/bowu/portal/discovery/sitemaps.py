"""Every public page's address, in files of the size that search engines take."""

import zlib
from collections.abc import Iterable
from itertools import islice

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.indexer.engines.query import Everything
from bowu.indexer.flatten.public_record import PublicRecord
from bowu.indexer.publishing.holdings import Holdings
from bowu.portal.exchange.xml import DECLARATION, element, parent
from bowu.portal.map.presence import presence_of
from bowu.portal.regions.page import region_path
from bowu.portal.web.visit import record_path, taxon_path

# The protocol allows 50,000 addresses and 50 MB, and Chinese characters take nine bytes each.
ADDRESSES_A_FILE = 25_000
_NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9"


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
    entries = "".join(parent(entry, element("loc", each)) + "\n" for each in addresses)
    return DECLARATION + parent(root, f"\n{entries}", {"xmlns": _NAMESPACE})


def _record_paths(holdings: Holdings) -> list[bytes]:
    """The engines cannot page this deep, so one pass serves every file, kept compressed."""
    # The key is all that an address needs, and reading a million records would take far longer.
    keys = (hit.key.partition("/") for hit in holdings.engine.scan(Everything()))
    paths = (record_path(PublicRecord(collection, id, "", "")) for collection, _, id in keys)
    files = iter(lambda: " ".join(islice(paths, ADDRESSES_A_FILE)), "")
    return [zlib.compress(each.encode()) for each in files]
