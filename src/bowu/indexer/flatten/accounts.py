"""Species accounts that describe several stages in one text."""

from collections.abc import Iterator, Mapping

from bowu.analyzers.stages import LifeStage, read_stages
from bowu.analyzers.tokens import fielded_text, index_text
from bowu.analyzers.traits import split_by_stage
from bowu.analyzers.wordlists import derived
from bowu.indexer.records.record import Record
from bowu.mappings.profile import Field, Role
from bowu.mappings.schema import IndexField

Shares = Mapping[LifeStage, str]


@derived(2_000)
def shares_of(text: str) -> Shares:
    """Each stage's part, the adult having what names no stage. Empty unless there are several."""
    # Botanists write 卵球形 and 幼枝 too, so some other stage must be named outright.
    if not set(read_stages(text)) - {LifeStage.EGG}:
        return {}
    shares: dict[LifeStage, str] = {}
    for named, share in split_by_stage(text).items():
        stage = named or LifeStage.ADULT
        shares[stage] = f"{shares[stage]}。{share}" if stage in shares else share
    return shares if len(shares) > 1 else {}


def divided(record: Record) -> Iterator[tuple[Field, str, Shares]]:
    for field, text in record.having(Role.APPEARANCE):
        if not (field.stage or field.codes) and (shares := shares_of(text)):
            yield field, text, shares


def set_stages_apart(record: Record) -> tuple[Record, dict[IndexField, str]]:
    """The record without such texts, and their words under each stage's field instead.

    This keeps 幼蟲:綠色 out of what the same text says of the adult.
    """
    values = dict(record.values)
    words: dict[IndexField, list[str]] = {}
    for field, text, shares in divided(record):
        if field.search:
            values[field.key] = tuple(each for each in values[field.key] if each != text)
            words.setdefault(IndexField.FIELDED, []).append(fielded_text(field.key, text))
            for stage, share in shares.items():
                words.setdefault(IndexField[stage.name], []).append(index_text(share))
    return Record(record.profile, values), {name: " ".join(each) for name, each in words.items()}
