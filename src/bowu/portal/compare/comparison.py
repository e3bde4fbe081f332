"""The table that sets species side by side, and which of its entries tell them apart."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup

from bowu.analyzers.folding import fold
from bowu.analyzers.stages import LifeStage
from bowu.indexer.flatten.public_record import Looks, Media
from bowu.mappings.profile import Role
from bowu.portal.identify.species import merged_looks
from bowu.portal.identify.wording import Statement, statements
from bowu.portal.taxa.accounts import Account, Text
from bowu.portal.web.visit import Audience

_ABOUT = ("colour", "pattern", "shape", "mm", "month", "days")
_ORDER = (LifeStage.ADULT, *(stage for stage in LifeStage if stage is not LifeStage.ADULT))
_NO_SIGN = Markup()
_NEAR = 1.1


@dataclass(frozen=True, slots=True)
class Entry:
    text: str
    sign: Markup = _NO_SIGN
    differs: bool = False
    span: Sequence[float] = ()  # Of a size or a time.
    months: frozenset[float] = frozenset()

    def is_like(self, other: "Entry") -> bool:
        """Nobody could tell 50–60 mm from 45–55 mm, or a season from one that it half shares."""
        if self.span and other.span:
            return self.span[0] <= other.span[1] * _NEAR and other.span[0] <= self.span[1] * _NEAR
        if self.months and other.months:
            return 2 * len(self.months & other.months) > len(self.months | other.months)
        return fold(self.text) == fold(other.text)


@dataclass(frozen=True, slots=True)
class Row:
    label: str
    cells: list[list[Entry]]  # Empty where a species' accounts say nothing.


@dataclass(frozen=True, slots=True)
class Section:
    title: str
    rows: list[Row]
    pictures: Sequence[Media | None] = ()
    texts: Sequence[Sequence[Text]] = ()


def sections(audience: Audience, accounts: Sequence[Account]) -> list[Section]:
    """The adult first, since that is what most people have seen; then the life before it."""
    looks = [merged_looks(account.records) for account in accounts]
    by_stage = (_stage(audience, stage, accounts, looks) for stage in _ORDER)
    every = (*by_stage, Section(audience.t("compare.life"), list(_life(audience, accounts))))
    return [each for each in every if each.rows or any(each.pictures) or any(each.texts)]


def _stage(
    audience: Audience,
    stage: LifeStage,
    accounts: Sequence[Account],
    looks: Sequence[dict[str, Looks]],
) -> Section:
    said = [statements(each.get(stage) or Looks(stage, []), audience.language) for each in looks]
    rows = (
        _row(
            audience.t(f"trait.about.{about}"),
            [[_entry(s) for s in own if s.about == about] for own in said],
        )
        for about in _ABOUT
    )
    is_adult = stage is LifeStage.ADULT
    stages = ("", stage) if is_adult else (stage,)
    pictures = [next((p for p in each.pictures if p.stage in stages), None) for each in accounts]
    texts = [
        [
            *(each.stages[stage].texts if stage in each.stages else ()),
            *(text for text in each.texts if is_adult and text.role is Role.APPEARANCE),
        ]
        for each in accounts
    ]
    is_staged = any(each.stages for each in accounts) or any(len(each) > 1 for each in looks)
    title = audience.t(f"stage.{stage}" if is_staged else "filter.trait")
    return Section(title, [row for row in rows if any(row.cells)], pictures, texts)


def _entry(said: Statement) -> Entry:
    if said.about == "month":
        return Entry(said.label, months=frozenset(said.numbers))
    return Entry(said.label, said.sign, span=said.numbers)


def _life(audience: Audience, accounts: Sequence[Account]) -> Iterator[Row]:
    columns = [_facts(audience, account) for account in accounts]
    for name in columns[0]:
        cells = [list(map(Entry, column[name])) for column in columns]
        if not any(cells):
            continue
        label = audience.t(f"compare.{name}")
        if name == "status":
            cells = [cell or [Entry(audience.t("compare.no_status"))] for cell in cells]
        # Prose always differs, so marking it would say nothing.
        yield Row(label, cells) if name == "distribution" else _row(label, cells)


def _facts(audience: Audience, account: Account) -> dict[str, Sequence[str]]:
    family, in_english = account.family, audience.language == "en"
    return {
        "family": [(in_english and family.latin) or family.name] if family else [],
        "status": [audience.t(f"status.{status}") for status in account.taxon.statuses],
        "distribution": account.distribution.splitlines(),
        "host_plants": account.host_plants,
        "nectar_plants": account.nectar_plants,
        "predators": account.predators,
    }


def _row(label: str, cells: list[list[Entry]]) -> Row:
    """An entry is marked if half of the species or fewer have it. Silence is no difference."""
    spoken = [cell for cell in cells if cell]

    def marked(entry: Entry) -> Entry:
        sharing = sum(any(map(entry.is_like, cell)) for cell in spoken)
        return replace(entry, differs=2 * sharing <= len(spoken))

    return Row(label, [list(map(marked, cell)) for cell in cells])
