"""How each column was read, in words for the curator."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bowu.indexer.recognition.guesses import Guess
from bowu.mappings.binding import bind
from bowu.mappings.profile import Field, FieldType, Profile, Role

_EXAMPLES = 3
_ROLES = {
    Role.NAME: "name",
    Role.ALIAS: "other names",
    Role.LINEAGE: "rank of classification",
    Role.KIND: "kind of record",
    Role.AUTHOR: "author of the name",
    Role.COUNT: "count, where 0 is an absence",
    Role.STAGE: "life stage",
    Role.MEDIA: "image or other media",
    Role.PROTECTED: "protected or not",
    Role.ENDEMIC: "endemic or not",
    Role.ALIEN: "alien or not",
}
_TYPES = {FieldType.LATIN: "Latin text", FieldType.URL: "link", FieldType.FLAG: "yes or no"}


@dataclass(frozen=True, slots=True)
class ColumnReading:
    header: str
    key: str  # Of the field that it feeds.
    how: str
    public: bool
    examples: tuple[str, ...] = ()  # None of a private column.


def describe(
    profile: Profile, headers: Sequence[str], guesses: Mapping[str, Guess]
) -> tuple[ColumnReading, ...]:
    readings = []
    for header, field in bind(profile, headers).items():
        guess = guesses.get(header)
        how = _how(field, profile)
        if guess and guess.why and field.sources[:1] == (header,):
            how += f" ({guess.why})"
        values = () if field.private or guess is None else dict.fromkeys(guess.values)
        examples = tuple(values)[:_EXAMPLES]
        readings.append(ColumnReading(header, field.key, how, not field.private, examples))
    return tuple(readings)


def _how(field: Field, profile: Profile) -> str:
    if field.key in profile.id_fields:
        return "id"
    if field.private:
        return "stored only"
    if field.rank:
        how = field.rank.value
    elif field.role is Role.NAME and field.type is FieldType.LATIN:
        how = "scientific name"
    elif field.role:
        how = _ROLES.get(field.role, field.role.replace("_", " "))
    else:
        how = _TYPES.get(field.type, field.type.value)
    if field.role in (Role.LATITUDE, Role.LONGITUDE) and profile.datum:
        how += f" in {profile.datum}"
    return f"{how} of the {field.stage}" if field.stage else how
