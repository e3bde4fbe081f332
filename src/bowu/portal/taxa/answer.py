"""Taxa as JSON."""

from collections.abc import Iterable
from typing import Any

from bowu.analyzers.measures import Span
from bowu.indexer.taxonomy.tree import Taxon
from bowu.portal.records.answer import media_entry, record_summary
from bowu.portal.taxa.accounts import StageAccount, Text
from bowu.portal.taxa.classification import Level
from bowu.portal.taxa.dossier import Dossier
from bowu.portal.web.visit import Audience, taxon_path


def taxon_summary(audience: Audience, taxon: Taxon) -> dict[str, Any]:
    return {
        "key": taxon.key,
        "rank": taxon.rank.value,
        "latin": taxon.latin,
        "chinese": taxon.chinese,
        "url": audience.path(taxon_path(taxon.key)),
    }


def level_entries(audience: Audience, level: Level) -> list[dict[str, Any]]:
    return [
        taxon_summary(audience, each.taxon) | {"species": each.species, "records": each.records}
        for each in level.branches
    ]


def taxon_detail(dossier: Dossier) -> dict[str, Any]:
    audience, taxon, account = dossier.audience, dossier.taxon, dossier.account
    return taxon_summary(audience, taxon) | {
        "author": taxon.author,
        "aliases": dossier.aliases,
        "synonyms": dossier.synonyms,
        "statuses": taxon.statuses,
        "lineage": [taxon_summary(audience, each) for each in account.lineage],
        "children": level_entries(audience, dossier.children),
        "more_children": dossier.children.later,
        "species": dossier.species,
        "total": dossier.total,
        "collections": dossier.collections,
        "media": [media_entry(audience, each) for each in (*account.pictures, *dossier.playable)],
        "texts": _texts(account.texts),
        "stages": {stage.value: _stage(audience, each) for stage, each in account.stages.items()},
        "host_plants": account.host_plants,
        "nectar_plants": account.nectar_plants,
        "predators": account.predators,
        "fed_on_by": {
            group.filter: [taxon_summary(audience, each.account.taxon) for each in group.shown]
            for group in dossier.feeders
        },
        "distribution": account.distribution,
        "recorded_in": {place.key: count for place, count in dossier.recorded_in},
        "said_to_occur_in": [place.key for place in (*dossier.said_in, *dossier.abroad)],
        "months": [
            {"month": each.number, "recorded": each.recorded, "said": each.is_said}
            for each in dossier.months
        ],
        "accounts": [record_summary(audience, each, in_full=False) for each in account.records],
        "records": {
            each.kind.value: {
                "total": each.total,
                "first": [record_summary(audience, r, in_full=False) for r in each.first],
            }
            for each in dossier.holdings
        },
        "links": dict(dossier.links),
        "citation": dossier.citation,
    }


def _stage(audience: Audience, stage: StageAccount) -> dict[str, Any]:
    return {
        "texts": _texts(stage.texts),
        "picture": media_entry(audience, stage.picture) if stage.picture else None,
        "millimetres": _ends(stage.size),
        "days": _ends(stage.days),
    }


def _texts(texts: Iterable[Text]) -> list[dict[str, Any]]:
    return [each._asdict() for each in texts]


def _ends(span: Span | None) -> list[float] | None:
    return [span.low, span.high] if span else None
