"""The pages of places, their downloads and their JSON twins."""

from dataclasses import asdict
from typing import Annotated

from fastapi import APIRouter, Query, Response
from fastapi.responses import RedirectResponse

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.portal.regions.checklist import Evidence, by_family
from bowu.portal.regions.downloads import region_answer, species_sheet
from bowu.portal.regions.index import region_index
from bowu.portal.regions.page import RegionPage, links_to, places_named, region_path
from bowu.portal.web.attachments import SheetFormat, sheet_attachment
from bowu.portal.web.refusals import NotFound, Refusal
from bowu.portal.web.visit import Visit, Visiting, json_response

router = APIRouter(tags=["Places"])

Page = Annotated[int, Query(ge=1)]
Group = Annotated[str, Query(description="The key of a class, such as `Aves`.")]


@router.get("/regions", include_in_schema=False)
def regions_page(visit: Visiting, name: Annotated[str, Query(max_length=100)] = "") -> Response:
    found = places_named(name.strip()) if name.strip() else []
    if len(found) == 1:
        return RedirectResponse(visit.url(region_path(found[0].key)), 303)
    choices = links_to(visit, found)
    return visit.page("regions.html", index=region_index(visit), name=name.strip(), choices=choices)


@router.get("/api/regions")
def list_regions(visit: Visiting) -> Response:
    """Every place, with what it lies in and how many records it has."""
    places = gazetteer()
    links = links_to(visit, places)
    return json_response([asdict(each) | {"parents": places[each.key].parents} for each in links])


@router.get("/regions/{key}", include_in_schema=False)
def region_page(
    visit: Visiting, key: str, evidence: Evidence = Evidence.ANY, group: Group = "", page: Page = 1
) -> Response:
    found = places_named(key)
    if len(found) > 1:
        return RedirectResponse(visit.url("/regions", {"name": key}), 303)
    if found and found[0].key != key:
        kept = visit.request.query_params.multi_items()
        return RedirectResponse(visit.url(region_path(found[0].key), kept), 302)
    shown = _region(visit, key, evidence, group)
    paged = shown.paged(page)
    if page > paged.last_page:
        raise NotFound("regions.past_the_end", last=paged.last_page)
    return visit.page("region.html", shown=shown, families=list(by_family(paged.rows)), paged=paged)


@router.get("/api/regions/{key}")
def get_region(
    visit: Visiting, key: str, evidence: Evidence = Evidence.ANY, group: Group = "", page: Page = 1
) -> Response:
    """A place, by its key or any of its names, with its species by family."""
    return json_response(region_answer(_region(visit, key, evidence, group), page))


@router.get("/regions/{key}/species.{format}")
def download_species_list(
    visit: Visiting,
    key: str,
    format: SheetFormat,
    evidence: Evidence = Evidence.ANY,
    group: Group = "",
) -> Response:
    """The whole of a place's species list."""
    shown = _region(visit, key, evidence, group)
    sheet = species_sheet(visit, shown.entries)
    name = visit.t("regions.list_of", place=shown.itself.label)
    return sheet_attachment(name, format, visit.t("regions.list"), sheet)


def _region(visit: Visit, name: str, evidence: Evidence, group: str) -> RegionPage:
    found = places_named(name)
    if not found:
        raise NotFound("refusal.place", value=name)
    if len(found) > 1:
        choices = "、".join(place.key for place in found)
        raise Refusal("regions.several", value=name, choices=choices)
    if group and group not in visit.holdings.taxonomy:
        raise Refusal("refusal.taxon", value=group)
    return RegionPage(visit, found[0], evidence, group)
