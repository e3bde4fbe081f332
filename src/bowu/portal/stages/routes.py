"""The choice of a life stage, and the page that narrows from one."""

from dataclasses import dataclass

from fastapi import APIRouter, Response

from bowu.analyzers.places.gazetteer import gazetteer
from bowu.analyzers.stages import LifeStage, read_stage
from bowu.indexer.flatten.public_record import Media
from bowu.indexer.publishing.holdings import Holdings
from bowu.mappings.profile import Role
from bowu.portal.home.overview import overview
from bowu.portal.search.state import LONGEST_QUERY, state_of
from bowu.portal.stages.finding import Clues, candidates, count_at, own_fields
from bowu.portal.taxa.accounts import Account, StageAccount, accounts_of
from bowu.portal.taxa.relations import Relations
from bowu.portal.web.paging import Paged
from bowu.portal.web.refusals import NotFound, Refusal
from bowu.portal.web.visit import Visiting

router = APIRouter(include_in_schema=False)

_SPECIES_AT_ONCE = 40
_PLANTS_OFFERED = 300


@dataclass(frozen=True, slots=True)
class Candidate:
    account: Account
    picture: Media | None
    looks: str

    @classmethod
    def at(cls, stage: LifeStage, account: Account) -> "Candidate":
        told = account.stages.get(stage, StageAccount())
        looks = [each.text.rstrip("。") for each in told.texts if each.role is Role.APPEARANCE]
        return cls(account, told.picture or account.picture, "；".join(looks))


@router.get("/stages")
def stages_page(visit: Visiting) -> Response:
    pictures = visit.holdings.derived(overview).stage_pictures
    return visit.page("stages.html", counts=visit.holdings.derived(_species), pictures=pictures)


@router.get("/stages/{name}")
def stage_page(visit: Visiting, name: str) -> Response:
    stage = LifeStage(name) if name in set(LifeStage) else read_stage(name)
    if stage is None:
        raise NotFound("refusal.value", name="stage", value=name, expected=", ".join(LifeStage))
    holdings, given = visit.holdings, visit.request.query_params
    fields = own_fields(holdings, stage)
    state = state_of(visit, *(field.key for field in fields))
    by_field = {f.key: text for f in fields if (text := given.get(f.key, "").strip())}
    clues = Clues(stage, state, by_field)
    if len(clues.search.q) > LONGEST_QUERY:
        raise Refusal("refusal.too_long", most=LONGEST_QUERY, length=len(clues.search.q))
    paged = Paged.of(candidates(holdings, clues), state.page, _SPECIES_AT_ONCE)
    return visit.page(
        "stage.html",
        clues=clues,
        stages=holdings.derived(_species),
        fields=fields,
        plants=holdings.derived(Relations).names(Role.HOST_PLANT)[:_PLANTS_OFFERED],
        counties=gazetteer().counties(),
        paged=paged,
        candidates=[Candidate.at(stage, each) for each in accounts_of(visit, paged.rows)],
    )


def _species(holdings: Holdings) -> dict[LifeStage, int]:
    """How many species are known at each stage, for the stages that have any."""
    found = {s: count_at(holdings, s) for s in LifeStage}
    return {stage: count for stage, count in found.items() if count}
