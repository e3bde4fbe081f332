"""The picture that stands for each record of a gallery."""

from collections.abc import Sequence
from dataclasses import dataclass

from bowu.indexer.flatten.public_record import Media
from bowu.mappings.profile import Kind
from bowu.portal.records.display import RecordDisplay
from bowu.portal.taxa.accounts import accounts_of
from bowu.portal.web.visit import Audience

_MAY_BORROW = (Kind.SPECIES, Kind.SPECIMEN, Kind.OBSERVATION)


@dataclass(frozen=True, slots=True)
class Tile:
    display: RecordDisplay
    picture: Media | None
    is_borrowed: bool  # It shows the taxon, and not this record.


def tiles(audience: Audience, displays: Sequence[RecordDisplay]) -> list[Tile]:
    lenders = {each.record.key: _lender(each) for each in displays}
    accounts = accounts_of(audience, filter(None, lenders.values()))
    pictures = {account.taxon.key: account.pictures for account in accounts}
    found = []
    for display in displays:
        lent = pictures.get(lenders[display.record.key], ())
        stages = display.record.stages if len(display.record.stages) == 1 else ()
        picture = next((each for each in lent if each.stage in stages), next(iter(lent), None))
        found.append(Tile(display, display.picture or picture, picture is not None))
    return found


def _lender(display: RecordDisplay) -> str:
    record = display.record
    if display.picture or record.absent or record.kind not in _MAY_BORROW:
        return ""
    return next((taxon.key for taxon in display.lineage if taxon.rank == "species"), "")
