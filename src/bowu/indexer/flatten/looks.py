"""Each stage's traits, size, months and days, read from the fields that describe it."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from bowu.analyzers.measures import Span, read_sizes
from bowu.analyzers.seasons import read_months
from bowu.analyzers.stages import LifeStage
from bowu.analyzers.traits import read_code, read_days, read_traits
from bowu.indexer.flatten.accounts import shares_of
from bowu.indexer.flatten.facets import Values
from bowu.indexer.flatten.facts import ABOUT_A_TAXON, Facts, sizes_in
from bowu.indexer.flatten.public_record import Looks, Reading, StatedTrait
from bowu.indexer.records.record import Record
from bowu.mappings.profile import Field, Role
from bowu.mappings.schema import IndexField

# Among the traits of every account that describes its taxon, whatever could be read from it.
DESCRIBED = "*"

_ROLES = (Role.APPEARANCE, Role.SIZE, Role.SEASON, Role.GROWTH)
_CLAUSES = re.compile(r"[，；;。\n]|(?<!\d),|,(?!\d)")
_ITEM_NUMBER = re.compile(r"^\s*\d{1,2}(?:、|[.．](?!\d))")
_LONGEST_QUOTATION = 120

Texts = list[tuple[Field, str]]


def looks_of(record: Record, facts: Facts) -> list[Looks]:
    is_account = facts.kind in ABOUT_A_TAXON
    if not is_account and not record.first(Role.APPEARANCE):
        return []
    own = facts.stages[0].value if not is_account and len(facts.stages) == 1 else ""
    texts: dict[str, Texts] = defaultdict(list)
    for role in _ROLES:
        for field, text in record.having(role):
            shares = shares_of(text) if is_account and not (field.stage or field.codes) else {}
            for stage, share in shares.items():
                texts[stage.value].append((field, share))
            if not shares:
                texts[str(field.stage or own)].append((field, text))
    if is_account and "" in texts and len(texts) > 1:
        texts[LifeStage.ADULT.value] += texts.pop("")
    stages = ("", *(stage.value for stage in LifeStage)) if texts else ()
    return [_looks(record, stage, texts[stage]) for stage in stages if stage in texts]


def trait_value(value: str, present: bool = True, stage: str = "") -> str:
    """As the index has it: `green`, `no-tail`, `larva:green`."""
    return (f"{stage}:" if stage else "") + (value if present else f"no-{value}")


def looks_fields(looks: Sequence[Looks], facts: Facts) -> Values:
    is_account = facts.kind in ABOUT_A_TAXON
    values = [DESCRIBED] if looks and is_account else []
    fields: Values = {}
    for each in looks:
        stage = each.stage or (LifeStage.ADULT.value if is_account else "")
        values += [trait_value(t.value, t.present, s) for t in each.traits for s in ("", stage)]
        if each.size and stage in ("", LifeStage.ADULT):
            fields[IndexField.SIZE_FROM], fields[IndexField.SIZE_TO] = each.size.numbers
    return fields | {IndexField.TRAIT: list(dict.fromkeys(values))} if values else fields


def _looks(record: Record, stage: str, texts: Texts) -> Looks:
    def having(role: Role) -> Texts:
        return [(field, text) for field, text in texts if field.role is role]

    prose = [text for field, text in having(Role.APPEARANCE) if not field.codes]
    sizes = [(sizes_in(record, field, text), text) for field, text in having(Role.SIZE)]
    days = [(read_days(_with_unit(field, text)), text) for field, text in having(Role.GROWTH)]
    seasons = [record.decoded(field, text) for field, text in having(Role.SEASON)]
    months = sorted({month for text in seasons for month in read_months(text)})
    return Looks(
        stage,
        _traits(record, having(Role.APPEARANCE)),
        size=_covering(sizes) or _in_prose(prose, read_sizes),
        months=Reading(list(months), _quoted(seasons)) if months else None,
        # In a text that names no stage, days are as likely a clutch's as the creature's.
        days=_covering(days)
        or (_in_prose(prose, read_days) if stage != "adult" and stage else None),
    )


def _traits(record: Record, texts: Texts) -> list[StatedTrait]:
    """Once a coded field is filled in, prose has no say on anything that its table offers."""
    found: dict[str, StatedTrait] = {}
    settled: set[str] = set()
    for field, code in texts:
        if field.codes:
            table = record.profile.code_tables.get(field.codes, {})
            settled.update(t.value for c, label in table.items() for t in read_code(c, label.zh))
            for trait in read_code(code, record.decoded(field, code)):
                found[trait.value] = StatedTrait(trait.value, trait.present, trait.words, True)
    settled.update(found)
    for trait in (t for field, text in texts if not field.codes for t in read_traits(text)):
        known = found.get(trait.value)
        if trait.value not in settled and (known is None or trait.present > known.present):
            found[trait.value] = StatedTrait(trait.value, trait.present, trait.words)
    return list(found.values())


def _with_unit(field: Field, text: str) -> str:
    return f"{text} {field.unit or 'days'}" if text[-1].isdecimal() else text


def _in_prose(texts: list[str], read: Callable[[str], Sequence[Span]]) -> Reading | None:
    """Quoting only the clauses that hold the figures."""
    found = []
    for text in texts:
        if spans := read(text):
            clauses = [c for c in _CLAUSES.split(text) if set(read(c)) & set(spans)]
            found.append(
                (spans, "，".join(_ITEM_NUMBER.sub("", c).strip() for c in clauses) or text)
            )
    return _covering(found)


def _covering(found: Sequence[tuple[Sequence[Span], str]]) -> Reading | None:
    spans = [span for each, _ in found for span in each]
    if not spans:
        return None
    ends = min(span.low for span in spans), max(span.high for span in spans)
    return Reading([round(end, 3) for end in ends], _quoted(text for each, text in found if each))


def _quoted(texts: Iterable[str]) -> str:
    text = "；".join(dict.fromkeys(texts))
    return text if len(text) <= _LONGEST_QUOTATION else text[:_LONGEST_QUOTATION] + "…"
