"""Which species an address asks to compare. A name that will not do costs none of the others."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from bowu.indexer.taxonomy.tree import Taxon, Taxonomy
from bowu.portal.identify.species import species_under
from bowu.portal.taxa.accounts import is_low
from bowu.portal.web.visit import Audience

MOST = 4
_MOST_OFFERED = 12


@dataclass(frozen=True, slots=True)
class Choice:
    taxa: list[Taxon]
    faults: list[str]
    offered: list[Taxon]  # What a faulty name may have meant.


def choose(audience: Audience, names: Sequence[str]) -> Choice:
    taxonomy = audience.holdings.taxonomy
    chosen: dict[Taxon, None] = {}
    faults: list[str] = []
    offered: list[Taxon] = []
    for name in filter(None, map(str.strip, names)):
        meant = _meant(taxonomy, name)
        if len(meant) == 1 and is_low(meant[0]):
            chosen[meant[0]] = None
            continue
        faults.append(audience.t("compare.which" if meant else "compare.unknown", name=name))
        near = meant or [match.taxon for match in taxonomy.near(name)]
        offered += islice(
            (s for each in near for s in species_under(taxonomy, each)), _MOST_OFFERED
        )
    taxa = list(chosen)
    if left_out := audience.t("list_separator").join(taxon.name for taxon in taxa[MOST:]):
        faults.append(audience.t("compare.too_many", most=MOST, names=left_out))
    return Choice(taxa[:MOST], faults, [taxon for taxon in offered if taxon not in chosen])


def _meant(taxonomy: Taxonomy, name: str) -> list[Taxon]:
    if keyed := taxonomy.get(name):
        return [keyed]
    matches = taxonomy.find(name)
    taxa = [match.taxon for match in matches if match.via == matches[0].via]
    # A species and its subspecies often share a Chinese name.
    keys = {taxon.key for taxon in taxa}
    return [taxon for taxon in taxa if not (is_low(taxon) and taxon.parent in keys)]
