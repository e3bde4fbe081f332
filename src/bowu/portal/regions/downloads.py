"""A species list as a spreadsheet, and as JSON."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from bowu.portal.regions.checklist import Entry
from bowu.portal.regions.page import RegionPage
from bowu.portal.spreadsheets import Row, Sheet
from bowu.portal.web.visit import Audience, taxon_path

_COLUMNS = (
    "family",
    "family_latin",
    "name",
    "latin",
    "author",
    "status",
    "recorded",
    "said",
    "url",
)


def species_sheet(audience: Audience, entries: list[Entry]) -> Sheet:
    return [audience.t(f"regions.column.{name}") for name in _COLUMNS], _rows(audience, entries)


def region_answer(shown: RegionPage, page: int) -> dict[str, Any]:
    place, paged = shown.place, shown.paged(page)
    return asdict(shown.itself) | {
        "names": [place.zh, place.en, *shown.other_names],
        "centre": place.centre,
        "parents": list(map(asdict, shown.parents)),
        "children": [asdict(link) for links in shown.children.values() for link in links],
        "counts": shown.tallies,
        "total": paged.total,
        "page": page,
        "size": paged.size,
        "species": [
            {
                "key": entry.taxon.key,
                "name": entry.taxon.chinese,
                "scientific_name": entry.taxon.latin,
                "family": entry.family.key if entry.family else None,
                "statuses": entry.taxon.statuses,
                "recorded": entry.recorded,
                "said": entry.said,
                "url": shown.audience.url(taxon_path(entry.taxon.key)),
            }
            for entry in paged.rows
        ],
    }


def _rows(audience: Audience, entries: list[Entry]) -> Iterator[Row]:
    for entry in entries:
        taxon, family = entry.taxon, entry.family
        statuses = (audience.t(f"status.{status}") for status in taxon.statuses)
        yield (
            *((family.chinese, family.latin) if family else ("", "")),
            *(taxon.chinese, taxon.latin, taxon.author),
            audience.t("list_separator").join(statuses),
            entry.recorded,
            audience.t("yes" if entry.said else "no"),
            audience.absolute(taxon_path(taxon.key)),
        )
