"""Sorting a record's words into the text fields that searching and ranking tell apart."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from bowu.analyzers.places.gazetteer import Level, gazetteer
from bowu.analyzers.stages import LifeStage
from bowu.analyzers.tokens import exact_key, field_mark, index_text, marked, value_tokens
from bowu.analyzers.wordlists import derived
from bowu.indexer.flatten.facts import ABOUT_A_TAXON, Facts, places_around
from bowu.indexer.flatten.names import OTHER, OWN, Heritage, name_words
from bowu.indexer.records.record import Record
from bowu.mappings.plans import per_profile
from bowu.mappings.profile import Field, FieldType, Profile, Role
from bowu.mappings.schema import IndexField

STAGE_FIELDS = {stage: IndexField[stage.name] for stage in LifeStage}

_ALIASES = (Role.ALIAS, Role.SYNONYM, Role.FORMER_NAME, Role.ACCEPTED_NAME)
_CONTEXT = (Role.LINEAGE, Role.COUNTRY, Role.COUNTY, Role.TOWNSHIP, Role.LOCALITY)
# Every record from Taiwan lies in Asia; indexing that would only blunt the word.
_NAMED_LEVELS = frozenset(Level) - {Level.WORLD, Level.CONTINENT, Level.REGION, Level.COUNTRY}
_EXACT = OWN[1], OTHER[1]
_SHORT = 9  # Codes, counties and people, which repeat down a column.
_TITLE, _NAME = Role.TITLE, Role.NAME

Words = dict[IndexField, list[str]]


class _Route(NamedTuple):
    """Where one field's words go."""

    mark: str
    # Beside the fielded text: None for nowhere else. PROSE may give way to the creature's stage.
    target: IndexField | None
    naming: Role | None  # Set for a name, whose target depends on whose it is.
    reworded: Field | None  # Set for codes and flags.


def text_fields(
    record: Record, id: str, facts: Facts, heritage: Heritage
) -> dict[IndexField, str | list[str]]:
    words: Words = defaultdict(list)
    for field, found in heritage.words.items():
        words[field] += found
    if places := _place_words(facts.places, facts.range):
        words[IndexField.CONTEXT].append(places)
    if record.profile.id_fields:
        _add_whole(words, id, value_tokens(id)[0])
    is_account = facts.kind in ABOUT_A_TAXON
    # A photo or specimen of one stage describes that stage in all its prose.
    prose = any_prose = IndexField.PROSE
    if not is_account and len(facts.stages) == 1:
        prose = STAGE_FIELDS[facts.stages[0]]
    routes, fielded = _routes(record.profile), words[IndexField.FIELDED]
    for key, values in record.values.items():
        if not (route := routes.get(key)):
            continue
        mark, target, naming, reworded = route
        for value in _reworded(record, reworded, values) if reworded else values:
            if not value:
                continue
            if naming is None or naming is _TITLE:
                text, in_field = (_short_cell if len(value) <= _SHORT else _cell)(mark, value)
                fielded.append(in_field)
                if target:
                    words[prose if target is any_prose else target].append(text)
                elif naming:
                    _add_whole(words, value, text)
                continue
            texts, exact, forms = name_words(value)
            for form in forms if naming is _NAME else forms[:1]:
                fielded.append(marked(mark, form))
            # A specimen's label must not lift it above the species that it is a name of.
            is_own = naming is _NAME and (
                is_account or not heritage.taxa or not set(exact).isdisjoint(heritage.accepted)
            )
            name_field, exact_field = OWN if is_own else OTHER
            words[name_field] += texts
            words[exact_field] += exact
    return {
        field: list(filter(None, distinct)) if field in _EXACT else " ".join(distinct)
        for field, found in words.items()
        if (distinct := dict.fromkeys(found) if len(found) > 1 else found)
    }


def _cell(mark: str, value: str) -> tuple[str, str]:
    text, to_mark = value_tokens(value)
    return text, marked(mark, to_mark)


_short_cell = derived(10_000)(_cell)


@per_profile
def _routes(profile: Profile) -> dict[str, _Route]:
    return {
        field.key: _route(field)
        for field in profile.fields
        if (field.search or field.advanced) and field.type not in (FieldType.MEDIA, FieldType.URL)
    }


def _route(field: Field) -> _Route:
    mark = field_mark(field.key)
    reworded = field if field.codes or field.type is FieldType.FLAG else None
    if not field.search:
        return _Route(mark, None, None, reworded)
    if field.role in (Role.TITLE, Role.NAME, *_ALIASES):
        return _Route(mark, None, field.role, reworded)
    if field.role in _CONTEXT:
        return _Route(mark, IndexField.CONTEXT, None, reworded)
    return _Route(
        mark, STAGE_FIELDS[field.stage] if field.stage else IndexField.PROSE, None, reworded
    )


def _reworded(record: Record, field: Field, values: Iterable[str]) -> Iterable[str]:
    """A code is searched by its words, and a flag by the name of what it affirms."""
    if field.codes:
        languages = ("zh-Hant", "en")
        return {record.decoded(field, v, each): 0 for v in values if v for each in languages}  # type: ignore[arg-type]
    return [value for value in values if len(value) > 1]


def _add_whole(words: Words, title: str, text: str) -> None:
    """A title or an id is the record's own name, in that one form."""
    words[OWN[0]].append(text)
    words[OWN[1]].append(exact_key(title))


@derived(20_000)
def _place_words(recorded: tuple[str, ...], said: tuple[str, ...]) -> str:
    """A record is found by every name of the places that it lies in, old and romanised too."""
    places = gazetteer()
    counties, others = places_around(recorded + said)
    keys = [*counties, *(key for key in others if places[key].level in _NAMED_LEVELS)]
    keys += [key for key in recorded if key not in keys]
    names = [name for key in keys for name in (places.names_of(key) if recorded else (key,))]
    return " ".join(dict.fromkeys(map(index_text, names)))
